package io.hypoloc.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.model.EngineException;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApiTest {
    private static final Path EXAMPLES = TestData.project("examples");

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private static List<String[]> truth() throws IOException {
        return Files.readAllLines(EXAMPLES.resolve("truth.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
    }

    @Test
    void hypo71WithoutTheEnginesJarSaysWhatToAdd() {
        assertThatThrownBy(() -> Locators.hypo71(EXAMPLES.resolve("profile.conf"), Map.of()))
                .isInstanceOf(EngineException.class)
                .hasMessageContaining("add io.hypoloc:hypoloc-engine with the classifier ");
    }

    @Test
    void everyPublicMemberHasCompleteJavadoc() {
        StringWriter messages = new StringWriter();
        int status = java.util.spi.ToolProvider.findFirst("javadoc")
                .orElseThrow()
                .run(
                        new PrintWriter(messages),
                        new PrintWriter(messages),
                        "-quiet",
                        "-Werror",
                        "-Xdoclint:all",
                        "-d",
                        folder.toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-sourcepath",
                        TestData.project("adapter/api/src/main/java").toString(),
                        "io.hypoloc.api");
        assertThat(status).as(messages.toString()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hypo71", "StdLoc"})
    void aTableOfLayersIsEnoughToFindTheTrueEpicentres(String method) throws IOException {
        Path crust = Files.writeString(folder.resolve("crust.txt"), "# Vp/Vs = 1.78\n0 3.5\n3 6\n15 7\n30 8\n");
        Path picks = folder.resolve("picks.obs");
        try (Catalog catalog = Catalog.read(EXAMPLES.resolve("events.xml"), warnings::add)) {
            catalog.write(picks, Format.NLLOC_OBS);
        }
        assertThat(warnings)
                .anyMatch(warning -> warning.contains("NLLOC_OBS cannot hold") && warning.contains("origins"));
        try (Catalog catalog = Catalog.read(picks, warnings::add);
                Locator locator = method.equals("Hypo71")
                        ? Locators.hypo71(crust, TestData.engine(), Map.of())
                        : Locators.stdLoc(crust, Map.of())) {
            Locations locations =
                    catalog.locate(Stations.read(warnings::add, EXAMPLES.resolve("inventory.xml")), locator);
            assertThat(locations.entries()).zipSatisfy(truth(), (entry, known) -> {
                Hypocenter found = ((Outcome.Located) entry.outcome()).origin().hypocenter();
                // The examples' picks have noise, which moves an epicentre by some hundred metres.
                assertThat(Geodesy.course(
                                        found.latitudeDeg(),
                                        found.longitudeDeg(),
                                        Double.parseDouble(known[2]),
                                        Double.parseDouble(known[3]))
                                .distanceKm())
                        .isLessThan(1.5);
            });
            for (Format format : List.of(Format.CSV, Format.SCML, Format.HYPODD)) {
                locations.write(folder.resolve(format.name()), format);
            }
            assertThat(Files.readAllLines(folder.resolve("CSV")))
                    .hasSize(truth().size() + 1)
                    .first()
                    .asString()
                    .startsWith("id,time,latitude");
            assertThat(Files.readString(folder.resolve("SCML")).split("<preferredOriginID>"))
                    .hasSize(truth().size() + 1);
            assertThat(Files.readString(folder.resolve("HYPODD")))
                    .startsWith("# 2024")
                    .contains(" 14.");
            assertThatThrownBy(() -> locations.write(picks, Format.NLLOC_OBS))
                    .hasMessageContaining("no place for a hypocentre");
        }
    }

    @Test
    void fixedHypocenterKeepsTheInputsPosition() {
        try (Catalog catalog = Catalog.read(EXAMPLES.resolve("events.xml"), warnings::add);
                Locator locator =
                        Locators.fixedHypocenter(EXAMPLES.resolve("profile.conf"), Map.of("confLevel", "0.9"))) {
            Stations stations = Stations.read(warnings::add, EXAMPLES.resolve("inventory.xml"));
            Origin origin = ((Outcome.Located)
                            catalog.locate(stations, locator).entries().get(0).outcome())
                    .origin();
            assertThat(origin.hypocenter().latitudeDeg()).isEqualTo(14.7);
            Observation first = origin.arrivals().get(0).observation();
            assertThat(stations.find(first.pick())).contains(first.station());
        }
    }
}
