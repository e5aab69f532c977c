package io.hypoloc.formats.internal.hypodd;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.ReadOnlyFormat;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;

/** hypoDD's results. */
public final class RelocFormat extends ReadOnlyFormat {
    public RelocFormat() {
        super(new FormatNames("hypoDD.reloc", "reloc", "reloc"));
    }

    @Override
    public boolean recognises(FileStart start) {
        return false;
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {}
}
