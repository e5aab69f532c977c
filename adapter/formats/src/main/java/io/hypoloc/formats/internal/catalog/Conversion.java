package io.hypoloc.formats.internal.catalog;

import io.hypoloc.formats.internal.csv.HypocenterTable;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.event.EventStore;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.event.WriteOptions;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.scml.XmlFormat;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.PickTimes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Writes events in any format but that of a deck, with or without new origins, and says what that format cannot hold. */
public final class Conversion {
    private Conversion() {}

    public static int convert(InputFile file, CatalogFormat target, Conventions conventions, OutputStream out, Log log)
            throws IOException {
        return convert(file, target, conventions, null, out, log);
    }

    /** Returns the number of events. Labels are those that {@code stations} get in the same format. */
    public static int convert(
            InputFile file,
            CatalogFormat target,
            Conventions conventions,
            @Nullable Inventory stations,
            OutputStream out,
            Log log)
            throws IOException {
        CatalogFormat source = Formats.detect(file);
        if (source instanceof XmlFormat xml && !source.equals(target)) {
            // A table of picks gets the origins that would be located, so that it gives the same results.
            boolean everyOrigin = source.has(CatalogFormat.Trait.FOLLOWS_SCRELOC)
                    && target.has(CatalogFormat.Trait.HOLDS_SEVERAL_ORIGINS);
            WriteOptions options = new WriteOptions(everyOrigin, conventions, stations, new Losses(), log);
            int count = xml.convert(file, target, out, options);
            options.losses().report(target.toString(), log);
            return count;
        }
        ReadOptions.Purpose purpose =
                source instanceof XmlFormat ? ReadOptions.Purpose.UPDATE : ReadOptions.Purpose.CONVERT;
        try (Catalog catalog = source.read(file, new ReadOptions(purpose, conventions, log));
                CatalogUpdate unchanged = catalog.editInPlace(CatalogUpdate.Policy.KEEP_ALL)) {
            if (unchanged != null) {
                unchanged.writeTo(out, log);
                return (int) StreamSupport.stream(catalog.events().spliterator(), false)
                        .count();
            }
            return convert(catalog, target, conventions, stations, out, log);
        }
    }

    /** The same for events that have been read. */
    public static int convert(
            Catalog catalog,
            CatalogFormat target,
            Conventions conventions,
            @Nullable Inventory stations,
            OutputStream out,
            Log log)
            throws IOException {
        Iterable<Event> events = catalog.events();
        write(events, catalog.unread(), target, conventions, stations, out, log);
        int count = 0;
        for (Event event : events) {
            count++;
            // The plain-text formats check what they write themselves.
            if (target instanceof XmlFormat) {
                PickTimes.warn(event.toLocate(), log);
            }
        }
        return count;
    }

    /** The hypocentres of a table's rows, as events without picks. */
    public static int convert(
            HypocenterTable table,
            Predicate<HypocenterTable.Row> keeps,
            CatalogFormat target,
            Conventions conventions,
            OutputStream out,
            Log log)
            throws IOException {
        try (EventStore events = new EventStore()) {
            Losses unread = new Losses();
            unread.change(
                    "of a table's columns, only those of the hypocentre, its errors, its fit and its magnitude are kept");
            Set<String> ids = new HashSet<>();
            table.forEach(row -> {
                boolean isKept = keeps.test(row);
                unread.dropIf(isKept && !row.origin().position().isPlaced(), "events without an epicentre");
                if (isKept && row.origin().position().isPlaced()) {
                    events.add(row.named(ids));
                }
            });
            write(events, unread, target, conventions, null, out, log);
            return ids.size();
        }
    }

    /** The same for the events that pass a test. An XML catalogue must have been read to be updated. */
    public static int convertOnly(
            Predicate<Event> keeps,
            Catalog whole,
            CatalogFormat target,
            Conventions conventions,
            @Nullable Inventory stations,
            OutputStream out,
            Log log)
            throws IOException {
        Catalog selected = new SelectedCatalog(whole, keeps);
        try (CatalogUpdate cut = selected.editInPlace(CatalogUpdate.Policy.KEEP_ALL);
                TempBuffer document = new TempBuffer()) {
            if (cut == null) {
                return convert(selected, target, conventions, stations, out, log);
            }
            cut.writeTo(document, log);
            return convert(InputFile.of("the selection", document), target, conventions, stations, out, log);
        }
    }

    /** An XML catalogue must have been read to be updated. A format that holds one origin per event gets the new one. */
    public static CatalogUpdate update(
            Catalog catalog, CatalogUpdate.Policy policy, CatalogFormat target, Conventions conventions) {
        boolean prefersNew = policy.setPreferred() || !(target instanceof XmlFormat);
        CatalogUpdate edited =
                catalog.editInPlace(new CatalogUpdate.Policy(policy.replace(), policy.dropFailures(), prefersNew));
        if (edited == null) {
            return new EventUpdate(catalog, policy, target, conventions);
        }
        return target.equals(catalog.format())
                ? edited
                : new RewrittenUpdate(
                        edited,
                        (document, out, log) ->
                                convert(InputFile.of("the result", document), target, conventions, out, log));
    }

    static void write(
            Iterable<Event> events,
            Losses unread,
            CatalogFormat target,
            Conventions conventions,
            @Nullable Inventory stations,
            OutputStream out,
            Log log)
            throws IOException {
        Losses losses = new Losses();
        losses.addUnread(unread);
        target.write(
                events,
                out,
                new WriteOptions(
                        target.has(CatalogFormat.Trait.HOLDS_SEVERAL_ORIGINS), conventions, stations, losses, log));
        losses.report(target.toString(), log);
    }
}
