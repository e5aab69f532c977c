package io.hypoloc.formats.internal.scml;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** Writes an XML catalogue event by event. */
public interface TreeWriter extends Closeable {
    /** Uses up the tree. */
    void add(EventTree event);

    void writeTo(OutputStream out) throws IOException;

    @Override
    void close();
}
