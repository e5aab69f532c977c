package io.hypoloc.pipeline.internal.results;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.catalog.internal.Comparison;
import io.hypoloc.catalog.internal.ComparisonReport;
import io.hypoloc.catalog.internal.Lineage;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.Position;
import io.hypoloc.pipeline.internal.inputs.Inputs;
import io.hypoloc.pipeline.internal.session.Destination;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import io.hypoloc.pipeline.internal.session.Terminal;
import io.hypoloc.report.internal.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The differences between two results.
 *
 * @param output its format is "text" or "csv"
 * @param pairsById otherwise by time alone
 * @param windowS how far apart origin times may be to pair by time
 * @param worst how many events to list
 */
public record CompareRun(
        String first,
        String second,
        Origins origins,
        int pivotYear,
        Comparison.Tolerances tolerances,
        boolean pairsById,
        double windowS,
        int worst,
        Output output,
        @Nullable Path report) {
    public static final int DEFAULT_WORST = 10;
    public static final double DEFAULT_WINDOW_S = 5;

    /** Which origins of a catalogue to take. */
    public enum Origins {
        /** The relocated ones, under the IDs of their sources; in an ordinary catalogue, each event's preferred one. */
        AUTO,
        ALL,
        PREFERRED
    }

    public Status run(Session session) {
        Comparison comparison =
                Comparison.of(read(first, session), read(second, session), tolerances, pairsById, windowS);
        List<String> lines = ComparisonReport.lines(comparison, first, second, worst);
        boolean asCsv = requireNonNullElse(output.formatName(), FormatNames.extension(String.valueOf(output.path())))
                .equalsIgnoreCase("csv");
        String title = "A: " + Inputs.nameOf(first) + ", B: " + Inputs.nameOf(second);
        try (Destination destination = new Destination(output.path(), session);
                ReportFile page = ReportFile.further(report, Report.Kind.COMPARISON, title, session, output.path())) {
            if (page != null) {
                ComparisonOutput.draw(comparison, page.report());
                page.commit();
            }
            destination.commit(
                    asCsv
                            ? Destination.table(
                                    ComparisonOutput.HEADER, table -> ComparisonOutput.write(comparison, table))
                            : out -> Terminal.write(lines, out));
        }
        if (asCsv || !Destination.isStandardOutput(output.path())) {
            lines.forEach(session.messages()::say);
        }
        return Status.of(comparison.agrees());
    }

    private List<Solution> read(String source, Session session) {
        Log log = session.messages();
        try (InputFile file = session.open(source);
                StoredResult result = new StoredResult(file, pivotYear, log)) {
            List<Solution> solutions = new ArrayList<>(result.printed());
            result.events().forEach(event -> warnIfUnreadable(event, log));
            if (origins == Origins.AUTO) {
                addChosen(result.events(), solutions, file.name(), log);
                return solutions;
            }
            for (Event event : result.events()) {
                Stream<EventOrigin> taken =
                        origins == Origins.ALL ? event.origins().stream() : Stream.ofNullable(event.preferredOrLast());
                taken.forEach(origin -> add(origin.id(), origin, solutions, log));
            }
            return solutions;
        }
    }

    private static void warnIfUnreadable(Event event, Log log) {
        if (event.defect() != null && !event.toLocate().position().isPlaced()) {
            log.warn("unreadable origins", event.defect().explanation() + "; the event is left out");
        }
    }

    private static void addChosen(Iterable<Event> events, List<Solution> solutions, String fileName, Log log) {
        Lineage lineage = new Lineage(events);
        int relocated = 0;
        int unexplained = 0;
        for (Event event : events) {
            for (Lineage.Entry entry : lineage.entries(event, true)) {
                relocated += entry.isRelocation() ? 1 : 0;
                unexplained += entry.isUnexplained() ? 1 : 0;
                if (entry.origin() != null) {
                    add(entry.id(), entry.origin(), solutions, log);
                }
            }
        }
        if (relocated > 0) {
            log.info(fileName + ": taking the " + Text.count(relocated, "relocated origin")
                    + "; --origins all takes every one");
        }
        if (unexplained > 0) {
            log.warn(
                    "events without a new origin",
                    fileName + " is the result of a relocation that gave " + Text.count(unexplained, "event")
                            + " no new origin, so these are left out; --origins preferred takes each event's preferred origin");
        }
    }

    private static void add(String id, EventOrigin origin, List<Solution> solutions, Log log) {
        Position at = origin.position();
        if (at.isPlaced() && at.defect() == null) {
            solutions.add(Solution.of(id, origin));
            if (origin.remarks().isRejected()) {
                log.warn("rejected origins", "origin " + id + " is compared, although its locator rejected it");
            }
        } else if (origin.creation() != null) {
            // Only XML and bulletins have that, and there an origin is meant to have a hypocentre.
            log.warn(
                    "unreadable origins",
                    (origin.place().isEmpty() ? "" : origin.place() + ": ") + "origin " + origin.id() + " is left out: "
                            + requireNonNullElse(at.defect(), "it has no time or no epicentre"));
        }
    }
}
