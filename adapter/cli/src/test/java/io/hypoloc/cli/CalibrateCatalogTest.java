package io.hypoloc.cli;

import static io.hypoloc.cli.ClusterRun.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code calibrate} with catalogues as the cluster and as ground truth. */
class CalibrateCatalogTest {
    /** Squared factors from 1 sigma to 90 %, in the plane and on a line. */
    private static final double PLANE = 4.605170;

    private static final double LINE = 2.705543;
    private static final String TRUTH =
            "id,time,latitude,longitude,depth_km,semi_minor_km,semi_major_km,depth_error_km,time_error_s\nEvent/1,2020-01-01T00:00:01Z,40.1,20,6,1,1,1,1\n";

    @TempDir
    Path folder;

    private static String origin(int number, String level, String more) {
        return """
                <origin publicID="Origin/%d"><time><value>2020-01-01T00:00:00Z</value><uncertainty>0.5</uncertainty>@</time>
                <latitude><value>40</value></latitude><longitude><value>20</value></longitude>
                <depth><value>5</value><lowerUncertainty>1</lowerUncertainty><upperUncertainty>2</upperUncertainty>@</depth>%s</origin>
                """.formatted(number, more).replace("@", level);
    }

    private Path catalogue(String name, String... origins) throws IOException {
        String events = IntStream.rangeClosed(1, origins.length)
                .mapToObj(n -> "<event publicID=\"Event/" + n + "\"><originReference>Origin/" + n
                        + "</originReference></event>\n")
                .collect(Collectors.joining());
        return Files.writeString(
                folder.resolve(name),
                "<seiscomp xmlns=\"http://geofon.gfz.de/ns/seiscomp-schema/0.14\" version=\"0.14\"><EventParameters>\n"
                        + String.join("", origins) + events + "</EventParameters></seiscomp>");
    }

    private Cli calibrate(Path cluster, Path truth, Object... more) {
        return Cli.run("calibrate", "--cluster", cluster, "--ground-truth", truth, "-o", folder.resolve("out"), more);
    }

    private Cli calibrate(String origin, Object... more) throws IOException {
        return calibrate(
                catalogue("c.xml", origin, origin(2, "", "")), Files.writeString(folder.resolve("g.csv"), TRUTH), more);
    }

    private void assertQuantities(Map<String, Double> expected) throws IOException {
        List<Map<String, String>> rows = Cli.rows(folder.resolve("out/quantities.csv"));
        expected.forEach((name, value) -> assertThat(number(
                        rows.stream()
                                .filter(row -> row.get("quantity").equals(name))
                                .findFirst()
                                .orElseThrow(),
                        "value"))
                .as(name)
                .isCloseTo(value, within(1e-4)));
    }

    private static String ellipse(String level) {
        return origin(
                1,
                level,
                "<uncertainty><horizontalUncertainty>9</horizontalUncertainty><minHorizontalUncertainty>1</minHorizontalUncertainty><maxHorizontalUncertainty>3</maxHorizontalUncertainty>"
                        + "<azimuthMaxHorizontalUncertainty>120</azimuthMaxHorizontalUncertainty>@</uncertainty>");
    }

    @Test
    void errorsWithoutALevelAreStandardErrorsUnlessTheUserSaysOtherwise() throws IOException {
        assertThat(calibrate(ellipse("")).succeeded().err()).contains("1 sigma", "single-event locations");
        assertQuantities(Map.of(
                "cluster_minor_azimuth_deg",
                30.0,
                "cluster_semi_major_km",
                3 * Math.sqrt(PLANE),
                "scv_zz",
                4 * LINE + 1,
                "scv_tt",
                0.25 * LINE + 1));
        assertThat(calibrate(ellipse(""), "--input-confidence", "90")
                        .succeeded()
                        .err())
                .doesNotContain("1 sigma");
        assertQuantities(Map.of("cluster_semi_major_km", 3.0, "scv_zz", 5.0));
    }

    @Test
    void aStatedLevelWins() throws IOException {
        calibrate(ellipse("<confidenceLevel>95</confidenceLevel>"), "--input-confidence", "50")
                .succeeded();
        assertQuantities(
                Map.of("cluster_semi_minor_km", Math.sqrt(PLANE / 5.991465), "scv_zz", 4 * LINE / 3.841459 + 1));
        calibrate(ellipse("<confidenceLevel>100</confidenceLevel>"))
                .assertRefused(2, "c.xml:2", "confidenceLevel is 100");
    }

    @Test
    void withoutAnEllipseTheCoordinatesErrorsCountAndThenTheRadius() throws IOException {
        String round = origin(
                1,
                "",
                "<depthType>operator assigned</depthType><timeFixed>true</timeFixed><uncertainty><horizontalUncertainty>2</horizontalUncertainty></uncertainty>");
        calibrate(round).succeeded();
        assertQuantities(Map.of("scv_nn", 4 * PLANE + 1, "scv_zz", 1.0, "scv_tt", 1.0));
        String error = "<uncertainty>3</uncertainty><confidenceLevel>95</confidenceLevel></l";
        calibrate(round.replace("</l", error)).succeeded();
        assertQuantities(Map.of("scv_nn", 9 * PLANE / 3.841459 + 1, "scv_ne", 0.0));
    }

    @Test
    void anOriginWithoutErrorsIsShiftedButCannotCalibrate() throws IOException {
        calibrate(ellipse("")).succeeded();
        assertThat(Cli.rows(folder.resolve("out/events.csv")).get(1))
                .containsAllEntriesOf(
                        Map.of("id", "Event/2", "latitude", "40.100000", "semi_major_km", "", "code", ""));
        Cli refused = calibrate(
                folder.resolve("c.xml"),
                Files.writeString(folder.resolve("g.csv"), TRUTH.replace("Event/1", "Event/2")));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("g.csv:2", "cannot be a calibration event");
    }

    @Test
    void theCatalogueGainsOriginsThatStateWhatTheTableDoes() throws IOException {
        calibrate(ellipse(""), "--set-preferred").succeeded();
        Map<String, String> event = Cli.rows(folder.resolve("out/events.csv")).get(0);
        Path amended = Files.move(folder.resolve("out/calibrated.xml"), folder.resolve("amended.xml"));
        assertThat(Files.readString(amended))
                .contains(
                        ellipse("").strip(),
                        "<preferredOriginID>Origin/1/calibrated<",
                        "<originReference>Origin/2/calibrated<",
                        "<groundTruthLevel>" + event.get("code"));

        calibrate(amended, folder.resolve("g.csv")).succeeded();
        assertQuantities(Map.of(
                "shift_latitude_deg",
                0.0,
                "shift_time_s",
                0.0,
                "cluster_minor_azimuth_deg",
                30.0,
                "cluster_semi_major_km",
                number(event, "semi_major_km")));
    }

    @Test
    void fixedHypocentersOriginsAreGroundTruthOfOneKilometre() throws IOException {
        Path cluster = catalogue("c.xml", ellipse(""), origin(2, "", ""));
        String fixed = origin(1, "<confidenceLevel>95</confidenceLevel>", "<methodID>FixedHypocenter</methodID>")
                .replaceAll("<lower.*upperUncertainty>", "<uncertainty>0</uncertainty>")
                .replace(">40<", ">40.2<");
        calibrate(cluster, catalogue("g.xml", fixed, origin(2, "", ""))).succeeded();
        assertQuantities(Map.of(
                "calibration_events",
                1.0,
                "shift_latitude_deg",
                0.2,
                "ground_truth_area_km2",
                Math.PI,
                "scv_zz",
                4 * LINE + 1,
                "scv_tt",
                0.25 * LINE * (1 + 1 / 3.841459)));
        assertThat(calibrate(cluster, cluster).err()).contains("c.xml: found no calibration event");
    }

    /** The example relocated by Hypo71, and then timed by FixedHypocenter, whose origins are not the preferred ones. */
    private List<Map<String, String>> calibratedExample(String format) throws IOException {
        Path example = Cli.EXAMPLES.resolve("calibration");
        Object[] relocate = {
            "relocate",
            "--stations",
            example.resolve("inventory.xml"),
            "--model",
            example.resolve("model.txt"),
            "--format",
            format
        };
        Cli.run(relocate, "--events", example.resolve("events.xml"), "--set-preferred", "-o", folder.resolve("c.xml"))
                .succeeded();
        Cli.run(
                        relocate,
                        "--events",
                        folder.resolve("c.xml"),
                        "--preferred-only",
                        "--locator",
                        "FixedHypocenter",
                        "-o",
                        folder.resolve("g.xml"))
                .succeeded();
        assertThat(calibrate(folder.resolve("c.xml"), folder.resolve("g.xml"))
                        .succeeded()
                        .err())
                .contains("12 events on 12 calibration events");
        calibrate(folder.resolve("c.xml"), example.resolve("ground-truth.csv")).succeeded();
        return Cli.rows(folder.resolve("out/events.csv"));
    }

    @Test
    void quakeMlGivesWhatScmlGivesDespiteItsUnitsAndIds() throws IOException {
        List<Map<String, String>> scml = calibratedExample("scml");
        List<Map<String, String>> quakeMl = calibratedExample("quakeml");
        for (String column : List.of("latitude", "depth_km", "semi_major_km", "minor_azimuth_deg", "depth_error_km")) {
            assertThat(quakeMl.stream().mapToDouble(row -> number(row, column)).toArray())
                    .containsExactly(
                            scml.stream()
                                    .mapToDouble(row -> number(row, column))
                                    .toArray(),
                            within(2e-4));
        }
        assertThat(Files.readString(folder.resolve("out/calibrated.xml")))
                .contains("<q:quakeml", "IndirectCalibration");
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void theAmendedCatalogueIsValid() throws Exception {
        calibratedExample("scml");
        Xml.validate(Files.readString(folder.resolve("out/calibrated.xml")));
    }
}
