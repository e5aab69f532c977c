package io.hypoloc.pipeline.internal.inputs;

import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.catalog.internal.selection.TimeSpan;
import io.hypoloc.formats.internal.catalog.EventFiles;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.pipeline.internal.session.Session;
import java.util.List;
import java.util.Set;

/**
 * The events of a run, and what is asked of each.
 *
 * @param sources files and folders, or "-" for standard input; without any the events come from the database
 * @param originIds only these origins; all if it is empty
 */
public record EventInput(
        List<String> sources,
        DatabaseEvents selection,
        StationInput stations,
        Set<String> originIds,
        boolean preferredOnly,
        Conventions conventions,
        Requests.Constraints constraints) {

    /** Whether the options ask the database for events. */
    public boolean isFromDatabase() {
        return sources.isEmpty() && (selection.isGiven() || !originIds.isEmpty());
    }

    public Inputs open(Session session) {
        if (isFromDatabase()) {
            InputFile file = selection.read(stations.database(), originIds, conventions.dateOrder(), session);
            return new Inputs(this, file, selection.takesStandardInput(), session);
        }
        if (sources.isEmpty()) {
            throw new InputException("--ep (or --events) is missing; name a catalogue, or - for standard input,"
                    + " or select events of SeisComP's database with --begin and --end, -E or -O");
        }
        refuseSelection();
        if (EventFiles.areSeveral(sources)) {
            return new Inputs(this, new EventFiles(sources, session::open, session.messages()), session);
        }
        return new Inputs(this, session.open(sources.get(0)), sources.contains("-"), session);
    }

    public EventInput from(List<String> others) {
        return new EventInput(others, selection, stations, originIds, preferredOnly, conventions, constraints);
    }

    /** Of events in files. The database's are chosen by its query. */
    public TimeSpan span() {
        return sources.isEmpty()
                ? TimeSpan.ALWAYS
                : DatabaseEvents.span(selection.begin(), selection.end(), conventions.dateOrder());
    }

    /** For a command that applies the {@link #span} itself. */
    public EventInput withoutSpan() {
        return sources.isEmpty()
                ? this
                : new EventInput(
                        sources,
                        new DatabaseEvents(selection.eventIds(), null, null),
                        stations,
                        originIds,
                        preferredOnly,
                        conventions,
                        constraints);
    }

    /** For a run on files, where it would have no effect. */
    public void refuseSelection() {
        if (selection.isGiven()) {
            throw new InputException(
                    selection.eventIds().isEmpty()
                            ? "here --begin and --end select events of a database, not of a file; cut the file first with hypoloc convert"
                            : "-E selects events of a database, not of a file; leave out either it or the file");
        }
    }
}
