package io.hypoloc.hypo71.internal.deck;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.Station;
import io.hypoloc.model.internal.card.CardName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Four-character names for the stations of a batch: the station's own code where it fits and is unique. */
public final class Aliases {
    /** For the card that only sets the hemispheres of a trial epicentre. No other name has a hyphen. */
    static final String ANCHOR = "HEM-";

    private final Map<Station, String> names = new HashMap<>();

    public Aliases(List<EventCards> events) {
        Set<Station> stations = new LinkedHashSet<>();
        for (EventCards event : events) {
            for (PhaseCard card : event.cards()) {
                stations.add(card.station());
            }
        }
        Set<String> taken = new HashSet<>();
        for (Station station : stations) {
            if (CardName.isUsable(station.id().station())
                    && taken.add(station.id().station())) {
                names.put(station, station.id().station());
            }
        }
        for (Station station : stations) {
            names.computeIfAbsent(station, unnamed -> CardName.invent(unnamed.id(), taken));
        }
    }

    public String of(Station station) {
        return requireNonNull(names.get(station));
    }
}
