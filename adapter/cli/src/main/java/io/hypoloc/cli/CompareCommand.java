package io.hypoloc.cli;

import io.hypoloc.catalog.internal.Comparison;
import io.hypoloc.model.InputException;
import io.hypoloc.pipeline.internal.results.CompareRun;
import io.hypoloc.pipeline.internal.results.Output;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The differences between two results. */
@Command(
        name = "compare",
        sortOptions = false,
        customSynopsis = "hypoloc compare A B [OPTION]...",
        description = "Compare the hypocentres of two results or catalogues, in any format. Status 1 if they differ.")
final class CompareCommand implements Subcommand {

    /** A format of the comparison. */
    enum Format {
        TEXT,
        CSV
    }

    /** How events are paired. */
    enum PairBy {
        ID,
        TIME
    }

    @Parameters(index = "0", paramLabel = "A", description = "The first result; - is standard input.")
    private String first;

    @Parameters(index = "1", paramLabel = "B", description = "The second result.")
    private String second;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 1,
            description = "Write the comparison here, not to standard output.")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "text|csv",
            order = 2,
            description = "csv has a row per event (default: by the extension of -o, else text).")
    private @Nullable Format format;

    @Option(names = "--epicentre-tolerance", paramLabel = "KM", order = 3, description = "Default: 0.001.")
    private double epicentreKm = Comparison.Tolerances.DEFAULT.epicentreKm();

    @Option(names = "--depth-tolerance", paramLabel = "KM", order = 4, description = "Default: 0.001.")
    private double depthKm = Comparison.Tolerances.DEFAULT.depthKm();

    @Option(names = "--time-tolerance", paramLabel = "SECONDS", order = 5, description = "Default: 0.001.")
    private double timeS = Comparison.Tolerances.DEFAULT.timeS();

    @Option(names = "--rms-tolerance", paramLabel = "SECONDS", order = 6, description = "Default: 0.001.")
    private double rmsS = Comparison.Tolerances.DEFAULT.rmsS();

    @Option(
            names = "--pair-by",
            paramLabel = "id|time",
            order = 7,
            description = "id (default) pairs equal IDs first, then the rest by time.")
    private PairBy pairBy = PairBy.ID;

    @Option(
            names = "--time-window",
            paramLabel = "SECONDS",
            order = 8,
            description = "How far apart origin times may be to pair by time (default: 5).")
    private double windowS = CompareRun.DEFAULT_WINDOW_S;

    @Option(
            names = "--origins",
            paramLabel = "WHICH",
            order = 9,
            description =
                    "Of a catalogue: auto (default; the relocated ones, or else each event's preferred one), all or preferred.")
    private CompareRun.Origins origins = CompareRun.Origins.AUTO;

    @Option(names = "--worst", paramLabel = "N", order = 10, description = "How many events to list (default: 10).")
    private int worst = CompareRun.DEFAULT_WORST;

    @Mixin
    private PivotOption pivot;

    @Mixin
    private ReportOption html;

    @Mixin
    private LoggingOptions logging;

    @Override
    public Status run(Session session, Console console) {
        logging.apply(console, Console.INFO);
        if (!DoubleStream.of(epicentreKm, depthKm, timeS, rmsS, windowS, worst)
                .allMatch(value -> value >= 0 && Double.isFinite(value))) {
            throw new InputException("tolerances, --time-window and --worst must be numbers of 0 or more");
        }
        return new CompareRun(
                        first,
                        second,
                        origins,
                        pivot.year(),
                        new Comparison.Tolerances(epicentreKm, depthKm, timeS, rmsS),
                        pairBy == PairBy.ID,
                        windowS,
                        worst,
                        new Output(output, format == null ? null : format.name()),
                        html.path)
                .run(session);
    }
}
