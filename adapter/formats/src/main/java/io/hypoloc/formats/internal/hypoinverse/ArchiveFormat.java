package io.hypoloc.formats.internal.hypoinverse;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.ReadOnlyFormat;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;

/** HYPOINVERSE's Y2000 archive. */
public final class ArchiveFormat extends ReadOnlyFormat {
    public ArchiveFormat() {
        super(
                new FormatNames("a HYPOINVERSE archive", "hypoinverse arc", "arc"),
                Trait.HOLDS_HYPOCENTERS,
                Trait.INSTRUCTS_ON_DEPTH);
    }

    /** The older archive is known too, so that it can be refused by name. */
    @Override
    public boolean recognises(FileStart start) {
        return start.hasLine(line -> ArchiveHeader.isPlaced(line) || ArchiveHeader.isOld(line))
                || (start.hasLine(ArchiveHeader::isOne) && start.hasLine(ChannelLine::isOne));
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {
        ArchiveReader reader = new ArchiveReader(catalog);
        file.lines().forEach(reader::read);
        reader.finishEvent(null);
    }
}
