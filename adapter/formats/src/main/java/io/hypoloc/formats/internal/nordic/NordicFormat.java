package io.hypoloc.formats.internal.nordic;

import io.hypoloc.formats.internal.event.FlatEvents;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.TextFormat;
import io.hypoloc.formats.internal.event.WriteOptions;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;
import java.io.OutputStream;

/** SEISAN's Nordic and Nordic2. */
public final class NordicFormat extends TextFormat {
    public NordicFormat() {
        super(new FormatNames("Nordic", "nordic seisan", "nor nordic"), Trait.HOLDS_HYPOCENTERS);
    }

    @Override
    public boolean recognises(FileStart start) {
        return false;
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {}

    @Override
    protected void write(FlatEvents events, OutputStream out, WriteOptions options) {}
}
