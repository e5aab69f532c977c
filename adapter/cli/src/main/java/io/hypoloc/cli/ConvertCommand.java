package io.hypoloc.cli;

import io.hypoloc.formats.internal.catalog.Catalogs;
import io.hypoloc.formats.internal.catalog.Detector;
import io.hypoloc.formats.internal.catalog.Inventories;
import io.hypoloc.formats.internal.catalog.StationWriter;
import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.station.StationFormat;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.LocatorOptions.EngineChoice;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** One format to another. */
@Command(
        name = "convert",
        sortOptions = false,
        customSynopsis = {
            "hypoloc convert EVENTS -o OUT [--format FORMAT]",
            "       hypoloc convert STATIONS... -o OUT [--format FORMAT]",
            "       hypoloc convert EVENTS --stations STATIONS --profile PROFILE -o HYPO71.INP"
        },
        description = "Convert events or stations to another format, and say what that cannot hold.",
        footer = {"", "The options on profiles, origins, weights and depths shape a deck, as they do in relocate."})
final class ConvertCommand implements Subcommand {
    private static final Set<String> FOR_ANY_FORMAT =
            Set.of("--output", "--format", "--events", "--year-pivot", "--code-uncertainties", "--date-order");
    /** Options from this place on are those of configuration and logging. */
    private static final int COMMON_ORDER = 60;

    @Parameters(
            paramLabel = "IN",
            description = "A file of events, or files and folders of stations; - is standard input.")
    private List<String> sources = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 0,
            description = "Write here, not to standard output. It may be the input.")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 0,
            description = "Of events: " + FormatChoice.EVENT_NAMES + ". Of stations: " + FormatChoice.STATION_NAMES
                    + ". Default: by the extension of -o.")
    private @Nullable String format;

    @Mixin
    private InputOptions input;

    @Mixin
    private ProfileOptions profile;

    @Mixin
    private RequestOptions requesting;

    @Mixin
    private ConfigOptions config;

    @Spec
    private CommandLine.Model.CommandSpec spec;

    @Override
    public int run(Session session) {
        Configuration configuration = config.load(session, "screloc");
        FormatChoice choice = new FormatChoice(format, output);
        Inventories stations = new Inventories(input.conventions().dateOrder(), session.console());
        if (input.events() != null) {
            sources.add(input.events());
        }
        if (sources.isEmpty() && !input.stations().isGiven()) {
            throw new InputException("IN is missing; name a file of events, or files or folders of stations");
        }
        if (sources.isEmpty()) {
            input.stations().read(session, true, stations);
        }
        for (String source : sources) {
            if (Files.isDirectory(Path.of(source))) {
                stations.add(Path.of(source));
                continue;
            }
            try (InputFile file = session.terminal().open(source)) {
                Detector detector = new Detector(file);
                boolean isDeck = detector.events() == EventFormat.DECK;
                if (sources.size() == 1 && (isDeck ? !choice.meansStationsOnly() : !detector.holdsOnlyStations())) {
                    return convertEvents(file, source.equals("-"), choice, configuration, session);
                }
                stations.add(file);
            }
        }
        return convertStations(stations, choice, session);
    }

    private int convertEvents(
            InputFile file,
            boolean isStandardInput,
            FormatChoice choice,
            Configuration configuration,
            Session session) {
        Console console = session.console();
        EventFormat source = Catalogs.formatOf(file);
        EventFormat target = choice.events(source).orElse(source);
        if (choice.events(source).isEmpty() && !Destination.isStandardOutput(output)) {
            throw choice.refusal("events", FormatChoice.EVENT_NAMES);
        }
        int[] count = {0};
        try (Destination destination = new Destination(output, session.terminal())) {
            if (target == EventFormat.DECK) {
                try (Inputs inputs = input.open(file, isStandardInput, session, configuration)) {
                    DeckFile deck = new DeckFile(
                            inputs,
                            inputs.locators(profile.options(
                                            EngineChoice.of(session.terminal().bundledEngine())))
                                    .deckProfile(),
                            requesting.requests(inputs));
                    destination.commit(choice.isPacked(), out -> count[0] = deck.writeTo(out));
                }
            } else {
                refuseDeckOptions(Set.of());
                destination.commit(
                        choice.isPacked(),
                        out -> count[0] = Catalogs.convert(file, target, input.conventions(), out, console));
            }
        }
        console.summariseWarnings();
        console.say("Wrote " + Text.count(count[0], "event") + " as " + target
                + (target == source && format == null ? ", the input's own format; --format names another." : "."));
        return Status.DONE;
    }

    private int convertStations(Inventories stations, FormatChoice choice, Session session) {
        refuseDeckOptions(sources.isEmpty() ? Set.of("--inventory-db") : Set.of());
        StationFormat target = choice.stations();
        Losses losses = new Losses();
        losses.addUnread(stations.unread());
        List<Inventory.Epoch> epochs =
                stations.inventory(Inventory.Preference.AUTO).epochs();
        try (Destination destination = new Destination(output, session.terminal())) {
            destination.commit(choice.isPacked(), out -> StationWriter.write(epochs, target, out, losses));
        }
        losses.report(target.toString(), session.console());
        session.console()
                .say("Wrote "
                        + Text.count(
                                epochs.stream()
                                        .map(Inventory.Epoch::stationId)
                                        .distinct()
                                        .count(),
                                "station") + " as " + target + ".");
        return Status.DONE;
    }

    /** An option that selects or changes something must not pass without effect. */
    private void refuseDeckOptions(Set<String> alsoAllowed) {
        for (CommandLine.Model.OptionSpec option :
                spec.commandLine().getParseResult().matchedOptions()) {
            String name = option.longestName();
            if (option.order() < COMMON_ORDER && !FOR_ANY_FORMAT.contains(name) && !alsoAllowed.contains(name)) {
                throw new InputException(
                        name + " only shapes a deck; expected --format deck, or an output that ends in .INP");
            }
        }
    }
}
