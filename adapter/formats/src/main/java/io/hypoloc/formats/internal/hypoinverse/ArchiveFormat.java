package io.hypoloc.formats.internal.hypoinverse;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.ReadOnlyFormat;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;

/** HYPOINVERSE's Y2000 archive. */
public final class ArchiveFormat extends ReadOnlyFormat {
    public ArchiveFormat() {
        super(new FormatNames("a HYPOINVERSE archive", "hypoinverse arc", "arc"));
    }

    @Override
    public boolean recognises(FileStart start) {
        return false;
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {}
}
