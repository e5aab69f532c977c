package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.event.EventStore;
import io.hypoloc.formats.internal.event.WriteOptions;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.Event;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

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

    /** Copies a document without the events that fail a test, and with all else. {@code events} are those of its catalogue. */
    public abstract void copyOnly(Iterable<Event> events, Predicate<Event> keeps, TempBuffer document, OutputStream out)
            throws IOException;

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
                events.add(EventReader.readForText(
                        tree, options.everyOrigin(), target.has(Trait.HOLDS_RESIDUALS), options.losses()));
            });
            target.write(events, out, options);
        }
        return count[0];
    }

    /** Writes several files of this format as one. Their picks and origins are linked by IDs, which must therefore differ. */
    public final void join(List<Supplier<InputFile>> files, OutputStream out, Losses losses) throws IOException {
        Map<String, String> owners = new HashMap<>();
        try (TreeWriter writer = treeWriter(losses)) {
            for (Supplier<InputFile> next : files) {
                try (InputFile file = next.get()) {
                    readTrees(file, true, losses, tree -> {
                        claim(tree.node(), file.name(), owners);
                        tree.node().children().forEach(child -> claim(child, file.name(), owners));
                        writer.add(tree);
                    });
                }
            }
            writer.writeTo(out);
        }
    }

    private static void claim(Node element, String fileName, Map<String, String> owners) {
        String owner = element.id().isEmpty() ? null : owners.putIfAbsent(element.id(), fileName);
        if (owner != null && !owner.equals(fileName)) {
            throw new InputException(fileName + ": the ID " + Text.quote(element.id()) + " of this " + element.name()
                    + " is also in " + owner + "; expected files with IDs of their own, or a run for each");
        }
    }
}
