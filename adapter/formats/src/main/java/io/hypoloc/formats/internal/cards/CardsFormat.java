package io.hypoloc.formats.internal.cards;

import io.hypoloc.formats.internal.event.FlatEvents;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.TextFormat;
import io.hypoloc.formats.internal.event.WriteOptions;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;
import java.io.IOException;
import java.io.OutputStream;

/** Hypo71's phase cards, with an instruction card after each event. */
public final class CardsFormat extends TextFormat {
    public CardsFormat() {
        super(new FormatNames("Hypo71 phase cards", "cards hypo71 phs", "phs"), Trait.INSTRUCTS_ON_DEPTH);
    }

    @Override
    public boolean recognises(FileStart start) {
        return start.hasLine(PhaseCard::recognises);
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {
        new CardEvents(file.lines().iterator(), null, catalog).read();
    }

    @Override
    protected void write(FlatEvents events, OutputStream out, WriteOptions options) throws IOException {
        CardWriter.write(events, options.conventions(), out, options.losses());
    }
}
