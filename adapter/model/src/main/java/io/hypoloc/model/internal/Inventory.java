package io.hypoloc.model.internal;

import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sensor positions through time. */
public final class Inventory {
    private final Map<SensorId, List<Epoch>> bySensor = new HashMap<>();
    private final Map<SensorId, List<Epoch>> byStation = new HashMap<>();

    /**
     * A position, from its start up to but not including its end.
     *
     * @param anyLocation the station lists no sensor locations, so its own position serves every location code
     */
    public record Epoch(Station station, Instant start, Instant end, boolean anyLocation) {
        boolean holds(Instant time) {
            return !time.isBefore(start) && time.isBefore(end);
        }
    }

    public Inventory(List<Epoch> epochs) {
        for (Epoch epoch : epochs) {
            SensorId id = epoch.station().id();
            bySensor.computeIfAbsent(id, key -> new ArrayList<>()).add(epoch);
            byStation
                    .computeIfAbsent(withoutLocation(id), key -> new ArrayList<>())
                    .add(epoch);
        }
    }

    /** Of epochs that overlap, the first listed counts, as in SeisComP. */
    public @Nullable Station find(SensorId sensor, Instant time) {
        for (Epoch epoch : bySensor.getOrDefault(sensor, List.of())) {
            if (epoch.holds(time)) {
                return epoch.station();
            }
        }
        for (Epoch epoch : byStation.getOrDefault(withoutLocation(sensor), List.of())) {
            if (epoch.anyLocation() && epoch.holds(time)) {
                Station site = epoch.station();
                return new Station(sensor, site.latitudeDeg(), site.longitudeDeg(), site.elevationM());
            }
        }
        return null;
    }

    /** Why {@link #find} found nothing. */
    public String explainAbsence(SensorId sensor) {
        List<Epoch> epochs = byStation.getOrDefault(withoutLocation(sensor), List.of());
        if (epochs.isEmpty()) {
            return "station " + sensor + " is not in the inventory";
        }
        if (bySensor.containsKey(sensor) || epochs.stream().anyMatch(Epoch::anyLocation)) {
            return "station " + sensor + " has no epoch in the inventory at the pick's time";
        }
        return "station " + withoutLocation(sensor) + " has no location code \"" + sensor.location()
                + "\" in the inventory";
    }

    private static SensorId withoutLocation(SensorId id) {
        return new SensorId(id.network(), id.station(), "");
    }
}
