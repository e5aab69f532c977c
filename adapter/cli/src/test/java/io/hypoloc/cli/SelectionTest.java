package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.internal.Numbers;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples, cut by limits that are checked against the columns of the whole result. */
class SelectionTest {
    private static final Object[] EXAMPLES = Cli.synthetic(Cli.EXAMPLES);
    private static final List<Map<String, String>> ALL =
            Cli.run(EXAMPLES, "--format=csv").succeeded().rows();
    private static final double GAP_DEG = median("gap_deg");
    private static final Object[] LIMITS = {
        "--max-gap", GAP_DEG, "--begin", ALL.get(1).get("time")
    };
    private static final List<Map<String, String>> GOOD = ALL.stream()
            .skip(1)
            .filter(row -> number(row, "gap_deg") <= GAP_DEG)
            .toList();

    @TempDir
    Path folder;

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static double median(String column) {
        return ALL.stream().map(row -> number(row, column)).sorted().toList().get(ALL.size() / 2 - 1);
    }

    private static List<String> times(List<Map<String, String>> rows) {
        return rows.stream().map(row -> row.get("time")).toList();
    }

    private Path result(String name, Object... more) {
        Cli.run(EXAMPLES, "-o", folder.resolve(name), more).succeeded();
        return folder.resolve(name);
    }

    @ParameterizedTest
    @CsvSource({"--max-gap, gap_deg, 1", "--max-rms, rms_s, 1", "--min-phases, used_phases, -1"})
    void aLimitKeepsTheRowsThatMeetIt(String option, String column, int sign) {
        double limit = median(column) + (sign < 0 ? 1 : 0);
        List<Map<String, String>> good = ALL.stream()
                .filter(row -> sign * number(row, column) <= sign * limit)
                .toList();

        Cli run =
                Cli.run(EXAMPLES, "--format=csv", option, Numbers.format(limit)).succeeded();

        assertThat(good).hasSizeBetween(1, ALL.size() - 1);
        assertThat(run.rows()).isEqualTo(good);
        assertThat(run.err())
                .contains("Kept " + good.size() + " of 12 events")
                .containsPattern(" " + (12 - good.size()) + " events? with .*" + option);
    }

    @ParameterizedTest
    @ValueSource(strings = {"r.xml", "r.quakeml", "r.csv"})
    void relocateConvertAndReportSelectTheSameEvents(String name) {
        Path selected = result("selected-" + name, LIMITS);
        Path whole = result(name);
        Path cut = folder.resolve("cut-" + name);

        Cli converted = Cli.run("convert", whole, LIMITS, "-o", cut).succeeded();

        assertThat(GOOD).hasSizeBetween(2, 10);
        for (Path file : List.of(selected, cut)) {
            assertThat(times(Cli.run("convert", file, "--format=events")
                            .succeeded()
                            .rows()))
                    .isEqualTo(times(GOOD));
        }
        assertThat(converted.err()).contains("1 event before ", "Wrote " + GOOD.size() + " events");
        assertThat(Cli.run("report", whole, LIMITS).succeeded().err())
                .contains("Reported on " + GOOD.size() + " events");
    }

    @Test
    void aTableKeepsEveryColumnOfItsSelectedRows() {
        assertThat(Cli.run("convert", result("r.csv"), LIMITS).succeeded().rows())
                .isEqualTo(GOOD);
    }

    @Test
    void theFurtherFilesHaveOnlyTheSelectedEvents() throws IOException {
        Path arrivals = folder.resolve("arrivals.csv");

        String picks = Files.readString(result("r.pha", LIMITS, "--arrivals", arrivals));

        assertThat(Cli.rows(arrivals).stream().map(row -> row.get("id")).distinct())
                .isEqualTo(GOOD.stream().map(row -> row.get("id")).toList());
        assertThat(picks.lines().filter(line -> line.startsWith("#"))).hasSameSizeAs(GOOD);
    }

    @Test
    void aDoubtfulEventIsDropped() {
        Object[] strict = {EXAMPLES, "--format=csv", "--set", "doubts.maxRMS=" + median("rms_s")};
        List<Map<String, String>> sound = Cli.run(strict).rows().stream()
                .filter(row -> row.get("doubts").isEmpty())
                .toList();

        assertThat(sound).hasSizeBetween(1, 11);
        assertThat(Cli.run(strict, "--drop-doubtful").succeeded().rows()).isEqualTo(sound);
        for (String name : List.of("r.xml", "r.nor", "r.csv")) {
            Cli.run(EXAMPLES, "--set", "doubts.maxRMS=" + median("rms_s"), "-o", folder.resolve(name))
                    .succeeded();
            assertThat(Cli.run("convert", folder.resolve(name), "--drop-doubtful", "--format=events")
                            .rows())
                    .as(name)
                    .hasSameSizeAs(sound);
        }
    }

    @Test
    void theFilesOfADeckAreSelectedByTheValuesThatTheEnginePrinted() throws IOException {
        Path deck = folder.resolve("HYPO71.INP");
        Cli.run(
                        "convert",
                        Cli.EXAMPLES.resolve("events.xml"),
                        "--stations",
                        Cli.EXAMPLES.resolve("inventory.xml"),
                        "--profile",
                        Cli.EXAMPLES.resolve("profile.conf"),
                        "-o",
                        deck)
                .succeeded();
        Cli.run("deck", deck, "-o", folder.resolve("run")).succeeded();
        Object[] limits = {"--max-gap", GAP_DEG, "--min-phases", 4, "--max-error", 0.25};
        long good = Cli.rows(folder.resolve("run/solutions.csv")).stream()
                .filter(row -> number(row, "gap_deg") <= GAP_DEG
                        && Math.max(number(row, "erh_km"), number(row, "erz_km")) <= 0.25)
                .count();

        assertThat(good).isBetween(1L, 11L);
        for (String name : List.of("run/solutions.csv", "run/HYPO71.PRT")) {
            assertThat(Cli.run("report", folder.resolve(name), limits)
                            .succeeded()
                            .err())
                    .contains("Kept " + good + " of 12");
        }
    }

    @Test
    void aSpanCountsTwoDigitYearsFromThePivot() {
        Path events = TestData.project("adapter/formats/src/test/resources/samples/cnv.txt");

        assertThat(Cli.run("report", events, "--end", "1900-01-01").status()).isEqualTo(1);
        Cli.run("report", events, "--end", "1900-01-01", "--year-pivot", 1800).succeeded();
    }

    @Test
    void aSelectedResultNeverReplacesItsInput() throws IOException {
        Path own = Files.copy(Cli.EXAMPLES.resolve("events.xml"), folder.resolve("own.xml"));

        Cli.run(EXAMPLES, "--ep", own, "-o", own, LIMITS).assertRefused(2, "would replace the input");
        Cli.run("convert", own, "-o", own, LIMITS).assertRefused(2, "would replace the input");

        assertThat(own).hasSameBinaryContentAs(Cli.EXAMPLES.resolve("events.xml"));
    }

    @Test
    void keepingNothingIsANegativeResult() {
        Cli run = Cli.run("convert", result("r.csv"), "--max-gap", 1);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.rows()).isEmpty();
        assertThat(run.err()).contains("Kept 0 of 12 events");
    }

    @Test
    void aLimitThatCannotBeMeantIsRefused() {
        Cli.run(EXAMPLES, "--max-gap", "400").assertRefused(2, "--max-gap", "up to 360");
        Cli.run(EXAMPLES, "--max-rms", "NaN").assertRefused(2, "--max-rms");
        Cli.run(EXAMPLES, "--begin", "2024-03-02", "--end", "2024-03-01").assertRefused(2, "lies after");
        Cli.run("convert", Cli.EXAMPLES.resolve("inventory.xml"), "--format=csv", "--max-gap", 90)
                .assertRefused(2, "holds stations");
    }
}
