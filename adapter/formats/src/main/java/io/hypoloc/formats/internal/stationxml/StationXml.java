package io.hypoloc.formats.internal.stationxml;

import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.station.Site;
import io.hypoloc.formats.internal.station.StationList;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.formats.internal.xml.ElementWriter;
import io.hypoloc.formats.internal.xml.Markup;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Elements;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** FDSN StationXML, of which only the codes, the positions and the epochs are read. */
public final class StationXml {
    private final Cursor in;
    private final StationList stations;

    private StationXml(Cursor in, StationList stations) {
        this.in = in;
        this.stations = stations;
    }

    /** The cursor stands on the root. */
    public static void read(Cursor in, StationList stations) {
        StationXml reader = new StationXml(in, stations);
        in.forEach("Network", () -> {
            String network = in.attribute("code");
            in.forEach("Station", () -> reader.readStation(network));
        });
        in.finish();
    }

    /** A station or a channel, as text. */
    private record Entry(
            String place,
            String code,
            String location,
            String start,
            String end,
            Map<String, String> values,
            List<Entry> channels) {
        @Nullable
        Double number(String name, Entry fallback) {
            String text = values.getOrDefault(name, "");
            return Numbers.require(name, text.isEmpty() ? fallback.values.getOrDefault(name, "") : text);
        }
    }

    private Entry readEntry() {
        Entry entry = new Entry(
                in.place(in.line()),
                in.attribute("code"),
                Labels.location(in.attribute("locationCode")),
                in.attribute("startDate"),
                in.attribute("endDate"),
                new HashMap<>(),
                new ArrayList<>());
        while (in.nextChild()) {
            String name = in.name();
            switch (name) {
                case "Latitude", "Longitude", "Depth" -> entry.values.put(name, in.text());
                case "Elevation" -> {
                    entry.values.put("unit", in.attribute("unit"));
                    entry.values.put(name, in.text());
                }
                case "Channel" -> entry.channels.add(readEntry());
                default -> in.skip();
            }
        }
        return entry;
    }

    private void readStation(String network) {
        Entry station = readEntry();
        add(new SensorId(network, station.code, ""), station, station, true);
        station.channels.forEach(
                channel -> add(new SensorId(network, station.code, channel.location), channel, station, false));
    }

    /** A channel's elevation is the sensor's own, so its depth is not subtracted. */
    private void add(SensorId id, Entry entry, Entry station, boolean isSite) {
        try {
            String unit = entry.values.getOrDefault("unit", "");
            if (!unit.matches("(?i)|m|met(er|re)s?")) {
                throw new IllegalArgumentException("the elevation's unit is " + Text.quote(unit) + "; expected METERS");
            }
            StationList.Period period =
                    StationList.Period.ALWAYS.from(station.start, station.end).from(entry.start, entry.end);
            Station position = stations.position(
                    entry.place,
                    id,
                    entry.number("Latitude", station),
                    entry.number("Longitude", station),
                    entry.number("Elevation", station));
            if (isSite) {
                stations.addSite(position, period);
            } else {
                stations.addSensor(position, entry.code, period);
                stations.addDepth(position, Numbers.parse(entry.values.getOrDefault("Depth", "")));
            }
        } catch (IllegalArgumentException e) {
            stations.leaveOut(entry.place, id + (isSite ? "" : " " + entry.code), e);
        }
    }

    public static void write(List<Inventory.Epoch> epochs, TempBuffer buffer) {
        Markup markup = new Markup(buffer).raw(Markup.DECLARATION.strip());
        Elements out = new ElementWriter(markup, "", true, 0);
        out.open("FDSNStationXML")
                .attribute("xmlns", "http://www.fdsn.org/xml/station/1")
                .attribute("schemaVersion", "1.1");
        out.text("Source", "hypoloc").text("Created", Timestamps.format(Instant.now()));
        Site.of(epochs).forEach((network, sites) -> {
            out.open("Network").attribute("code", network);
            for (Site site : sites) {
                String code = site.own().station().id().station();
                position(out.open("Station").attribute("code", code), site.own());
                out.open("Site").text("Name", code).close("Site");
                for (Inventory.Epoch sensor : site.sensors()) {
                    out.open("Channel")
                            .attribute("code", sensor.channel())
                            .attribute("locationCode", sensor.station().id().location());
                    position(out, sensor);
                    out.text("Depth", "0").close("Channel");
                }
                out.close("Station");
            }
            out.close("Network");
        });
        out.close("FDSNStationXML");
        markup.raw('\n').flush();
    }

    private static void position(Elements out, Inventory.Epoch epoch) {
        if (!epoch.start().equals(Instant.MIN)) {
            out.attribute("startDate", Timestamps.format(epoch.start()));
        }
        if (!epoch.end().equals(Instant.MAX)) {
            out.attribute("endDate", Timestamps.format(epoch.end()));
        }
        Station at = epoch.station();
        out.number("Latitude", at.latitudeDeg())
                .number("Longitude", at.longitudeDeg())
                .number("Elevation", at.elevationM());
    }
}
