package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/** A reference case of StdLoc or FixedHypocenter, run from the command line, with what differs from its files. */
final class LocatorCase {
    private final Path folder;
    private final Properties keys = new Properties();
    private final List<String> faults = new ArrayList<>();
    private final Cli run;
    private final Map<String, Xml> origins;

    LocatorCase(Path folder, Map<String, String> environment) throws IOException {
        this.folder = folder;
        keys.load(new StringReader(Files.readString(folder.resolve("case.txt"))));
        Object[] call = switch (key("call")) {
            case "relocate-fixed-depth" -> new Object[] {"--fixed-depth", "input"};
            case "locate-picks-only" -> new Object[] {"--ignore-initial-location"};
            default -> new Object[0];
        };
        Path inputs = folder.resolve(key("inputs"));
        run = Cli.run(
                        environment,
                        new byte[0],
                        "relocate",
                        "--config-file",
                        folder.resolve("locator.cfg"),
                        "--locator",
                        key("locator"),
                        "--profile",
                        key("profile"),
                        "--ep",
                        inputs.resolve("events.xml"),
                        "--inventory-db",
                        inputs.resolve("inventory.xml"),
                        "--origin-id-suffix",
                        "/new",
                        "--use-weight=true",
                        call)
                .succeeded();
        origins = Xml.parse(run.out()).relocated();
    }

    /** The cases of a folder of HYPOLOC_DATA that the project has no copy of. */
    static List<String> others(String kind) throws IOException {
        List<String> own = TestData.cases(kind);
        try (Stream<Path> all = Files.list(TestData.external("reference/" + kind))) {
            return all.filter(Files::isDirectory)
                    .map(path -> path.getFileName().toString())
                    .filter(name -> !own.contains(name))
                    .sorted()
                    .toList();
        }
    }

    static LocatorCase external(String path) throws IOException {
        return new LocatorCase(
                TestData.external("reference/" + path),
                Map.of(
                        "SEISCOMP_LOCSAT_TABLE_DIR",
                        TestData.external("public/locsat-tables").toString()));
    }

    String name() {
        return folder.getFileName().toString();
    }

    String key(String name) {
        return keys.getProperty(name);
    }

    double limit(String name) {
        return Double.parseDouble(key(name));
    }

    String messages() {
        return run.err();
    }

    /** Null if it was not located. */
    Xml origin(String id) {
        return origins.get(id);
    }

    Map<String, Map<String, String>> table(String file) throws IOException {
        Map<String, Map<String, String>> rows = new LinkedHashMap<>();
        Cli.rows(folder.resolve(file)).forEach(row -> rows.put(row.get("id"), row));
        return rows;
    }

    List<Map<String, String>> arrivals(String id) throws IOException {
        return Cli.rows(folder.resolve("expected-arrivals.csv")).stream()
                .filter(row -> row.get("id").equals(id))
                .toList();
    }

    static double secondsAfter(Map<String, String> row, Xml origin) {
        return Duration.between(Instant.parse(row.get("time")), Instant.parse(origin.text("time/value")))
                        .toNanos()
                / 1e9;
    }

    void require(boolean holds, String what) {
        if (!holds) {
            faults.add(what);
        }
    }

    void within(String what, double difference, double limit) {
        require(Math.abs(difference) <= limit, what + " is off by " + difference + ", limit " + limit);
    }

    /** An empty cell stands for an absent field. */
    void near(Map<String, String> row, String column, Xml found, String path, double absolute, double relative) {
        String what = row.getOrDefault("pick", row.get("id")) + " " + column;
        if (row.get(column).isEmpty() || found.text(path).isEmpty()) {
            require(
                    row.get(column).equals(found.text(path)),
                    what + " is '" + found.text(path) + "', not '" + row.get(column) + "'");
        } else {
            double expected = Double.parseDouble(row.get(column));
            double difference = found.number(path) - expected;
            within(
                    what,
                    column.equals("azimuth_deg") ? Math.IEEEremainder(difference, 360) : difference,
                    absolute + relative * Math.abs(expected));
        }
    }

    void counts(Map<String, String> row, Xml origin) {
        Map.of(
                        "used_phases",
                        "usedPhaseCount",
                        "associated_phases",
                        "associatedPhaseCount",
                        "used_stations",
                        "usedStationCount",
                        "associated_stations",
                        "associatedStationCount")
                .forEach((column, field) -> near(row, column, origin, "quality/" + field, 0, 0));
    }

    /** SeisComP removes one arrival for the secondary gap, where a whole station should go. */
    void coverage(Map<String, String> row, Xml origin, double gapDeg, double distanceDeg) {
        near(row, "gap_deg", origin, "quality/azimuthalGap", gapDeg, 0);
        require(
                row.get("secondary_gap_deg").isEmpty()
                        || origin.number("quality/secondaryAzimuthalGap")
                                >= Double.parseDouble(row.get("secondary_gap_deg")) - gapDeg,
                row.get("id") + " has too small a secondary gap");
        for (String which : List.of("minimum", "median", "maximum")) {
            near(row, which + "_distance", origin, "quality/" + which + "Distance", distanceDeg, 0);
        }
    }

    void assertHeld() {
        assertThat(origins).isNotEmpty();
        assertThat(String.join("\n", faults)).as("%s", folder.getFileName()).isEmpty();
    }
}
