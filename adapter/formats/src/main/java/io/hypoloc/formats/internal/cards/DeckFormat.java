package io.hypoloc.formats.internal.cards;

import io.hypoloc.formats.internal.event.FlatEvents;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.TextFormat;
import io.hypoloc.formats.internal.event.WriteOptions;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.nordic.SeisanStationFile;
import java.io.OutputStream;
import java.util.Iterator;

/** A whole Hypo71 deck. Its stations and its crust are the catalogue's companion, a {@link DeckSetup}. */
public final class DeckFormat extends TextFormat {
    public DeckFormat() {
        super(new FormatNames("a Hypo71 deck", "deck inp", "inp"), Trait.INSTRUCTS_ON_DEPTH);
    }

    @Override
    public boolean recognises(FileStart start) {
        return DeckSetup.recognises(
                        start.lines().stream().map(TextFile.Line::text).toList())
                && !SeisanStationFile.recognises(start.lines());
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {
        Iterator<TextFile.Line> lines = file.lines().iterator();
        DeckSetup deck = new DeckSetup(file.name(), lines, catalog.log());
        catalog.setCompanion(deck);
        catalog.unread().drop("the stations, layers and control values of a deck");
        new CardEvents(lines, deck, catalog).read();
    }

    /** The Hypo71 locator writes decks, since they must have the cards that it would run. */
    @Override
    protected void write(FlatEvents events, OutputStream out, WriteOptions options) {
        throw new IllegalArgumentException(this + " needs stations and a profile");
    }
}
