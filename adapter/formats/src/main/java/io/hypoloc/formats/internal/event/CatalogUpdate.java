package io.hypoloc.formats.internal.event;

import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.Log;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** A catalogue that gains origins, and is written once at the end. */
public interface CatalogUpdate extends Closeable {
    /**
     * What becomes of the input's origins.
     *
     * @param replace drop each that was relocated
     * @param dropFailures with {@code replace}, drop the others that were tried too
     * @param setPreferred an event prefers the successor of its preferred origin
     */
    record Policy(boolean replace, boolean dropFailures, boolean setPreferred) {}

    /** Adds the successor of an entry. */
    void addRelocated(String entryId, Origin origin, Stamp stamp);

    void addFailure(String entryId);

    /** Uses up the catalogue. {@code log} hears what the format cannot hold. */
    void writeTo(OutputStream out, Log log) throws IOException;

    @Override
    void close();
}
