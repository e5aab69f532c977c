package io.hypoloc.pipeline.internal.inputs;

import io.hypoloc.formats.internal.catalog.NetworkSetups;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.pipeline.internal.session.Session;
import java.nio.file.Path;
import java.util.List;

/** A way to the stations of a run whose standard input is taken. */
public interface StationReader {
    /** Reads them anew. */
    StationReader FRESH =
            (input, session) -> new Read(input.read(session, false), NetworkSetups.among(input.paths(session)));

    /** {@code withSetups} are the files that also bring a crust or delays. No other need be opened again. */
    record Read(Inventory inventory, List<Path> withSetups) {}

    Read read(StationInput input, Session session);
}
