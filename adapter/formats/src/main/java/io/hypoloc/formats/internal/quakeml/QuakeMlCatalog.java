package io.hypoloc.formats.internal.quakeml;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.scml.EntryStore;
import io.hypoloc.formats.internal.scml.EventTree;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.formats.internal.xml.Reference;
import io.hypoloc.formats.internal.xml.Span;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Log;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A QuakeML catalogue, read in one pass. Its entries and the copy of the document wait in temporary buffers. */
public final class QuakeMlCatalog implements Catalog {
    private static final Set<String> TO_ORIGINS = Set.of("originID", "triggeringOriginID", "derivedOriginID");

    private final TempBuffer document = new TempBuffer();
    private final EntryStore store = new EntryStore();
    private final Map<String, Stored> entries = new LinkedHashMap<>();
    private final Log log;

    /**
     * Where an event can be changed.
     *
     * @param end where a new child belongs
     * @param indentation of a child; absent if it has none
     * @param references to origins, apart from the preferred one's
     */
    record Event(
            String prefix,
            long end,
            @Nullable Span indentation,
            @Nullable Reference preferred,
            List<Reference> references) {
        boolean isIndented() {
            return indentation != null && indentation.start() - indentation.lead() > 2;
        }
    }

    /**
     * An entry.
     *
     * @param originId as the file has it; empty for an event without an origin
     * @param isUnit it stands for its event
     */
    record Stored(String originId, @Nullable Span origin, Event event, boolean isUnit, long position) {}

    /** {@code progress} is called now and then while the file is read. */
    public QuakeMlCatalog(InputFile file, Copy copy, Runnable progress, Log log) {
        this.log = log;
        FromQuakeMl shape = new FromQuakeMl(false, UnaryOperator.identity(), file.name(), new Losses());
        try {
            Cursor in = new Cursor(file, copy == Copy.NONE ? null : document, copy == Copy.INDENTED);
            QuakeMlEvents.forEachEvent(in, new Losses(), () -> {
                String prefix = in.prefix();
                long top = in.opened().end();
                Node node = Node.read(in);
                add(node, event(node, prefix, top), shape.essentials(node));
                progress.run();
            });
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** A new origin follows the old ones, and must come before any foreign element. */
    private static Event event(Node node, String prefix, long top) {
        Node last = null;
        Reference preferred = null;
        List<Reference> references = new ArrayList<>();
        for (Node child : node.children()) {
            boolean isOrigin = child.name().equals("origin");
            last = isOrigin
                            || (child.name().indexOf(':') < 0
                                    && (last == null || !last.name().equals("origin")))
                    ? child
                    : last;
            if (child.name().equals("preferredOriginID")) {
                preferred = new Reference(child.name(), child.text(), child.span());
            } else if (!isOrigin && !child.name().equals("pick")) {
                addReferences(child, references);
            }
        }
        return new Event(
                prefix,
                last == null ? top : last.span().end(),
                last == null ? null : last.span(),
                preferred,
                List.copyOf(references));
    }

    private static void addReferences(Node node, List<Reference> references) {
        for (Node child : node.children()) {
            if (TO_ORIGINS.contains(child.name())) {
                references.add(new Reference(child.name(), child.text(), child.span()));
            } else if (child.name().equals("momentTensor")) {
                addReferences(child, references);
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void add(Node node, Event event, EventTree tree) {
        String place = tree.fileName() + ":" + node.line();
        List<Node> inFile = node.all("origin");
        List<Node> origins = tree.origins();
        Node chosen = tree.preferredOrLast();
        if (chosen == null) {
            put(tree.unit(), place, "", null, event, true);
        } else if (event.preferred != null
                && !event.preferred.id().isEmpty()
                && !event.preferred.id().equals(chosen.id())) {
            log.warn(
                    "missing preferred origins",
                    place + ": the preferred origin " + event.preferred.id() + " is not in its event");
        }
        for (int i = 0; i < origins.size(); i++) {
            Node origin = origins.get(i);
            put(
                    origin == chosen ? tree.unit() : tree.entry(origin),
                    place,
                    origin.id(),
                    inFile.get(i).span(),
                    event,
                    origin == chosen);
        }
    }

    private void put(
            CatalogEntry entry, String place, String originId, @Nullable Span origin, Event event, boolean isUnit) {
        String id = entry.id().isEmpty() ? Integer.toString(entries.size() + 1) : entry.id();
        if (entries.containsKey(id)) {
            String wanted = id;
            for (int copy = entries.size() + 1; entries.containsKey(id); copy++) {
                id = wanted + "." + copy;
            }
            log.warn(
                    "repeated IDs",
                    place + ": an earlier event or origin has the ID " + wanted + ", so this one is listed as " + id);
        }
        entries.put(id, new Stored(originId, origin, event, isUnit, store.add(entry)));
    }

    @Override
    public EventFormat format() {
        return EventFormat.QUAKEML;
    }

    /** Also under the ID that it had in SCML. */
    @Override
    public boolean hasOrigin(String id) {
        return entries.containsKey(id) || entries.containsKey(ResourceIds.wrap(id));
    }

    @Override
    public boolean isPreferred(String id) {
        Stored stored = entries.get(id);
        return stored != null && stored.isUnit;
    }

    @Override
    public List<Supplier<CatalogEntry>> entries(Set<String> ids, boolean preferredOnly) {
        List<Supplier<CatalogEntry>> chosen = new ArrayList<>();
        entries.forEach((id, stored) -> {
            if (ids.isEmpty()
                    ? stored.isUnit
                    : (ids.contains(id) || ids.contains(ResourceIds.unwrap(id))) && (stored.isUnit || !preferredOnly)) {
                chosen.add(() -> store.read(id, stored.position));
            }
        });
        return chosen;
    }

    @Override
    public List<Supplier<CatalogEntry>> everyOrigin() {
        return entries(entries.keySet(), false);
    }

    Stored stored(String id) {
        return requireNonNull(entries.get(id));
    }

    TempBuffer document() {
        return document;
    }

    @Override
    public void close() {
        document.close();
        store.close();
    }
}
