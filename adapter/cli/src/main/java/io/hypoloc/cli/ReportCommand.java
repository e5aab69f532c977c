package io.hypoloc.cli;

import io.hypoloc.catalog.internal.selection.TimeSpan;
import io.hypoloc.model.internal.event.DateOrder;
import io.hypoloc.pipeline.internal.inputs.DatabaseEvents;
import io.hypoloc.pipeline.internal.results.ReportRun;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The HTML report of a stored result. */
@Command(
        name = "report",
        sortOptions = false,
        customSynopsis = "hypoloc report RESULT -o FILE.html [OPTION]...",
        description = "Draw a result as one HTML file: a map, sections, residuals and tables.")
final class ReportCommand implements Subcommand {

    @Parameters(
            index = "0",
            paramLabel = "RESULT",
            description =
                    "A result or a catalogue in any format; one with arrivals, such as SCML or QuakeML, shows most. - is standard input.")
    private String source = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.html",
            order = 1,
            description = "Write the report here, not to standard output.")
    private @Nullable Path output;

    @Mixin
    private PivotOption pivot;

    @Mixin
    private SelectionOptions selection;

    @Mixin
    private SpanOptions span;

    @Mixin
    private StationOptions stations;

    @Mixin
    private LoggingOptions logging;

    @Override
    public Status run(Session session, Console console) {
        logging.apply(console, Console.WARNINGS);
        session.applyKeys();
        TimeSpan times = DatabaseEvents.span(span.begin, span.end, DateOrder.UNKNOWN);
        return new ReportRun(source, selection.selection().within(times), stations.input(), pivot.year(), output)
                .run(session);
    }
}
