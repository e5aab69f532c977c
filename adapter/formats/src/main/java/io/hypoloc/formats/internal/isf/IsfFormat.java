package io.hypoloc.formats.internal.isf;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.ReadOnlyFormat;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;

/** The bulletins of the ISC and the IDC: ISF and IMS1.0. */
public final class IsfFormat extends ReadOnlyFormat {
    public IsfFormat() {
        super(new FormatNames("an ISF bulletin", "isf ims", "isf ims"));
    }

    @Override
    public boolean recognises(FileStart start) {
        return false;
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {}
}
