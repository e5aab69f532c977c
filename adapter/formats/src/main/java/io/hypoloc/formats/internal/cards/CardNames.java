package io.hypoloc.formats.internal.cards;

import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.card.CardName;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Four-character names for sensors. */
final class CardNames {
    private CardNames() {}

    /** Its code if that fits and is free, else the end of the code, else a name made from all its codes. */
    static Map<SensorId, String> of(Collection<SensorId> sensors, Losses losses) {
        Map<SensorId, String> names = new HashMap<>();
        Set<String> taken = new HashSet<>();
        StringJoiner renamed = new StringJoiner(", ");
        // Sorted, so that phase cards and station cards come to the same names.
        List<SensorId> sorted = sensors.stream()
                .sorted(Comparator.comparing((SensorId id) -> !CardName.isUsable(id.station()))
                        .thenComparing(SensorId::toString))
                .toList();
        for (SensorId sensor : sorted) {
            String code = sensor.station();
            String name = CardName.invent(sensor, taken);
            names.put(sensor, name);
            if (!name.equals(code)) {
                renamed.add(Labels.full(sensor) + " is " + name);
            }
            losses.dropIf(
                    !sensor.network().isEmpty() || !sensor.location().isEmpty(),
                    "network and location codes of stations");
        }
        losses.changeIf(renamed.length() > 0, "a station has a name of four characters: " + renamed);
        return names;
    }
}
