package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.catalog.internal.Comparison;
import io.hypoloc.catalog.internal.ComparisonReport;
import io.hypoloc.catalog.internal.Difference;
import io.hypoloc.formats.internal.catalog.Results;
import io.hypoloc.formats.internal.csv.CsvSolutions;
import io.hypoloc.formats.internal.csv.CsvTable;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.scml.Lineage;
import io.hypoloc.hypo71.internal.print.ClassicResults;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.model.internal.Text;
import io.hypoloc.report.internal.Report;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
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
        description =
                "Compare two results: print files, punch files, SCML, QuakeML, hypoDD or CSV. Status 1 if they differ.")
final class CompareCommand implements Subcommand {
    static final int DEFAULT_WORST = 10;
    static final double DEFAULT_WINDOW_S = 5;

    private static final List<String> HEADER = List.of(
            "id",
            "time",
            "latitude",
            "longitude",
            "depth_km",
            "status",
            "id_b",
            "time_b",
            "latitude_b",
            "longitude_b",
            "depth_km_b",
            "epicentre_difference_km",
            "depth_difference_km",
            "time_difference_s",
            "rms_difference_s");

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
    private double windowS = DEFAULT_WINDOW_S;

    @Option(
            names = "--origins",
            paramLabel = "WHICH",
            order = 9,
            description = "Of SCML and QuakeML: auto (default; the relocated ones if there are any), all or preferred.")
    private Lineage.Choice origins = Lineage.Choice.AUTO;

    @Option(names = "--worst", paramLabel = "N", order = 10, description = "How many events to list (default: 10).")
    private int worst = DEFAULT_WORST;

    @Mixin
    private PivotOption pivot;

    @Mixin
    private ReportOption html;

    @Mixin
    private LoggingOptions logging;

    @Override
    public int run(Session session) {
        logging.apply(session.console(), Console.INFO);
        if (!DoubleStream.of(epicentreKm, depthKm, timeS, rmsS, windowS, worst)
                .allMatch(value -> value >= 0 && Double.isFinite(value))) {
            throw new InputException("tolerances, --time-window and --worst must be numbers of 0 or more");
        }
        Comparison comparison = Comparison.of(
                read(first, session),
                read(second, session),
                new Comparison.Tolerances(epicentreKm, depthKm, timeS, rmsS),
                pairBy == PairBy.ID,
                windowS);
        List<String> report = ComparisonReport.lines(comparison, first, second, worst);
        boolean asCsv = format != null
                ? format == Format.CSV
                : String.valueOf(output).toLowerCase(Locale.ROOT).endsWith(".csv");
        try (Destination destination = new Destination(output, session.terminal());
                ReportFile page = html.open(
                        Report.Kind.COMPARISON,
                        "A: " + ReportFile.nameOf(first) + ", B: " + ReportFile.nameOf(second),
                        session,
                        List.of(output == null ? Path.of("-") : output))) {
            if (page != null) {
                page.add(comparison);
                page.commit();
            }
            destination.commit(out -> {
                if (asCsv) {
                    writeCsv(comparison, out);
                } else {
                    out.write(report.stream()
                            .map(line -> Console.printable(line) + "\n")
                            .collect(Collectors.joining())
                            .getBytes(UTF_8));
                }
            });
        }
        if (asCsv || !Destination.isStandardOutput(output)) {
            report.forEach(session.console()::say);
        }
        return comparison.agrees() ? Status.DONE : Status.NEGATIVE;
    }

    private List<Solution> read(String source, Session session) {
        try (InputFile file = session.terminal().open(source)) {
            if (file.isXml()) {
                return Results.solutions(file, origins, session.console());
            }
            Optional<List<Solution>> ofPhases = Results.plainSolutions(file, session.console());
            if (ofPhases.isPresent()) {
                return ofPhases.get();
            }
            byte[] bytes = file.bytes(Limits.TABLE_FILE_BYTES);
            return CsvSolutions.read(file.name(), Text.decode(bytes)).orElseGet(() -> {
                String text = InputFile.columns(bytes);
                if (!ClassicResults.recognises(text)) {
                    throw new InputException(
                            file.name() + (text.isBlank() ? ": the file is empty" : ": the format is unknown")
                                    + "; expected a print file, a punch file, SCML, QuakeML, a hypoDD phase file, or CSV with columns for time, latitude and longitude");
                }
                return ClassicResults.read(file.name(), text, pivot.year(), session.console());
            });
        }
    }

    private static void writeCsv(Comparison comparison, OutputStream out) throws IOException {
        CsvTable table = new CsvTable(out, HEADER);
        for (Comparison.Row row : comparison.rows()) {
            boolean onlySecond = row.status() == Comparison.Status.ONLY_SECOND;
            table.text(row.id());
            if (!onlySecond) {
                addHypocentre(table, row.event());
            }
            table.skipTo(HEADER.indexOf("status"))
                    .text(
                            switch (row.status()) {
                                case IDENTICAL -> "identical";
                                case DIFFERS -> "differing";
                                case ONLY_FIRST -> "only_in_a";
                                case ONLY_SECOND -> "only_in_b";
                            });
            Solution partner = onlySecond ? row.event() : row.partner();
            if (partner != null) {
                addHypocentre(table.text(partner.id()), partner);
            }
            Difference difference = row.difference();
            if (difference != null) {
                table.number(rounded(difference.epicentreKm()))
                        .number(rounded(difference.depthKm()))
                        .number(rounded(difference.timeS()))
                        .number(rounded(difference.rmsS()));
            }
            table.endRow();
        }
        table.flush();
    }

    private static void addHypocentre(CsvTable table, Solution event) {
        table.time(event.time())
                .number(event.latitudeDeg())
                .number(event.longitudeDeg())
                .number(event.depthKm());
    }

    private static @Nullable Double rounded(@Nullable Double value) {
        return value == null ? null : Math.rint(value * 1e6) / 1e6;
    }
}
