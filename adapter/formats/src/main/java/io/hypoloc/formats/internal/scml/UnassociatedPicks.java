package io.hypoloc.formats.internal.scml;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.event.LoosePicks;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Refusals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The picks of SCML that no arrival reaches, where the file still says whose they are. */
final class UnassociatedPicks {
    private final Map<String, List<String>> byEvent = new HashMap<>();
    private final List<String> unassigned = new ArrayList<>();

    /** Keeps no more IDs than one event may have, so that a large file costs no memory. */
    void add(String pickId, @Nullable String eventId) {
        if (eventId != null) {
            byEvent.computeIfAbsent(eventId, id -> new ArrayList<>()).add(pickId);
        } else if (unassigned.size() <= Limits.ARRIVALS_PER_ORIGIN) {
            unassigned.add(pickId);
        }
    }

    /** Those that a comment assigns to an event; and, if the file has no other event or origin, all the rest. */
    List<String> of(@Nullable String eventId, boolean isAlone) {
        List<String> assigned = byEvent.getOrDefault(eventId, List.of());
        return assigned.isEmpty() && isAlone ? unassigned : assigned;
    }

    /** An entry without arrivals, given its picks. */
    CatalogEntry complete(CatalogEntry entry, boolean isAlone, PickStore picks) {
        List<String> ids = of(entry.eventId(), isAlone);
        if (ids.isEmpty()) {
            return entry;
        }
        List<CatalogEntry.Phase> phases = ids.stream()
                .map(id -> requireNonNull(picks.find(id)).withoutArrival(id))
                .toList();
        Outcome.NotLocated defect =
                ids.size() > Limits.ARRIVALS_PER_ORIGIN ? Refusals.tooManyArrivals(ids.size()) : null;
        LoosePicks loose = new LoosePicks();
        for (int i = 0; i < phases.size() && defect == null && !byEvent.containsKey(entry.eventId()); i++) {
            Pick pick = phases.get(i).pick();
            String conflict = pick == null ? null : loose.conflict(phases.get(i).name(), pick);
            if (conflict != null) {
                defect = new Outcome.NotLocated(
                        Outcome.Reason.BAD_INPUT,
                        "no arrival groups the file's picks, and they are not of one event, since " + conflict);
            }
        }
        return new CatalogEntry(
                entry.id(), entry.eventId(), entry.prior(), entry.depthFixed(), phases, defect, entry.stated());
    }
}
