package io.hypoloc.calibration.internal.files;

import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Log;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Chooses the origin that stands for each event of a catalogue. */
public final class CatalogEvents {
    private CatalogEvents() {}

    /**
     * The preferred origin of each event, or else its last, in the order of the file. Origins that belong to no event count
     * only if the file has no events.
     *
     * @param bareKey origins without an event that have the same key are taken for one event
     */
    public static List<Supplier<CatalogEntry>> onePerEvent(
            List<Supplier<CatalogEntry>> entries,
            Predicate<String> isPreferred,
            Function<CatalogEntry, Object> bareKey,
            Log log) {
        Map<Object, List<Candidate>> events = new LinkedHashMap<>();
        Map<Object, List<Candidate>> bare = new LinkedHashMap<>();
        for (Supplier<CatalogEntry> supplier : entries) {
            CatalogEntry entry = supplier.get();
            String eventId = entry.eventId();
            (eventId == null ? bare : events)
                    .computeIfAbsent(eventId == null ? bareKey.apply(entry) : eventId, key -> new ArrayList<>())
                    .add(new Candidate(entry.id(), supplier));
        }
        if (!events.isEmpty() && !bare.isEmpty()) {
            log.warn(
                    "origins without an event",
                    "origins that belong to no event are left out, such as "
                            + bare.values().iterator().next().get(0).id());
        }
        return (events.isEmpty() ? bare : events)
                .values().stream()
                        .map(origins -> choose(origins, isPreferred, log).entry())
                        .toList();
    }

    private record Candidate(String id, Supplier<CatalogEntry> entry) {}

    private static Candidate choose(List<Candidate> origins, Predicate<String> isPreferred, Log log) {
        Optional<Candidate> preferred =
                origins.stream().filter(origin -> isPreferred.test(origin.id())).findFirst();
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
