package io.hypoloc.cli;

import io.hypoloc.model.InputException;
import io.hypoloc.report.internal.Report;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --report}, for the commands that have another result too. */
final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = 7,
            description = "Also write an HTML report with a map, plots and tables.")
    private @Nullable Path path;

    /** Null if no report is asked for. {@code outputs} are the places of the command's other results. */
    @Nullable
    ReportFile open(Report.Kind kind, String title, Session session, List<Path> outputs) {
        Path target = path;
        if (target == null) {
            return null;
        }
        if (outputs.stream().anyMatch(other -> Destination.isSame(target, other))) {
            throw new InputException("--report names the same place as another result; expected a file of its own");
        }
        return new ReportFile(target, new Report(kind, title), session);
    }
}
