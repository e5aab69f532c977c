package io.hypoloc.formats.internal.station;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.card.CardName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How the formats that match labels as plain text name stations. Their picks and their stations are named here alike. */
public enum StationLabels {
    CARDS,
    HYPODD,
    NLLOC,
    NORDIC,
    NORDIC2;

    /** Wider than the names of a deck that hypoloc runs, so that users' own cards keep theirs. */
    private static final Pattern CARD_NAME = Pattern.compile("[A-Za-z0-9._][A-Za-z0-9._-]{0,3}");

    private static final Pattern NORDIC_CODE = Pattern.compile("[!-~]{1,5}");
    private static final Pattern NORDIC_NETWORK = Pattern.compile("[!-~]{1,2}");

    /** What the format's station file lists. Only NonLinLoc's has room for sensors. */
    public List<Station> listed(List<Inventory.Epoch> epochs, Losses losses) {
        return Sites.latest(this == NLLOC ? Sites.withLocations(epochs, losses) : Sites.own(epochs, losses), losses);
    }

    public Map<SensorId, String> ofStations(List<Station> stations, Losses losses) {
        Map<SensorId, String> labels = labels(ids(stations));
        noteAliases(labels, losses);
        return labels;
    }

    /** With an inventory, each is the label in the station file that is made of it. */
    public Map<SensorId, String> ofPicks(Set<SensorId> sensors, @Nullable Inventory inventory, Losses losses) {
        Set<SensorId> listed = inventory == null ? Set.of() : ids(listed(inventory.epochs(), new Losses()));
        Map<SensorId, SensorId> places = new HashMap<>();
        sensors.forEach(sensor -> places.put(sensor, place(sensor, inventory, listed)));
        Set<SensorId> all = new HashSet<>(listed);
        all.addAll(places.values());
        Map<SensorId, String> known = labels(all);
        known.putAll(labels(listed));
        Map<SensorId, String> labels = new HashMap<>();
        places.forEach((sensor, place) -> {
            String label = requireNonNull(known.get(place));
            labels.put(sensor, label);
            losses.changeIf(
                    inventory != null && !listed.contains(place),
                    "a label names no single station of --stations: " + label);
            boolean dependsOnStations = this == NLLOC
                    ? sensor.network().isEmpty() || !sensor.location().isEmpty()
                    : !label.equals(sensor.station());
            losses.changeIf(
                    inventory == null && dependsOnStations,
                    "a label may differ from that in a converted station file; convert with --stations to make them agree");
        });
        noteAliases(labels, losses);
        return labels;
    }

    private SensorId place(SensorId sensor, @Nullable Inventory inventory, Set<SensorId> listed) {
        List<SensorId> meant = inventory == null
                ? List.of()
                : inventory.candidates(sensor).stream()
                        .map(Inventory.Epoch::stationId)
                        .distinct()
                        .toList();
        SensorId station = meant.size() == 1 ? meant.get(0) : sensor;
        SensorId located = new SensorId(station.network(), station.station(), sensor.location());
        return this == NLLOC && (meant.size() != 1 || listed.contains(located))
                ? located
                : new SensorId(station.network(), station.station(), "");
    }

    private static Set<SensorId> ids(List<Station> stations) {
        return stations.stream().map(Station::id).collect(Collectors.toSet());
    }

    private Map<SensorId, String> labels(Set<SensorId> ids) {
        return new HashMap<>(
                switch (this) {
                    case CARDS -> cardNames(ids);
                    case HYPODD -> Labels.shortest(ids);
                    case NORDIC, NORDIC2 -> nordicNames(ids);
                    case NLLOC -> ids.stream().collect(Collectors.toMap(id -> id, Labels::full));
                });
    }

    /**
     * The code, or its end. A name that several stations have an equal claim to goes to none, so that cards which were
     * written without knowing the rivals find no station instead of the wrong one.
     */
    private static Map<SensorId, String> cardNames(Set<SensorId> ids) {
        Map<String, List<SensorId>> claims = new TreeMap<>();
        ids.stream()
                .sorted(Comparator.comparing(SensorId::toString))
                .forEach(id -> claims.computeIfAbsent(CardName.end(id.station()), end -> new ArrayList<>())
                        .add(id));
        Set<String> taken = new HashSet<>(claims.keySet());
        Map<SensorId, String> names = new HashMap<>();
        claims.forEach((end, rivals) -> {
            for (SensorId id : rivals) {
                boolean isOnlyOne = rivals.stream()
                                .filter(other -> other.station().equals(id.station()))
                                .count()
                        == 1;
                boolean wins = isOnlyOne
                        && (rivals.size() == 1 || id.station().equals(end))
                        && CARD_NAME.matcher(end).matches();
                // Picks often lack the network, so it counts only where it must.
                names.put(id, wins ? end : CardName.invent(isOnlyOne ? new SensorId("", id.station(), "") : id, taken));
            }
        });
        return names;
    }

    /** The code, where it fits and the line tells the station from its namesakes in other networks. Otherwise the name on cards. */
    private Map<SensorId, String> nordicNames(Set<SensorId> ids) {
        Map<String, Long> networks = ids.stream()
                .filter(id -> !id.network().isEmpty())
                .collect(Collectors.groupingBy(SensorId::station, Collectors.counting()));
        Map<SensorId, String> names = cardNames(ids);
        for (SensorId id : ids) {
            boolean isPlain = id.network().isEmpty()
                    || networks.getOrDefault(id.station(), 0L) == 1
                    || (this == NORDIC2 && NORDIC_NETWORK.matcher(id.network()).matches());
            if (isPlain && NORDIC_CODE.matcher(id.station()).matches()) {
                names.put(id, id.station());
            }
        }
        return names;
    }

    private void noteAliases(Map<SensorId, String> names, Losses losses) {
        if (this == HYPODD || this == NLLOC) {
            return;
        }
        names.keySet()
                .forEach(id -> losses.dropIf(
                        this == CARDS
                                && (!id.network().isEmpty() || !id.location().isEmpty()),
                        "network and location codes of stations"));
        String renamed = names.entrySet().stream()
                .filter(name -> !name.getValue().equals(name.getKey().station()))
                .map(name -> Labels.full(name.getKey()) + " is " + name.getValue())
                .sorted()
                .collect(Collectors.joining(", "));
        losses.changeIf(!renamed.isEmpty(), "a station has a name of four characters: " + renamed);
    }
}
