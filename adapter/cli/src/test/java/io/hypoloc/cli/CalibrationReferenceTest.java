package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.internal.Durations;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code calibrate} against MLOC's results. Each case brings its own tolerances. */
class CalibrationReferenceTest {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+\\.\\d+");

    /** Tolerances are inclusive, and their decimals are not exact in binary. */
    private static final double ROUNDING = 1e-9;

    @TempDir
    Path out;

    static List<String> cases() throws IOException {
        return TestData.cases("calibration");
    }

    private Cli calibrate(Path folder, String cluster, String truth, Object... more) throws IOException {
        Object[] options =
                Files.readString(folder.resolve("options.txt")).strip().split(" +");
        return Cli.run(
                        "calibrate",
                        "--cluster",
                        folder.resolve(cluster),
                        "--ground-truth",
                        folder.resolve(truth),
                        "-o",
                        out,
                        options,
                        more)
                .succeeded();
    }

    private Map<String, String> quantities() throws IOException {
        return Cli.rows(out.resolve("quantities.csv")).stream()
                .collect(Collectors.toMap(
                        row -> (row.get("quantity") + " " + row.get("event")).strip(), row -> row.get("value")));
    }

    private double quantity(String name) throws IOException {
        return Double.parseDouble(quantities().get(name));
    }

    private void assertHolds(Path folder) throws IOException {
        Map<String, String> found = quantities();
        Map<String, String> tolerances = new HashMap<>();
        for (Map<String, String> row : Cli.rows(folder.resolve("expected.csv"))) {
            String name = (row.get("quantity") + " " + row.get("event")).strip();
            tolerances.put(name, row.get("tolerance"));
            assertClose(name, found.get(name), row.get("value"), row.get("tolerance"));
        }
        List<Map<String, String>> events = Cli.rows(out.resolve("events.csv"));
        List<Map<String, String>> expected = Cli.rows(folder.resolve("expected-events.csv"));
        assertThat(expected).isNotEmpty();
        for (Map<String, String> wanted : expected) {
            Map<String, String> event = events.stream()
                    .filter(row -> row.get("id").equals(wanted.get("id")))
                    .findFirst()
                    .orElseThrow();
            wanted.forEach((column, value) -> assertClose(
                    column + " of " + wanted.get("id"), event.get(column), value, tolerances.get("events." + column)));
        }
    }

    private static void assertClose(String name, String found, String expected, String tolerance) {
        if (expected.isEmpty()) {
            return;
        }
        assertThat(found).as(name).isNotEmpty();
        if (tolerance == null) {
            assertThat(found).as(name).isEqualTo(expected);
            return;
        }
        double difference = expected.endsWith("Z")
                ? Durations.secondsBetween(Instant.parse(expected), Instant.parse(found))
                : Double.parseDouble(found) - Double.parseDouble(expected);
        double period = name.contains("azimuth") ? 180 : name.contains("longitude") ? 360 : Double.POSITIVE_INFINITY;
        assertThat(Math.IEEEremainder(difference, period))
                .as("%s: %s for %s", name, found, expected)
                .isCloseTo(0, within(Double.parseDouble(tolerance) + ROUNDING));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aReferenceCaseHolds(String name) throws IOException {
        Path folder = TestData.reference("calibration/" + name);
        calibrate(folder, "cluster.csv", "ground-truth.csv");
        assertHolds(folder);
    }

    @Test
    void thePlainAverageIsThatOfMlocsModeZero() throws IOException {
        calibrate(
                TestData.reference("calibration/consistent-traditional"),
                "cluster.csv",
                "ground-truth.csv",
                "--mode",
                "average");
        assertThat(quantity("shift_latitude_deg")).isCloseTo(-0.04681, within(0.00002));
        assertThat(quantity("shift_longitude_deg")).isCloseTo(0.04298, within(0.00002));
        assertThat(quantity("shift_depth_km")).isCloseTo(-2.215, within(0.001));
        assertThat(quantity("shift_time_s")).isCloseTo(0.888, within(0.001));
    }

    @Test
    void theCorrectedRulesDoubtLopNorAndMlocsRulesSaySo() throws IOException {
        Path folder = TestData.reference("calibration/lop-nor");
        assertThat(calibrate(folder, "cluster.csv", "ground-truth.csv").err())
                .contains(
                        "the ellipses may be too small",
                        "0.000 km by MLOC's rules, but 1.600 km with --rules corrected");
        assertThat(calibrate(folder, "cluster.csv", "ground-truth.csv", "--rules", "corrected")
                        .err())
                .doesNotContain("MLOC's rules");
        assertThat(quantity("test1_observed")).isCloseTo(84.5, within(0.05));
        assertThat(quantity("test1_critical")).isCloseTo(37.9, within(0.05));
        assertThat(quantity("shift_equivalent_radius_km")).isCloseTo(2.08, within(0.005));
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void mangyshlakHoldsFromItsTablesAndItsReportLinesUpWithMlocs() throws IOException {
        Path folder = TestData.external("public/mloc/mangyshlak");
        assertThat(calibrate(folder, "cluster.csv", "ground-truth.csv").err())
                .contains("but 0.600 km with --rules corrected");
        assertHolds(folder);
        assertThat(layout(out.resolve("calibration.cal")))
                .containsExactlyElementsOf(layout(folder.resolve("mangyshlak4.1.cal")));
    }

    /** The lines with each decimal number reduced to the places of its point and its decimals. */
    private static List<String> layout(Path report) throws IOException {
        return Files.readAllLines(report).stream()
                .map(line -> NUMBER.matcher(line.stripTrailing())
                        .replaceAll(number -> " ".repeat(number.group().indexOf('.'))
                                + number.group().replaceAll(".*\\.", ".").replaceAll("\\d", "#")))
                .toList();
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void mangyshlakHoldsFromMlocsOwnFiles() throws IOException {
        Path folder = TestData.external("public/mloc/mangyshlak");
        calibrate(folder, "mangyshlak4.1.hdf", "mangyshlak4.1.cfil");
        assertThat(quantities()).containsEntry("rdbt1_km", "0").containsEntry("rdbt2_km", "0.4");
        assertThat(quantity("test1_observed")).isCloseTo(4.86, within(0.05));
        List<Map<String, String>> events = Cli.rows(out.resolve("events.csv"));
        List<String> lines = Files.readAllLines(folder.resolve("mangyshlak4.1.hdf_cal"));
        assertThat(events).hasSize(3);
        for (int i = 0; i < 3; i++) {
            Map<String, String> event = events.get(i);
            String line = lines.get(i);
            assertClose("second", event.get("time").substring(17, 23), line.substring(17, 22), "0.01");
            assertClose("latitude", event.get("latitude"), line.substring(23, 32), "0.00005");
            assertClose("longitude", event.get("longitude"), line.substring(33, 43), "0.00005");
            assertClose("minor", event.get("semi_minor_km"), line.substring(137, 142), "0.01");
            assertClose("major", event.get("semi_major_km"), line.substring(147, 152), "0.01");
            assertThat(event).containsEntry("code", "CF01");
        }
        assertThat(layout(out.resolve("calibration.cal")))
                .containsExactlyElementsOf(layout(folder.resolve("mangyshlak4.1.cal")));
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void realHdfFilesAreReadAndACalibratedOneIsNoticed() throws IOException {
        Path folder = TestData.external("public/mloc/hdf-samples");
        Path truth = Files.writeString(out.resolve("gt.cfil"), "cale 2 45 45 -7.4 -148.3 10 0 1 1 1 1\n");
        assertThat(Cli.run("calibrate", "--cluster", folder.resolve("jsa5.1.hdf"), "--ground-truth", truth, "-o", out)
                        .succeeded()
                        .err())
                .doesNotContain("twice");
        assertThat(Cli.rows(out.resolve("events.csv")))
                .extracting(row -> row.get("id"))
                .containsExactly("819461", "805278", "765067", "765079");

        Files.writeString(truth, "calh 14 16 2.04 41.14 -114.87 11 0 1 1 1 1\n");
        assertThat(Cli.run(
                                "calibrate",
                                "--cluster",
                                folder.resolve("wells6.1.hdf_dcal"),
                                "--ground-truth",
                                truth,
                                "-o",
                                out)
                        .succeeded()
                        .err())
                .contains("counted twice");
        assertThat(Cli.rows(out.resolve("events.csv"))).hasSize(49);
        assertThat(quantity("scv_zz 12942319")).isCloseTo(1.1 * 1.1 + 1, within(1e-9));
    }
}
