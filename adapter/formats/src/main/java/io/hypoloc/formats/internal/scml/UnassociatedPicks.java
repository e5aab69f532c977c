package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.event.LoosePicks;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.event.EventPick;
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
    List<String> of(String eventId, boolean isAlone) {
        return byEvent.getOrDefault(eventId, isAlone ? unassigned : List.of());
    }

    /** Picks that nothing assigns to their event must plainly be one event's. Null if they are. */
    Outcome.@Nullable NotLocated conflict(String eventId, List<EventPick> picks) {
        LoosePicks loose = new LoosePicks();
        for (EventPick stated : byEvent.containsKey(eventId) ? List.<EventPick>of() : picks) {
            String conflict = stated.pick() == null ? null : loose.conflict(stated.phaseHint(), stated.pick());
            if (conflict != null) {
                return new Outcome.NotLocated(
                        Outcome.Reason.BAD_INPUT,
                        "no arrival groups the file's picks, and they are not of one event, since " + conflict);
            }
        }
        return null;
    }
}
