package io.hypoloc.formats.internal.catalog;

import io.hypoloc.formats.internal.cards.StationCard;
import io.hypoloc.formats.internal.csv.StationCsv;
import io.hypoloc.formats.internal.hypodd.HypoDdStations;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.nonlinloc.NllocStations;
import io.hypoloc.formats.internal.scml.InventoryWriter;
import io.hypoloc.formats.internal.station.Site;
import io.hypoloc.formats.internal.station.StationFormat;
import io.hypoloc.formats.internal.stationxml.StationXml;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Inventory;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes stations in any format. */
public final class StationWriter {
    private StationWriter() {}

    public static void write(List<Inventory.Epoch> epochs, StationFormat format, OutputStream out, Losses losses)
            throws IOException {
        try (TempBuffer xml = new TempBuffer()) {
            switch (format) {
                case SCML -> InventoryWriter.write(epochs, xml, losses);
                case STATIONXML -> StationXml.write(epochs, xml);
                case CSV -> StationCsv.write(epochs, out);
                case FDSN -> StationCsv.writeFdsn(sites(epochs, losses), out);
                case HYPODD -> HypoDdStations.write(latest(sites(epochs, losses), losses), out, losses);
                case CARDS -> StationCard.write(latest(sites(epochs, losses), losses), out, losses);
                case NLLOC -> NllocStations.write(latest(sitesAndLocations(epochs, losses), losses), out);
            }
            xml.copyTo(out, 0, xml.size());
        }
    }

    private static List<Inventory.Epoch> sites(List<Inventory.Epoch> epochs, Losses losses) {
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
    private static List<Inventory.Epoch> sitesAndLocations(List<Inventory.Epoch> epochs, Losses losses) {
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
    private static List<Station> latest(List<Inventory.Epoch> epochs, Losses losses) {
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
