package io.hypoloc.formats.internal.mnf;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.ReadOnlyFormat;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;

/** MLOC's native format, version 1.3. */
public final class MnfFormat extends ReadOnlyFormat {
    public MnfFormat() {
        super(new FormatNames("MLOC's MNF", "mnf", "mnf"));
    }

    @Override
    public boolean recognises(FileStart start) {
        return false;
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {}
}
