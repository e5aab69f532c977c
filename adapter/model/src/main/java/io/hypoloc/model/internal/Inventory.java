package io.hypoloc.model.internal;

import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The positions of stations and their sensors through time. */
public final class Inventory {
    private final List<Epoch> epochs;
    private final Preference preference;
    private final Map<SensorId, List<Epoch>> byStation = new HashMap<>();
    /** Each station under the labels that formats without network codes may give it, in upper case. */
    private final Map<String, Set<SensorId>> byLabel = new HashMap<>();

    /** Whose position a pick gets. */
    public enum Preference {
        /** Its channel's; the station's own if no channel matches. */
        AUTO,
        /** A channel's, even if none matches. */
        CHANNEL,
        STATION
    }

    /** What a file of stations says of an entry beside its position. */
    public enum Mark {
        /** Its picks are not to be used. */
        OFF,
        /** It also serves picks of another network, if that network has no station of its code. */
        ANY_NETWORK
    }

    /**
     * A position, from its start up to but not including its end.
     *
     * @param anyLocation it is the station's own, not that of one of its sensors
     * @param channel empty if the position is that of all channels
     */
    public record Epoch(
            Station station, Instant start, Instant end, boolean anyLocation, String channel, Set<Mark> marks) {
        public Epoch(Station station, Instant start, Instant end, boolean anyLocation, String channel) {
            this(station, start, end, anyLocation, channel, Set.of());
        }

        public Epoch(Station station, Instant start, Instant end, boolean anyLocation) {
            this(station, start, end, anyLocation, "");
        }

        public boolean isOff() {
            return marks.contains(Mark.OFF);
        }

        public boolean holds(Instant time) {
            return !time.isBefore(start) && time.isBefore(end);
        }

        /** Without the location code. */
        public SensorId stationId() {
            return new SensorId(station.id().network(), station.id().station(), "");
        }

        public Station positionAs(SensorId id) {
            return new Station(id, station.latitudeDeg(), station.longitudeDeg(), station.elevationM());
        }

        public double kmFrom(Epoch other) {
            Station there = other.station;
            boolean plumb =
                    station.latitudeDeg() == there.latitudeDeg() && station.longitudeDeg() == there.longitudeDeg();
            return Math.hypot(
                    plumb
                            ? 0
                            : Geodesy.course(
                                            station.latitudeDeg(),
                                            station.longitudeDeg(),
                                            there.latitudeDeg(),
                                            there.longitudeDeg())
                                    .distanceKm(),
                    (station.elevationM() - there.elevationM()) / 1000);
        }
    }

    public Inventory(List<Epoch> epochs) {
        this(epochs, Preference.AUTO);
    }

    /** Of epochs that overlap, the first listed counts, as in SeisComP. */
    public Inventory(List<Epoch> epochs, Preference preference) {
        this.epochs = List.copyOf(epochs);
        this.preference = preference;
        for (Epoch epoch : epochs) {
            byStation
                    .computeIfAbsent(epoch.stationId(), key -> new ArrayList<>())
                    .add(epoch);
        }
    }

    public List<Epoch> epochs() {
        return epochs;
    }

    Preference preference() {
        return preference;
    }

    /** For a single question; a {@link StationFinder} answers many, and knows channels. */
    public @Nullable Station find(SensorId sensor, Instant time) {
        return new StationFinder(this, Log.SILENT).find(sensor, "", time);
    }

    /** The epochs of every station that a pick's codes can mean. Where only one side has a network code, labels must match. */
    public List<Epoch> candidates(SensorId sensor) {
        List<Epoch> exact = byStation.get(new SensorId(sensor.network(), sensor.station(), ""));
        if (exact != null) {
            return exact;
        }
        for (String label : labels(sensor)) {
            List<Epoch> found = labelled(label).stream()
                    .filter(id -> id.network().isEmpty()
                            || sensor.network().isEmpty()
                            || (id.network().equalsIgnoreCase(sensor.network())
                                    && id.station().equalsIgnoreCase(sensor.station())))
                    .flatMap(id -> byStation.getOrDefault(id, List.of()).stream())
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return labelled(sensor.station().toUpperCase(Locale.ROOT)).stream()
                .filter(id -> id.station().equalsIgnoreCase(sensor.station()))
                .flatMap(id -> byStation.getOrDefault(id, List.of()).stream())
                .filter(epoch -> epoch.marks.contains(Mark.ANY_NETWORK))
                .toList();
    }

    /** The index is made only for a pick that needs it, which spares the start of most runs. */
    private synchronized Set<SensorId> labelled(String label) {
        if (byLabel.isEmpty()) {
            for (Epoch epoch : epochs) {
                labels(epoch.stationId())
                        .forEach(own -> byLabel.computeIfAbsent(own, key -> new LinkedHashSet<>())
                                .add(epoch.stationId()));
            }
        }
        return byLabel.getOrDefault(label, Set.of());
    }

    /** What formats without network codes may call a station, in upper case. */
    static List<String> labels(SensorId id) {
        String network = id.network().toUpperCase(Locale.ROOT);
        String station = id.station().toUpperCase(Locale.ROOT);
        return network.isEmpty() ? List.of(station) : List.of(network + "_" + station, network + station, station);
    }
}
