package io.hypoloc.cli;

import io.hypoloc.formats.internal.catalog.Results;
import io.hypoloc.formats.internal.csv.CsvSource;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.hypo71.internal.print.ClassicResults;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.model.internal.Text;
import io.hypoloc.report.internal.Report;
import io.hypoloc.report.internal.Row;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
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
    /** Of the results of cluster and calibrate. */
    private static final Pattern CLUSTER_COLUMNS = Pattern.compile("cov_nn|equivalent_radius_km");

    @Parameters(
            index = "0",
            paramLabel = "RESULT",
            description =
                    "SCML or QuakeML, which have the arrivals; or CSV, a print file or a punch file. - is standard input.")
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
    private StationOptions stations;

    @Mixin
    private LoggingOptions logging;

    @Override
    public int run(Session session) {
        Console console = session.console();
        logging.apply(console, Console.WARNINGS);
        Report report = new Report(Report.Kind.LOCATIONS, "Locations of " + ReportFile.nameOf(source));
        try (ReportFile page = new ReportFile(output, report, session);
                InputFile file = session.terminal().open(source)) {
            if (!file.isXml() && ClassicResults.recognises(file.start())) {
                addClassic(
                        ClassicResults.read(
                                file.name(),
                                InputFile.columns(file.bytes(Limits.TABLE_FILE_BYTES)),
                                pivot.year(),
                                console),
                        report);
            } else if (!file.isXml() && CLUSTER_COLUMNS.matcher(file.head()).find()) {
                byte[] bytes = file.bytes(Limits.TABLE_FILE_BYTES);
                if (!page.addCluster(new CsvSource(file.name(), Text.decode(bytes)))) {
                    try (InputFile again = InputFile.of(file.name(), bytes)) {
                        Results.read(again, null, console, (entry, outcome) -> report.add(entry.id(), null, outcome));
                    }
                }
            } else {
                Results.read(
                        file,
                        stations.isGiven() ? stations.read(session, !source.equals("-")) : null,
                        console,
                        (entry, outcome) -> report.add(entry.id(), entry.prior(), outcome));
            }
            if (report.events() == 0) {
                throw new InputException(file.name() + ": found no event; expected a result or a catalogue");
            }
            page.commit();
        }
        console.summariseWarnings();
        console.say("Reported on " + Text.count(report.events(), "event")
                + (Destination.isStandardOutput(output) ? "." : " in " + output));
        return Status.DONE;
    }

    private static void addClassic(List<Solution> solutions, Report report) {
        for (int i = 0; i < solutions.size(); i++) {
            report.add(new Row(Integer.toString(i + 1), solutions.get(i)));
        }
        if (solutions.stream().anyMatch(Solution::unsigned)) {
            report.state(
                    "A punch file states no hemispheres, so the events are drawn north and east, and without coastlines.");
            report.omitCoastlines();
        }
    }
}
