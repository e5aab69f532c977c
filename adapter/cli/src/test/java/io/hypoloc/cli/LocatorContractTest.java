package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.testkit.Scenario;
import io.hypoloc.testkit.Synthetic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every locator promises, on a small network astride the date line. */
class LocatorContractTest {
    private static final int EVENTS = 6;

    @TempDir
    private static Path folder;

    private static Map<String, String> truth;

    @TempDir
    private Path scratch;

    enum Subject {
        HYPO71,
        STDLOC,
        ROBUST,
        FIXED_HYPOCENTER;

        /** FixedHypocenter is told where the first event is. */
        Object[] options() {
            return switch (this) {
                case HYPO71 -> new Object[] {"--locator", "Hypo71"};
                case STDLOC ->
                    new Object[] {"--locator", "StdLoc", "--profile", "local", "--set", "tableModel=synthetic"};
                case ROBUST ->
                    new Object[] {"--locator", "Robust", "--profile", "local", "--set", "tableModel=synthetic"};
                case FIXED_HYPOCENTER ->
                    new Object[] {
                        "--locator",
                        "FixedHypocenter",
                        "--profile",
                        "layered/synthetic",
                        "--set",
                        "lat=" + truth.get("latitude"),
                        "--set",
                        "lon=" + truth.get("longitude"),
                        "--set",
                        "depth=" + truth.get("depth_km")
                    };
            };
        }
    }

    @BeforeAll
    static void generate() throws IOException {
        Synthetic.write(Scenario.EXAMPLE.at(-17, 179.99).withStations(10), folder, EVENTS);
        truth = Cli.rows(folder.resolve("truth.csv")).get(0);
    }

    private Cli run(Subject subject, UnaryOperator<String> change, Object... more) throws IOException {
        Path events = Files.writeString(
                scratch.resolve("events.xml"), change.apply(Files.readString(folder.resolve("events.xml"))));
        return Cli.run(
                        "relocate",
                        "--config-file",
                        folder.resolve("hypoloc.cfg"),
                        "--ep",
                        events,
                        "--inventory-db",
                        folder.resolve("inventory.xml"),
                        "--use-weight=true",
                        "--format",
                        "csv",
                        "--arrivals",
                        scratch.resolve("arrivals.csv"),
                        subject.options(),
                        more)
                .succeeded();
    }

    private List<Map<String, String>> firstArrivals() throws IOException {
        return Cli.rows(scratch.resolve("arrivals.csv")).stream()
                .filter(row -> row.get("id").equals("Origin/1"))
                .toList();
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    /** The picks have errors of up to 0.05 s. */
    private static void assertNearTruth(Map<String, String> row) {
        assertThat(Geodesy.course(
                                number(row, "latitude"),
                                number(row, "longitude"),
                                number(truth, "latitude"),
                                number(truth, "longitude"))
                        .distanceKm())
                .isLessThan(0.5);
        assertThat(number(row, "depth_km")).isCloseTo(number(truth, "depth_km"), within(0.7));
        assertThat(Duration.between(Instant.parse(row.get("time")), Instant.parse(truth.get("time")))
                        .abs())
                .isLessThan(Duration.ofMillis(120));
    }

    @ParameterizedTest
    @EnumSource
    void findsTheEventAndReturnsEveryArrivalWithItsResidual(Subject subject) throws IOException {
        Map<String, String> row = run(subject, text -> text).rows().get(0);
        assertNearTruth(row);
        assertThat(firstArrivals())
                .hasSize(Integer.parseInt(row.get("used_phases")))
                .hasSizeGreaterThan(10)
                .allSatisfy(arrival -> {
                    assertThat(number(arrival, "residual_s")).isBetween(-0.2, 0.2);
                    assertThat(number(arrival, "distance_deg")).isBetween(0.0, 0.2);
                });
    }

    @ParameterizedTest
    @EnumSource
    void aStationMissingFromTheInventoryCostsItsArrivalsAndNotTheEvent(Subject subject) throws IOException {
        Cli run = run(subject, text -> text.replace("stationCode=\"ST03\"", "stationCode=\"GONE\""));
        assertNearTruth(run.rows().get(0));
        assertThat(run.err()).contains("warning: station XX.GONE");
        assertThat(firstArrivals())
                .filteredOn(arrival -> arrival.get("time_used").equals("false"))
                .isNotEmpty()
                .allSatisfy(arrival -> {
                    assertThat(arrival.get("station")).isEqualTo("GONE");
                    assertThat(arrival.get("reason")).contains("inventory");
                });
    }

    @ParameterizedTest
    @EnumSource
    void aBlunderThatIsFlaggedAsUnusedDoesNoHarm(Subject subject) throws IOException {
        Cli run = run(
                subject,
                text -> text.replace(
                        "Pick/1/ST03/P</pickID><phase>P</phase><timeUsed>true",
                        "Pick/2/ST03/P</pickID><phase>P</phase><timeUsed>false"));
        assertNearTruth(run.rows().get(0));
        assertThat(firstArrivals())
                .filteredOn(arrival -> arrival.get("time_used").equals("false"))
                .extracting(arrival -> arrival.get("pick"))
                .containsExactly("Pick/2/ST03/P");
    }

    @ParameterizedTest
    @EnumSource
    void anEventThatCannotBeLocatedSaysWhyAndCostsNoOther(Subject subject) throws IOException {
        List<Map<String, String>> whole = run(subject, text -> text).rows();
        List<Map<String, String>> rows = run(subject, text -> text.replaceAll("<arrival><pickID>Pick/3/.*", ""))
                .rows();
        assertThat(rows.get(2)).containsEntry("status", "too_few_picks").containsEntry("latitude", "");
        assertThat(rows.get(2).get("reason")).isNotEmpty();
        assertThat(rows)
                .hasSize(EVENTS)
                .startsWith(whole.get(0), whole.get(1))
                .endsWith(whole.get(3), whole.get(4), whole.get(5));
    }

    @ParameterizedTest
    @EnumSource
    void threadsAndBatchesChangeNothing(Subject subject) throws IOException {
        assertThat(run(subject, text -> text, "--threads", 3, "--batch-size", 1).out())
                .isEqualTo(run(subject, text -> text, "--threads", 1).out())
                .hasLineCount(EVENTS + 1);
    }

    @ParameterizedTest
    @EnumSource
    void aFixedDepthIsKeptAndStated(Subject subject) throws IOException {
        assertThat(run(subject, text -> text, "--fixed-depth", 7.5).rows())
                .hasSize(EVENTS)
                .allSatisfy(
                        row -> assertThat(row).containsEntry("depth_km", "7.5").containsEntry("depth_fixed", "true"));
    }

    @ParameterizedTest
    @EnumSource
    void anUnknownSettingIsRefusedBeforeAnyEventIsRead(Subject subject) {
        Cli.run(
                        "relocate",
                        "--config-file",
                        folder.resolve("hypoloc.cfg"),
                        "--ep",
                        folder.resolve("truth.csv"),
                        "--inventory-db",
                        folder.resolve("inventory.xml"),
                        subject.options(),
                        "--set",
                        "confLvl=1")
                .assertRefused(2, "confLvl");
    }

    @ParameterizedTest
    @EnumSource
    void answersSeisCompAsAnExternalLocator(Subject subject) throws IOException {
        Synthetic.write(Scenario.EXAMPLE.at(-17, 179.99).withStations(10), scratch, 1);
        Cli run = Cli.run(
                        Map.of(),
                        Files.readAllBytes(scratch.resolve("events.xml")),
                        "external",
                        "--config-file",
                        folder.resolve("hypoloc.cfg"),
                        "--inventory-db",
                        folder.resolve("inventory.xml"),
                        subject.options())
                .succeeded();
        assertThat(Xml.parse(run.out())
                        .all("Origin")
                        .get(0)
                        .distanceKm(number(truth, "latitude"), number(truth, "longitude")))
                .isLessThan(0.5);
    }
}
