package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.catalog.internal.Lineage;
import io.hypoloc.formats.internal.catalog.Formats;
import io.hypoloc.formats.internal.csv.ArrivalCsv;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.quakeml.ResourceIds;
import io.hypoloc.model.DepthSearch;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.StationFinder;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.NewOrigins;
import io.hypoloc.model.internal.event.ResultMagnitudes;
import io.hypoloc.pipeline.internal.inputs.StationInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertTest {
    private static final Path EVENTS = Cli.EXAMPLES.resolve("events.xml");
    private static final Path INVENTORY = Cli.EXAMPLES.resolve("inventory.xml");
    private static final Path PROFILE = Cli.EXAMPLES.resolve("profile.conf");

    @TempDir
    Path folder;

    private Path converted(Path source, String name, Object... options) {
        Cli.run("convert", source, "-o", folder.resolve(name), options).succeeded();
        return folder.resolve(name);
    }

    private static Cli relocate(Path events, Object... options) {
        return Cli.run("relocate", "--events", events, "--stations", INVENTORY, options)
                .succeeded();
    }

    private static List<List<String>> hypocentres(List<Map<String, String>> rows) {
        assertThat(rows).hasSize(12).noneMatch(row -> row.get("time").isEmpty());
        return rows.stream()
                .map(row -> Stream.of("time", "latitude", "longitude", "depth_km", "rms_s")
                        .map(row::get)
                        .toList())
                .toList();
    }

    private static List<List<String>> hypocentres(Path events, Object... options) {
        return hypocentres(relocate(events, "--format=csv", options).rows());
    }

    @ParameterizedTest
    @CsvSource({"c.qml,Hypo71", "c.csv.gz,Hypo71", "c.obs,Hypo71", "c.qml,StdLoc", "c.csv,StdLoc"})
    void anotherFormatAndTheWayBackGiveTheSameHypocentres(String name, String locator) {
        Object[] method = locator.equals("Hypo71")
                ? new Object[] {"--profile", PROFILE}
                : new Object[] {"--locator", locator, "--set", "tableType=layered", "--set", "tableModel=" + PROFILE};
        Path other = converted(EVENTS, name);
        assertThat(hypocentres(other, method))
                .isEqualTo(hypocentres(converted(other, "back.scml"), method))
                .isEqualTo(hypocentres(EVENTS, method));
    }

    @ParameterizedTest
    @ValueSource(strings = {"c.pha", "c.phs"})
    void aWeightCodeCountsAsItStandsInEveryFormat(String name) {
        Path coded = converted(EVENTS, name);
        List<List<String>> direct = hypocentres(coded, "--profile", PROFILE);
        assertThat(hypocentres(coded, "--profile", PROFILE, "--set", "WEIGHT_UNCERTAINTY_BOUNDARIES=0.001,0.002"))
                .isEqualTo(direct);
        assertThat(hypocentres(converted(coded, "c.qml"), "--profile", PROFILE)).isEqualTo(direct);
    }

    /** Hands over each input origin with what became of it. */
    private static void readResult(String result, BiConsumer<EventOrigin, Outcome> receiver) {
        try (Catalog catalog = Formats.read(
                InputFile.of("result", result.getBytes(UTF_8)),
                new ReadOptions(ReadOptions.Purpose.INSPECT, Conventions.USUAL, Log.SILENT))) {
            Lineage lineage = new Lineage(catalog.events());
            StationFinder finder = new StationFinder(StationInput.read(List.of(INVENTORY), Log.SILENT), Log.SILENT);
            catalog.events()
                    .forEach(event -> lineage.entries(event, false)
                            .forEach(entry -> receiver.accept(
                                    entry.input(),
                                    new Outcome.Located(
                                            NewOrigins.restore(
                                                    entry.origin(),
                                                    pick -> finder.find(pick.sensor(), pick.channel(), pick.time()),
                                                    ResourceIds::unwrap),
                                            List.of()))));
        }
    }

    @Test
    void anExportedDeckGivesTheFirstTrialOfItsProfile() throws IOException {
        Path deck = folder.resolve("HYPO71.INP");
        Cli export = Cli.run("convert", "--stations", INVENTORY, EVENTS, "--profile", PROFILE, "-o", deck)
                .succeeded();
        assertThat(export.err()).contains("trial depths after the first (2)");
        Cli.run("deck", deck, "-o", folder.resolve("run")).succeeded();
        List<DepthSearch.Trial> firsts = new ArrayList<>();
        readResult(
                relocate(EVENTS, "--profile", PROFILE, "--origin-id-suffix=/new")
                        .out(),
                (source, outcome) -> firsts.add(((Outcome.Located) outcome)
                        .origin()
                        .depthSearch()
                        .trials()
                        .get(0)));
        assertThat(Cli.rows(folder.resolve("run/solutions.csv"))).hasSize(12).zipSatisfy(firsts, (row, trial) -> {
            assertThat(trial.startKm()).isEqualTo(2);
            assertThat(Double.parseDouble(row.get("depth_km")))
                    .isEqualTo(trial.end().depthKm());
            // The comment that keeps the trials has five decimals.
            assertThat(Double.parseDouble(row.get("latitude")))
                    .isCloseTo(trial.end().latitudeDeg(), within(6e-6));
            assertThat(Double.parseDouble(row.get("longitude")))
                    .isCloseTo(trial.end().longitudeDeg(), within(6e-6));
        });
        assertThat(hypocentres(Cli.run("relocate", "--events", deck).succeeded().rows()))
                .isEqualTo(hypocentres(EVENTS, "--profile", PROFILE, "--set", "ZTR=2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"s.xml", "s.txt", "s.csv", "s.dat", "s.in"})
    void convertedStationsGiveTheSameHypocentres(String name) {
        Cli run = Cli.run("relocate", "--events", EVENTS, "--stations", converted(INVENTORY, name), "--format=csv")
                .succeeded();
        assertThat(hypocentres(run.rows())).isEqualTo(hypocentres(EVENTS));
    }

    @Test
    void aModelIsTheCrustOfEveryLocator() throws IOException {
        Path model = Files.writeString(folder.resolve("crust.txt"), "0 4.5 2.5\n4 6.3 3.5\n");
        Path profile = Files.writeString(
                folder.resolve("crust.conf"),
                "CRUSTAL_VELOCITY_MODEL = 4.5, 6.3\nCRUSTAL_DEPTH_MODEL = 0., 4.\nPOS = 1.8\nEXACT_START_DEPTH = true\n");
        assertThat(relocate(EVENTS, "--model", model, "--format=csv").out())
                .isEqualTo(
                        relocate(EVENTS, "--profile", profile, "--format=csv").out());
        assertThat(hypocentres(EVENTS, "--locator=StdLoc", "--model", model))
                .isEqualTo(hypocentres(
                        EVENTS, "--locator=StdLoc", "--set=tableType=layered", "--set=tableModel=" + profile));
        assertThat(hypocentres(EVENTS, "--locator=FixedHypocenter", "--model", model))
                .isEqualTo(hypocentres(EVENTS, "--locator=FixedHypocenter", "--profile=layered/" + profile));
    }

    @ParameterizedTest
    @CsvSource({"c.qml,<?xml", "c.pha,# 2024", "c.csv,'id,time'", "c.obs,'id,time'", "c.phs,'id,time'"})
    void aResultIsInTheInputsFormatIfThatCanHoldItAndComparesEqualToItsTable(String name, String start)
            throws IOException {
        Path input = converted(EVENTS, name);
        Path result =
                Files.writeString(folder.resolve("result"), relocate(input).out());
        assertThat(Files.readString(result)).startsWith(start);
        relocate(input, "-o", folder.resolve("result.csv"));
        assertThat(Cli.run("compare", result, folder.resolve("result.csv"))
                        .succeeded()
                        .out())
                .contains("12 identical");
    }

    @Test
    void aStoredResultHasTheArrivalsOfItsRunInBothXmlFormats() throws IOException {
        Path table = folder.resolve("arrivals.csv");
        for (String format : List.of("scml", "quakeml")) {
            String result = relocate(EVENTS, "--format", format, "--streams-set-unused=*.ST03.*.*", "--arrivals", table)
                    .out();
            ByteArrayOutputStream again = new ByteArrayOutputStream();
            ArrivalCsv rows = new ArrivalCsv(again);
            readResult(
                    result,
                    (source, outcome) ->
                            rows.add(source.id(), List.of(), source.picks(), outcome, ResultMagnitudes.NONE));
            rows.flush();
            assertThat(again.toString(UTF_8))
                    .contains("its stream is set unused")
                    .isEqualTo(Files.readString(table));
        }
    }

    @Test
    void aResultThatIsRelocatedAgainCountsEachEventOnce() {
        Path twice = folder.resolve("twice.qml");
        relocate(EVENTS, "--set-preferred", "--reloc.storeSourceOriginID=true", "-o", twice);
        relocate(twice, "-o", twice);
        assertThat(Cli.run("compare", twice, twice).succeeded().out()).contains("12 identical");
    }

    @Test
    void aPivotMovesTheYearsOfCards() throws IOException {
        Path deck = converted(EVENTS, "c.inp", "--stations", INVENTORY);
        assertThat(Cli.run("relocate", "--events", deck, "--year-pivot", "1920")
                        .succeeded()
                        .rows()
                        .get(0)
                        .get("time"))
                .startsWith("1924-03-01");
        Cli.run("deck", deck, "-o", folder, "--year-pivot", "20").succeeded();
        assertThat(Cli.rows(folder.resolve("solutions.csv")).get(0).get("time")).startsWith("1924-03-01");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "convert EVENTS -o out.doc|the extension names no format",
                "convert EVENTS --format stationxml|expected scml, quakeml",
                "convert EVENTS --format deck|--stations) is missing",
                "convert EVENTS --format csv --preferred-only|--preferred-only only shapes a deck",
                "convert INVENTORY|--format is missing",
                "convert|IN is missing",
                "relocate --events EVENTS --stations INVENTORY --format nlloc|no place for a hypocentre",
                "relocate --events EVENTS --stations INVENTORY --code-uncertainties 1,2|four increasing",
                "relocate --events EVENTS --stations INVENTORY --model INVENTORY|inventory.xml",
                "relocate --events INVENTORY --stations INVENTORY|no EventParameters"
            })
    void badUsageIsOneLineAndStatusTwo(String command, String message) {
        Cli.run(Stream.of(command.split(" "))
                        .map(word -> word.equals("EVENTS") ? EVENTS : word.equals("INVENTORY") ? INVENTORY : word)
                        .toArray())
                .assertRefused(2, message);
    }
}
