package io.hypoloc.formats.internal.velocity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTableTest {
    private final List<String> warnings = new ArrayList<>();

    private ModelTable read(String text) {
        return ModelTable.read(TextFile.of("f", text.replace("/n", "\n")), Log.of(warnings::add));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 3.5 2/n3 7 4",
                "# Our crust, Vp/Vs = 1.75/n# top_km vp_km_s/n 0.0 3.5/n/n 3.0 7.0 # Moho",
                "Depth_km,Vp_km_per_s,Vs_km_per_s\r/n0,3.5,2\r/n3,7,4\r/n",
                "Our crust of 2024/nLayer;Vp (m/s);Top (m);Vp/Vs;Density/n1;3500;0;1,75;2,6/n2;7000;3000;1,75;3,1",
                "```/nvp [km/s] vs [km/s] depth [km]/n3.5 2 0/n7 4 3/n```",
                "\uFEFF0\t3,5\t2/n３\t7\t4"
            })
    void everyWayOfSavingATableGivesTheSameCrust(String text) {
        assertThat(read(text)).isEqualTo(new ModelTable(List.of(0.0, 3.0), List.of(3.5, 7.0), 1.75));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3.5 0/n6 3|f:1: Vp is \"0\"",
                "0 3500/n3 6000|km/s",
                "0 3.5/n3000 6|top_m",
                "0 3.5/n5 6/n3 7|f:3: the top",
                "0 3.5 4|below Vp",
                "0 3.5 2/n3 6|f:2: found 2 fields",
                "0 3.5 1.73/n3 6 1.73|looks like Vp/Vs",
                "thickness vp/n3 3.5|thicknesses",
                "0 3.5 2 2.7|a header",
                "top,vp,vs/n,3.5,2|f:2: found 2 fields",
                "ZTR = 5|no layer"
            })
    void whatIsDoubtfulIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    @Test
    void ratiosThatDifferGiveTheirMedianAndAWarning() {
        assertThat(read("0 4 2/n3 6.3 3.6/n9 6.8 4").vpVs()).isEqualTo(1.75);
        assertThat(warnings).singleElement().asString().contains("1.70 to 2.00");
        assertThat(read("0 4").vpVs()).isNull();
    }
}
