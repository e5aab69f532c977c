package io.hypoloc.hypo71;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.hypo71.internal.print.Printed;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EngineReferenceTest {
    static List<String> cases() throws IOException {
        return TestData.cases("engine");
    }

    private static void assertReproduced(Path folder) {
        EngineRun run = EngineRun.of(EngineRun.read(folder.resolve("HYPO71.INP")));
        assertThat(run.status()).isZero();
        assertThat(run.punch()).isEqualTo(EngineRun.read(folder.resolve("HYPO71.OUT")));
        if (folder.getFileName().toString().contains("-south-")) {
            run.assertEqualButUnmirrored(EngineRun.read(folder.resolve("HYPO71.PRT")));
        } else {
            assertThat(run.print()).isNotEmpty().isEqualTo(EngineRun.read(folder.resolve("HYPO71.PRT")));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void bothFilesAreTheClassicProgramsByteForByte(String name) {
        assertReproduced(TestData.reference("engine/" + name));
    }

    @Tag(TestData.EXTERNAL)
    @ParameterizedTest
    @ValueSource(strings = {"38-bulk-tectonic", "39-bulk-volcano", "40-bulk-sparse"})
    void soAreThoseOfTwoHundredEvents(String name) {
        assertReproduced(TestData.external("reference/engine/" + name));
    }

    @Tag(TestData.EXTERNAL)
    @ParameterizedTest
    @CsvSource({
        "volcsat,HYPO71,classic",
        "calaveras,HYPO71,classic",
        "corinth-rift,HYPO71,classic",
        "corinth-rift,flat,classic-flat",
        "campi-flegrei,HYPO71,classic",
        "campi-flegrei,east,classic-east",
        "campi-flegrei,east-flat,classic-east-flat",
        "ventimiglia,HYPO71,classic",
        "nevada-profiles,HYPO71,classic"
    })
    void realDecksGiveTheClassicFiles(String source, String deck, String result) {
        Path folder = TestData.external("public/" + source);
        EngineRun run = EngineRun.of(EngineRun.read(folder.resolve(deck + ".INP")));
        assertThat(run.print())
                .isNotEmpty()
                .isEqualTo(EngineRun.withoutFalseLines(EngineRun.read(folder.resolve(result + ".PRT"))));
        assertThat(run.punch()).isEqualTo(EngineRun.read(folder.resolve(result + ".OUT")));
    }

    @Tag(TestData.EXTERNAL)
    @ParameterizedTest
    @ValueSource(strings = {"campi-flegrei", "corinth-rift"})
    void theUsgsDialectGivesThePublishedSolutionAndStationTable(String source) {
        Path folder = TestData.external("public/" + source);
        Printed.Solved own = EngineRun.of(EngineRun.read(folder.resolve("HYPO71.INP")), "--dialect", "usgs")
                .solutions()
                .get(0);
        Printed.Solved published = EngineRun.solutions(EngineRun.read(folder.resolve("published.PRT")))
                .get(0);
        assertThat(own.summary()).isEqualTo(published.summary());
        assertThat(own.table())
                .hasSizeGreaterThan(10)
                .usingRecursiveComparison()
                // The values count, not how a line spells them: the 1985 program leaves out a zero before the point.
                .ignoringFields("text")
                .withComparatorForType((a, b) -> a.doubleValue() == b.doubleValue() ? 0 : 1, Double.class)
                .isEqualTo(published.table());
    }
}
