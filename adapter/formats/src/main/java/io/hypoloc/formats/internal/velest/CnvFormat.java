package io.hypoloc.formats.internal.velest;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.ReadOnlyFormat;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;

/** VELEST's file of events. */
public final class CnvFormat extends ReadOnlyFormat {
    public CnvFormat() {
        super(new FormatNames("VELEST's CNV", "cnv velest", "cnv"), Trait.HOLDS_HYPOCENTERS);
    }

    @Override
    public boolean recognises(FileStart start) {
        return start.hasLine(CnvEvents::recognises);
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {
        new CnvEvents(catalog).read(file);
    }
}
