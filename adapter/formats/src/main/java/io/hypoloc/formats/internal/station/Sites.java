package io.hypoloc.formats.internal.station;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Inventory;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reduces an inventory to what the simpler formats hold, and counts the rest as lost. */
public final class Sites {
    private Sites() {}

    /** The stations' own epochs. */
    public static List<Inventory.Epoch> own(List<Inventory.Epoch> epochs, Losses losses) {
        List<Inventory.Epoch> own = new ArrayList<>();
        for (Site site : all(epochs)) {
            own.add(site.own());
            for (Inventory.Epoch sensor : site.sensors()) {
                losses.drop(
                        sensor.kmFrom(site.own()) == 0
                                ? "location and channel codes"
                                : "sensors that lie apart from their station");
            }
        }
        return own;
    }

    /** A label can name a location. Where one has no code, it takes the place of the station. */
    public static List<Inventory.Epoch> withLocations(List<Inventory.Epoch> epochs, Losses losses) {
        List<Inventory.Epoch> places = new ArrayList<>();
        for (Site site : all(epochs)) {
            List<Inventory.Epoch> locations = site.locations(losses);
            if (locations.stream()
                    .noneMatch(sensor -> sensor.station().id().location().isEmpty())) {
                places.add(site.own());
            }
            places.addAll(locations);
        }
        return places;
    }

    private static List<Site> all(List<Inventory.Epoch> epochs) {
        return Site.of(epochs).values().stream().flatMap(List::stream).toList();
    }

    /** For the formats without time. */
    public static List<Station> latest(List<Inventory.Epoch> epochs, Losses losses) {
        Map<SensorId, Inventory.Epoch> newest = new LinkedHashMap<>();
        for (Inventory.Epoch epoch : epochs) {
            losses.dropIf(
                    !epoch.start().equals(Instant.MIN) || !epoch.end().equals(Instant.MAX), "the dates of epochs");
            newest.merge(epoch.station().id(), epoch, (one, other) -> {
                losses.changeIf(
                        one.kmFrom(other) > 0,
                        "a station that moved has its last position only: "
                                + one.station().id());
                return other.start().isAfter(one.start()) ? other : one;
            });
        }
        return newest.values().stream().map(Inventory.Epoch::station).toList();
    }
}
