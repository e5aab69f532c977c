package io.hypoloc.cli;

import static io.hypoloc.cli.ClusterRun.number;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.testkit.SyntheticCluster.Point;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The small inputs of testdata/results, each of which once gave a wrong result without a word. */
class MisleadingResultsTest {
    private static final Object[] STDLOC = {"--locator", "StdLoc", "--profile", "local"};

    @TempDir
    Path folder;

    static Object[] inputs(String name, String events, String stations, String model) {
        Path files = TestData.reference("results/" + name);
        return new Object[] {
            "--events", files.resolve(events), "--stations", files.resolve(stations), "--model", files.resolve(model)
        };
    }

    private static Object[] inputs(String name, String events) {
        return inputs(name, events, "stations.csv", "model.txt");
    }

    static Map<String, Map<String, String>> byId(List<Map<String, String>> rows) {
        return rows.stream().collect(toMap(row -> row.get("id"), identity()));
    }

    static double apartKm(Point one, Map<String, String> row) {
        return ClusterRun.largest(List.of(ClusterRun.offset(one, ClusterRun.point(row))));
    }

    @Test
    void aBlastOnThreeStationsHasAnUnresolvedDepth() {
        assertThat(Cli.run("relocate", inputs("blast-depth-unmarked", "picks.csv"), "--set", "ZTR=1,5,15")
                        .rows()
                        .get(0))
                .containsEntry("depth_unresolved", "true")
                .containsEntry("depth_marks", "wide");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWrongClockIsNamedAndOneOfAMinuteIsRejected(boolean withStdLoc) {
        Cli cli = Cli.run(
                "relocate", inputs("clock-error", "p.csv", "s.csv", "m.txt"), withStdLoc ? STDLOC : new Object[0]);
        Map<String, Map<String, String>> rows = byId(cli.rows());

        assertThat(rows.get("clean")).containsEntry("status", "located").containsEntry("doubts", "");
        for (String id : List.of("clock+60", "clock+600", "clock+3600")) {
            assertThat(rows.get(id)).containsEntry("status", "rejected");
            assertThat(rows.get(id).get("doubts")).matches("absurd solution: .*contradicting picks: A2 .* late");
            assertThat(cli.err()).contains(id + " is rejected");
        }
        assertThat(rows.get("clock-18").get("doubts")).matches("poor fit: .*contradicting picks: A2 P .* early");
        assertThat(rows.get("swapPS-all").get("doubts")).contains("poor fit", "A0 S not after its P");
        assertThat(rows.get("teleseism-P").get("doubts")).contains("unsuited geometry", "distant earthquake");
        assertThat(cli.err()).contains("7 events with doubts", "3 events rejected");
    }

    @Test
    void aNetworkAroundThePoleDoesNotSuitHypo71ButSuitsStdLoc() {
        Object[] inputs = inputs("south-pole", "p.csv", "s.csv", "m.txt");

        assertThat(Cli.run("relocate", inputs).rows().get(0).get("doubts")).contains("unsuited geometry", "pole");
        assertThat(Cli.run("relocate", inputs, STDLOC).rows().get(0)).containsEntry("doubts", "");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aNegligibleWeightLeavesItsPickOutAndTheEventWithinAHundredMetres(boolean withStdLoc) throws IOException {
        Path arrivals = folder.resolve("arrivals.csv");
        Cli cli = Cli.run(
                "relocate",
                inputs("near-zero-weight", "event.xml"),
                "--use-weight",
                "--format=csv",
                "--arrivals",
                arrivals,
                withStdLoc ? STDLOC : new Object[0]);

        assertThat(apartKm(new Point(45, 10, 8), cli.rows().get(0))).isLessThan(0.1);
        assertThat(Cli.rows(arrivals))
                .filteredOn(row -> row.get("time_used").equals("false"))
                .singleElement()
                .satisfies(row -> assertThat(row)
                        .containsEntry("station", "HOTL")
                        .containsEntry("reason", "its weight in the input is negligible"));
    }

    @Test
    void anInputWeightThatIsNotHonouredBringsAWarning() throws IOException {
        Path files = TestData.reference("results/near-zero-weight");
        Path halved = Files.writeString(
                folder.resolve("halved.xml"),
                Files.readString(files.resolve("event.xml")).replaceAll("0.00005|5e-05", "0.5"));

        assertThat(Cli.run("relocate", inputs("near-zero-weight", halved.toString()))
                        .err())
                .contains("1 arrival of lowered weight", "count in full");
        assertThat(Cli.run("relocate", inputs("near-zero-weight", "event.xml"), "--legacy")
                        .err())
                .contains("1 arrival of lowered weight", "count in full");
    }

    @Test
    void everyLocatorGivesTheUnweightedRmsAndCompareSaysThatItsOwnIsWeighted() throws IOException {
        Path hypo71 = folder.resolve("hypo71.csv");
        Path stdLoc = folder.resolve("stdloc.csv");
        Cli.run("relocate", inputs("rms-kinds", "picks.csv"), "-o", hypo71).succeeded();
        Cli.run("relocate", inputs("rms-kinds", "picks.csv"), STDLOC, "-o", stdLoc)
                .succeeded();

        assertThat(number(Cli.rows(hypo71).get(0), "unweighted_rms_s")).isCloseTo(0.256, within(0.002));
        assertThat(number(Cli.rows(stdLoc).get(0), "unweighted_rms_s")).isCloseTo(0.258, within(0.002));
        assertThat(Cli.run("compare", hypo71, stdLoc).out()).contains("weighted");
    }

    @Test
    void theOutlineOfStdLocsEllipsoidPointsWithinADegreeOfItsEllipse() {
        Map<String, String> row = Cli.run("relocate", inputs("stdloc-rotation", "picks.obs"), STDLOC, "--format=csv")
                .rows()
                .get(0);
        double plunge = Math.toRadians(number(row, "ellipsoid_plunge_deg"));
        double rotation = Math.toRadians(number(row, "ellipsoid_rotation_deg"));
        // Each axis seen from above: how far it reaches ahead, along the long one's azimuth, and to the right.
        double[][] axes = {
            {number(row, "ellipsoid_major_km"), Math.cos(plunge), 0},
            {number(row, "ellipsoid_minor_km"), -Math.sin(rotation) * Math.sin(plunge), Math.cos(rotation)},
            {number(row, "ellipsoid_intermediate_km"), -Math.cos(rotation) * Math.sin(plunge), -Math.sin(rotation)}
        };
        double mixed = 0;
        double difference = 0;
        for (double[] axis : axes) {
            mixed += 2 * axis[0] * axis[0] * axis[1] * axis[2];
            difference += axis[0] * axis[0] * (axis[1] * axis[1] - axis[2] * axis[2]);
        }
        double outlineDeg = number(row, "ellipsoid_azimuth_deg") + Math.toDegrees(Math.atan2(mixed, difference) / 2);

        assertThat(Math.IEEEremainder(outlineDeg - number(row, "ellipse_azimuth_deg"), 180))
                .isCloseTo(0, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"picks.csv, Origin/9", "picks-event5.csv, Origin/5"})
    void aClustersBadEventIsNamedAndTheOthersDepthsAreWithinTwoKilometres(String picks, String bad) throws IOException {
        Path result = folder.resolve("cluster.csv");
        Cli cli = Cli.run("cluster", inputs("cluster-one-bad-event", picks, "s.csv", "model.txt"), "-o", result)
                .succeeded();
        Map<String, Map<String, String>> rows = byId(ClusterRun.rows(result));

        assertThat(cli.err()).contains(bad + " is left out", "Located 11 of 12");
        assertThat(Cli.rows(TestData.reference("results/cluster-one-bad-event/truth.csv")))
                .filteredOn(truth -> !truth.get("id").equals(bad))
                .hasSize(11)
                .allSatisfy(truth -> assertThat(number(rows.get(truth.get("id")), "depth_km"))
                        .isCloseTo(number(truth, "depth_km"), within(2.0)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void swappingPAndSInOneEventOfTheExampleMovesNoOtherByTenMetres(int event) throws IOException {
        String catalogue = Files.readString(Cli.EXAMPLES.resolve("calibration/events.xml"));
        Pattern arrival =
                Pattern.compile("(<arrival><pickID>Pick/" + event + "/[^<]*</pickID><phase>)([PS])(.*?</arrival>)");
        Map<String, Map<String, String>> swapped = cluster(
                arrival.matcher(catalogue).replaceAll(found -> found.group(2).equals("P") ? "$1S$3" : "$1P$3"));
        Map<String, Map<String, String>> without = cluster(catalogue.replaceAll(
                "(?s)<(origin|event) publicID=\"\\w+/" + event + "\">.*?</\\1>|<pick publicID=\"Pick/" + event
                        + "/.*?</pick>",
                ""));

        assertThat(swapped.get("Origin/" + event)).containsEntry("status", "no_solution");
        assertThat(without)
                .hasSize(11)
                .allSatisfy((id, row) -> assertThat(apartKm(ClusterRun.point(row), swapped.get(id)))
                        .isLessThan(0.01));
    }

    private Map<String, Map<String, String>> cluster(String catalogue) throws IOException {
        Path example = Cli.EXAMPLES.resolve("calibration");
        Path result = folder.resolve("cluster.csv");
        Cli.run(
                        "cluster",
                        "--events",
                        Files.writeString(folder.resolve("events.xml"), catalogue),
                        "--stations",
                        example.resolve("inventory.xml"),
                        "--model",
                        example.resolve("model.txt"),
                        "-o",
                        result)
                .succeeded();
        return byId(ClusterRun.rows(result));
    }
}
