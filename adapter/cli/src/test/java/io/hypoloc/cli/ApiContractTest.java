package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.api.Catalog;
import io.hypoloc.api.Format;
import io.hypoloc.api.Locations;
import io.hypoloc.api.Locators;
import io.hypoloc.api.Stations;
import io.hypoloc.formats.internal.cards.DeckFormat;
import io.hypoloc.formats.internal.catalog.Formats;
import io.hypoloc.model.Doubt;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Outcome;
import io.hypoloc.pipeline.internal.locators.Providers;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The library and the commands are two doors to one pipeline: the same settings give the same files. */
class ApiContractTest {
    private static final Path STORED = TestData.reference("release-81528e0/stored");
    private static final Path STATIONS = STORED.resolve("stations.csv");
    private static final Map<Format, String> FORMAT_NAMES = Map.of(
            Format.SCML,
            "scml",
            Format.QUAKEML,
            "quakeml",
            Format.CSV,
            "csv",
            Format.HYPODD,
            "hypodd",
            Format.NLLOC_OBS,
            "nlloc",
            Format.HYPO71_CARDS,
            "cards");

    @TempDir
    Path folder;

    private static Locator open(String name, Path crust, Map<String, String> settings) {
        return switch (name) {
            case "Hypo71" -> Locators.hypo71(crust, TestData.engine(), settings);
            case "StdLoc" -> Locators.stdLoc(crust, settings);
            case "FixedHypocenter" -> Locators.fixedHypocenter(crust, settings);
            case "Robust" -> Locators.robust(crust, settings);
            default -> throw new AssertionError("the library does not offer " + name);
        };
    }

    static Stream<Arguments> locatorsAndInputs() {
        return Providers.names().stream()
                .flatMap(name ->
                        Stream.of("events.scml", "events.qml", "events.pha").map(input -> Arguments.of(name, input)));
    }

    /** New origins are named and dated by the clock. */
    private static String withoutClock(String result) {
        return result.replaceAll("Origin/\\d{14}\\.\\d{6}|<creationTime>[^<]*", "");
    }

    @ParameterizedTest
    @MethodSource("locatorsAndInputs")
    void locatingGivesWhatRelocateGives(String name, String input) throws IOException {
        Path model = STORED.resolve("model.txt");
        Path delays = STORED.resolve("delays.csv");
        try (Catalog catalog = Catalog.read(STORED.resolve(input), warning -> {});
                Locator locator = open(name, model, Map.of("STATION_DELAYS", delays.toString()))) {
            Locations locations = catalog.locate(Stations.read(warning -> {}, STATIONS), locator);
            assertThat(locations.entries()).anyMatch(entry -> entry.outcome() instanceof Outcome.Located);
            for (Format format : List.of(Format.SCML, Format.QUAKEML, Format.CSV, Format.HYPODD)) {
                locations.write(folder.resolve("result"), format);
                Cli command = Cli.run(
                        "relocate",
                        "--ep",
                        STORED.resolve(input),
                        "--stations",
                        STATIONS,
                        "--locator",
                        name,
                        "--model",
                        model,
                        "--delays",
                        delays,
                        "--use-weight",
                        "--set-preferred",
                        "--format",
                        FORMAT_NAMES.get(format));
                assertThat(withoutClock(Files.readString(folder.resolve("result"))))
                        .isEqualTo(withoutClock(command.succeeded().out()));
            }
        }
    }

    static List<String> locators() {
        return Providers.names();
    }

    @ParameterizedTest
    @MethodSource("locators")
    void aLocatorGivesDoubtsByItsOwnLimits(String name) throws IOException {
        try (Catalog catalog = Catalog.read(STORED.resolve("events.scml"), warning -> {});
                Locator locator = open(name, STORED.resolve("model.txt"), Map.of("doubts.maxRMS", "1e-9"))) {
            Outcome outcome = catalog.locate(Stations.read(warning -> {}, STATIONS), locator)
                    .entries()
                    .get(0)
                    .outcome();

            assertThat(((Outcome.Located) outcome).origin().doubts())
                    .extracting(Doubt::kind)
                    .contains(Doubt.POOR_FIT);
        }
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void writingGivesWhatConvertGivesWithTheSameWarnings(Format format) throws IOException {
        List<String> warnings = new ArrayList<>();
        try (Catalog catalog = Catalog.read(STORED.resolve("events.scml"), warnings::add)) {
            catalog.write(folder.resolve("converted"), format);
        }
        Cli command = Cli.run("convert", STORED.resolve("events.scml"), "--format", FORMAT_NAMES.get(format))
                .succeeded();
        assertThat(folder.resolve("converted")).hasContent(command.out());
        assertThat(command.err().lines().filter(line -> line.contains("warning: ")))
                .map(line -> line.replace("hypoloc: warning: ", ""))
                .isEqualTo(warnings);
    }

    @Test
    void theLibraryHasAConstantForEveryFormatThatNeedsNoProfile() {
        assertThat(FORMAT_NAMES).containsOnlyKeys(Format.values());
        assertThat(FORMAT_NAMES.values())
                .map(name -> Formats.named(name).orElseThrow())
                .containsExactlyInAnyOrderElementsOf(Formats.ALL.stream()
                        .filter(format -> !(format instanceof DeckFormat))
                        .toList());
    }
}
