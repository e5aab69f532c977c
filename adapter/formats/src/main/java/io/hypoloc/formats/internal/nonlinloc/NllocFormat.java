package io.hypoloc.formats.internal.nonlinloc;

import io.hypoloc.formats.internal.event.FlatEvents;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.TextFormat;
import io.hypoloc.formats.internal.event.WriteOptions;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;
import java.io.IOException;
import java.io.OutputStream;

/** NonLinLoc's observations. */
public final class NllocFormat extends TextFormat {
    public NllocFormat() {
        super(new FormatNames("NLLOC_OBS", "nlloc nlloc-obs nonlinloc obs", "obs nlloc"));
    }

    @Override
    public boolean recognises(FileStart start) {
        return start.hasLine(NllocObservations::recognises);
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {
        file.lines().forEach(new NllocObservations(catalog)::read);
    }

    @Override
    protected void write(FlatEvents events, OutputStream out, WriteOptions options) throws IOException {
        NllocWriter.write(events, out, options.losses());
    }
}
