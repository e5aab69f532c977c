package io.hypoloc.traveltime.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.InputException;
import io.hypoloc.traveltime.BackEnd;
import io.hypoloc.traveltime.LayeredCrust;
import io.hypoloc.traveltime.TravelTimes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackEndsTest {
    /** Ten seconds per degree, and a tenth per km of depth. */
    private static final String TABLE = """
            a title
            2 # depths
            0 100
            4 # distances
            0 1
            2 3
            # depth 0
            0.001
            10 1.0 Pg
            20
            30
            # depth 100
            10
            20
            30
            40
            """;

    @TempDir
    private Path folder;

    /** Listed in the tests' META-INF/services. */
    public static final class Doubled implements BackEnd {
        @Override
        public String name() {
            return "doubled";
        }

        @Override
        public TravelTimes open(String model, Context context) {
            return BackEnds.layered(new LayeredCrust(List.of(2 * Double.parseDouble(model)), List.of(0.0), 1.73, 0));
        }
    }

    private static double timeS(TravelTimes model, double distanceDeg, double depthKm) {
        return model.ray("P", 0, 0, depthKm, Surroundings.station(0, distanceDeg, 0), false)
                .orElseThrow()
                .timeS();
    }

    private TravelTimes tabulated(String text) throws IOException {
        Files.writeString(folder.resolve("own.P"), text);
        return BackEnds.open("LOCSAT", "own", Surroundings.withTables(folder));
    }

    @Test
    void aBackEndOnTheClassPathIsFoundAndOffered() {
        assertThat(timeS(BackEnds.open("doubled", "3", Surroundings.of(Map.of())), 0, 12))
                .isCloseTo(2, within(1e-9));
        assertThatThrownBy(() -> BackEnds.open("nonlinloc", "3", Surroundings.of(Map.of())))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("nonlinloc", "libtau", "doubled");
    }

    @Test
    void withoutTablesIasp91IsComputedWithAWarningAndOtherModelsAreRefused() {
        Surroundings bare = Surroundings.of(Map.of());
        // The IASPEI tables give 6 min 10.27 s.
        assertThat(timeS(BackEnds.open("LOCSAT", "iasp91", bare), 30, 0)).isCloseTo(370.27, within(0.02));
        assertThat(bare.warnings()).singleElement().asString().contains("SEISCOMP_LOCSAT_TABLE_DIR", "computed iasp91");
        assertThatThrownBy(() -> BackEnds.open("LOCSAT", "tab", bare))
                .hasMessageContainingAll("tab", "available: iasp91");
        assertThatThrownBy(() -> BackEnds.open("libtau", "prem", bare))
                .hasMessageContainingAll("prem", "iasp91, ak135");
    }

    @Test
    void aTableReadsTheSameAsAnEditorSavesIt() throws IOException {
        for (String text : List.of(
                TABLE,
                "\uFEFF" + TABLE.replace("\n", "\r\n"),
                TABLE.replace(' ', '\t').replace("\n#", "\n\n#"),
                TABLE.strip())) {
            assertThat(timeS(tabulated(text), 2.5, 50)).isCloseTo(30, within(1e-3));
        }
    }

    @Property(seed = "5", tries = 200)
    void aTableThatIsCutShortIsRefusedWithItsLine(@ForAll long seed) {
        String cut = TABLE.substring(0, new Random(seed).nextInt(TABLE.length() - 3));
        assertThatThrownBy(() -> LocsatReader.read("own.P", cut, "P"))
                .isInstanceOf(InputException.class)
                .hasMessageMatching("own.P:\\d+: .*expected .*");
    }

    @Test
    void aDecimalCommaIsNotTakenForTheEndOfANumber() {
        assertThatThrownBy(() -> tabulated(TABLE.replace("0.001", "0,001")))
                .hasMessageContainingAll("own.P:8", "0,001");
    }
}
