package io.hypoloc.testkit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Writes a catalogue with known hypocentres. The first events are the same however many are asked for. */
public final class Synthetic {
    static final String ROOT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <seiscomp xmlns="http://geofon.gfz.de/ns/seiscomp-schema/0.14" version="0.14">
            """;
    private static final Instant FIRST_EVENT = Instant.parse("2024-03-01T00:00:00Z");
    private static final double SHARE_WITH_S = 0.6;

    private final Scenario scenario;
    private final Map<String, Double> delaysS;
    private final Random random = new Random(71);
    private final List<Place> stations = new ArrayList<>();

    record Place(String name, double latitudeDeg, double longitudeDeg, double depthKm) {}

    private Synthetic(Scenario scenario, Map<String, Double> delaysS) {
        this.delaysS = delaysS;
        this.scenario = scenario;
        for (int i = 1; i <= scenario.stations(); i++) {
            stations.add(place(
                    (i < 10 ? "ST0" : "ST") + i,
                    scenario.networkRadiusKm(),
                    -Math.rint(scenario.elevationM().draw(random)) / 1000));
        }
    }

    /** Takes tectonic, volcanic, local, regional or example; a folder; and the number of events. */
    public static void main(String[] args) throws IOException {
        Map<String, Scenario> scenarios = Map.of(
                "tectonic",
                Scenario.TECTONIC,
                "volcanic",
                Scenario.VOLCANIC,
                "local",
                Scenario.LOCAL,
                "regional",
                Scenario.REGIONAL,
                "example",
                Scenario.EXAMPLE);
        write(requireNonNull(scenarios.get(args[0]), "unknown scenario"), Path.of(args[1]), Integer.parseInt(args[2]));
    }

    /** Writes events.xml, inventory.xml, truth.csv, profile.conf and hypoloc.cfg. */
    public static void write(Scenario scenario, Path folder, int events) throws IOException {
        write(scenario, folder, events, Map.of());
    }

    /** The same, with P arriving late by so much at the stations named, such as ST01, and S by Vp/Vs times that. */
    public static void write(Scenario scenario, Path folder, int events, Map<String, Double> delaysS)
            throws IOException {
        Files.createDirectories(folder);
        Synthetic synthetic = new Synthetic(scenario, delaysS);
        Files.writeString(folder.resolve("inventory.xml"), synthetic.inventory());
        Files.writeString(folder.resolve("profile.conf"), scenario.profile());
        Files.writeString(folder.resolve("hypoloc.cfg"), """
                hypo71.profiles = synthetic
                hypo71.defaultProfile = synthetic
                hypo71.profile.synthetic.controlFile = profile.conf
                """);
        Path origins = folder.resolve("origins.part");
        try (Writer catalogue = Files.newBufferedWriter(folder.resolve("events.xml"));
                Writer truth = Files.newBufferedWriter(folder.resolve("truth.csv"))) {
            catalogue.write(ROOT + "<EventParameters>\n");
            truth.write("id,time,latitude,longitude,depth_km\n");
            try (Writer later = Files.newBufferedWriter(origins)) {
                for (int n = 1; n <= events; n++) {
                    synthetic.writeEvent(n, catalogue, later, truth);
                }
            }
            try (Reader later = Files.newBufferedReader(origins)) {
                later.transferTo(catalogue);
            }
            for (int n = 1; n <= events; n++) {
                catalogue.write("<event publicID=\"Event/" + n + "\">" + tag("preferredOriginID", "Origin/" + n)
                        + tag("originReference", "Origin/" + n) + "</event>\n");
            }
            catalogue.write("</EventParameters>\n</seiscomp>\n");
        }
        Files.delete(origins);
    }

    private String inventory() {
        String start = tag("start", "2000-01-01T00:00:00Z");
        StringBuilder xml =
                new StringBuilder(ROOT + "<Inventory>\n<network publicID=\"Network/XX\" code=\"XX\">" + start + "\n");
        for (Place station : stations) {
            String site = start
                    + tag("latitude", station.latitudeDeg())
                    + tag("longitude", station.longitudeDeg())
                    + tag("elevation", Math.round(-1000 * station.depthKm()));
            xml.append("<station publicID=\"Station/" + station.name() + "\" code=\"" + station.name() + "\">" + site
                    + "<sensorLocation publicID=\"Sensor/" + station.name() + "\" code=\"00\">" + site
                    + "</sensorLocation></station>\n");
        }
        return xml + "</network>\n</Inventory>\n</seiscomp>\n";
    }

    private void writeEvent(int n, Writer picks, Writer origins, Writer truth) throws IOException {
        Place source = place(
                "Origin/" + n,
                scenario.sourceRadiusKm(),
                Math.rint(scenario.depthKm().draw(random) * 100) / 100);
        Instant time = FIRST_EVENT.plusSeconds(2700L * n).plusMillis(random.nextInt(1_800_000));
        truth.write(source.name() + "," + time + "," + source.latitudeDeg() + "," + source.longitudeDeg() + ","
                + source.depthKm() + "\n");
        // What an automatic locator might have found: the network's centre at 10 km.
        origins.write("<origin publicID=\"" + source.name() + "\">"
                + quantity("time", time.truncatedTo(ChronoUnit.SECONDS)) + quantity("latitude", scenario.latitudeDeg())
                + quantity("longitude", scenario.longitudeDeg()) + quantity("depth", 10) + "\n");
        List<Place> nearest = stations.stream()
                .sorted(Comparator.comparingDouble(station -> distanceKm(source, station)))
                .limit((long) scenario.stationsPerEvent().draw(random))
                .toList();
        for (Place station : nearest) {
            double pS = scenario.crust().travelTimeS(distanceKm(source, station), source.depthKm(), station.depthKm())
                    + delaysS.getOrDefault(station.name(), 0.0);
            for (String phase : random.nextDouble() < SHARE_WITH_S ? List.of("P", "S") : List.of("P")) {
                boolean isP = phase.equals("P");
                double sigmaS = Math.rint(scenario.noiseS() * (isP ? 500 : 900) * (1 + random.nextInt(3))) / 1000;
                Instant onset = time.plusMillis(
                        Math.round(1000 * (pS * (isP ? 1 : scenario.vpVs()) + sigmaS * random.nextGaussian())));
                String id = "Pick/" + n + "/" + station.name() + "/" + phase;
                picks.write(
                        "<pick publicID=\"" + id + "\">" + tag("time", tag("value", onset) + tag("uncertainty", sigmaS))
                                + "<waveformID networkCode=\"XX\" stationCode=\"" + station.name()
                                + "\" locationCode=\"00\" channelCode=\"HH" + (isP ? "Z" : "N") + "\"/>"
                                + tag("phaseHint", phase)
                                + (isP && random.nextBoolean()
                                        ? tag("polarity", random.nextBoolean() ? "positive" : "negative")
                                        : "")
                                + "</pick>\n");
                origins.write(tag(
                                "arrival",
                                tag("pickID", id) + tag("phase", phase) + tag("timeUsed", true) + tag("weight", 1))
                        + "\n");
            }
        }
        origins.write("</origin>\n");
    }

    /** Anywhere in a disc around the scenario's centre. */
    private Place place(String name, double radiusKm, double depthKm) {
        double rangeDeg = radiusKm * Math.sqrt(random.nextDouble()) / 111.2;
        double bearing = 2 * Math.PI * random.nextDouble();
        double longitudeDeg = scenario.longitudeDeg()
                + rangeDeg * Math.sin(bearing) / Math.cos(Math.toRadians(scenario.latitudeDeg()));
        return new Place(
                name,
                Math.rint((scenario.latitudeDeg() + rangeDeg * Math.cos(bearing)) * 1e5) / 1e5,
                Math.rint(Math.IEEEremainder(longitudeDeg, 360) * 1e5) / 1e5,
                depthKm);
    }

    /** With the radii of curvature of WGS84 at the mean latitude. */
    static double distanceKm(Place from, Place to) {
        double latitude = Math.toRadians(from.latitudeDeg() + to.latitudeDeg()) / 2;
        double flattening = 1 - 0.00669438 * Math.sin(latitude) * Math.sin(latitude);
        double primeKm = 6378.137 / Math.sqrt(flattening);
        double eastKm = primeKm
                * Math.cos(latitude)
                * Math.toRadians(Math.IEEEremainder(to.longitudeDeg() - from.longitudeDeg(), 360));
        double northKm =
                primeKm * (1 - 0.00669438) / flattening * Math.toRadians(to.latitudeDeg() - from.latitudeDeg());
        return Math.sqrt(eastKm * eastKm + northKm * northKm);
    }

    static String quantity(String name, Object value) {
        return tag(name, tag("value", value));
    }

    static String tag(String name, Object content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
