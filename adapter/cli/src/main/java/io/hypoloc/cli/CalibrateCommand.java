package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.calibration.internal.files.CalReport;
import io.hypoloc.calibration.internal.files.EventsTable;
import io.hypoloc.calibration.internal.files.Quantities;
import io.hypoloc.calibration.internal.shift.Calibration;
import io.hypoloc.calibration.internal.shift.Calibrator;
import io.hypoloc.formats.internal.csv.CsvTable;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Table;
import io.hypoloc.model.internal.Text;
import io.hypoloc.report.internal.Report;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** MLOC's indirect calibration. */
@Command(
        name = "calibrate",
        sortOptions = false,
        customSynopsis = "hypoloc calibrate --cluster FILE --ground-truth FILE -o FOLDER [OPTION]...",
        description = "Shift a cluster onto ground truth, and give each event a 90 percent ellipse.")
final class CalibrateCommand implements Subcommand {
    @Option(
            names = "--cluster",
            paramLabel = "FILE",
            required = true,
            order = 1,
            description = "Relative locations: CSV as cluster or relocate writes it, MLOC's .hdf, or a catalogue.")
    private String cluster = "";

    @Option(
            names = "--ground-truth",
            paramLabel = "FILE",
            required = true,
            order = 2,
            description = "Known hypocentres: CSV, MLOC's commands, or a result of FixedHypocenter.")
    private String groundTruth = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            required = true,
            order = 3,
            description =
                    "Where events.csv, quantities.csv and calibration.cal go; for a catalogue also calibrated.xml.")
    private Path folder = Path.of("");

    @Option(
            names = "--set-preferred",
            order = 4,
            description = "In calibrated.xml, make the calibrated origin its event's preferred one.")
    private boolean setPreferred;

    @Mixin
    private ReportOption html;

    @Mixin
    private CalibrationOptions options;

    @Mixin
    private LoggingOptions logging;

    @Override
    public int run(Session session) {
        Console console = session.console();
        logging.apply(console, Console.WARNINGS);
        try (CalibrationInput input = new CalibrationInput(cluster, groundTruth, options, session)) {
            if (setPreferred && !input.isCatalog()) {
                console.warn("options", "--set-preferred has no effect, since the cluster is no catalogue");
            }
            Calibration result = Calibrator.calibrate(
                    input.cluster(), input.truths(), options.choices(input.commandedType()), console);
            write(input, result, session);
            Path stale = folder.resolve("calibrated.xml");
            if (!input.isCatalog() && Files.exists(stale)) {
                console.warn("older results", stale + " is left from an earlier run, and is no part of this result");
            }
            console.summariseWarnings();
            summary(result).forEach(console::say);
        }
        return Status.DONE;
    }

    /** All files are opened before any is replaced, so that a folder does not come to hold parts of two results. */
    private void write(CalibrationInput input, Calibration result, Session session) {
        try {
            Files.createDirectories(Files.isDirectory(folder) ? folder.toRealPath() : folder);
        } catch (IOException e) {
            throw new InputException(folder + ": cannot write: " + Text.cause(e), e);
        }
        try (Destination events = new Destination(folder.resolve("events.csv"), session.terminal());
                Destination quantities = new Destination(folder.resolve("quantities.csv"), session.terminal());
                Destination report = new Destination(folder.resolve("calibration.cal"), session.terminal());
                Destination catalog = input.isCatalog()
                        ? new Destination(folder.resolve("calibrated.xml"), session.terminal())
                        : null;
                ReportFile page = html.open(
                        Report.Kind.CALIBRATION,
                        "Calibration of " + ReportFile.nameOf(cluster),
                        session,
                        Stream.of("events.csv", "quantities.csv", "calibration.cal", "calibrated.xml")
                                .map(folder::resolve)
                                .toList())) {
            if (page != null) {
                page.report().state(conclusion(result));
                page.add(input.cluster(), result);
                page.commit();
            }
            if (catalog != null) {
                catalog.commit(out -> input.writeCatalog(result, setPreferred, out));
            }
            events.commit(table(EventsTable.HEADER, out -> EventsTable.write(input.cluster(), result, out)));
            quantities.commit(table(Quantities.HEADER, out -> Quantities.write(result, out)));
            report.commit(out -> CalReport.write(result, new OutputStreamWriter(out, UTF_8)));
        }
    }

    private static Destination.Content table(List<String> header, Consumer<Table.Sink> rows) {
        return out -> {
            CsvTable table = new CsvTable(out, header);
            rows.accept(table);
            table.flush();
        };
    }

    private List<String> summary(Calibration result) {
        Calibration.Shift shift = result.shift();
        return List.of(
                "Weighted mean (REF-SOL) calibration shift:",
                shiftLine("Latitude ", shift.latitudeDeg(), "deg"),
                shiftLine("Longitude", shift.longitudeDeg(), "deg"),
                shiftLine("Depth    ", shift.depthKm(), "km"),
                shiftLine("OT       ", shift.timeS(), "sec"),
                conclusion(result),
                "The results are in " + folder);
    }

    private static String conclusion(Calibration result) {
        Calibration.Shift shift = result.shift();
        return "Calibrated " + Text.count(result.events().size(), "event") + " on "
                + Text.count(result.controls().size(), "calibration event") + ", " + result.coveredFinally()
                + " of them covered; radius of doubt "
                + Numbers.fixed(shift.epicenter().added(), 3) + " km, calibration level "
                + Numbers.fixed(shift.augmented().ellipse().equivalentRadiusKm(), 3) + " km";
    }

    private static String shiftLine(String name, double value, String unit) {
        return String.format(Locale.ROOT, "   %s: %8s %s", name, Numbers.fixed(value, 3), unit);
    }
}
