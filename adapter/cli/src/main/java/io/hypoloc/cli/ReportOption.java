package io.hypoloc.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --report}, for the commands that have another result too. */
final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = 7,
            description = "Also write an HTML report with a map, plots and tables.")
    @Nullable
    Path path;
}
