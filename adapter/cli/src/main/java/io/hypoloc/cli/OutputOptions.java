package io.hypoloc.cli;

import io.hypoloc.pipeline.internal.results.Output;
import io.hypoloc.pipeline.internal.results.ResultOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code relocate} writes, and where. */
final class OutputOptions {
    /** SCML's evaluation modes. */
    enum Mode {
        AUTOMATIC,
        MANUAL
    }

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 3,
            description = "Write the result here, not to standard output. ")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 4,
            description = "${bundle:resultNames}; csv has a row per event, and picks a row per pick."
                    + " Default: by the extension of -o, else the input's.")
    private @Nullable String format;

    @Option(
            names = "--scml-version",
            paramLabel = "VERSION",
            order = 4,
            description = "Write SCML 0.11, 0.12, 0.13 or 0.14. Default: the input's, else 0.12.")
    private @Nullable String scmlVersion;

    @Option(
            names = "--arrivals",
            paramLabel = "FILE",
            order = 5,
            description = "Also write a CSV row per arrival, with its residual and the solver's weight.")
    @Nullable
    Path arrivals;

    @Option(
            names = {"-f", "--formatted"},
            order = 6,
            description = "Indent the XML.")
    private boolean formatted;

    @Option(names = "--replace", order = 30, description = "Drop each input origin that was relocated.")
    private boolean replace;

    @Option(names = "--drop-failure", order = 31, description = "With --replace, also drop those that failed.")
    private boolean dropFailure;

    @Option(names = "--set-preferred", order = 32, description = "Make the new origin its event's preferred one.")
    private boolean setPreferred;

    @Option(
            names = "--evaluation-mode",
            paramLabel = "MODE",
            order = 34,
            description = "Of the new origins: AUTOMATIC (default) or MANUAL.")
    private Mode mode = Mode.AUTOMATIC;

    Output output() {
        return new Output(output, format, scmlVersion);
    }

    ResultOptions results() {
        return new ResultOptions(replace, dropFailure, setPreferred, mode == Mode.MANUAL, formatted);
    }
}
