package io.hypoloc.formats.internal.event;

import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.FailureComment;
import io.hypoloc.model.internal.event.Magnitude;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A catalogue that gains origins, and is written once at the end. */
public interface CatalogUpdate extends Closeable {
    /**
     * What becomes of the input's origins.
     *
     * @param replace drop each that was relocated
     * @param dropFailures with {@code replace}, drop the others that were tried too
     * @param setPreferred an event prefers the successor of its preferred origin
     */
    record Policy(boolean replace, boolean dropFailures, boolean setPreferred) {
        public static final Policy KEEP_ALL = new Policy(false, false, false);
    }

    /** {@code sourceId} is that of the origin that was located, or of its event if that had none. An event that comes to prefer
     * the successor also prefers the first of its {@code magnitudes}. */
    void addRelocated(String sourceId, EventOrigin successor, List<Magnitude> magnitudes);

    /** XML gets the reason as a {@link FailureComment}, in place of that of an earlier run. */
    void addFailure(String sourceId, Outcome.NotLocated failure);

    /** Uses up the catalogue. {@code log} hears what the format cannot hold. */
    void writeTo(OutputStream out, Log log) throws IOException;

    @Override
    void close();
}
