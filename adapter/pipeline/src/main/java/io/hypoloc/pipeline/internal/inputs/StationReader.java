package io.hypoloc.pipeline.internal.inputs;

import io.hypoloc.model.internal.Inventory;
import io.hypoloc.pipeline.internal.session.Session;

/** A way to the stations of a run whose standard input is taken. */
public interface StationReader {
    /** Reads them anew. */
    StationReader FRESH = (input, session) -> input.read(session, false);

    Inventory read(StationInput input, Session session);
}
