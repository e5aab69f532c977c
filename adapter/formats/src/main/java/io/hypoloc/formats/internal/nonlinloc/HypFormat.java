package io.hypoloc.formats.internal.nonlinloc;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.ReadOnlyFormat;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;

/** NonLinLoc's results. */
public final class HypFormat extends ReadOnlyFormat {
    public HypFormat() {
        super(new FormatNames("NonLinLoc's .hyp", "hyp", "hyp"));
    }

    @Override
    public boolean recognises(FileStart start) {
        return false;
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {}
}
