package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.station.StationList;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The positions of an SCML inventory. */
public final class InventoryReader {
    private final Cursor in;
    private final StationList stations;

    /** A station or a sensor location, as text. */
    private record Entry(String code, int line, Map<String, String> values, List<Entry> sensors) {
        String get(String name, Entry fallback) {
            String own = values.getOrDefault(name, "");
            return own.isEmpty() ? fallback.values.getOrDefault(name, "") : own;
        }
    }

    private InventoryReader(Cursor in, StationList stations) {
        this.in = in;
        this.stations = stations;
    }

    /** The cursor stands on the root. */
    public static void read(Cursor in, StationList stations) {
        InventoryReader reader = new InventoryReader(in, stations);
        Schema.of(in);
        in.forEach("Inventory", () -> in.forEach("network", reader::readNetwork));
        in.finish();
    }

    private void readNetwork() {
        String network = in.attribute("code");
        in.forEach("station", () -> {
            Entry station = readEntry();
            if (station.sensors.isEmpty()
                    || station.values.keySet().containsAll(List.of("latitude", "longitude", "elevation"))) {
                add(new SensorId(network, station.code, ""), station, station, true);
            }
            // A lone sensor location without a code, at its station's place and times, is only there for SeisComP's
            // sake.
            boolean repeats = station.sensors.size() == 1
                    && station.sensors.get(0).code.isEmpty()
                    && station.sensors.get(0).values.equals(station.values)
                    && station.values.containsKey("elevation");
            station.sensors.stream()
                    .filter(sensor -> !repeats)
                    .forEach(sensor -> add(
                            new SensorId(network, station.code, Labels.location(sensor.code)), sensor, station, false));
        });
    }

    private Entry readEntry() {
        Entry entry = new Entry(in.attribute("code"), in.line(), new HashMap<>(), new ArrayList<>());
        while (in.nextChild()) {
            String name = in.name();
            switch (name) {
                case "start", "end", "latitude", "longitude", "elevation" -> entry.values.put(name, in.text());
                case "sensorLocation" -> entry.sensors.add(readEntry());
                case "stream" -> in.forEach("depth", () -> entry.values.put("depth", in.text()));
                default -> in.skip();
            }
        }
        return entry;
    }

    /** What a sensor location leaves out is its station's. */
    private void add(SensorId id, Entry entry, Entry station, boolean isSite) {
        String place = in.place(entry.line);
        try {
            StationList.Period period =
                    StationList.Period.ALWAYS.from(entry.get("start", station), entry.values.getOrDefault("end", ""));
            Station position = stations.position(
                    place,
                    id,
                    Numbers.require("latitude", entry.get("latitude", station)),
                    Numbers.require("longitude", entry.get("longitude", station)),
                    Numbers.require("elevation", entry.get("elevation", station)));
            if (isSite) {
                stations.addSite(position, period);
            } else {
                stations.addSensor(position, "", period);
                stations.addDepth(position, Numbers.parse(entry.values.getOrDefault("depth", "")));
            }
        } catch (IllegalArgumentException e) {
            stations.leaveOut(place, id.toString(), e);
        }
    }
}
