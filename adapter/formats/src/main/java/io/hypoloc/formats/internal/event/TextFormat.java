package io.hypoloc.formats.internal.event;

import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.internal.event.Event;
import java.io.IOException;
import java.io.OutputStream;

/** A plain-text format, whose records have one origin each. */
public abstract class TextFormat extends CatalogFormat {
    protected TextFormat(FormatNames names, Trait... traits) {
        super(names, traits);
    }

    /** Adds the events of a file to the catalogue. */
    protected abstract void read(TextFile file, PlainCatalog catalog);

    protected abstract void write(FlatEvents events, OutputStream out, WriteOptions options) throws IOException;

    @Override
    public final Catalog read(InputFile file, ReadOptions options) {
        PlainCatalog catalog = new PlainCatalog(this, options);
        try {
            readInto(catalog, file);
            return catalog;
        } catch (RuntimeException e) {
            catalog.close();
            throw e;
        }
    }

    /** Adds one more file's events. */
    public final void readInto(PlainCatalog catalog, InputFile file) {
        catalog.nextFile(file.name(), this);
        try (TextFile text = new TextFile(file)) {
            read(text, catalog);
            catalog.finish();
        }
    }

    @Override
    public final void write(Iterable<Event> events, OutputStream out, WriteOptions options) throws IOException {
        write(new FlatEvents(events, options), out, options);
    }
}
