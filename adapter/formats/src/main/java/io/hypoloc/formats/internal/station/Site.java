package io.hypoloc.formats.internal.station;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Inventory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One epoch of a station, with the sensors that belong to it, as the XML formats nest them. */
public record Site(Inventory.Epoch own, List<Inventory.Epoch> sensors) {
    /** By network. A station that has only sensors takes the position of its first. */
    public static Map<String, List<Site>> of(List<Inventory.Epoch> epochs) {
        Map<SensorId, List<Site>> byStation = new LinkedHashMap<>();
        for (Inventory.Epoch epoch : epochs) {
            List<Site> sites = byStation.computeIfAbsent(epoch.stationId(), id -> new ArrayList<>());
            if (epoch.anyLocation()) {
                sites.add(new Site(epoch, new ArrayList<>()));
            }
        }
        for (Inventory.Epoch sensor : epochs) {
            if (sensor.anyLocation()) {
                continue;
            }
            List<Site> sites = requireNonNull(byStation.get(sensor.stationId()));
            Site site = sites.stream()
                    .filter(other -> other.own.start().isBefore(sensor.end())
                            && sensor.start().isBefore(other.own.end()))
                    .findFirst()
                    .orElse(null);
            if (site == null) {
                site = new Site(
                        new Inventory.Epoch(sensor.positionAs(sensor.stationId()), sensor.start(), sensor.end(), true),
                        new ArrayList<>());
                sites.add(site);
            }
            site.sensors.add(sensor);
        }
        Map<String, List<Site>> byNetwork = new LinkedHashMap<>();
        byStation.forEach((id, sites) -> byNetwork
                .computeIfAbsent(id.network(), code -> new ArrayList<>())
                .addAll(sites));
        return byNetwork;
    }

    /** The sensor locations, each epoch once: where the channels of one differ, the first counts. */
    public List<Inventory.Epoch> locations(Losses losses) {
        Map<List<Object>, Inventory.Epoch> distinct = new LinkedHashMap<>();
        for (Inventory.Epoch sensor : sensors) {
            losses.dropIf(!sensor.channel().isEmpty(), "channel codes");
            Inventory.Epoch first =
                    distinct.putIfAbsent(List.of(sensor.station().id(), sensor.start(), sensor.end()), sensor);
            losses.dropIf(
                    first != null && !first.station().equals(sensor.station()),
                    "positions of a sensor's further channels");
        }
        return List.copyOf(distinct.values());
    }
}
