package io.hypoloc.cli;

import io.hypoloc.pipeline.internal.calibration.ClusterRun;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Hypocentroidal decomposition, the step before {@code calibrate}. */
@Command(
        name = "cluster",
        sortOptions = false,
        customSynopsis = "hypoloc cluster --events EVENTS --stations STATIONS --travel-times BACKEND/MODEL [OPTION]...",
        description = "Locate the events of a compact cluster relative to each other, for hypoloc calibrate.")
final class ClusterCommand implements Subcommand {
    @Mixin
    private InputOptions input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 3,
            description = "Write the cluster's CSV here, not to standard output.")
    private @Nullable Path output;

    @Option(
            names = "--arrivals",
            paramLabel = "FILE",
            order = 4,
            description =
                    "Also write a CSV row per arrival, with its residual less the path error, or why it was not used.")
    private @Nullable Path arrivalsFile;

    @Option(
            names = "--travel-times",
            paramLabel = "BACKEND/MODEL",
            order = 10,
            description = "Such as libtau/ak135, LOCSAT/iasp91, homogeneous/NAME, or layered/ and a Hypo71 profile.")
    private @Nullable String travelTimes;

    @Mixin
    private ModelOptions crust;

    @Mixin
    private RequestOptions requesting;

    @Mixin
    private TuningOptions tuningOptions;

    @Option(names = "--strict", order = 40, description = "End with status 1 if any event is not located.")
    private boolean strict;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 41,
            description = "Events to work on at once (default: one per core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    private ConfigOptions config;

    @Override
    public Status run(Session session, Console console) {
        config.load(session, console, "screloc");
        return new ClusterRun(
                        input.input(requesting.constraints(), session),
                        crust.options(session.terminal()),
                        travelTimes,
                        tuningOptions.tuning(),
                        output,
                        arrivalsFile,
                        NumberOption.within("--threads", threads, LocatingOptions.MOST_THREADS),
                        strict)
                .run(session);
    }
}
