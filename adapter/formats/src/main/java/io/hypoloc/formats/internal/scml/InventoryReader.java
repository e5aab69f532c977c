package io.hypoloc.formats.internal.scml;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.model.InputException;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The sensor positions of an SCML inventory. */
public final class InventoryReader {
    private final Cursor in;
    private final Log log;
    private final List<Inventory.Epoch> epochs = new ArrayList<>();

    /** A station or a sensor location, as text. */
    private static final class Site {
        private final String code;
        private final int line;
        private final Map<String, String> values = new HashMap<>();
        private final List<Site> sensors = new ArrayList<>();

        Site(String code, int line) {
            this.code = code;
            this.line = line;
        }

        String get(String name, Site fallback) {
            String own = values.getOrDefault(name, "");
            return own.isEmpty() ? fallback.values.getOrDefault(name, "") : own;
        }
    }

    private InventoryReader(Cursor in, Log log) {
        this.in = in;
        this.log = log;
    }

    public static List<Inventory.Epoch> epochs(InputFile file, Log log) {
        InventoryReader reader = new InventoryReader(new Cursor(file, null, false), log);
        Schema.of(reader.in);
        reader.forEach("Inventory", () -> reader.forEach("network", reader::readNetwork));
        reader.in.finish();
        if (reader.epochs.isEmpty()) {
            throw new InputException(file.name()
                    + ": found no station with coordinates; expected an SCML inventory, as scxmldump -I writes it");
        }
        return reader.epochs;
    }

    private void forEach(String name, Runnable read) {
        while (in.nextChild()) {
            if (in.name().equals(name)) {
                read.run();
            } else {
                in.skip();
            }
        }
    }

    private void readNetwork() {
        String network = in.attribute("code");
        forEach("station", () -> {
            Site station = readSite();
            if (station.sensors.isEmpty()) {
                add(new SensorId(network, station.code, ""), station, station);
            }
            station.sensors.forEach(sensor ->
                    add(new SensorId(network, station.code, Values.locationCode(sensor.code)), sensor, station));
        });
    }

    private Site readSite() {
        Site site = new Site(in.attribute("code"), in.line());
        while (in.nextChild()) {
            String name = in.name();
            switch (name) {
                case "start", "end", "latitude", "longitude", "elevation" -> site.values.put(name, in.text());
                case "sensorLocation" -> site.sensors.add(readSite());
                default -> in.skip();
            }
        }
        return site;
    }

    /** What a sensor location leaves out is its station's. One bad entry does not cost the inventory. */
    private void add(SensorId id, Site sensor, Site station) {
        try {
            Double latitudeDeg = Values.number("latitude", sensor.get("latitude", station));
            Double longitudeDeg = Values.number("longitude", sensor.get("longitude", station));
            Double elevationM = Values.number("elevation", sensor.get("elevation", station));
            if (latitudeDeg == null || longitudeDeg == null) {
                throw new IllegalArgumentException("it has no coordinates");
            }
            if (elevationM == null) {
                log.warn(
                        "stations without an elevation",
                        in.place(sensor.line) + ": " + id + " has no elevation, and is put at sea level");
            }
            String start = sensor.get("start", station);
            String end = sensor.values.getOrDefault("end", "");
            epochs.add(new Inventory.Epoch(
                    new Station(id, latitudeDeg, longitudeDeg, requireNonNullElse(elevationM, 0.0)),
                    start.isEmpty() ? Instant.MIN : Timestamps.parse(start),
                    end.isEmpty() ? Instant.MAX : Timestamps.parse(end),
                    station.sensors.isEmpty()));
        } catch (IllegalArgumentException e) {
            log.warn("unusable stations", in.place(sensor.line) + ": " + id + " is left out: " + e.getMessage());
        }
    }
}
