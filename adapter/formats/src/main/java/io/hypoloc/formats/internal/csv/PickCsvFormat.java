package io.hypoloc.formats.internal.csv;

import io.hypoloc.formats.internal.event.FlatEvents;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.TextFormat;
import io.hypoloc.formats.internal.event.WriteOptions;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;
import java.io.IOException;
import java.io.OutputStream;

/** A table with a row per pick. */
public final class PickCsvFormat extends TextFormat {
    public PickCsvFormat() {
        super(
                new FormatNames("CSV of picks", "picks csv", "csv"),
                Trait.HOLDS_HYPOCENTERS,
                Trait.HOLDS_SEVERAL_ORIGINS);
    }

    @Override
    public boolean recognises(FileStart start) {
        return PickCsv.recognises(start.lines());
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {
        PickCsv.read(file, catalog);
    }

    @Override
    protected void write(FlatEvents events, OutputStream out, WriteOptions options) throws IOException {
        PickCsvWriter.write(events, out, options.losses());
    }
}
