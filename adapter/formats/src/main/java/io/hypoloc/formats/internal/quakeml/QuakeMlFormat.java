package io.hypoloc.formats.internal.quakeml;

import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.scml.EventTree;
import io.hypoloc.formats.internal.scml.TreeWriter;
import io.hypoloc.formats.internal.scml.XmlFormat;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.formats.internal.xml.Edits;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.formats.internal.xml.Span;
import io.hypoloc.model.internal.event.Event;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** QuakeML 1.2. */
public final class QuakeMlFormat extends XmlFormat {
    static final String TITLE = "QuakeML";

    public QuakeMlFormat() {
        super(
                new FormatNames(TITLE, "quakeml qml", "quakeml qml"),
                Trait.HOLDS_HYPOCENTERS,
                Trait.HOLDS_SEVERAL_ORIGINS);
    }

    @Override
    public boolean recognises(FileStart start) {
        return start.root().equals("quakeml");
    }

    @Override
    public Catalog read(InputFile file, ReadOptions options) {
        return new QuakeMlCatalog(file, this, options);
    }

    /** The events get the IDs that they had if they came from SCML. */
    @Override
    protected void readTrees(InputFile file, boolean strict, Losses losses, Consumer<EventTree> receiver) {
        FromQuakeMl shape = new FromQuakeMl(strict, ResourceIds::unwrap, file.name(), losses);
        Cursor in = new Cursor(file, null, false);
        forEachEvent(in, losses, () -> receiver.accept(shape.event(Node.read(in))));
    }

    @Override
    protected TreeWriter treeWriter(Losses losses) {
        return new QuakeMlWriter(losses);
    }

    /** A catalogue has an event for each element, in their order. */
    @Override
    public void copyOnly(Iterable<Event> events, Predicate<Event> keeps, TempBuffer document, OutputStream out)
            throws IOException {
        try (TempBuffer copy = new TempBuffer();
                Edits edits = new Edits(copy, "")) {
            Iterator<Event> inOrder = events.iterator();
            Cursor in = new Cursor(InputFile.of("the result", document), copy, false);
            forEachEvent(in, new Losses(), () -> {
                Span element = Node.read(in).span();
                if (!keeps.test(inOrder.next())) {
                    edits.remove(element);
                }
            });
            edits.writeTo(out);
        }
    }

    /** Runs {@code read} with the cursor on each event, and reads the document to its end. */
    static void forEachEvent(Cursor in, Losses losses, Runnable read) {
        boolean found = false;
        while (in.nextChild()) {
            if (!in.enter("eventParameters")) {
                losses.drop(in.foreignName());
                in.skip();
                continue;
            }
            if (!in.namespace().matches("https?://quakeml\\.org/xmlns/(bed|quakeml)/1\\.2/?|")) {
                throw in.refusal("found the namespace \"" + in.namespace()
                        + "\"; expected that of QuakeML 1.2, http://quakeml.org/xmlns/bed/1.2");
            }
            found = true;
            while (in.nextChild()) {
                if (in.name().equals("event")) {
                    read.run();
                } else {
                    losses.drop("eventParameters " + (in.name().isEmpty() ? in.foreignName() : in.name()));
                    in.skip();
                }
            }
        }
        if (!found) {
            throw in.refusal("found no eventParameters; expected a QuakeML catalogue");
        }
        in.finish();
    }
}
