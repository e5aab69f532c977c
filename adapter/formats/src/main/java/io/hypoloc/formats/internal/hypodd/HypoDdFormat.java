package io.hypoloc.formats.internal.hypodd;

import io.hypoloc.formats.internal.event.FlatEvents;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.TextFormat;
import io.hypoloc.formats.internal.event.WriteOptions;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;
import java.io.IOException;
import java.io.OutputStream;

/** hypoDD's phase file. */
public final class HypoDdFormat extends TextFormat {
    public HypoDdFormat() {
        super(new FormatNames("a hypoDD phase file", "hypodd pha", "pha"), Trait.HOLDS_HYPOCENTERS);
    }

    @Override
    public boolean recognises(FileStart start) {
        return start.hasLine(HypoDdPhases::recognises);
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {
        file.lines().forEach(new HypoDdPhases(catalog)::read);
    }

    @Override
    protected void write(FlatEvents events, OutputStream out, WriteOptions options) throws IOException {
        HypoDdWriter.write(events, options.conventions(), out, options.losses());
    }
}
