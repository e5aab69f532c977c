package io.hypoloc.formats.internal.nordic;

import io.hypoloc.formats.internal.event.FlatEvents;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.TextFormat;
import io.hypoloc.formats.internal.event.WriteOptions;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;
import java.io.IOException;
import java.io.OutputStream;

/** SEISAN's Nordic. It reads each event in the layout that the event has, and writes the classic one. */
public class NordicFormat extends TextFormat {
    private final PhaseLayout layout;

    public NordicFormat() {
        this(new FormatNames("Nordic", "nordic seisan", "nor nordic"), PhaseLayout.NORDIC);
    }

    NordicFormat(FormatNames names, PhaseLayout layout) {
        super(names, Trait.HOLDS_HYPOCENTERS, Trait.HOLDS_RESIDUALS, Trait.INSTRUCTS_ON_DEPTH);
        this.layout = layout;
    }

    @Override
    public boolean recognises(FileStart start) {
        return start.hasLine(saved -> {
            String line = LineType.inColumns(saved);
            LineType type = LineType.of(line);
            return type == LineType.ORIGIN
                    ? LineType.isDated(line)
                    : type == LineType.TITLE && PhaseLayout.ofTitle(line) != null;
        });
    }

    @Override
    protected final void read(TextFile file, PlainCatalog catalog) {
        EventSplitter.split(file, catalog.log(), lines -> new NordicReader(lines, catalog).read());
    }

    @Override
    protected final void write(FlatEvents events, OutputStream out, WriteOptions options) throws IOException {
        NordicWriter.write(events, layout, out, options);
    }
}
