package io.hypoloc.formats.internal.velocity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.LayerTable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTableTest {
    private static LayerTable read(String text) {
        return ModelTable.read(TextFile.of("f", text.replace("/n", "\n")));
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
        assertThat(read(text))
                .isEqualTo(new LayerTable("f", Crust.of(List.of(0.0, 3.0), List.of(3.5, 7.0), 1.75, -2), true));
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
                "# Vp/Vs = 0.58/n0 6|a ratio above 1",
                "ZTR = 5|no layer"
            })
    void whatIsDoubtfulIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    @Test
    void eachLayerKeepsItsOwnVs() {
        assertThat(read("0 4 2/n3 6.3 3.6/n9 6.8 4").crust().layers())
                .extracting(Crust.Layer::vsKmS)
                .containsExactly(2.0, 3.6, 4.0);
        assertThat(read("0 4").statesS()).isFalse();
        assertThat(read("0 4").crust().vpVs()).isEqualTo(1.78);
    }

    @ParameterizedTest
    @CsvSource({"-4.5,-4.5", "-1,-1", "0,-2", "0.5,-2"})
    void aTopAboveSeaLevelIsTheCeiling(double topKm, double ceilingKm) {
        assertThat(read(topKm + " 4 2.3/n9 6 3.5").crust().ceilingKm()).isEqualTo(ceilingKm);
    }
}
