package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Refusals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An event whole, in SCML's elements and units, with its picks, amplitudes, origins and focal mechanisms among its
 * children. Every conversion passes through this form.
 */
public final class EventTree {
    private final Node node;
    private final String fileName;
    private @Nullable Map<String, PickStore.Stored> picks;

    /** An event without an ID holds origins that their file gives no event. */
    public EventTree(Node node, String fileName) {
        this.node = node;
        this.fileName = fileName;
    }

    public Node node() {
        return node;
    }

    public String fileName() {
        return fileName;
    }

    public List<Node> origins() {
        return node.all("origin");
    }

    /** The origin that stands for the event: the preferred one, or else the last. */
    public @Nullable Node preferredOrLast() {
        List<Node> origins = origins();
        Node preferred = preferred();
        return preferred != null || origins.isEmpty() ? preferred : origins.get(origins.size() - 1);
    }

    private @Nullable Node preferred() {
        String id = node.text("preferredOriginID");
        return origins().stream()
                .filter(origin -> !id.isEmpty() && origin.id().equals(id))
                .findFirst()
                .orElse(null);
    }

    /** The event as one thing to locate: the arrivals of its preferred or only origin, or else all its picks. */
    public CatalogEntry unit() {
        Node chosen = preferredOrLast();
        return entry(
                chosen,
                chosen == null
                        || chosen.first("arrival") == null
                        || (preferred() == null && origins().size() > 1));
    }

    /** One of its origins, with the arrivals that this has. */
    public CatalogEntry entry(Node origin) {
        return entry(origin, false);
    }

    private CatalogEntry entry(@Nullable Node origin, boolean withAllPicks) {
        String eventId = node.id().isEmpty() ? null : node.id();
        OriginElement read = origin == null ? null : new OriginElement(origin.walk(fileName));
        List<CatalogEntry.Phase> phases = read == null || withAllPicks
                ? allPicks()
                : read.arrivals().stream()
                        .map(arrival -> arrival.phase(picks().get(arrival.pickId())))
                        .toList();
        int count = read == null || withAllPicks ? phases.size() : read.arrivalCount();
        Outcome.NotLocated defect = count > Limits.ARRIVALS_PER_ORIGIN ? Refusals.tooManyArrivals(count) : null;
        phases = defect == null ? phases : List.of();
        return origin == null || read == null
                ? new CatalogEntry(node.id(), eventId, null, false, phases, defect)
                : new CatalogEntry(
                        read.id().isEmpty() ? node.id() : read.id(),
                        eventId,
                        read.prior(),
                        read.depthFixed(),
                        phases,
                        defect,
                        read.stated(fileName + ":" + origin.line()));
    }

    /** A pick without a phase hint takes the phase of an arrival. */
    private List<CatalogEntry.Phase> allPicks() {
        Map<String, String> named = new HashMap<>();
        origins()
                .forEach(origin -> origin.all("arrival")
                        .forEach(arrival -> named.put(arrival.text("pickID"), arrival.text("phase"))));
        List<CatalogEntry.Phase> phases = new ArrayList<>();
        picks().forEach((id, stored) -> phases.add(
                stored.phaseHint().isEmpty()
                        ? new CatalogEntry.Phase(
                                id, named.getOrDefault(id, ""), stored.pick(), !stored.rejected(), stored.defect())
                        : stored.withoutArrival(id)));
        return phases;
    }

    private Map<String, PickStore.Stored> picks() {
        if (picks == null) {
            picks = new LinkedHashMap<>();
            for (Node pick : node.all("pick")) {
                PickStore.Stored stored = PickReader.read(pick.walk(fileName));
                PickStore.Stored earlier = picks.putIfAbsent(pick.id(), stored);
                if (earlier != null && !earlier.equals(stored)) {
                    // No arrival can mean it, but it is one of the event's picks.
                    picks.put(pick.id() + "/" + picks.size(), stored);
                }
            }
        }
        return picks;
    }
}
