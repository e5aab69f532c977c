package io.hypoloc.formats.internal.catalog;

import io.hypoloc.formats.internal.cards.CardWriter;
import io.hypoloc.formats.internal.csv.PickCsvWriter;
import io.hypoloc.formats.internal.event.Conventions;
import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.PlainEvent;
import io.hypoloc.formats.internal.hypodd.HypoDdWriter;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.nonlinloc.NllocWriter;
import io.hypoloc.formats.internal.quakeml.QuakeMlEvents;
import io.hypoloc.formats.internal.quakeml.QuakeMlWriter;
import io.hypoloc.formats.internal.scml.EventTree;
import io.hypoloc.formats.internal.scml.ScmlEvents;
import io.hypoloc.formats.internal.scml.ScmlWriter;
import io.hypoloc.formats.internal.scml.TreeWriter;
import io.hypoloc.model.internal.Log;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Writes events in another format than they came in, and says what that cannot hold. */
final class Conversion {
    private final EventFormat target;
    private final Conventions conventions;
    private final Log log;
    private final Losses losses = new Losses();

    Conversion(EventFormat target, Conventions conventions, Log log) {
        this.target = target;
        this.conventions = conventions;
        this.log = log;
    }

    /** The events of SCML or QuakeML. If it is {@code strict}, only what SCML's schema allows comes out of QuakeML. */
    static void readTrees(
            InputFile file, EventFormat format, boolean strict, Losses losses, Consumer<EventTree> receiver) {
        if (format == EventFormat.SCML) {
            ScmlEvents.read(file, losses, receiver);
        } else {
            QuakeMlEvents.read(file, strict, losses, receiver);
        }
    }

    /** Returns the number of events. */
    int fromXml(InputFile file, EventFormat source, OutputStream out) throws IOException {
        int[] count = {0};
        if (target.isXml()) {
            try (TreeWriter writer = treeWriter()) {
                readTrees(file, source, true, losses, tree -> {
                    count[0]++;
                    writer.add(tree);
                });
                writer.writeTo(out);
            }
        } else {
            try (PlainCatalog catalog = new PlainCatalog(file.name(), target, conventions, log)) {
                // Each origin of SCML is located, and only a table has room for them all.
                TreeFlattener flattener = new TreeFlattener(
                        catalog, source == EventFormat.SCML && target == EventFormat.PICKS, losses, log);
                readTrees(file, source, false, losses, tree -> {
                    count[0]++;
                    flattener.add(tree);
                });
                writePlain(catalog, out);
            }
        }
        losses.report(target.toString(), log);
        return count[0];
    }

    /** {@code complete} may change the tree of an event, if the target has trees. */
    void fromPlain(PlainCatalog catalog, BiConsumer<List<PlainEvent>, EventTree> complete, OutputStream out)
            throws IOException {
        losses.addUnread(catalog.unread());
        if (target.isXml()) {
            try (TreeWriter writer = treeWriter()) {
                for (List<PlainEvent> entries : catalog.byEvent()) {
                    EventTree tree = PlainTrees.tree(entries, losses);
                    complete.accept(entries, tree);
                    writer.add(tree);
                }
                writer.writeTo(out);
            }
        } else {
            writePlain(catalog, out);
        }
        losses.report(target.toString(), log);
    }

    private TreeWriter treeWriter() {
        return target == EventFormat.SCML ? new ScmlWriter(losses) : new QuakeMlWriter(losses);
    }

    private void writePlain(PlainCatalog catalog, OutputStream out) throws IOException {
        if (target != EventFormat.PICKS) {
            catalog.remove(id -> {
                losses.dropIf(!catalog.isPreferred(id), "origins beside the preferred one");
                return !catalog.isPreferred(id);
            });
        }
        switch (target) {
            case PICKS -> PickCsvWriter.write(catalog, out, losses);
            case HYPODD -> HypoDdWriter.write(catalog, conventions, out, losses);
            case NLLOC -> NllocWriter.write(catalog, out, losses);
            case CARDS -> CardWriter.write(catalog, conventions, out, losses);
            default -> throw new IllegalArgumentException(target + " needs stations and a profile");
        }
    }
}
