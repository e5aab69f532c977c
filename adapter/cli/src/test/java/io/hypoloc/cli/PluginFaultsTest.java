package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Catalogues that the plugin gets wrong, against their truth, with the limits that come with the cases. */
class PluginFaultsTest {
    @TempDir
    Path scratch;

    private void assertRight(Path folder, String fault) throws IOException {
        Cli run = Cli.run(Cli.reference(folder), "--strict", "--arrivals", scratch.resolve("arrivals.csv"))
                .succeeded();
        List<Map<String, String>> arrivals = Cli.rows(scratch.resolve("arrivals.csv"));
        assertThat(run.err()).contains(fault).doesNotContainPattern("row L?\\d");
        Xml result = Xml.parse(run.out());
        Map<String, Xml> origins = result.relocated();
        Map<String, Xml> stations =
                Xml.parse(Files.readString(folder.resolve("inventory.xml"))).all("Inventory/network/station").stream()
                        .collect(Collectors.toMap(
                                station -> station.element().getAttribute("code"), station -> station));
        List<Double> epicentresKm = new ArrayList<>();
        List<Double> depthsKm = new ArrayList<>();
        for (Map<String, String> truth : Cli.rows(folder.resolve("truth.csv"))) {
            Xml origin = origins.get(truth.get("id"));
            epicentresKm.add(origin.distanceKm(
                    Double.parseDouble(truth.get("latitude")), Double.parseDouble(truth.get("longitude"))));
            depthsKm.add(Math.abs(origin.number("depth/value") - Double.parseDouble(truth.get("depth_km"))));
            assertThat(Instant.parse(origin.text("time/value")))
                    .isCloseTo(Instant.parse(truth.get("time")), within(500, ChronoUnit.MILLIS));
            assertTrueAzimuths(origin, stations);
            // As in the plugin, a station that the solver rejected as an outlier does not close a gap.
            double[] weightedDeg = arrivals.stream()
                    .filter(arrival -> arrival.get("id").equals(truth.get("id"))
                            && !arrival.get("solver_weight").equals("0"))
                    .mapToDouble(arrival -> Double.parseDouble(arrival.get("azimuth_deg")))
                    .toArray();
            assertThat(origin.number("quality/azimuthalGap")).isCloseTo(Geodesy.gapDeg(weightedDeg), within(1.5));
        }
        assertThat(Statistics.median(epicentresKm.stream().mapToDouble(km -> km)))
                .isLessThan(0.3);
        assertThat(Statistics.median(depthsKm.stream().mapToDouble(km -> km))).isLessThan(0.7);
        assertThat(epicentresKm).allMatch(km -> km <= 2.5);
        assertEveryArrivalComesOut(result);
    }

    private static void assertTrueAzimuths(Xml origin, Map<String, Xml> stations) {
        for (Xml arrival : origin.all("arrival")) {
            Xml station = stations.get(arrival.text("pickID").split("/")[2]);
            Geodesy.Course course = Geodesy.course(
                    origin.number("latitude/value"),
                    origin.number("longitude/value"),
                    station.number("latitude"),
                    station.number("longitude"));
            assertThat(course.distanceKm() <= 1
                            || Math.abs(Geodesy.wrapDeg(arrival.number("azimuth") - course.azimuthDeg())) <= 1.5)
                    .as(arrival.text("pickID"))
                    .isTrue();
        }
    }

    private static void assertEveryArrivalComesOut(Xml result) {
        Map<String, Xml> relocated = result.relocated();
        for (Xml input : result.all("EventParameters/origin")) {
            if (!input.id().endsWith("/new")) {
                assertThat(relocated.get(input.id()).all("arrival"))
                        .extracting(arrival -> arrival.text("pickID") + arrival.text("phase"))
                        .isEqualTo(input.all("arrival").stream()
                                .map(arrival -> arrival.text("pickID") + arrival.text("phase"))
                                .toList());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "crustal-phase-names,named like Pg",
        "s-only-stations,only an S pick",
        "no-decimal-point,lack a decimal point",
        "southern-azimuths,south of the equator",
        "equator,south of the equator",
        "antimeridian,across the 180th meridian",
        "clock-boundaries,picks after New Year",
        "ocean-bottom,elevation that the plugin refuses",
        "low-velocity-layer,beneath a faster layer"
    })
    void everyEventIsNearItsTruthAndTheSummaryNamesTheFault(String name, String fault) throws IOException {
        assertRight(TestData.reference("plugin-faults/" + name), fault);
    }

    @Test
    void faultsThatChangeNoLocationAreToldOnlyOnRequest() {
        Path folder = TestData.reference("plugin-faults/s-only-stations");
        assertThat(Cli.run(Cli.reference(folder)).succeeded().err()).doesNotContain("median distance");
        assertThat(Cli.run(Cli.reference(folder), "-v").succeeded().err()).contains("median distance in degrees");
    }

    @Tag(TestData.EXTERNAL)
    @Test
    void soIsADenseArray() throws IOException {
        assertRight(
                TestData.external("reference/plugin-faults/dense-array"),
                "more stations or readings than the plugin takes");
    }

    @Test
    void legacyRepeatsThePluginsMisreadingOfNumbers() throws IOException {
        Path folder = TestData.reference("plugin-faults/no-decimal-point");
        Map<String, Xml> origins = Xml.parse(
                        Cli.run(Cli.reference(folder), "--legacy").succeeded().out())
                .relocated();
        assertThat(Cli.rows(folder.resolve("plugin.csv")))
                .isNotEmpty()
                .allSatisfy(row -> PluginReferenceTest.assertMatches(origins.get(row.get("id")), row));
    }

    @Tag(TestData.EXTERNAL)
    @Test
    void theRealSwissEventsLieNearTheirPublishedEpicentres() {
        Cli run = Cli.run(
                        Cli.reference(TestData.external("reference/plugin/regional")),
                        "--use-weight",
                        "--strict",
                        "--ep",
                        TestData.external("public/swiss-2020/catalog.xml"),
                        "--inventory-db",
                        TestData.external("public/swiss-2020/inventory.xml"))
                .succeeded();
        Xml result = Xml.parse(run.out());
        Map<String, Xml> origins = result.relocated();
        double[] apartKm = result.all("EventParameters/origin").stream()
                .filter(input -> origins.containsKey(input.id()))
                .mapToDouble(input -> origins.get(input.id())
                        .distanceKm(input.number("latitude/value"), input.number("longitude/value")))
                .sorted()
                .toArray();
        assertThat(apartKm).hasSize(38);
        assertThat(Statistics.median(Arrays.stream(apartKm))).isLessThan(0.8);
        assertThat(apartKm[37]).isLessThan(2.5);
        assertThat(Statistics.median(
                        origins.values().stream().mapToDouble(origin -> origin.number("quality/standardError"))))
                .isLessThan(0.2);
        assertEveryArrivalComesOut(result);
        assertThat(run.err())
                .contains("is not in the inventory", "missing from the inventory, which makes the plugin fail");
    }
}
