package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.api.Catalog;
import io.hypoloc.api.Format;
import io.hypoloc.api.Inversion;
import io.hypoloc.api.Locations;
import io.hypoloc.api.Locators;
import io.hypoloc.api.Stations;
import io.hypoloc.formats.internal.cards.DeckFormat;
import io.hypoloc.formats.internal.catalog.Formats;
import io.hypoloc.model.Doubt;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.pipeline.internal.locators.Providers;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The library and the commands are two doors to one pipeline: the same settings give the same files. */
class ApiContractTest {
    private static final Path STORED = TestData.reference("release-81528e0/stored");
    private static final Path TUTORIAL = Cli.EXAMPLES.resolve("tutorial");
    private static final Path STATIONS = STORED.resolve("stations.csv");

    @TempDir
    Path folder;

    private static String option(Format format) {
        return switch (format) {
            case NLLOC_OBS -> "nlloc";
            case HYPO71_CARDS -> "cards";
            default -> format.name().toLowerCase(Locale.ROOT);
        };
    }

    /** A command puts the items of a warning on indented lines of their own, and the library puts commas between them. */
    private static void assertWarnedOf(Cli command, List<String> warnings) {
        assertThat(Pattern.compile("(?m)^hypoloc: warning: (.*(\n  .*)*)")
                        .matcher(command.err())
                        .results())
                .map(warning -> warning.group(1).replaceAll("[,\\s]+", " "))
                .isEqualTo(warnings.stream()
                        .map(warning -> warning.replaceAll("[,\\s]+", " "))
                        .toList());
    }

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
            for (Format format : List.of(Format.SCML, Format.QUAKEML, Format.CSV, Format.HYPODD, Format.GEOJSON)) {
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
                        option(format));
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

    /** The first events of the tutorial, which have amplitudes and durations. */
    private Path measuredPicks(int events) throws IOException {
        List<String> rows = Files.readAllLines(TUTORIAL.resolve("picks.csv")).stream()
                .filter(row -> row.startsWith("event_id") || Integer.parseInt(row.substring(2, 5)) <= events)
                .toList();
        return Files.write(folder.resolve("picks.csv"), rows);
    }

    private static Stations tutorialStations() {
        return Stations.read(warning -> {}, TUTORIAL.resolve("stations.csv"));
    }

    @ParameterizedTest
    @CsvSource({"Hypo71, csv", "Robust, csv", "Hypo71, quakeml"})
    void magnitudesAreThoseOfRelocate(String name, String inputFormat) throws IOException {
        Path picks = measuredPicks(6);
        if (!inputFormat.equals("csv")) {
            picks = Files.writeString(
                    folder.resolve("picks.xml"),
                    Cli.run("convert", picks, "--format", inputFormat)
                            .succeeded()
                            .out());
        }
        Path model = TUTORIAL.resolve("true-model.txt");
        Object[] command = {
            "relocate",
            "--events",
            picks,
            "--stations",
            TUTORIAL.resolve("stations.csv"),
            "--locator",
            name,
            "--model",
            model,
            "--set-preferred",
            "--magnitudes=Md,ML",
            "--set=magnitudes.ML.constant=-1.5"
        };
        try (Catalog catalog = Catalog.read(picks, warning -> {});
                Locator locator = open(name, model, Map.of())) {
            Locations locations = catalog.locate(
                    tutorialStations(), locator, List.of("Md", "ML"), Map.of("magnitudes.ML.constant", "-1.5"));
            locations.write(folder.resolve("result"), Format.QUAKEML);

            assertThat(withoutClock(Files.readString(folder.resolve("result"))))
                    .contains("<stationMagnitude ")
                    .isEqualTo(withoutClock(
                            Cli.run(command, "--format=quakeml").succeeded().out()));
            assertThat(locations.entries())
                    .hasSize(6)
                    .zipSatisfy(Cli.run(command, "--format=csv").rows(), (entry, row) -> {
                        assertThat(entry.magnitudes().get(0))
                                .isEqualTo(new Locations.Magnitude(
                                        "Md",
                                        Double.parseDouble(row.get("md")),
                                        Integer.parseInt(row.get("magnitude_stations")),
                                        Double.valueOf(row.get("magnitude_uncertainty"))));
                        assertThat(entry.magnitudes().get(1).value()).isEqualTo(Double.parseDouble(row.get("ml")));
                    });
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "fix-layers=1,5-6 fix-vp-vs=true no-low-velocity-layers=true starts=2 max-events=12 min-count=12 POS=1.8",
                "fix-delays=true starts=1"
            })
    void invertingGivesWhatInvertGivesWithTheSameWarnings(String given) throws IOException {
        Map<String, String> settings = new HashMap<>();
        List<String> options = new ArrayList<>();
        for (String setting : given.isEmpty() ? new String[0] : given.split(" ")) {
            settings.put(setting.split("=")[0], setting.split("=")[1]);
            options.add(setting.startsWith("POS") ? "--set=" + setting : "--" + setting.replace("=true", ""));
        }
        Path picks = measuredPicks(16);
        Path start = TUTORIAL.resolve("rough.txt");
        List<String> warnings = new ArrayList<>();
        Inversion inversion;
        try (Catalog catalog = Catalog.read(picks, warnings::add)) {
            inversion = catalog.invert(tutorialStations(), start, settings);
        }
        inversion.write(folder.resolve("library/crust"));
        Cli command = Cli.run(
                        "invert",
                        "--events",
                        picks,
                        "--stations",
                        TUTORIAL.resolve("stations.csv"),
                        "--model",
                        start,
                        "-o",
                        folder.resolve("command"),
                        options.toArray())
                .succeeded();

        assertThat(folder.resolve("command").toFile().listFiles())
                .hasSize(5)
                .allSatisfy(file -> assertThat(folder.resolve("library/crust/" + file.getName()))
                        .hasSameBinaryContentAs(file.toPath()));
        assertWarnedOf(command, warnings);
        assertThat(command.err())
                .contains(String.join("\n", inversion.summary()))
                .contains(Numbers.fixed(inversion.rmsBeforeS(), 3) + " s before and "
                        + Numbers.fixed(inversion.rmsAfterS(), 3));
        List<String> table = Files.readAllLines(folder.resolve("command/model.txt")).stream()
                .filter(line -> line.matches("\\s*\\d.*"))
                .toList();
        assertThat(inversion.layers())
                .zipSatisfy(
                        table,
                        (layer, line) -> assertThat(new double[] {layer.topKm(), layer.vpKmS(), layer.vsKmS()})
                                .containsExactly(
                                        Stream.of(line.strip().split("\\s+"))
                                                .limit(3)
                                                .mapToDouble(Double::parseDouble)
                                                .toArray(),
                                        within(0.001)));
    }

    @ParameterizedTest
    @CsvSource({
        "16, starts, 2.5, a whole number",
        "16, fix-delays, perhaps, true or false",
        "16, fix-layer, 1, fix-layer",
        "5, starts, 1, no crust was derived"
    })
    void anInversionThatCannotBeDoneSaysWhy(int events, String key, String value, String words) throws IOException {
        try (Catalog catalog = Catalog.read(measuredPicks(events), warning -> {})) {
            assertThatThrownBy(
                            () -> catalog.invert(tutorialStations(), TUTORIAL.resolve("rough.txt"), Map.of(key, value)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(words);
        }
    }

    @Test
    void anInversionDoesNotReplaceItsStart() throws IOException {
        Path start = Files.copy(TUTORIAL.resolve("rough.txt"), folder.resolve("model.txt"));
        try (Catalog catalog = Catalog.read(measuredPicks(16), warning -> {})) {
            Inversion inversion = catalog.invert(tutorialStations(), start, Map.of("starts", "1"));

            assertThatThrownBy(() -> inversion.write(folder)).hasMessageContaining("model.txt is an input");
            assertThat(start).hasSameBinaryContentAs(TUTORIAL.resolve("rough.txt"));
        }
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void writingGivesWhatConvertGivesWithTheSameWarnings(Format format) throws IOException {
        List<String> warnings = new ArrayList<>();
        try (Catalog catalog = Catalog.read(STORED.resolve("events.scml"), warnings::add)) {
            catalog.write(folder.resolve("converted"), format);
        }
        Cli command = Cli.run("convert", STORED.resolve("events.scml"), "--format", option(format))
                .succeeded();
        assertThat(folder.resolve("converted")).hasContent(command.out());
        assertWarnedOf(command, warnings);
    }

    @Test
    void theLibraryHasAConstantForEveryFormatThatNeedsNoProfile() {
        assertThat(Stream.of(Format.values()).flatMap(format -> Formats.named(option(format)).stream()))
                .containsExactlyInAnyOrderElementsOf(Formats.WRITTEN.stream()
                        .filter(format -> !(format instanceof DeckFormat))
                        .toList());
    }
}
