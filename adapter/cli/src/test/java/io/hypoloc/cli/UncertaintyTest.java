package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.DepthSearch;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.OriginComments;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.testkit.Scenario;
import io.hypoloc.testkit.Synthetic;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Stated errors against true ones. The lines that start with MEASURED are the figures of docs/uncertainty.md. */
class UncertaintyTest {
    /** A row of the result beside its truth. */
    private record Located(Map<String, String> row, Map<String, String> truth) {
        double number(String column) {
            return Double.parseDouble(row.get(column));
        }

        double downKm() {
            return Double.parseDouble(truth.get("depth_km")) - number("depth_km");
        }

        /** The way to the true epicentre: along an azimuth, and to the right of it. */
        double[] offsetKm(String azimuthColumn) {
            Geodesy.Course course = Geodesy.course(
                    number("latitude"), number("longitude"),
                    Double.parseDouble(truth.get("latitude")), Double.parseDouble(truth.get("longitude")));
            double angle = Math.toRadians(course.azimuthDeg() - number(azimuthColumn));
            return new double[] {course.distanceKm() * Math.cos(angle), course.distanceKm() * Math.sin(angle)};
        }

        boolean isInEllipse() {
            double[] km = offsetKm("ellipse_azimuth_deg");
            return Math.hypot(km[0] / number("ellipse_major_km"), km[1] / number("ellipse_minor_km")) <= 1;
        }

        boolean isInEllipsoid() {
            double[] km = offsetKm("ellipsoid_azimuth_deg");
            double plunge = Math.toRadians(number("ellipsoid_plunge_deg"));
            double rotation = Math.toRadians(number("ellipsoid_rotation_deg"));
            double along = km[0] * Math.cos(plunge) + downKm() * Math.sin(plunge);
            double beneath = downKm() * Math.cos(plunge) - km[0] * Math.sin(plunge);
            double minor = km[1] * Math.cos(rotation) + beneath * Math.sin(rotation);
            double intermediate = beneath * Math.cos(rotation) - km[1] * Math.sin(rotation);
            return Math.hypot(
                            along / number("ellipsoid_major_km"),
                            Math.hypot(
                                    minor / number("ellipsoid_minor_km"),
                                    intermediate / number("ellipsoid_intermediate_km")))
                    <= 1;
        }
    }

    private static List<Located> locate(Path folder, Object... arguments) throws IOException {
        List<Map<String, String>> rows =
                Cli.run(arguments, "--format=csv", "--strict").succeeded().rows();
        List<Map<String, String>> truth = Cli.rows(folder.resolve("truth.csv"));
        List<Located> events = new ArrayList<>();
        for (int i = 0; i < truth.size(); i++) {
            events.add(new Located(rows.get(i), truth.get(i)));
        }
        return events;
    }

    private static double percent(List<Located> events, Predicate<Located> test) {
        return 100.0 * events.stream().filter(test).count() / events.size();
    }

    private static double medianDepthErrorKm(List<Located> events, String unresolved) {
        double[] sorted = events.stream()
                .filter(event -> event.row().get("depth_unresolved").equals(unresolved))
                .mapToDouble(event -> Math.abs(event.downKm()))
                .sorted()
                .toArray();
        return Statistics.quantile(sorted, 0.5);
    }

    static Stream<Arguments> networks() {
        return Stream.of(
                Arguments.of("local", Scenario.LOCAL, 87),
                Arguments.of("tectonic", Scenario.TECTONIC, 85),
                Arguments.of("volcanic", Scenario.VOLCANIC, 85),
                Arguments.of("regional", Scenario.REGIONAL, 80));
    }

    /** A share of 1,000 is good to about 1 %. */
    @ParameterizedTest(name = "{0}: ellipses from {2} %, ellipsoids from 3 points less")
    @MethodSource("networks")
    void regionsOf90PercentHoldTheTruthIn77To94PercentOfEvents(
            String name, Scenario scenario, double leastPct, @TempDir Path folder) throws IOException {
        Synthetic.write(scenario, folder, 1000);
        List<Located> events = locate(folder, Cli.synthetic(folder));
        List<Located> outside =
                events.stream().filter(event -> event.number("gap_deg") > 180).toList();
        System.out.printf(
                Locale.ROOT,
                "MEASURED %s: ellipse %.1f %%, ellipsoid %.1f %%; %d outside: %.1f %%, %.1f %%; %.1f %% unresolved, %.2f km against %.2f km%n",
                name,
                percent(events, Located::isInEllipse),
                percent(events, Located::isInEllipsoid),
                outside.size(),
                percent(outside, Located::isInEllipse),
                percent(outside, Located::isInEllipsoid),
                percent(events, event -> event.row().get("depth_unresolved").equals("true")),
                medianDepthErrorKm(events, "true"),
                medianDepthErrorKm(events, "false"));

        assertThat(percent(events, Located::isInEllipse)).isBetween(leastPct, 94.0);
        assertThat(percent(events, Located::isInEllipsoid)).isBetween(leastPct - 3, 94.0);
        // A station that is taken away joins two gaps. Printed azimuths are whole degrees, and so is the gap.
        assertThat(events)
                .allSatisfy(event -> assertThat(event.number("secondary_gap_deg"))
                        .isBetween(event.number("gap_deg"), Math.min(360, 2 * event.number("gap_deg") + 3)));
    }

    @Tag(TestData.EXTERNAL)
    @Test
    void aSparseNetworkHas5To15PercentOfDepthsMarkedWithThriceTheError() throws IOException {
        Path folder = TestData.external("reference/plugin/regional");
        List<Located> events = locate(folder, Cli.reference(folder));
        double markedPct =
                percent(events, event -> event.row().get("depth_unresolved").equals("true"));
        double markedKm = medianDepthErrorKm(events, "true");
        double otherKm = medianDepthErrorKm(events, "false");
        System.out.printf(
                Locale.ROOT, "MEASURED marks: %.1f %%, %.2f km against %.2f km%n", markedPct, markedKm, otherKm);

        assertThat(markedPct).isBetween(5.0, 15.0);
        assertThat(markedKm).isGreaterThanOrEqualTo(3 * otherKm);
    }

    @Test
    void scmlStatesWhatCsvStates(@TempDir Path folder) throws IOException {
        Synthetic.write(Scenario.REGIONAL, folder, 40);
        Path arrivals = folder.resolve("arrivals.csv");
        List<Located> events = locate(folder, Cli.synthetic(folder), "--arrivals", arrivals);
        Map<String, Xml> origins = Xml.parse(Cli.run(Cli.synthetic(folder), "--origin-id-suffix=/new")
                        .succeeded()
                        .out())
                .relocated();

        List<Double> weights = new ArrayList<>();
        for (Located event : events) {
            Xml origin = origins.get(event.row().get("id"));
            OriginComments.Content stored = OriginComments.read(
                    origin.all("comment").stream()
                            .map(comment -> comment.text("text"))
                            .toList(),
                    origin.all("arrival").size());
            assertThat(origin.number("uncertainty/maxHorizontalUncertainty"))
                    .isEqualTo(event.number("ellipse_major_km"));
            assertThat(origin.number("uncertainty/confidenceEllipsoid/semiMajorAxisLength") / 1000)
                    .isEqualTo(event.number("ellipsoid_major_km"));
            assertThat(origin.number("uncertainty/confidenceLevel")).isEqualTo(event.number("confidence_pct"));
            assertThat(origin.text("depth/confidenceLevel")).isEmpty();
            assertThat(stored.unweightedRmsS()).isEqualTo(event.number("unweighted_rms_s"));
            assertThat(stored.depthSearch().markWords()).isEqualTo(event.row().get("depth_marks"));
            assertThat(stored.depthSearch().trials())
                    .filteredOn(trial -> trial.stage() == DepthSearch.Stage.TRIAL)
                    .extracting(DepthSearch.Trial::startKm)
                    .containsExactly(5.0, 15.0, 30.0);
            assertThat(stored.depthSearch().trials())
                    .last()
                    .satisfies(run -> assertThat(run.end().depthKm()).isEqualTo(event.number("depth_km")));
            weights.addAll(stored.solverWeights());
        }
        assertThat(events).anyMatch(event -> !event.row().get("depth_marks").isEmpty());
        assertThat(weights)
                .isEqualTo(Cli.rows(arrivals).stream()
                        .map(row -> Double.valueOf(row.get("solver_weight")))
                        .toList());
    }

    @Test
    void aSchemaWithoutTheElementGetsTheLevelInAComment(@TempDir Path folder) throws IOException {
        Synthetic.write(Scenario.LOCAL, folder, 1);
        Path events = folder.resolve("events.xml");
        Files.writeString(
                events,
                Files.readString(events)
                        .replace("0.14\"", "0.11\"")
                        .replace("gfz.de/ns/seiscomp-schema", "gfz-potsdam.de/ns/seiscomp3-schema"));

        assertThat(Cli.run(Cli.synthetic(folder), "--set=CONFIDENCE_LEVEL=68.3")
                        .succeeded()
                        .out())
                .contains("confidence level of the ellipse (%): 68.3")
                .doesNotContain("<confidenceLevel>");
    }
}
