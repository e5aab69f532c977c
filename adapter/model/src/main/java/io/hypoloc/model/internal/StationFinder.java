package io.hypoloc.model.internal;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds where picks were made, and warns once where that takes a choice. For one thread. */
public final class StationFinder {
    /** A channel further than this from its station is more likely a slip than a remote sensor. */
    private static final double AGREEING_KM = 1;

    /** Stations of one code in several networks are the same if they lie within this. */
    private static final double SHARED_KM = 0.1;

    private final Inventory inventory;
    private final Log log;
    private final Map<SensorId, Map<String, Lookup>> lookups = new HashMap<>();
    private final Set<String> warned = new HashSet<>();

    /** The answer for a stream, which holds from the last change in its station's epochs up to the next. */
    private record Lookup(
            Instant from, Instant to, @Nullable Station station, String absence) {}

    public StationFinder(Inventory inventory, Log log) {
        this.inventory = inventory;
        this.log = log;
    }

    /** The station carries the pick's own codes. An empty {@code channel} is any. */
    public @Nullable Station find(SensorId sensor, String channel, Instant time) {
        return lookup(sensor, channel, time).station;
    }

    /** Why {@link #find} found nothing. */
    public String explainAbsence(SensorId sensor, String channel, Instant time) {
        return lookup(sensor, channel, time).absence;
    }

    private Lookup lookup(SensorId sensor, String channel, Instant time) {
        Map<String, Lookup> byChannel = lookups.computeIfAbsent(sensor, key -> new HashMap<>());
        Lookup known = byChannel.get(channel);
        if (known == null || time.isBefore(known.from) || !time.isBefore(known.to)) {
            known = search(sensor, channel, time);
            byChannel.put(channel, known);
        }
        return known;
    }

    private Lookup search(SensorId sensor, String channel, Instant time) {
        List<Inventory.Epoch> all = inventory.candidates(sensor);
        List<Inventory.Epoch> open = new ArrayList<>();
        Instant from = Instant.MIN;
        Instant to = Instant.MAX;
        boolean sensorIsListed = false;
        for (Inventory.Epoch epoch : all) {
            for (Instant change : List.of(epoch.start(), epoch.end())) {
                from = !change.isAfter(time) && change.isAfter(from) ? change : from;
                to = change.isAfter(time) && change.isBefore(to) ? change : to;
            }
            sensorIsListed |= isAt(epoch, sensor) && epoch.channel().isEmpty();
            if (epoch.holds(time)) {
                open.add(epoch);
            }
        }
        if (all.isEmpty()) {
            return new Lookup(from, to, null, "station " + sensor + " is not in the inventory");
        }
        List<Inventory.Epoch> on = open.stream().filter(epoch -> !epoch.isOff()).toList();
        String absence;
        if (open.isEmpty() || (sensorIsListed && first(open, epoch -> isAt(epoch, sensor)) == null)) {
            absence = "has no epoch in the inventory at the pick's time";
        } else if (on.size() < open.size() && isOff(sensor, channel, open)) {
            absence = "is switched off in the inventory" + (channel.isEmpty() ? "" : ", for the channel " + channel);
        } else {
            absence = ambiguity(on);
        }
        if (absence != null) {
            return new Lookup(from, to, null, "station " + sensor + " " + absence);
        }
        Inventory.Epoch chosen = choose(sensor, channel, on);
        warnOfOtherNetwork(sensor, chosen.stationId());
        return new Lookup(from, to, chosen.positionAs(sensor), "");
    }

    private void warnOfOtherNetwork(SensorId sensor, SensorId listed) {
        SensorId picked = new SensorId(sensor.network(), sensor.station(), "");
        if (!picked.network().isEmpty()
                && !listed.network().isEmpty()
                && !picked.network().equalsIgnoreCase(listed.network())
                && warned.add(picked + " " + listed)) {
            log.warn(
                    "stations of another network",
                    "station " + picked + " is not in the inventory; its picks get the position of " + listed);
        }
    }

    /** Whether all that a pick can mean is switched off: its channel at its location, else at any, else its station. */
    private static boolean isOff(SensorId sensor, String channel, List<Inventory.Epoch> open) {

        List<Inventory.Epoch> named = open.stream()
                .filter(epoch -> !epoch.anyLocation() && matches(channel, epoch.channel()))
                .toList();
        List<Inventory.Epoch> own =
                named.stream().filter(epoch -> isAt(epoch, sensor)).toList();
        return (!own.isEmpty() ? own : !named.isEmpty() ? named : open).stream().allMatch(Inventory.Epoch::isOff);
    }

    private static @Nullable String ambiguity(List<Inventory.Epoch> open) {
        Inventory.Epoch one = open.get(0);
        Inventory.Epoch other =
                first(open, epoch -> !epoch.stationId().equals(one.stationId()) && epoch.kmFrom(one) > SHARED_KM);
        return other == null
                ? null
                : "is ambiguous: the inventory has " + one.stationId() + " and " + other.stationId()
                        + " at different places";
    }

    private Inventory.Epoch choose(SensorId sensor, String channel, List<Inventory.Epoch> open) {
        Inventory.Epoch site = first(open, Inventory.Epoch::anyLocation);
        Inventory.Epoch own = first(open, epoch -> isAt(epoch, sensor) && matches(channel, epoch.channel()));
        Inventory.Epoch sibling = own != null ? own : first(open, epoch -> isAt(epoch, sensor));
        Inventory.Epoch nearest = sibling != null ? sibling : first(open, epoch -> !epoch.anyLocation());
        if (nearest == null) {
            return requireNonNull(site);
        }
        Inventory.Preference preference = inventory.preference();
        boolean atSite = site != null
                && (preference == Inventory.Preference.STATION
                        || (preference == Inventory.Preference.AUTO && own == null));
        String used = atSite ? "the station's own position" : "the position of " + name(nearest);
        // A pick with nothing but a label asks for no particular sensor.
        boolean asks = !sensor.network().isEmpty() || !sensor.location().isEmpty() || !channel.isEmpty();
        if (own == null && asks && preference != Inventory.Preference.STATION && warned.add(sensor.toString())) {
            log.warn(
                    "picks on unknown channels",
                    "station " + nearest.stationId() + " has no "
                            + (sibling == null
                                    ? "location code " + Text.quote(sensor.location())
                                    : "channel " + Text.quote(channel) + " at location "
                                            + Text.quote(sensor.location()))
                            + " in the inventory; such picks get " + used);
        }
        if (site != null
                && site.kmFrom(nearest) > AGREEING_KM
                && warned.add(nearest.station().id() + " " + used)) {
            Station at = (atSite ? site : nearest).station();
            log.warn(
                    "channels far from their station",
                    name(nearest) + " lies " + Numbers.fixed(site.kmFrom(nearest), 1) + " km from its station; using "
                            + used + " ("
                            + Numbers.format(at.latitudeDeg()) + ", " + Numbers.format(at.longitudeDeg()) + ", "
                            + Numbers.format(at.elevationM())
                            + " m); --station-position " + (atSite ? "channel" : "station") + " takes the other");
        }
        return site != null && atSite ? site : nearest;
    }

    private static String name(Inventory.Epoch epoch) {
        SensorId id = epoch.station().id();
        return epoch.channel().isEmpty()
                ? "sensor " + id
                : "channel " + String.join(".", id.network(), id.station(), id.location(), epoch.channel());
    }

    private static boolean isAt(Inventory.Epoch epoch, SensorId sensor) {
        return !epoch.anyLocation() && epoch.station().id().location().equalsIgnoreCase(sensor.location());
    }

    /** Pickers name a channel by its first two letters, by its component alone, or with a ? for any one letter. */
    private static boolean matches(String picked, String listed) {
        String code = picked.endsWith("*") ? picked.substring(0, picked.length() - 1) : picked;
        int offset = code.length() == 1 ? listed.length() - 1 : 0;
        return listed.isEmpty()
                || IntStream.range(0, code.length())
                        .allMatch(i -> code.charAt(i) == '?' || listed.regionMatches(true, offset + i, code, i, 1));
    }

    private static Inventory.@Nullable Epoch first(List<Inventory.Epoch> epochs, Predicate<Inventory.Epoch> test) {
        for (Inventory.Epoch epoch : epochs) {
            if (test.test(epoch)) {
                return epoch;
            }
        }
        return null;
    }
}
