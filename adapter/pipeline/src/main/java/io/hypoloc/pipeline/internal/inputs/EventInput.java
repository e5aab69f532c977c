package io.hypoloc.pipeline.internal.inputs;

import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.formats.internal.catalog.EventFiles;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.pipeline.internal.session.Session;
import java.util.List;
import java.util.Set;

/**
 * The events of a run, and what is asked of each.
 *
 * @param sources files and folders, or "-" for standard input
 * @param originIds only these origins; all if it is empty
 */
public record EventInput(
        List<String> sources,
        StationInput stations,
        Set<String> originIds,
        boolean preferredOnly,
        Conventions conventions,
        Requests.Constraints constraints) {

    public Inputs open(Session session) {
        if (sources.isEmpty()) {
            throw new InputException("--ep (or --events) is missing; name a catalogue, or - for standard input");
        }
        if (EventFiles.areSeveral(sources)) {
            return new Inputs(this, new EventFiles(sources, session::open, session.messages()), session);
        }
        return new Inputs(this, session.open(sources.get(0)), sources.contains("-"), session);
    }

    public EventInput from(List<String> others) {
        return new EventInput(others, stations, originIds, preferredOnly, conventions, constraints);
    }
}
