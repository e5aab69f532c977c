package io.hypoloc.formats.internal.isf;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.ReadOnlyFormat;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;

/** The bulletins of the ISC and the IDC: ISF and IMS1.0. */
public final class IsfFormat extends ReadOnlyFormat {
    public IsfFormat() {
        super(new FormatNames("an ISF bulletin", "isf ims", "isf ims"), Trait.HOLDS_HYPOCENTERS);
    }

    /** A page or a mail may have much prose above the bulletin. Events that were cut from one have only their titles. */
    @Override
    public boolean recognises(FileStart start) {
        return start.lines().stream().anyMatch(line -> IsfReader.opensBulletin(line.text()))
                || start.hasLine(OriginLine::isTitle);
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {
        IsfReader reader = new IsfReader(catalog);
        file.lines().forEach(reader::read);
        reader.finish(file.name());
    }
}
