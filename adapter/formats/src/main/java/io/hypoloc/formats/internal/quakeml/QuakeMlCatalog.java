package io.hypoloc.formats.internal.quakeml;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.event.EventStore;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.scml.CommentSite;
import io.hypoloc.formats.internal.scml.EventReader;
import io.hypoloc.formats.internal.scml.EventTree;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.formats.internal.xml.Reference;
import io.hypoloc.formats.internal.xml.Span;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.FailureComment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A QuakeML catalogue, read in one pass. Its events and the copy of the document wait in temporary buffers. */
final class QuakeMlCatalog implements Catalog {
    private static final Set<String> TO_ORIGINS = Set.of("originID", "triggeringOriginID", "derivedOriginID");

    private final CatalogFormat format;
    private final TempBuffer document = new TempBuffer();
    private final EventStore store = new EventStore();
    private final Map<String, Stored> byId = new LinkedHashMap<>();
    private final Log log;

    /**
     * Where an event can be changed.
     *
     * @param end where a new child belongs
     * @param indentation of a child; absent if it has none
     * @param references to origins, apart from the preferred one's
     */
    record EventSite(
            String prefix,
            long end,
            @Nullable Span indentation,
            @Nullable Reference preferred,
            @Nullable Reference preferredMagnitude,
            List<Reference> references) {
        boolean isIndented() {
            return indentation != null && indentation.start() - indentation.lead() > 2;
        }
    }

    /**
     * An origin, or an event without one.
     *
     * @param idInFile differs from the ID that it is listed under if the file repeats it
     * @param origin absent for an event without one
     * @param commentSite absent if the element has no children, and so no room for any
     */
    record Stored(
            String idInFile,
            @Nullable Span origin,
            @Nullable CommentSite commentSite,
            EventSite site,
            boolean standsForEvent,
            Supplier<Event> event) {}

    QuakeMlCatalog(InputFile file, CatalogFormat format, ReadOptions options) {
        this.format = format;
        log = options.log();
        UnaryOperator<String> ids =
                options.purpose() == ReadOptions.Purpose.INSPECT ? ResourceIds::unwrap : UnaryOperator.identity();
        FromQuakeMl shape = new FromQuakeMl(false, ids, file.name(), new Losses());
        try {
            Cursor in = options.cursor(file, document);
            QuakeMlFormat.forEachEvent(in, new Losses(), () -> {
                String prefix = in.prefix();
                long top = in.opened().end();
                Node node = Node.read(in);
                // Translating changes the elements, so their places are taken first.
                EventSite site = site(node, prefix, top);
                List<@Nullable CommentSite> sites = new ArrayList<>();
                node.all("origin").forEach(origin -> sites.add(commentSite(origin, null)));
                sites.add(commentSite(node, site.end));
                add(node, site, sites, shape.essentials(node, options.readsAmplitudes()));
                options.progress().run();
            });
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** A new origin follows the old ones, and must come before any foreign element. */
    private static EventSite site(Node node, String prefix, long top) {
        Node last = null;
        Reference preferred = null;
        Reference preferredMagnitude = null;
        List<Reference> references = new ArrayList<>();
        for (Node child : node.children()) {
            boolean isOrigin = child.name().equals("origin");
            last = isOrigin
                            || (!isForeign(child)
                                    && (last == null || !last.name().equals("origin")))
                    ? child
                    : last;
            if (child.name().equals("preferredOriginID")) {
                preferred = new Reference(child.name(), child.text(), child.span());
            } else if (child.name().equals("preferredMagnitudeID")) {
                preferredMagnitude = new Reference(child.name(), child.text(), child.span());
            } else if (!isOrigin && !child.name().equals("pick")) {
                addReferences(child, references);
            }
        }
        return new EventSite(
                prefix,
                last == null ? top : last.span().end(),
                last == null ? null : last.span(),
                preferred,
                preferredMagnitude,
                List.copyOf(references));
    }

    private static @Nullable CommentSite commentSite(Node owner, @Nullable Long ifChildless) {
        Long position = ifChildless;
        Span earlier = null;
        for (Node child : owner.children()) {
            position = isForeign(child) ? position : Long.valueOf(child.span().end());
            earlier =
                    child.name().equals("comment") && FailureComment.isOne(child.text("text")) ? child.span() : earlier;
        }
        return position == null ? null : new CommentSite(position, earlier);
    }

    private static boolean isForeign(Node node) {
        return node.name().indexOf(':') >= 0;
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

    /** {@code commentSites} are those of the origins, and then the event's. */
    private void add(Node node, EventSite site, List<@Nullable CommentSite> commentSites, EventTree tree) {
        String place = tree.fileName() + ":" + node.line();
        List<Node> inFile = node.all("origin");
        List<Node> origins = tree.origins();
        Node first = tree.preferredOrLast();
        String preferredId = tree.node().text("preferredOriginID");
        boolean isPreferred = first != null && first.id().equals(preferredId);
        if (first != null && !preferredId.isEmpty() && !isPreferred) {
            log.warn(
                    "missing preferred origins",
                    place + ": the preferred origin " + preferredId + " is not in its event");
        }
        List<Node> listed = origins.isEmpty() ? List.of(tree.node()) : origins;
        List<String> ids = new ArrayList<>();
        for (Node element : listed) {
            ids.add(element.set(
                            "publicID",
                            freeId(element.id().isEmpty() ? tree.node().id() : element.id(), ids, place))
                    .id());
        }
        if (first != null && isPreferred && !preferredId.isEmpty()) {
            requireNonNull(tree.node().first("preferredOriginID")).setText(first.id());
        }
        Supplier<Event> event = store.add(EventReader.read(tree));
        for (int i = 0; i < ids.size(); i++) {
            Node element = origins.isEmpty() ? node : inFile.get(i);
            boolean standsForEvent = first == null || first.id().equals(ids.get(i));
            byId.put(
                    ids.get(i),
                    new Stored(
                            element.id(),
                            first == null ? null : element.span(),
                            commentSites.get(i),
                            site,
                            standsForEvent,
                            event));
        }
    }

    private String freeId(String stated, List<String> ofThisEvent, String place) {
        int number = byId.size() + ofThisEvent.size() + 1;
        String wanted = stated.isEmpty() ? Integer.toString(number) : stated;
        String id = wanted;
        while (byId.containsKey(id) || ofThisEvent.contains(id)) {
            id = wanted + "." + number++;
        }
        if (!id.equals(wanted)) {
            log.warn(
                    "repeated IDs",
                    place + ": an earlier event or origin has the ID " + wanted + ", so this one is listed as " + id);
        }
        return id;
    }

    @Override
    public Iterable<Event> events() {
        return store;
    }

    /** Every event once. An origin may also be named by the ID that it had in SCML. */
    @Override
    public List<Supplier<Event>> toLocate(Set<String> ids, boolean preferredOnly) {
        List<Supplier<Event>> chosen = new ArrayList<>();
        byId.forEach((id, stored) -> {
            boolean isNamed = !ids.isEmpty() && (ids.contains(id) || ids.contains(ResourceIds.unwrap(id)));
            if (stored.standsForEvent && (isNamed || ids.isEmpty())) {
                chosen.add(stored.event);
            } else if (isNamed && !preferredOnly) {
                chosen.add(() -> {
                    Event event = stored.event.get();
                    return event.only(requireNonNull(event.findOrigin(id)));
                });
            }
        });
        return chosen;
    }

    @Override
    public boolean hasOrigin(String id) {
        return byId.containsKey(id) || byId.containsKey(ResourceIds.wrap(id));
    }

    @Override
    public CatalogFormat format() {
        return format;
    }

    @Override
    public CatalogUpdate editInPlace(CatalogUpdate.Policy policy) {
        return new QuakeMlResult(this, policy);
    }

    Stored stored(String id) {
        return requireNonNull(byId.get(id));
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
