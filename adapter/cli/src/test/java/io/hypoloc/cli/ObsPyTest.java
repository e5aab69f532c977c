package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.testkit.TestData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ObsPy reads our QuakeML, and the JDK our SCML of the same run. */
@Tag("obspy")
class ObsPyTest {
    private static final double KM_PER_DEG = 111.195079734632;

    /** ObsPy's name, SCML's path, and the factor from SCML's unit to QuakeML's. */
    private static final String ORIGIN_NUMBERS = """
            latitude latitude/value 1
            longitude longitude/value 1
            depth depth/value 1000
            time_errors.uncertainty time/uncertainty 1
            time_errors.confidence_level time/confidenceLevel 1
            depth_errors.uncertainty depth/uncertainty 1000
            depth_errors.confidence_level depth/confidenceLevel 1
            quality.standard_error quality/standardError 1
            quality.azimuthal_gap quality/azimuthalGap 1
            quality.secondary_azimuthal_gap quality/secondaryAzimuthalGap 1
            quality.used_phase_count quality/usedPhaseCount 1
            quality.minimum_distance quality/minimumDistance 1
            origin_uncertainty.horizontal_uncertainty uncertainty/horizontalUncertainty 1000
            origin_uncertainty.min_horizontal_uncertainty uncertainty/minHorizontalUncertainty 1000
            origin_uncertainty.max_horizontal_uncertainty uncertainty/maxHorizontalUncertainty 1000
            origin_uncertainty.azimuth_max_horizontal_uncertainty uncertainty/azimuthMaxHorizontalUncertainty 1
            origin_uncertainty.confidence_level uncertainty/confidenceLevel 1
            origin_uncertainty.confidence_ellipsoid.semi_major_axis_length uncertainty/confidenceEllipsoid/semiMajorAxisLength 1
            origin_uncertainty.confidence_ellipsoid.semi_minor_axis_length uncertainty/confidenceEllipsoid/semiMinorAxisLength 1
            origin_uncertainty.confidence_ellipsoid.semi_intermediate_axis_length uncertainty/confidenceEllipsoid/semiIntermediateAxisLength 1
            origin_uncertainty.confidence_ellipsoid.major_axis_plunge uncertainty/confidenceEllipsoid/majorAxisPlunge 1
            origin_uncertainty.confidence_ellipsoid.major_axis_azimuth uncertainty/confidenceEllipsoid/majorAxisAzimuth 1
            origin_uncertainty.confidence_ellipsoid.major_axis_rotation uncertainty/confidenceEllipsoid/majorAxisRotation 1
            """;

    private static final String ARRIVAL_NUMBERS = """
            azimuth azimuth 1
            distance distance 1
            takeoff_angle takeOffAngle 1
            time_residual timeResidual 1
            time_correction timeCorrection 1
            time_weight weight 1
            """;

    @TempDir
    Path folder;

    private String runObsPy(String script, String quakeMl) throws Exception {
        String python = System.getenv().getOrDefault("HYPOLOC_PYTHON", "");
        Assumptions.assumeFalse(python.isEmpty(), "HYPOLOC_PYTHON is not set");
        Path errors = folder.resolve("errors");
        Process process = new ProcessBuilder(
                        python,
                        TestData.project("adapter/cli/src/test/python/" + script)
                                .toString(),
                        Files.writeString(folder.resolve("result.xml"), quakeMl).toString())
                .redirectError(errors.toFile())
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(printed + Files.readString(errors)).isZero();
        return printed;
    }

    private List<Map<String, String>> readByObsPy(String quakeMl) throws Exception {
        Map<String, Map<String, String>> origins = new LinkedHashMap<>();
        runObsPy("origins.py", quakeMl)
                .lines()
                .map(line -> line.split("\t", 3))
                .forEach(cells -> origins.computeIfAbsent(cells[0], number -> new HashMap<>())
                        .put(cells[1], cells[2]));
        return List.copyOf(origins.values());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hypo71", "StdLoc"})
    void obsPyReadsFromQuakeMlWhatScmlHolds(String locator) throws Exception {
        Path model = Files.writeString(folder.resolve("crust.txt"), "0 3.5\n3 6\n15 7\n30 8\n");
        Object[] run = {
            "relocate",
            "--events",
            Cli.EXAMPLES.resolve("events.xml"),
            "--stations",
            Cli.EXAMPLES.resolve("inventory.xml"),
            "--model",
            model,
            "--locator",
            locator,
            "--origin-id-suffix=/new",
            "--set-preferred",
            "--streams-set-unused=*.ST03.*.*",
            locator.equals("StdLoc") ? "--set=enableConfidenceEllipsoid=true" : "--set=ZTR=2,8"
        };
        Xml scml = Xml.parse(Cli.run(run).succeeded().out());
        Map<String, Xml> picks =
                scml.all("EventParameters/pick").stream().collect(Collectors.toMap(Xml::id, pick -> pick));
        assertThat(readByObsPy(Cli.run(run, "--format=quakeml").succeeded().out()))
                .hasSize(12)
                .zipSatisfy(List.copyOf(scml.relocated().values()), (read, origin) -> compare(read, origin, picks));
    }

    @Test
    void obsPyFollowsAMagnitudeToItsStationsAmplitudesAndPicks() throws Exception {
        String result = new MeasuredEvent(folder)
                .relocate(MeasuredEvent.withMeasurements(), "--magnitudes=ML,Md", "--format=quakeml")
                .succeeded()
                .out();

        // The first station's amplitude for ML 2 is 765 nm.
        assertThat(runObsPy("magnitudes.py", result).lines())
                .hasSize(7)
                .startsWith("ML 2.0 6 True", "S0 2.0 7.65e-07 m IAML None");
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void obsPyReadsThePrintFilesMagnitudesAndFirstMotions() throws Exception {
        String result = Cli.run(
                        "convert", TestData.external("public/corinth-rift/classic-flat.PRT"), "--format=quakeml")
                .succeeded()
                .out();

        assertThat(runObsPy("magnitudes.py", result).lines())
                .hasSize(18)
                .startsWith("Md 2.39 17 True")
                .contains("UPR 2.3 35 s P negative");
    }

    private static void compare(Map<String, String> read, Xml origin, Map<String, Xml> picks) {
        assertThat(Instant.parse(read.get("time"))).isEqualTo(Instant.parse(origin.text("time/value")));
        assertThat(read).containsKey("origin_uncertainty.confidence_ellipsoid.semi_major_axis_length");
        double eastKmPerDeg = KM_PER_DEG * Math.cos(Math.toRadians(origin.number("latitude/value")));
        compareNumbers(
                read,
                "",
                origin,
                ORIGIN_NUMBERS + "latitude_errors.uncertainty latitude/uncertainty " + 1 / KM_PER_DEG
                        + "\nlongitude_errors.uncertainty longitude/uncertainty " + 1 / eastKmPerDeg);
        List<Xml> comments = origin.all("comment");
        for (int i = 0; i < comments.size(); i++) {
            // The ID of the source is the one that it has in QuakeML.
            String prefix = comments.get(i).text("id").equals("relocation::sourceOrigin") ? "smi:hypoloc/" : "";
            assertThat(read)
                    .containsEntry("comment" + i, prefix + comments.get(i).text("text"));
        }
        List<Xml> arrivals = origin.all("arrival");
        assertThat(read).doesNotContainKey("arrival" + arrivals.size() + ".phase");
        for (int i = 0; i < arrivals.size(); i++) {
            String name = "arrival" + i + ".";
            Xml pick = picks.get(arrivals.get(i).text("pickID"));
            compareNumbers(read, name, arrivals.get(i), ARRIVAL_NUMBERS);
            compareNumbers(read, name, pick, "pick.time_errors.uncertainty time/uncertainty 1");
            assertThat(Instant.parse(read.get(name + "pick.time"))).isEqualTo(Instant.parse(pick.text("time/value")));
            assertThat(read)
                    .containsEntry(name + "phase", arrivals.get(i).text("phase"))
                    .containsEntry(
                            name + "pick.waveform_id.station_code",
                            pick.all("waveformID").get(0).element().getAttribute("stationCode"));
        }
    }

    private static void compareNumbers(Map<String, String> read, String prefix, Xml element, String table) {
        table.lines().map(line -> line.split(" ")).forEach(row -> {
            assertThat(read.containsKey(prefix + row[0]))
                    .as(row[0])
                    .isEqualTo(!element.text(row[1]).isEmpty());
            if (read.containsKey(prefix + row[0])) {
                // Only the rounding of a change of unit may differ.
                double expected = element.number(row[1]) * Double.parseDouble(row[2]);
                assertThat(Double.parseDouble(read.get(prefix + row[0])))
                        .as(row[0])
                        .isCloseTo(expected, within(1e-12 * Math.abs(expected)));
            }
        });
    }
}
