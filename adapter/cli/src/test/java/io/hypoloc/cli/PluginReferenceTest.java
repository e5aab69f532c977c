package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against what screloc gave with SeisComP's own plugin. */
class PluginReferenceTest {
    private static final Map<String, String> EQUAL = Map.of(
            "latitude",
            "latitude/value",
            "longitude",
            "longitude/value",
            "depth_km",
            "depth/value",
            "latitude_uncertainty_km",
            "latitude/uncertainty",
            "depth_uncertainty_km",
            "depth/uncertainty",
            "rms_s",
            "quality/standardError",
            "gap_deg",
            "quality/azimuthalGap");

    static void assertMatches(Xml origin, Map<String, String> expected) {
        assertThat(origin).as(expected.get("id")).isNotNull();
        assertThat(Instant.parse(origin.text("time/value")))
                .isCloseTo(Instant.parse(expected.get("time")), within(1, ChronoUnit.MILLIS));
        assertThat(origin.text("quality/groundTruthLevel")).isEqualTo(expected.get("quality"));
        EQUAL.forEach((column, path) -> {
            if (origin.text(path).isEmpty()) {
                // The plugin makes a 0 of asterisks.
                assertThat(expected.get(column))
                        .as(expected.get("id") + " " + column)
                        .isIn("", "0");
            } else {
                assertThat(origin.number(path))
                        .as(expected.get("id") + " " + column)
                        .isCloseTo(Double.parseDouble(expected.get(column)), within(1e-7));
            }
        });
    }

    private static Map<String, Xml> assertCase(Path folder, Object... options) throws IOException {
        Map<String, Xml> origins = Xml.parse(
                        Cli.run(Cli.reference(folder), options).succeeded().out())
                .relocated();
        assertThat(Cli.rows(folder.resolve("expected.csv")))
                .isNotEmpty()
                .allSatisfy(row -> assertMatches(origins.get(row.get("id")), row));
        return origins;
    }

    @ParameterizedTest
    @ValueSource(strings = {"single", "greenwich", "unused-arrivals"})
    void originsAndArrivalsAreThePlugins(String name) throws IOException {
        Path folder = TestData.reference("plugin/" + name);
        Map<String, Xml> origins = assertCase(folder);
        assertThat(Cli.rows(folder.resolve("expected-arrivals.csv")))
                .isNotEmpty()
                .allSatisfy(row -> {
                    Xml arrival = origins.get(row.get("id")).all("arrival").stream()
                            .filter(found -> found.text("pickID").equals(row.get("pick")))
                            .findFirst()
                            .orElseThrow();
                    assertThat(List.of(arrival.text("timeUsed"), arrival.text("weight"), arrival.text("takeOffAngle")))
                            .containsExactly(row.get("time_used"), row.get("weight"), row.get("take_off_deg"));
                    assertThat(arrival.number("distance"))
                            .isCloseTo(Double.parseDouble(row.get("distance_deg")), within(1e-12));
                    assertThat(arrival.number("timeResidual"))
                            .isCloseTo(Double.parseDouble(row.get("residual_s")), within(1e-12));
                    // The classic program cuts the negative azimuths that it prints across Greenwich toward zero.
                    assertThat(Geodesy.wrapDeg(arrival.number("azimuth") - Double.parseDouble(row.get("azimuth_deg"))))
                            .isBetween(name.equals("greenwich") ? -1.0 : 0.0, 0.0);
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"fixed-depth", "start-depth"})
    void fixedDepthsAreThePluginsUnderLegacy(String name) throws IOException {
        assertThat(assertCase(TestData.reference("plugin/" + name), "--legacy").values().stream()
                        .anyMatch(origin -> origin.text("depthType").equals("operator assigned")))
                .isEqualTo(name.equals("fixed-depth"));
    }

    @Tag(TestData.EXTERNAL)
    @ParameterizedTest
    @ValueSource(strings = {"tectonic", "volcanic", "regional", "andes"})
    void twoHundredOriginsAreThePluginsUnderLegacyAndAtMostThreePercentGetABetterFit(String name) throws IOException {
        Path folder = TestData.external("reference/plugin/" + name);
        assertThat(assertCase(folder, "--legacy")).hasSize(200);
        assertThat(changed(folder)).allMatch(row -> row.get("notes").contains("L6"));
    }

    /** The rows that differ from those under --legacy. At most 3 % may do so by a second search, each with a lower RMS. */
    private static List<Map<String, String>> changed(Path folder) {
        List<Map<String, String>> legacy =
                Cli.run(Cli.reference(folder), "--legacy", "--format=csv").rows();
        List<Map<String, String>> right = Cli.run(Cli.reference(folder), "--strict", "--format=csv")
                .succeeded()
                .rows();
        assertThat(IntStream.range(0, right.size()))
                .filteredOn(i -> right.get(i).get("notes").contains("L6"))
                .hasSizeLessThanOrEqualTo(3 * right.size() / 100)
                .filteredOn(i -> !right.get(i).get("notes").contains("L2"))
                .allSatisfy(i -> assertThat(Double.parseDouble(right.get(i).get("rms_s")))
                        .isLessThan(Double.parseDouble(legacy.get(i).get("rms_s"))));
        assertThat(right).hasSameSizeAs(legacy);
        return right.stream().filter(row -> !legacy.contains(row)).toList();
    }

    @Tag(TestData.EXTERNAL)
    @Test
    void northChileIsThePluginsUnderLegacyAndDiffersOnlyWhereItDropsPicksOrFails() throws IOException {
        Path folder = TestData.external("reference/plugin/north-chile");
        assertCase(folder, "--legacy");
        assertThat(changed(folder))
                .allMatch(row -> row.get("notes").matches(".*L[26].*"))
                .filteredOn(row -> row.get("notes").contains("L2"))
                .hasSize(25);
    }

    @Tag(TestData.EXTERNAL)
    @Test
    void theResultIsValidAndHoldsAllThatTheInputHeld() throws Exception {
        String result = Cli.run(Cli.reference(TestData.external("reference/plugin/north-chile")))
                .succeeded()
                .out();
        Xml.validate(result);
        assertThat(Xml.parse(result)
                        .withoutAdditions()
                        .element()
                        .isEqualNode(Xml.parse(Files.readString(TestData.external("public/north-chile/catalog.xml")))
                                .element()))
                .isTrue();
    }

    @Tag(TestData.EXTERNAL)
    @ParameterizedTest
    @ValueSource(strings = {"0.11", "0.12", "0.13", "0.14"})
    void everyFeatureOfANewOriginIsValidInEveryVersion(String version) throws Exception {
        Path folder = TestData.reference("plugin/unused-arrivals");
        String input = Files.readString(folder.resolve("events.xml")).replace("0.14\"", version + "\"");
        input = version.equals("0.14")
                ? input
                : input.replace("gfz.de/ns/seiscomp-schema", "gfz-potsdam.de/ns/seiscomp3-schema");
        String result = Cli.run(
                        Map.of(),
                        input.getBytes(UTF_8),
                        Cli.reference(folder),
                        "--ep",
                        "-",
                        "-f",
                        "--replace",
                        "--set-preferred",
                        "--fixed-depth=5",
                        "--reloc.storeSourceOriginID=true",
                        "--agencyID=A&B")
                .succeeded()
                .out();
        assertThat(result).contains("version=\"" + version, "hypoloc::unused::1", "operator assigned");
        Xml.validate(result);
    }

    @Test
    void theKeptRunsAreThePluginsDecksButForTheAliases(@TempDir Path runs) throws IOException {
        Path folder = TestData.reference("plugin/single");
        Cli.run(Cli.reference(folder), "--keep-runs", runs).succeeded();
        assertThat(runs.resolve("Origin_0").toFile().list()).hasSize(12);
        for (int run = 1; run <= 4; run++) {
            assertThat(withoutNames(runs.resolve("Origin_0/run-" + run + ".PRT")))
                    .isEqualTo(withoutNames(folder.resolve("runs/run-" + run + ".PRT")));
        }
    }

    /** The print file echoes every field of the deck. The plugin also drops the polarity of a P without an S. */
    private static String withoutNames(Path print) throws IOException {
        return Files.readString(print)
                .replaceAll("(?m)^( +\\d* +| )(T0\\d\\d|[A-Z]{4})(?= +\\d)", "$1....")
                .replaceAll("EP[UD]", "EP ");
    }
}
