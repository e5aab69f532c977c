package io.hypoloc.formats.internal.velocity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.LayerTable;
import io.hypoloc.model.internal.Log;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTableTest {
    private final List<String> warnings = new ArrayList<>();

    private LayerTable read(String text) {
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
                "Layer thickness (km), P velocity (km/s), S velocity (km/s)/n3, 3.5, 2/n100, 7, 4",
                "# h_m vp vs/n3000 3.5 2/ninf 7 4",
                "bottom vp vs/n3 3.5 2/n40 7 4",
                "Depth (km)  P velocity (km/s)  S velocity (km/s)/n0 3.5 2/n3 7 4",
                "% S-wave speed P wave velocity depth to top/n2 3.5 0/n4 7 3",
                "# columns: vp, vs, depth in m/n3.5 2 0/n7 4 3000",
                "| Top | Vp | Vs |/n|---|---|---|/n| 0 | 3.5 | 2 |/n| 3 | 7 | 4 |",
                ",depth,vp,vs/n0,0,3.5,2/n1,3,7,4",
                "# Vp/Vs ratio of 1.75/n0 3.5/n3 7",
                "0 3.5/n3 7/n# Vp/Vs = 1.75",
                "0 3.5 0 ! Vs = Vp / 1.75/n3 7 0",
                "A model (Vp:Vs is 1,75)/n3.5 0/n7 3",
                "0 3.5 2 2.6 1000 500/nmantle/n3 7 4 3.3 1000 500",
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
                "3.5 0 2/n6 3 3|f:1: Vp is \"0\"",
                "Mächtigkeit vp vs/n3 3.5 2/n9 7 4|f:1: the header \"Mächtigkeit vp vs\" is not understood",
                "# elevation (km), Vp/n1 3.5/n2 7|is not understood",
                "depth_ft,vp/n0,3.5/n900,7|is not understood",
                "# The model has thicknesses first/n3 3.5/n9 7|f:1: the comment",
                "# Poisson's ratio 0.25/n0 6|f:1: the comment",
                "0 3.5 # Vp/Vs 1.9/n3 6 # Vp/Vs 1.7|f:2: Vp/Vs is 1.7",
                "top vp vs/n0 3.5 2/n3 x 4|(the header is \"top vp vs\")",
                "0 3500/n3 6000|km/s",
                "0 3.5/n3000 6|top_m",
                "0 3.5/n5 6/n3 7|f:3: the top",
                "0 3.5 4|below Vp",
                "0 3.5 2/n3 6|f:2: found 2 fields",
                "0 3.5 1.73/n3 6 1.73|looks like Vp/Vs",
                "thickness vp/n0 3.5/n3 6|a thickness above 0",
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

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "depth,vp,vp_grad,vs,vs_grad/n0,4,0.25,2.3,0.1|not used: vp_grad, vs_grad;",
                "Depth Vp Vp gradient Density (g/cm3)/n0 4 0.25 2.6|not used: Vp gradient, Density (g/cm3);",
                "4 5.4 3.1/n14 6.1 3.5|though it starts at 4 km",
                "5.9 0.5/n6.5 15|read as Vp, then top"
            })
    void whatIsLeftOutOrAssumedIsSaid(String text, String warning) {
        read(text);
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Apollo Bay/n0 5/n3 6", "# P velocity model, depth in km/n0 5/n3 6", "layer top vp/n1 2 5"})
    void aTitleIsNoHeaderAndDrawsNoWarning(String text) {
        assertThat(read(text).crust().vpKmS()).startsWith(5.0);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0 5/n9 15,true", "0 5/n9 0.6,true", "0 6 5.5,true", "0 0.8 0.2/n2 6 3.5/n700 11 6.2,false"})
    void speedsThatNoRockHasAreDoubted(String text, boolean doubted) {
        assertThat(read(text).crust().doubt().isPresent()).isEqualTo(doubted);
    }
}
