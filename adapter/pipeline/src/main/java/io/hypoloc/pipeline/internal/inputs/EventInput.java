package io.hypoloc.pipeline.internal.inputs;

import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.pipeline.internal.session.Session;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The events of a run, and what is asked of each.
 *
 * @param source a file, or "-" for standard input
 * @param originIds only these origins; all if it is empty
 */
public record EventInput(
        @Nullable String source,
        StationInput stations,
        Set<String> originIds,
        boolean preferredOnly,
        Conventions conventions,
        Requests.Constraints constraints) {

    public Inputs open(Session session) {
        if (source == null) {
            throw new InputException("--ep (or --events) is missing; name a catalogue, or - for standard input");
        }
        return new Inputs(this, session.open(source), source.equals("-"), session);
    }
}
