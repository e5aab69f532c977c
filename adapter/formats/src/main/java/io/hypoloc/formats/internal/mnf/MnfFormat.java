package io.hypoloc.formats.internal.mnf;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.ReadOnlyFormat;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;

/** MLOC's native format, version 1.3: a file per event, or a bulletin of many. */
public final class MnfFormat extends ReadOnlyFormat {
    public MnfFormat() {
        super(new FormatNames("MLOC's MNF", "mnf", "mnf"), Trait.HOLDS_HYPOCENTERS);
    }

    /** Other versions are known too, so that they can be refused by name. An event that was cut from a bulletin states none. */
    @Override
    public boolean recognises(FileStart start) {
        return start.hasLine(MnfReader::statesVersion)
                || (start.hasLine(line -> MnfRecords.kind(line) == 'E') && start.hasLine(MnfRecords::isHypocentre));
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {
        MnfReader reader = new MnfReader(catalog);
        file.lines().forEach(reader::read);
        reader.finishEvent(false);
    }
}
