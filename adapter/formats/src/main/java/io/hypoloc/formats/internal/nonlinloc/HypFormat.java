package io.hypoloc.formats.internal.nonlinloc;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.ReadOnlyFormat;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;

/** NonLinLoc's results: an event's own file, or a summary of many without picks. */
public final class HypFormat extends ReadOnlyFormat {
    public HypFormat() {
        super(new FormatNames("NonLinLoc's .hyp", "hyp", "hyp"), Trait.HOLDS_HYPOCENTERS);
    }

    @Override
    public boolean recognises(FileStart start) {
        return start.hasLine(line -> HypReader.statusOf(line) != null);
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {
        HypReader reader = new HypReader(catalog);
        file.lines().forEach(reader::read);
        reader.finishEvent(false);
    }
}
