package io.hypoloc.hypo71.internal.deck;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Four-character names for the stations of a batch: the station's own code where it fits and is unique. */
public final class Aliases {
    /** For the card that only sets the hemispheres of a trial epicentre. No other name has a hyphen. */
    static final String ANCHOR = "HEM-";

    private static final int WIDTH = 4;
    private static final int NAMES = 36 * 36 * 36 * 36;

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
            if (isUsable(station.id().station()) && taken.add(station.id().station())) {
                names.put(station, station.id().station());
            }
        }
        for (Station station : stations) {
            names.computeIfAbsent(station, unnamed -> invent(unnamed.id(), taken));
        }
    }

    public String of(Station station) {
        return requireNonNull(names.get(station));
    }

    /** The end of a long code tells stations apart more often than its start. Failing that, a hash of all codes. */
    private static String invent(SensorId id, Set<String> taken) {
        String name = id.station().substring(Math.max(0, id.station().length() - WIDTH));
        int number = Math.floorMod(id.toString().hashCode() * 0x9E3779B1, NAMES);
        while (!isUsable(name) || !taken.add(name)) {
            name = Integer.toString(NAMES + number, 36).substring(1).toUpperCase(Locale.ROOT);
            number = (number + 1) % NAMES;
        }
        return name;
    }

    /** Only letters and digits, so that no code can pass for a separator or another kind of card. */
    public static boolean isUsable(String code) {
        for (int i = 0; i < code.length(); i++) {
            if (code.charAt(i) > 'z' || !Character.isLetterOrDigit(code.charAt(i))) {
                return false;
            }
        }
        return !code.isEmpty() && code.length() <= WIDTH;
    }
}
