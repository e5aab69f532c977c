package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.event.EventStore;
import io.hypoloc.formats.internal.event.WriteOptions;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.internal.event.Event;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/**
 * SCML or QuakeML. These hold far more than an {@link Event}, so between the two an event goes as a tree of elements, and
 * loses nothing that both can hold.
 */
public abstract class XmlFormat extends CatalogFormat {
    protected XmlFormat(FormatNames names, Trait... traits) {
        super(names, traits);
    }

    /** If it is {@code strict}, only what SCML's schema allows comes out. */
    protected abstract void readTrees(InputFile file, boolean strict, Losses losses, Consumer<EventTree> receiver);

    protected abstract TreeWriter treeWriter(Losses losses);

    @Override
    public final void write(Iterable<Event> events, OutputStream out, WriteOptions options) throws IOException {
        try (TreeWriter writer = treeWriter(options.losses())) {
            events.forEach(event -> writer.add(EventWriter.tree(event, options.losses())));
            writer.writeTo(out);
        }
    }

    /** Writes a file of this format in another. Returns the number of events. */
    public final int convert(InputFile file, CatalogFormat target, OutputStream out, WriteOptions options)
            throws IOException {
        int[] count = {0};
        if (target instanceof XmlFormat other) {
            try (TreeWriter writer = other.treeWriter(options.losses())) {
                readTrees(file, true, options.losses(), tree -> {
                    count[0]++;
                    writer.add(tree);
                });
                writer.writeTo(out);
            }
            return count[0];
        }
        try (EventStore events = new EventStore()) {
            readTrees(file, false, options.losses(), tree -> {
                count[0]++;
                events.add(EventReader.readForText(tree, options.everyOrigin(), options.losses()));
            });
            target.write(events, out, options);
        }
        return count[0];
    }
}
