package io.hypoloc.formats.internal.velocity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.LayerTable;
import io.hypoloc.model.internal.Log;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The crusts of VELEST and HYPOINVERSE, and how they are told from plain tables. */
class ModelFilesTest {
    private static final String VELEST = """
             Model 2 of 2024
             3        vel,depth,vdamp,phase (f5.2,5x,f7.2,2x,f7.3,3x,a1)
             5.00       -3.00    1.000           P-VELOCITY MODEL
             5.00        4.00    1.000
             8.00       30.00  999.000
             3
             2.80       -2.00    1.000           S-VELOCITY MODEL
             3.00       10.00    1.000
             4.50       30.00    1.000
            """;

    private static final String CRH = "Our crust\n 5.00  0.00\n 6.00 10.00\n 8.10 30.00\n";

    private final List<String> warnings = new ArrayList<>();

    private LayerTable read(String text) {
        return ModelFiles.read(TextFile.of("f", text.replace("/n", "\n")), Log.of(warnings::add));
    }

    @Test
    void velestsBlocksGiveABoundaryWhereverEitherWaveHasOne() {
        assertThat(read(VELEST).crust())
                .isEqualTo(new Crust(
                        List.of(
                                new Crust.Layer(-3, 5, 2.8),
                                new Crust.Layer(4, 5, 2.8),
                                new Crust.Layer(10, 5, 3),
                                new Crust.Layer(30, 8, 4.5)),
                        -3));
        assertThat(warnings).isEmpty();
    }

    @Test
    void velestsDampingIsNoVs() {
        LayerTable table = read(VELEST.substring(0, VELEST.lastIndexOf(" 3\n")));

        assertThat(table.statesS()).isFalse();
        assertThat(table.crust().topsKm()).containsExactly(-3.0, 4.0, 30.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3        vel|4        vel|f:2: this line announces 4 layers, but 3 follow",
                "3        vel|2        vel|f:5: found \"8.00       30.00  999.000\", a layer beyond",
                "4.50|9.50|f:6: in this block, Vs is 9.5 at 30 km",
                "4.00|40.00|f:5: the top is 30"
            })
    void aFaultInVelestsModelNamesItsLine(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(VELEST.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CRH,
                "1984/n 5.00 0.00/n 6.0010.00/n 8.1030.00",
                "/n  500    0/n  600 1000/n  810 3000",
                "Crust 2 of 3\r/n5.0/n6.0\t10/n/n8.1 30 ! Moho",
                "vp top/n 5.00    0/n 6.00   10/n 8.10   30"
            })
    void aCrhHasItsSpeedFirst(String text) {
        Crust crust = read(text).crust();

        assertThat(crust.vpKmS()).containsExactly(5.0, 6.0, 8.1);
        assertThat(crust.topsKm()).containsExactly(0.0, 10.0, 30.0);
        assertThat(warnings).isEmpty();
        assertThat(ModelFiles.recognises(List.of(text.split("/n|\n")))).isTrue();
    }

    @Test
    void aCrhWhoseTopsAreAllPossibleSpeedsIsStillOne() {
        assertThat(read("Volcano, Vp/Vs = 1.7/n 3.00  0.00/n 5.00  2.00").crust())
                .isEqualTo(Crust.of(List.of(0.0, 2.0), List.of(3.0, 5.0), 1.7, -2));
    }

    @Test
    void aTopInHundredthsBesideASpeedWithAPointIsAnnounced() {
        assertThat(read("Crust/n 5.00    0/n 6.00   30").crust().topsKm()).containsExactly(0.0, 0.3);
        assertThat(warnings)
                .singleElement()
                .asString()
                .startsWith("f:3: the top has no decimal point, so it is 0.3 km");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Crust/n2/n0 5.0 2.9/n3 6.0 3.5",
                "Crust/n2/n-1 5.0/n3 6.0",
                "2/n1 5.0 2.9/n3 6.0 3.5",
                "Crust/n0 5/n3 6"
            })
    void aPlainTableUnderATitleOrACountKeepsItsTopsFirst(String text) {
        assertThat(read(text).crust().vpKmS()).containsExactly(5.0, 6.0);
    }

    /** A swap of the columns would make a speed of a top, and so lose the half-space of 8 km/s. */
    @Property(seed = "18", tries = 1500)
    void aDamagedModelIsRefusedOrKeepsItsColumns(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(random.nextBoolean() ? VELEST : CRH);
        List<String> junk = List.of("", " ", "\n", "9", "-", ".", ",", "x", "1e300", "99999999999", "#", "NaN", "0");
        int at = random.nextInt(text.length());
        text.replace(at, Math.min(text.length(), at + random.nextInt(3)), junk.get(random.nextInt(junk.size())));

        try {
            assertThat(read(text.toString()).crust().vpKmS())
                    .as(text.toString())
                    .containsAnyOf(5.0, 6.0)
                    .allMatch(LayerList::isSpeed);
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith("f:");
        }
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void theRealModelsHaveTheirPublishedLayers() throws IOException {
        Crust mexico = read(Files.readString(TestData.external("public/velest/input.mod")))
                .crust();
        Crust italy = read(Files.readString(TestData.external("public/hypoinverse/italy.crh")))
                .crust();

        assertThat(mexico.layers()).hasSize(6).startsWith(new Crust.Layer(-5, 5.1, 2.87));
        assertThat(italy.vpKmS()).containsExactly(5.0, 6.0, 8.1);
        assertThat(italy.topsKm()).containsExactly(0.0, 10.0, 30.0);
    }
}
