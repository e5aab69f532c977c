package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeckAndCompareTest {
    @TempDir
    Path folder;

    private static Path engineCase(String file) {
        return TestData.reference("engine/" + file);
    }

    @Test
    void aDeckGivesTheClassicFilesAndATableThatAllCompareAsIdentical() throws IOException {
        Cli run = Cli.run("deck", engineCase("31-card-handling/HYPO71.INP"), "-o", folder.resolve("out"))
                .succeeded();
        assertThat(folder.resolve("out/HYPO71.PRT")).hasSameBinaryContentAs(engineCase("31-card-handling/HYPO71.PRT"));
        assertThat(folder.resolve("out/HYPO71.OUT")).hasSameBinaryContentAs(engineCase("31-card-handling/HYPO71.OUT"));
        assertThat(run.err()).contains("Located 6 of 6", "1 not on the station list", "1 wrong time");
        assertThat(Cli.rows(folder.resolve("out/solutions.csv")).get(0).get("time"))
                .startsWith("2024-03-01T01:22:");
        for (String first : List.of("HYPO71.PRT", "HYPO71.OUT", "solutions.csv")) {
            for (String second : List.of("HYPO71.OUT", "solutions.csv")) {
                assertThat(Cli.run("compare", folder.resolve("out/" + first), folder.resolve("out/" + second))
                                .succeeded()
                                .out())
                        .contains("6 identical");
            }
        }
    }

    @Test
    void cardsDroppedForPaddingArePointedOut() throws IOException {
        String deck = Files.readString(engineCase("01-half-space/HYPO71.INP"))
                .replace("  S002", "  IMI ")
                .replace("S002IP", " IMIIP")
                .replaceFirst("(S003EP 0 )240301", "$124 3 1");
        Cli run = Cli.run(Map.of(), deck.getBytes(UTF_8), "deck", "-", "-o", folder)
                .succeeded();
        assertThat(run.err())
                .contains(
                        "\" IMI\" is listed as \"IMI \"",
                        "\"24 3 101\" against \"24030101\"",
                        "1 wrong time, 1 of them only for their padding");
        assertThat(Cli.rows(folder.resolve("deleted-cards.csv")))
                .allMatch(row -> deck.lines()
                        .toList()
                        .get(Integer.parseInt(row.get("line")) - 1)
                        .startsWith(row.get("card")));
    }

    @Tag(TestData.EXTERNAL)
    @Test
    void theUntidyVentimigliaDeckIsAccountedFor() throws IOException {
        Cli run = Cli.run("deck", TestData.external("public/ventimiglia/HYPO71.INP"), "-o", folder)
                .succeeded();
        assertThat(run.err()).contains("52 cards deleted", "42 not on the station list, 2 of them", "10 wrong time");
        assertThat(Cli.rows(folder.resolve("solutions.csv")))
                .hasSize(5)
                .allMatch(row -> row.get("time").startsWith("1995-04-2"));
    }

    @Tag(TestData.EXTERNAL)
    @Test
    void aUsgsDeckDrawsAWarningAndWithTheOptionGivesThePublishedSolution() {
        Path source = TestData.external("public/campi-flegrei");
        Cli wrong = Cli.run("deck", source.resolve("HYPO71.INP"), "-o", folder);
        assertThat(wrong.status()).isEqualTo(1);
        assertThat(wrong.err()).contains("--dialect usgs");
        Cli.run("deck", source.resolve("HYPO71.INP"), "-o", folder, "--dialect", "usgs")
                .succeeded();
        Cli.run("compare", folder.resolve("solutions.csv"), source.resolve("published.PRT"))
                .succeeded();
        Cli.run("compare", folder.resolve("HYPO71.PRT"), source.resolve("published.PUN"))
                .succeeded();
    }

    @Test
    void aDeckThatCannotBeUsedNamesItsLineAndWritesNothing() {
        Path deck = TestData.reference("engine-faults/24-gradient-model/HYPO71.INP");
        Cli.run("deck", deck, "-o", folder.resolve("out")).assertRefused(2, deck + ":", "gradient");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void againstRunsBothEnginesAndSaysWhereTheyPart() throws IOException {
        Path deck = engineCase("03-direct-waves/HYPO71.INP");
        assertThat(Cli.run("deck", deck, "-o", folder, "--against", TestData.engine())
                        .succeeded()
                        .out())
                .contains("3 identical", "same, line for line");
        Path other = TestData.script(
                folder.resolve("other"), "sed 's/ 1\\.75 / 1.77 /' HYPO71.INP >x; mv x HYPO71.INP; exec $ENGINE");
        Cli run = Cli.run("deck", deck, "-o", folder, "--against", other);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("3 differing", "first differ in line");
        assertThat(folder.resolve("against/HYPO71.PRT")).content().contains(" 1.77 ");
        assertThat(Cli.run("deck", deck, "-o", folder, "--against", TestData.script(other, "exit 9"))
                        .status())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--origin-id-suffix=/new", "--reloc.storeSourceOriginID=true", "--replace", "--formatted"})
    void aRelocatedCatalogueIsComparedByItsNewOrigins(String option) {
        Cli.run(Cli.synthetic(Cli.EXAMPLES), option, "-o", folder.resolve("a.xml"))
                .succeeded();
        Cli.run(Cli.synthetic(Cli.EXAMPLES), "-o", folder.resolve("b.csv")).succeeded();
        assertThat(Cli.run("compare", folder.resolve("a.xml"), folder.resolve("b.csv"))
                        .succeeded()
                        .out())
                .contains("12 identical, 0 differing, 0 unmatched");
    }

    @Test
    void tolerancesDecideTheStatusAndCsvHasARowPerEvent() throws IOException {
        Path first = Files.writeString(
                folder.resolve("a.csv"), "id,time,latitude,longitude,depth_km\na,2024-03-01T00:00:00Z,0,0,5\n");
        Path second = Files.writeString(
                folder.resolve("b.csv"), "id,time,latitude,longitude,depth_km\na,2024-03-01T00:00:00.25Z,0,0.01,4\n");
        Cli run = Cli.run("compare", first, second, "--format", "csv");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.rows())
                .singleElement()
                .satisfies(row -> assertThat(row)
                        .containsEntry("status", "differing")
                        .containsEntry("epicentre_difference_km", "1.113195")
                        .containsEntry("depth_difference_km", "-1")
                        .containsEntry("time_difference_s", "0.25"));
        Cli.run("compare", first, second, "--epicentre-tolerance=1.2", "--depth-tolerance=1", "--time-tolerance=0.25")
                .succeeded();
        Cli.run("compare", first, engineCase("01-half-space/HYPO71.INP")).assertRefused(2, "the format is unknown");
    }
}
