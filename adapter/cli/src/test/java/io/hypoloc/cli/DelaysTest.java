package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.internal.Statistics;
import io.hypoloc.testkit.Scenario;
import io.hypoloc.testkit.Synthetic;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Deriving delays. The lines that start with MEASURED are the figures of docs/station-delays.md. */
class DelaysTest {
    @TempDir
    private Path folder;

    /** Around a mean of 0.2 s, which the S picks feel, so that a solver that holds the mean at 0 goes wrong. */
    private static Map<String, Double> someDelays(Scenario scenario) {
        Random random = new Random(4);
        Map<String, Double> delaysS = new TreeMap<>();
        for (int i = 1; i <= scenario.stations(); i++) {
            delaysS.put(String.format(Locale.ROOT, "ST%02d", i), 0.2 + 0.15 * random.nextGaussian());
        }
        return delaysS;
    }

    private Cli derive(Object... options) {
        Object[] arguments = Cli.synthetic(folder);
        arguments[0] = "delays";
        return Cli.run(arguments, options);
    }

    private static double[] column(List<Map<String, String>> rows, String name) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(name)))
                .toArray();
    }

    private static double[] errorsS(List<Map<String, String>> rows, Map<String, Double> plantedS) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get("delay_s")) - plantedS.get(row.get("station")))
                .toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double rmsAbout(double centre, double[] values) {
        return Math.sqrt(mean(
                Arrays.stream(values).map(value -> Math.pow(value - centre, 2)).toArray()));
    }

    private static double medianRmsS(Cli relocation) {
        return Statistics.quantile(
                Arrays.stream(column(relocation.succeeded().rows(), "rms_s"))
                        .sorted()
                        .toArray(),
                0.5);
    }

    static Stream<Arguments> networks() {
        return Stream.of(
                Arguments.of("local", Scenario.LOCAL),
                Arguments.of("tectonic", Scenario.TECTONIC),
                Arguments.of("volcanic", Scenario.VOLCANIC),
                Arguments.of("regional", Scenario.REGIONAL));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("networks")
    void plantedDelaysAreRecoveredButForAConstant(String name, Scenario scenario) throws IOException {
        Map<String, Double> plantedS = someDelays(scenario);
        Synthetic.write(scenario, folder, 300, plantedS);
        Cli run = derive().succeeded();
        double[] errorsS = errorsS(run.rows(), plantedS);
        double missS = rmsAbout(mean(errorsS), errorsS);
        double statedS = rmsAbout(0, column(run.rows(), "standard_error_s"));
        System.out.printf(
                Locale.ROOT, "MEASURED %s: %d delays to %.4f s, stated %.4f s%n", name, errorsS.length, missS, statedS);

        assertThat(errorsS.length).isGreaterThanOrEqualTo(scenario.stations() - 1);
        assertThat(missS).isLessThan(0.02).isBetween(statedS / 3, 3 * statedS);
        assertThat(mean(column(run.rows(), "delay_s"))).isCloseTo(0, within(0.0005));
        assertThat(run.err()).contains("with a mean of 0").doesNotContain("settled", "another crust", "compact");
    }

    @Tag(TestData.EXTERNAL)
    @Test
    void delaysFromHalfOfNorthChileImproveTheOtherHalf() {
        Object[] inputs = {
            "--profile", TestData.external("reference/plugin/north-chile/profile.conf"),
            "--ep", TestData.external("public/north-chile/catalog.xml"),
            "--inventory-db", TestData.external("public/north-chile/inventory.xml")
        };
        List<Map<String, String>> events =
                Cli.run("relocate", inputs, "--format=csv").rows();
        List<Object[]> halves = Stream.of(0, 1)
                .map(half -> IntStream.range(0, events.size())
                        .filter(i -> i % 2 == half)
                        .mapToObj(i -> "--origin-id=" + events.get(i).get("id"))
                        .toArray())
                .toList();
        Path file = folder.resolve("delays.csv");
        Cli.run("delays", inputs, halves.get(0), "-o", file).succeeded();

        double withoutS = medianRmsS(Cli.run("relocate", inputs, halves.get(1), "--format=csv"));
        double withS = medianRmsS(
                Cli.run("relocate", inputs, halves.get(1), "--format=csv", "--set", "STATION_DELAYS=" + file));
        System.out.printf(Locale.ROOT, "MEASURED North Chile: %.3f s to %.3f s%n", withoutS, withS);
        assertThat(withS).isLessThanOrEqualTo(0.8 * withoutS);
    }

    @Tag(TestData.EXTERNAL)
    @Test
    void calaverasDrawsBothWarningsAndErrorsOfOverATenthOfASecond() {
        Path data = TestData.external("public/calaveras");
        Cli run = Cli.run(
                        "delays",
                        "--events",
                        data.resolve("Calaveras.pha"),
                        "--stations",
                        data.resolve("station.dat"),
                        "--model",
                        data.resolve("model.txt"))
                .succeeded();

        assertThat(run.err()).contains("the residuals suggest another crust", "compact cluster");
        assertThat(Statistics.median(Arrays.stream(column(run.rows(), "standard_error_s"))))
                .isGreaterThan(0.1);
    }

    @Test
    void theZeroMovesEveryDelayAlikeAndTheCommonPartCanBeKept() throws IOException {
        Map<String, Double> plantedS = someDelays(Scenario.LOCAL);
        Synthetic.write(Scenario.LOCAL, folder, 150, plantedS);
        List<Map<String, String>> kept = derive("--keep-common").succeeded().rows();
        Cli referred = derive("--reference", "xx.st03").succeeded();
        double referenceS = column(kept, "delay_s")[2];

        assertThat(rmsAbout(0, errorsS(kept, plantedS))).isLessThan(0.02);
        assertThat(referred.rows().get(2)).containsEntry("station", "ST03").containsEntry("delay_s", "0.000");
        assertThat(column(referred.rows(), "delay_s"))
                .containsExactly(
                        Arrays.stream(column(kept, "delay_s"))
                                .map(s -> s - referenceS)
                                .toArray(),
                        within(0.0011));
        assertThat(referred.err()).contains("--keep-common does so");
    }

    @Test
    void aStationSoLateThatItsPicksAreOutliersIsFoundToo() throws IOException {
        Synthetic.write(Scenario.LOCAL.withStations(40), folder, 40, Map.of("ST07", 6.0));
        List<Map<String, String>> rows = derive("--keep-common").succeeded().rows();

        assertThat(rows).hasSize(40);
        assertThat(column(rows, "delay_s")[6]).isCloseTo(6, within(0.03));
    }

    @Test
    void pPicksAloneGiveTheDelaysEvenUndamped() throws IOException {
        Map<String, Double> plantedS = someDelays(Scenario.LOCAL);
        Synthetic.write(Scenario.LOCAL, folder, 300, plantedS);
        double[] errorsS =
                errorsS(derive("--set=KNST=0", "--damping=0").succeeded().rows(), plantedS);

        assertThat(rmsAbout(mean(errorsS), errorsS)).isLessThan(0.02);
    }

    @Test
    void theResultDependsNeitherOnThreadsNorOnTheFileThatTheProfileNames() throws IOException {
        Synthetic.write(Scenario.LOCAL, folder, 100, someDelays(Scenario.LOCAL));
        Files.writeString(folder.resolve("profile.conf"), "STATION_DELAYS = delays.csv\n", StandardOpenOption.APPEND);
        Path file = folder.resolve("delays.csv");
        Cli first = derive("-o", file, "--threads=1").succeeded();

        assertThat(derive("--threads=3").succeeded().out()).isEqualTo(Files.readString(file));
        assertThat(first.err())
                .contains(String.format(
                        Locale.ROOT, "%.2f s with them", medianRmsS(Cli.run(Cli.synthetic(folder), "--format=csv"))));
    }

    @Test
    void aPackedFileServesAsAPlainOne() throws IOException {
        Synthetic.write(Scenario.LOCAL, folder, 20);
        Path file = folder.resolve("delays.csv.gz");
        derive("-o", file).succeeded();

        assertThat(Files.readAllBytes(file)).startsWith(0x1f, 0x8b);
        assertThat(Cli.run(Cli.synthetic(folder), "--set", "STATION_DELAYS=" + file)
                        .err())
                .contains("20 events located with station delays");
    }

    @Test
    void stationsWithFewReadingsAreNamedAndLeftOutAndDampingShrinksTheRest() throws IOException {
        Synthetic.write(Scenario.LOCAL, folder, 30, someDelays(Scenario.LOCAL));
        Cli run = derive("--min-count=40").succeeded();

        assertThat(run.rows())
                .hasSizeBetween(3, 13)
                .allMatch(
                        row -> Integer.parseInt(row.get("p_readings")) + Integer.parseInt(row.get("s_readings")) >= 40);
        assertThat(run.err()).contains("no delay for " + (14 - run.rows().size()) + " stations with under 40 readings");
        assertThat(rmsAbout(0, column(derive("--damping=1000").rows(), "delay_s")))
                .isLessThan(rmsAbout(0, column(derive().rows(), "delay_s")) / 10);
    }

    @ParameterizedTest
    @CsvSource({
        "--min-count=999, 1, no station has 999 readings",
        "--reference=NONE, 2, expected one of XX.ST01",
        "--reference=XX., 2, NET.STA",
        "--min-count=0, 2, 1 or more",
        "--damping=-1, 2, expected 0 to",
        "--rounds=0, 2, expected 1 to",
        "--locator=FixedHypocenter --profile=LOCSAT/iasp91, 2, Hypo71",
        "--reference=ST01 --keep-common, 2, one of them"
    })
    void aRunThatCannotSucceedSaysWhyAndLeavesTheOldFile(String options, int status, String message)
            throws IOException {
        Synthetic.write(Scenario.LOCAL, folder, 20);
        Path file = Files.writeString(folder.resolve("delays.csv"), "old");

        derive(options.split(" "), "-o", file).assertRefused(status, message);
        assertThat(file).hasContent("old");
    }
}
