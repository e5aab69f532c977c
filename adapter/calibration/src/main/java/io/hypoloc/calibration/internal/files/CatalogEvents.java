package io.hypoloc.calibration.internal.files;

import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Chooses the origin that stands for each event of a catalogue. */
public final class CatalogEvents {
    private record Candidate(String id, boolean isPreferred, Supplier<Event> event) {}

    private CatalogEvents() {}

    /**
     * Of events with one origin each: the preferred origin of each event, or else its last, in the order of the file. Origins
     * that belong to no event count only if the file has no events.
     *
     * @param joinsByPicks origins without an event are one event if they share a pick; else they would pass for a perfect pair
     */
    public static List<Supplier<Event>> onePerEvent(List<Supplier<Event>> origins, boolean joinsByPicks, Log log) {
        Map<Object, List<Candidate>> events = new LinkedHashMap<>();
        Map<Object, List<Candidate>> bare = new LinkedHashMap<>();
        for (Supplier<Event> supplier : origins) {
            Event event = supplier.get();
            EventOrigin origin = event.toLocate();
            String leastPickId = origin.picks().stream()
                    .map(EventPick::id)
                    .min(Comparator.naturalOrder())
                    .orElse("");
            Object key = !event.id().isEmpty()
                    ? event.id()
                    : joinsByPicks && !leastPickId.isEmpty() ? leastPickId : new Object();
            (event.id().isEmpty() ? bare : events)
                    .computeIfAbsent(key, unseen -> new ArrayList<>())
                    .add(new Candidate(origin.id(), origin.id().equals(event.preferredOriginId()), supplier));
        }
        if (!events.isEmpty() && !bare.isEmpty()) {
            log.warn(
                    "origins without an event",
                    "origins that belong to no event are left out, such as "
                            + bare.values().iterator().next().get(0).id());
        }
        return (events.isEmpty() ? bare : events)
                .values().stream()
                        .map(candidates -> choose(candidates, log).event())
                        .toList();
    }

    private static Candidate choose(List<Candidate> origins, Log log) {
        Optional<Candidate> preferred =
                origins.stream().filter(Candidate::isPreferred).findFirst();
        Candidate last = origins.get(origins.size() - 1);
        if (preferred.isEmpty() && origins.size() > 1) {
            log.warn(
                    "events without a preferred origin",
                    "none of the " + origins.size() + " origins of an event is preferred, so the last is taken: "
                            + last.id());
        }
        return preferred.orElse(last);
    }
}
