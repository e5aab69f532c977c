package io.hypoloc.cli;

import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.model.internal.locator.LocatorOptions.EngineChoice;
import io.hypoloc.pipeline.internal.inversion.InvertOptions;
import io.hypoloc.pipeline.internal.inversion.InvertRun;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds the crust and the station delays from a catalogue. */
@Command(
        name = "invert",
        sortOptions = false,
        customSynopsis = "hypoloc invert --events EVENTS --stations STATIONS --model START -o FOLDER [OPTION]...",
        description = "Find the layers' speeds and the station delays from a catalogue.")
final class InvertCommand implements Subcommand {
    @Mixin
    private InputOptions input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            required = true,
            order = 5,
            description =
                    "Gets model.txt and delays.csv, profile.conf and hypo71-delays.csv for Hypo71, and layers.csv.")
    private Path folder = Path.of("");

    @Mixin
    private ReportOption html;

    @Option(
            names = "--model",
            paramLabel = "START",
            order = 10,
            description =
                    "The crust to start from: a table of layers, a Hypo71 profile or a deck. Its layer tops stay.")
    private @Nullable Path model;

    @Option(
            names = "--profile",
            paramLabel = "NAME|FILE",
            order = 11,
            description = "A Hypo71 profile whose settings profile.conf keeps; without --model also the start.")
    private @Nullable String profile;

    @Option(
            names = "--delays",
            paramLabel = "FILE|none",
            order = 12,
            description = "Station delays to start from, in place of the profile's.")
    private @Nullable String delays;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 13,
            description = "A profile value for this run, such as --set POS=1.73. Repeatable.")
    private Map<String, String> overrides = new LinkedHashMap<>();

    @Mixin
    private RequestOptions requesting;

    @Option(
            names = "--fix-layers",
            paramLabel = "LIST",
            order = 30,
            description = "Layers that keep their speeds, counted from 1 at the top: 1,5-6 or all.")
    private List<String> fixedLayers = new ArrayList<>();

    @Option(names = "--fix-vp-vs", order = 31, description = "Every layer keeps its Vp/Vs.")
    private boolean fixesVpVs;

    @Option(
            names = "--fix-delays",
            order = 32,
            description = "The delays stay those of the start, or 0 if it has none.")
    private boolean fixesDelays;

    @Option(
            names = "--no-low-velocity-layers",
            order = 33,
            description = "No layer may be slower than the one above (default: up to 10 %% slower).")
    private boolean forbidsSlowLayers;

    @Option(
            names = "--starts",
            paramLabel = "N",
            order = 34,
            description =
                    "Starts to solve from, the given one included; their spread shows how well a speed is known (default: 5).")
    private int starts = 5;

    @Option(
            names = "--max-events",
            paramLabel = "N",
            order = 35,
            description = "Events to solve for, chosen evenly in space (default: 1000, or two for each station).")
    private @Nullable Integer mostEvents;

    @Option(
            names = "--min-count",
            paramLabel = "N",
            order = 36,
            description = "Readings, P and S, that a station needs for a delay (default: 5).")
    private int leastCount = 5;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 43,
            description = "Events to work on at once (default: one per core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    private ConfigOptions config;

    @Override
    public Status run(Session session, Console console) {
        InvertOptions options = new InvertOptions(
                fixedLayers, fixesVpVs, fixesDelays, forbidsSlowLayers, starts, mostEvents, leastCount);
        config.load(session, console, "screloc");
        EngineChoice engine = EngineChoice.of(session.terminal().bundledEngine());
        return new InvertRun(
                        input.input(requesting.constraints(), session),
                        new LocatorOptions("Hypo71", profile, model, delays, overrides, false, engine),
                        options,
                        folder,
                        html.path,
                        NumberOption.within("--threads", threads, LocatingOptions.MOST_THREADS))
                .run(session);
    }
}
