package io.hypoloc.model.internal;

import io.hypoloc.model.InputException;
import io.hypoloc.model.Notice;
import io.hypoloc.model.SensorId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How much later than the model predicts P and S reach each station. */
public final class StationDelays {
    public static final StationDelays NONE = new StationDelays(List.of());

    public static final Notice APPLIED = new Notice("delays", "located with station delays", true);
    public static final Notice LACKING = new Notice("no-delay", "with a station that the delay file lacks", false);

    /** Far above any site effect, and within a station card's field. */
    public static final double LARGEST_S = 60;

    private final List<Entry> entries;
    private final Map<String, List<Entry>> byLabel = new HashMap<>();
    private final Map<SensorId, Map<Wave, Entry>> found = new ConcurrentHashMap<>();

    /**
     * The delay of a station, or of one of its sensors.
     *
     * @param place "FILE:LINE", or empty
     */
    public record Entry(Codes codes, Wave wave, double delayS, String place) {
        /** Of P. */
        public Entry(Codes codes, double delayS, String place) {
            this(codes, Wave.P, delayS, place);
        }

        /** As a file states it at {@code place}. One that cannot be a delay is an InputException. */
        public static Entry stated(Codes codes, Wave wave, double delayS, String place) {
            try {
                return new Entry(codes, wave, delayS, place);
            } catch (IllegalArgumentException e) {
                throw new InputException(place + ": " + e.getMessage(), e);
            }
        }

        public Entry {
            if (!(Math.abs(delayS) <= LARGEST_S)) {
                throw new IllegalArgumentException(
                        "the delay of " + codes + " is " + Numbers.format(delayS) + "; expected seconds, from -"
                                + Numbers.format(LARGEST_S) + " to " + Numbers.format(LARGEST_S));
            }
        }
    }

    /**
     * Names sensors.
     *
     * @param network empty for any
     * @param location absent for any
     */
    public record Codes(
            String network, String station, @Nullable String location) {
        /** From STA, NET.STA or NET.STA.LOC, where an empty location code may be written as two hyphens. */
        public static Codes parse(String text) {
            String[] parts = text.strip().split("\\s*\\.\\s*", -1);
            if (parts.length > 3 || parts[Math.min(1, parts.length - 1)].isEmpty()) {
                throw new IllegalArgumentException(
                        "the station is " + Text.quote(text) + "; expected STA, NET.STA or NET.STA.LOC");
            }
            return parts.length == 1
                    ? new Codes("", parts[0], null)
                    : new Codes(parts[0], parts[1], parts.length == 2 ? null : parts[2].replace("--", ""));
        }

        /** Where either side lacks a network code, as in phase files, STA, NETSTA and NET_STA all name a station. */
        public boolean names(SensorId sensor) {
            Codes other = new Codes(sensor.network(), sensor.station(), null);
            boolean sameStation = network.isEmpty()
                    ? other.labels().contains(plain(station))
                    : sensor.network().isEmpty()
                            ? labels().contains(plain(sensor.station()))
                            : labels().equals(other.labels());
            return sameStation && (location == null || plain(location).equals(plain(sensor.location())));
        }

        List<String> labels() {
            return Inventory.labels(new SensorId(plain(network), plain(station), ""));
        }

        /** Equal for codes that name the same sensors. */
        Codes normal() {
            return new Codes(plain(network), plain(station), location == null ? null : plain(location));
        }

        @Override
        public String toString() {
            return (network.isEmpty() && location == null ? "" : network + ".")
                    + station
                    + (location == null ? "" : "." + location);
        }
    }

    public StationDelays(List<Entry> entries) {
        this.entries = List.copyOf(entries);
        for (Entry entry : entries) {
            entry.codes()
                    .labels()
                    .forEach(label -> byLabel.computeIfAbsent(label, key -> new ArrayList<>())
                            .add(entry));
        }
    }

    /** Those of a station file, which has a column for them even if nobody has filled it: none if all are 0. */
    public static StationDelays unlessAllZero(List<Entry> entries) {
        return entries.stream().allMatch(entry -> entry.delayS() == 0) ? NONE : new StationDelays(entries);
    }

    public List<Entry> entries() {
        return entries;
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Of P. Absent if no entry names the sensor, or if it has no network code and those of two networks do. */
    public @Nullable Double delayS(SensorId sensor) {
        return delayS(sensor, Wave.P, 1);
    }

    /** Without an entry of its own, S is delayed by {@code vpVs} times as much as P. */
    public @Nullable Double delayS(SensorId sensor, Wave wave, double vpVs) {
        Map<Wave, Entry> own = isEmpty() ? Map.of() : found.computeIfAbsent(sensor, this::closest);
        Entry entry = own.getOrDefault(wave, own.get(Wave.P));
        if (entry == null) {
            return null;
        }
        return entry.wave() == wave ? entry.delayS() : entry.delayS() * vpVs;
    }

    /** Notes on an event whether this sensor of it has a delay, unless no sensor has one. */
    public void addNotice(SensorId sensor, Set<Notice> notices) {
        if (!isEmpty()) {
            notices.add(found.computeIfAbsent(sensor, this::closest).isEmpty() ? LACKING : APPLIED);
        }
    }

    /** The entries that give none of these sensors its delay. */
    public List<Entry> idleAmong(Collection<SensorId> sensors) {
        Set<Entry> serving = new HashSet<>();
        sensors.forEach(sensor -> serving.addAll(closest(sensor).values()));
        return entries.stream().filter(entry -> !serving.contains(entry)).toList();
    }

    /** An entry with a location code goes before one without, and then one with the network code. */
    private Map<Wave, Entry> closest(SensorId sensor) {
        Map<Wave, Entry> closest = new EnumMap<>(Wave.class);
        Map<Wave, Integer> bestRanks = new EnumMap<>(Wave.class);
        Set<Entry> candidates = new LinkedHashSet<>();
        new Codes(sensor.network(), sensor.station(), null)
                .labels()
                .forEach(label -> candidates.addAll(byLabel.getOrDefault(label, List.of())));
        candidates.removeAll(ofNamesakes(sensor, candidates));
        for (Entry entry : candidates) {
            Codes codes = entry.codes();
            int rank = (codes.location() == null ? 0 : 2)
                    + (plain(codes.network()).equals(plain(sensor.network())) ? 1 : 0);
            int bestRank = bestRanks.getOrDefault(entry.wave(), -1);
            if (codes.names(sensor) && rank > bestRank) {
                closest.put(entry.wave(), entry);
                bestRanks.put(entry.wave(), rank);
            } else if (codes.names(sensor) && rank == bestRank) {
                closest.remove(entry.wave());
            }
        }
        return closest;
    }

    /** SEISAN tells ST01 from st01. Where both spellings have a P delay, a sensor takes only the entries of its own. */
    private static List<Entry> ofNamesakes(SensorId sensor, Set<Entry> candidates) {
        Set<Codes> withP = candidates.stream()
                .filter(entry -> entry.wave == Wave.P)
                .map(Entry::codes)
                .collect(Collectors.toSet());
        return candidates.stream()
                .filter(entry -> !entry.codes.station.equals(sensor.station())
                        && entry.codes.station.equalsIgnoreCase(sensor.station())
                        && withP.contains(entry.codes)
                        && withP.contains(new Codes(entry.codes.network, sensor.station(), entry.codes.location)))
                .toList();
    }

    /** Case does not count, nor do the leading zeros that a spreadsheet drops from a code of digits. */
    private static String plain(String code) {
        return code.matches("0\\d+") ? code.replaceFirst("^0+(?=\\d)", "") : code.toUpperCase(Locale.ROOT);
    }
}
