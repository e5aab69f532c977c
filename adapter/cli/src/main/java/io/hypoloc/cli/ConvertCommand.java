package io.hypoloc.cli;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.model.internal.locator.LocatorOptions.EngineChoice;
import io.hypoloc.pipeline.internal.convert.ConvertRun;
import io.hypoloc.pipeline.internal.inputs.EventInput;
import io.hypoloc.pipeline.internal.results.Output;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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
            "       hypoloc convert -d URL [--begin TIME --end TIME] -o OUT",
            "       hypoloc convert EVENTS --stations STATIONS --profile PROFILE -o HYPO71.INP"
        },
        description = "Convert events or stations to another format, and say what that cannot hold.",
        footer = {"", "The options on profiles, origins, weights and depths shape a deck, as they do in relocate."})
final class ConvertCommand implements Subcommand {
    private static final Set<String> FOR_ANY_FORMAT = Set.of(
            "--output",
            "--format",
            "--scml-version",
            "--inventory-db",
            "--database",
            "--events",
            "--year-pivot",
            "--code-uncertainties",
            "--date-order",
            "--begin",
            "--end");
    /** These name the input where no file does. */
    private static final Set<String> IN_PLACE_OF_A_FILE = Set.of("--event-id", "--origin-id");

    @Parameters(
            paramLabel = "IN",
            description = "Files of events, or files and folders of stations; - is standard input.")
    private List<String> sources = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 0,
            description = "Write here, not to standard output.")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 0,
            description =
                    "Of events: ${bundle:eventNames}. Of stations: ${bundle:stationNames}. Default: by the extension of -o.")
    private @Nullable String format;

    @Option(
            names = "--scml-version",
            paramLabel = "VERSION",
            order = 0,
            description = "Write SCML 0.11, 0.12, 0.13 or 0.14. Default: the input's, else 0.12.")
    private @Nullable String scmlVersion;

    @Mixin
    private InputOptions input;

    @Mixin
    private SelectionOptions selection;

    @Mixin
    private ProfileOptions profile;

    @Mixin
    private RequestOptions requesting;

    @Mixin
    private ConfigOptions config;

    @Spec
    private CommandLine.Model.CommandSpec spec;

    @Override
    public Status run(Session session, Console console) {
        config.load(session, console, "screloc");
        EventInput events = input.input(requesting.constraints(), session);
        sources.addAll(events.sources());
        LocatorOptions locator =
                profile.options(EngineChoice.of(session.terminal().bundledEngine()));
        return new ConvertRun(
                        sources,
                        events,
                        selection.selection(),
                        locator,
                        new Output(output, format, scmlVersion),
                        deckOption())
                .run(session);
    }

    /** The first option given that has no effect on any other format. */
    private @Nullable String deckOption() {
        List<CommandLine.Model.OptionSpec> common = Stream.of("config", "selection")
                .flatMap(name -> requireNonNull(spec.mixins().get(name)).options().stream())
                .toList();
        return spec.commandLine().getParseResult().matchedOptions().stream()
                .filter(option -> !common.contains(option))
                .map(CommandLine.Model.OptionSpec::longestName)
                .filter(name ->
                        !FOR_ANY_FORMAT.contains(name) && !(sources.isEmpty() && IN_PLACE_OF_A_FILE.contains(name)))
                .findFirst()
                .orElse(null);
    }
}
