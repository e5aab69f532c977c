package io.hypoloc.pipeline.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.catalog.internal.Lineage;
import io.hypoloc.catalog.internal.selection.Selection;
import io.hypoloc.catalog.internal.selection.Selector;
import io.hypoloc.formats.internal.csv.CsvSource;
import io.hypoloc.formats.internal.csv.HypocenterTable;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.quakeml.ResourceIds;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Prior;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.model.internal.StationFinder;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.NewOrigins;
import io.hypoloc.pipeline.internal.inputs.Inputs;
import io.hypoloc.pipeline.internal.inputs.StationInput;
import io.hypoloc.pipeline.internal.session.Destination;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import io.hypoloc.report.internal.Report;
import io.hypoloc.report.internal.Row;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The HTML report of a stored result. */
public record ReportRun(
        String source,
        Selection selection,
        StationInput stations,
        int pivotYear,
        @Nullable Path output) {
    /** Of the results of cluster and calibrate. */
    private static final Pattern CLUSTER_COLUMNS = Pattern.compile("cov_nn|equivalent_radius_km");

    public Status run(Session session) {
        Report report = new Report(Report.Kind.LOCATIONS, "Locations of " + Inputs.nameOf(source));
        Selector selector = new Selector(selection);
        try (ReportFile page = ReportFile.main(output, report, session);
                InputFile file = session.open(source)) {
            if (file.isXml() || !CLUSTER_COLUMNS.matcher(file.head()).find()) {
                draw(file, selector, report, session);
            } else {
                byte[] bytes = file.bytes(Limits.TABLE_FILE_BYTES);
                String text = selector.keepsAll()
                        ? Text.decode(bytes)
                        : selectedRows(InputFile.of(file.name(), bytes), selector);
                if (!selector.removedAll() && !ClusterRows.draw(new CsvSource(file.name(), text), report)) {
                    draw(InputFile.of(file.name(), text.getBytes(UTF_8)), new Selector(Selection.ALL), report, session);
                }
            }
            selector.summary().forEach(session.messages()::say);
            if (selector.removedAll()) {
                return Status.NEGATIVE;
            }
            if (report.events() == 0) {
                throw new InputException(file.name() + ": found no event; expected a result or a catalogue");
            }
            selector.stateIn(report::state);
            page.commit();
        }
        session.messages().summariseWarnings();
        session.messages()
                .say("Reported on " + Text.count(report.events(), "event")
                        + (Destination.isStandardOutput(output) ? "." : " in " + output));
        return Status.DONE;
    }

    private static String selectedRows(InputFile file, Selector selector) {
        try (TextFile text = new TextFile(file)) {
            HypocenterTable table = HypocenterTable.find(text);
            if (table == null) {
                throw new InputException(file.name() + ": a selection needs columns for time, latitude and longitude");
            }
            ByteArrayOutputStream rows = new ByteArrayOutputStream();
            table.copy(row -> selector.keeps(row.origin()), rows);
            return rows.toString(UTF_8);
        } catch (IOException e) {
            throw InputFile.unreadable(file.name(), e);
        }
    }

    private void draw(InputFile file, Selector selector, Report report, Session session) {
        StationFinder finder = new StationFinder(
                stations.isGiven(session) ? stations.read(session, !source.equals("-")) : new Inventory(List.of()),
                session.messages());
        try (StoredResult result = StoredResult.withArrivals(file, pivotYear, session.messages())) {
            result.printed().stream()
                    .filter(solution -> selector.keeps(solution.asOrigin()))
                    .forEach(solution -> report.add(new Row(Integer.toString(report.events() + 1), solution)));
            if (result.printed().stream().anyMatch(Solution::unsigned)) {
                report.state(
                        "A punch file states no hemispheres, so the events are drawn north and east, and without coastlines.");
                report.omitCoastlines();
            }
            selector.forEachKept(
                    result.events(), (event, entry) -> draw(entry, entry.magnitude(event), finder, report));
        }
    }

    private static void draw(Lineage.Entry entry, @Nullable Magnitude magnitude, StationFinder finder, Report report) {
        String id = entry.id().isEmpty() ? Integer.toString(report.events() + 1) : entry.id();
        Prior input = entry.input() == null ? null : entry.input().prior();
        EventOrigin origin = entry.origin();
        if (origin != null && origin.position().isPlaced()) {
            report.add(
                    id,
                    input,
                    origin,
                    NewOrigins.restore(
                            origin,
                            pick -> finder.find(pick.sensor(), pick.channel(), pick.time()),
                            ResourceIds::unwrap),
                    magnitude);
        } else {
            report.add(id, input, requireNonNullElse(entry.failure(), Lineage.NO_HYPOCENTER), magnitude);
        }
    }
}
