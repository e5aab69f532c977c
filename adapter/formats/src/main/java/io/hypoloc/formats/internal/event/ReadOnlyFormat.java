package io.hypoloc.formats.internal.event;

import io.hypoloc.formats.internal.io.FormatNames;
import java.io.OutputStream;

/** Another program's archive or result, which hypoloc reads and does not write. */
public abstract class ReadOnlyFormat extends TextFormat {
    protected ReadOnlyFormat(FormatNames names, Trait... traits) {
        super(names, traits);
    }

    @Override
    protected final void write(FlatEvents events, OutputStream out, WriteOptions options) {
        throw new UnsupportedOperationException(this + " is only read");
    }
}
