package io.hypoloc.pipeline.internal.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.calibration.internal.files.CalReport;
import io.hypoloc.calibration.internal.files.EventsTable;
import io.hypoloc.calibration.internal.files.FitOptions;
import io.hypoloc.calibration.internal.files.Quantities;
import io.hypoloc.calibration.internal.shift.Calibration;
import io.hypoloc.calibration.internal.shift.Calibrator;
import io.hypoloc.calibration.internal.shift.Choices;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import io.hypoloc.pipeline.internal.inputs.Inputs;
import io.hypoloc.pipeline.internal.results.ClusterRows;
import io.hypoloc.pipeline.internal.results.ReportFile;
import io.hypoloc.pipeline.internal.session.Destination;
import io.hypoloc.pipeline.internal.session.Messages;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import io.hypoloc.report.internal.Report;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * MLOC's indirect calibration.
 *
 * @param choices the choices, given the type of uncertainty that the ground truth's file asks for
 * @param assumedPct the level of a catalogue's uncertainties that state none
 * @param setPreferred in calibrated.xml, an event prefers its calibrated origin
 */
public record CalibrateRun(
        String cluster,
        String groundTruth,
        Function<Optional<Choices.Type>, Choices> choices,
        FitOptions fit,
        @Nullable Double assumedPct,
        Path folder,
        boolean setPreferred,
        @Nullable Path report) {

    public Status run(Session session) {
        Messages messages = session.messages();
        List<String> warnings = new ArrayList<>();
        Log log = keeping(warnings, messages);
        try (CalibrationInput input = new CalibrationInput(this, session, log)) {
            if (setPreferred && !input.isCatalog()) {
                messages.warn("options", "--set-preferred has no effect, since the cluster is no catalogue");
            }
            Calibration result =
                    Calibrator.calibrate(input.cluster(), input.truths(), choices.apply(input.commandedType()), log);
            write(input, result, warnings, session);
            Path stale = folder.resolve("calibrated.xml");
            if (!input.isCatalog() && Files.exists(stale)) {
                messages.warn("older results", stale + " is left from an earlier run, and is no part of this result");
            }
            messages.summariseWarnings();
            Calibration.Shift shift = result.shift();
            Stream.of(
                            "Weighted mean (REF-SOL) calibration shift:",
                            shiftLine("Latitude ", shift.latitudeDeg(), "deg"),
                            shiftLine("Longitude", shift.longitudeDeg(), "deg"),
                            shiftLine("Depth    ", shift.depthKm(), "km"),
                            shiftLine("OT       ", shift.timeS(), "sec"),
                            conclusion(result),
                            "The results are in " + folder)
                    .forEach(messages::say);
        }
        return Status.DONE;
    }

    /** The report repeats what the console says of the inputs and the result. */
    private static Log keeping(List<String> warnings, Log log) {
        return new Log() {
            @Override
            public void warn(String topic, String message) {
                warnings.add(message);
                log.warn(topic, message);
            }

            @Override
            public void info(String message) {
                log.info(message);
            }

            @Override
            public boolean wantsInfo() {
                return log.wantsInfo();
            }
        };
    }

    /** All files are opened before any is replaced, so that a folder does not come to hold parts of two results. */
    private void write(CalibrationInput input, Calibration result, List<String> warnings, Session session) {
        Destination.createFolder(folder);
        Path[] files = Stream.of("events.csv", "quantities.csv", "calibration.cal", "calibrated.xml")
                .map(folder::resolve)
                .toArray(Path[]::new);
        try (Destination events = new Destination(files[0], session);
                Destination quantities = new Destination(files[1], session);
                Destination cal = new Destination(files[2], session);
                Destination catalog = input.isCatalog() ? new Destination(files[3], session, cluster) : null;
                ReportFile page = ReportFile.further(
                        report, Report.Kind.CALIBRATION, "Calibration of " + Inputs.nameOf(cluster), session, files)) {
            if (page != null) {
                page.report().state(conclusion(result) + ".");
                warnings.forEach(page.report()::warn);
                ClusterRows.draw(input.cluster(), result, page.report());
                page.commit();
            }
            if (catalog != null) {
                catalog.commit(out -> input.writeCatalog(result, setPreferred, out));
            }
            events.commit(
                    Destination.table(EventsTable.HEADER, out -> EventsTable.write(input.cluster(), result, out)));
            quantities.commit(Destination.table(Quantities.HEADER, out -> Quantities.write(result, out)));
            cal.commit(out -> CalReport.write(result, new OutputStreamWriter(out, UTF_8)));
        }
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
