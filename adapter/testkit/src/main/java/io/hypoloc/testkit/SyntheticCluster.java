package io.hypoloc.testkit;

import static io.hypoloc.testkit.Synthetic.ROOT;
import static io.hypoloc.testkit.Synthetic.quantity;
import static io.hypoloc.testkit.Synthetic.tag;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A compact cluster in a uniform medium, with known hypocentres. Stations stand all around at 10 to 100 km, events lie
 * within 3 km per axis of a point 10 km deep, and their origins are wrong by 2 km across, 1 km in depth and 0.3 s.
 */
public final class SyntheticCluster {
    private static final double KM_PER_DEG = 111.195079734632;
    private static final Instant FIRST_EVENT = Instant.parse("2024-05-01T00:00:00Z");

    private final Plan plan;
    private final List<Point> stations = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();

    /**
     * What to make.
     *
     * @param picks per event, of the two that each station could give
     * @param pathErrorS the standard deviation of the constant that is added to each station's P and to its S
     * @param noisy picks are off by their stated errors, 0.05 s for P and 0.1 s for S
     */
    public record Plan(
            int events,
            int stations,
            int picks,
            double pathErrorS,
            boolean noisy,
            double latitudeDeg,
            double longitudeDeg) {
        public static Plan usual(double pathErrorS, boolean noisy) {
            return new Plan(20, 16, 24, pathErrorS, noisy, 46.2, 7.4);
        }
    }

    /** A place; depth is below sea level. */
    public record Point(double latitudeDeg, double longitudeDeg, double depthKm) {
        /** On a plane that touches the sphere here, which is exact enough for a few km. */
        public double[] northEastKm(Point to) {
            return new double[] {
                KM_PER_DEG * (to.latitudeDeg - latitudeDeg),
                KM_PER_DEG
                        * Math.cos(Math.toRadians(latitudeDeg))
                        * Math.IEEEremainder(to.longitudeDeg - longitudeDeg, 360)
            };
        }

        Point moved(double northKm, double eastKm, double downKm) {
            return new Point(
                    rounded(latitudeDeg + northKm / KM_PER_DEG),
                    rounded(Math.IEEEremainder(
                            longitudeDeg + eastKm / KM_PER_DEG / Math.cos(Math.toRadians(latitudeDeg)), 360)),
                    rounded(depthKm + downKm));
        }

        /** Along the surface by the haversine formula, and then straight. */
        double rayKm(Point to) {
            double haversine = Math.pow(Math.sin(Math.toRadians(to.latitudeDeg - latitudeDeg) / 2), 2)
                    + Math.cos(Math.toRadians(latitudeDeg))
                            * Math.cos(Math.toRadians(to.latitudeDeg))
                            * Math.pow(Math.sin(Math.toRadians(to.longitudeDeg - longitudeDeg) / 2), 2);
            return Math.hypot(KM_PER_DEG * Math.toDegrees(2 * Math.asin(Math.sqrt(haversine))), to.depthKm - depthKm);
        }

        private static double rounded(double value) {
            return Math.rint(value * 1e5) / 1e5;
        }
    }

    /** An event; tests may change its picks before the files are written. */
    public record Event(int number, Instant time, Point truth, Instant startTime, Point start, List<Onset> picks) {}

    /** A pick; stations count from 0. */
    public record Onset(int station, String phase, Instant time) {
        public Onset later(double seconds) {
            return new Onset(station, phase, plus(time, seconds));
        }
    }

    public SyntheticCluster(Plan plan, long seed) {
        this.plan = plan;
        // Java's generator gives alike first numbers for alike seeds.
        Random random = new Random(new Random(seed).nextLong());
        Point centre = new Point(plan.latitudeDeg(), plan.longitudeDeg(), 10);
        for (int i = 0; i < plan.stations(); i++) {
            double azimuth = 2 * Math.PI * (i + random.nextDouble()) / plan.stations();
            double distanceKm = random.nextDouble(10, 100);
            stations.add(centre.moved(distanceKm * Math.cos(azimuth), distanceKm * Math.sin(azimuth), -10));
        }
        double[] pathErrorsS = DoubleStream.generate(() -> plan.pathErrorS() * random.nextGaussian())
                .limit(2L * plan.stations())
                .toArray();
        for (int n = 1; n <= plan.events(); n++) {
            Point truth = centre.moved(random.nextDouble(-3, 3), random.nextDouble(-3, 3), random.nextDouble(-3, 3));
            Instant time = FIRST_EVENT.plusSeconds(7200L * n).plusMillis(random.nextInt(3_600_000));
            List<Integer> groups = new ArrayList<>(
                    IntStream.range(0, pathErrorsS.length).boxed().toList());
            Collections.shuffle(groups, random);
            List<Onset> picks = new ArrayList<>();
            for (int group : new TreeSet<>(groups.subList(0, plan.picks()))) {
                boolean isP = group % 2 == 0;
                double noiseS = plan.noisy() ? errorS(isP) * random.nextGaussian() : 0;
                picks.add(new Onset(
                        group / 2,
                        isP ? "P" : "S",
                        plus(
                                time,
                                truth.rayKm(stations.get(group / 2)) / (isP ? 6.0 : 3.5)
                                        + pathErrorsS[group]
                                        + noiseS)));
            }
            events.add(new Event(
                    n,
                    time,
                    truth,
                    plus(time, 0.3 * random.nextGaussian()),
                    truth.moved(2 * random.nextGaussian(), 2 * random.nextGaussian(), random.nextGaussian()),
                    picks));
        }
    }

    /** Takes a folder, and the numbers of events, of stations and of picks per event. */
    public static void main(String[] args) throws IOException {
        new SyntheticCluster(
                        new Plan(
                                Integer.parseInt(args[1]),
                                Integer.parseInt(args[2]),
                                Integer.parseInt(args[3]),
                                0.3,
                                true,
                                46.2,
                                7.4),
                        1)
                .write(Path.of(args[0]));
    }

    /** Tests may reorder them. */
    public List<Event> events() {
        return events;
    }

    /** Writes events.xml, inventory.xml, truth.csv, ground-truth.csv of three events, and the medium as model.txt and in hypoloc.cfg. */
    public Path write(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("hypoloc.cfg"), """
                ttt.homogeneous.tables = uniform
                ttt.homogeneous.uniform.origin = %s, %s
                ttt.homogeneous.uniform.radius = 200
                ttt.homogeneous.uniform.minDepth = 0
                ttt.homogeneous.uniform.maxDepth = 50
                ttt.homogeneous.uniform.P-velocity = 6.0
                ttt.homogeneous.uniform.S-velocity = 3.5
                """.formatted(plan.latitudeDeg(), plan.longitudeDeg()));
        Files.writeString(folder.resolve("model.txt"), "# top_km vp_km_s vs_km_s\n0 6.0 3.5\n");
        Files.writeString(folder.resolve("inventory.xml"), inventory());
        Files.writeString(folder.resolve("events.xml"), catalogue());
        String header = "id,time,latitude,longitude,depth_km";
        Files.writeString(
                folder.resolve("truth.csv"),
                header + "\n"
                        + events.stream()
                                .map(event -> truthRow("Origin/", event) + "\n")
                                .collect(Collectors.joining()));
        Files.writeString(
                folder.resolve("ground-truth.csv"),
                header + ",kind,minor_azimuth_deg,semi_minor_km,semi_major_km,depth_error_km,time_error_s\n"
                        + events.stream()
                                .limit(3)
                                .map(event -> truthRow("Event/", event) + ",h,0,0.1,0.1,0.2,0.05\n")
                                .collect(Collectors.joining()));
        return folder;
    }

    private static String truthRow(String prefix, Event event) {
        return prefix + event.number() + "," + event.time() + ","
                + event.truth().latitudeDeg() + "," + event.truth().longitudeDeg() + ","
                + event.truth().depthKm();
    }

    private String inventory() {
        StringBuilder xml = new StringBuilder(ROOT + "<Inventory>\n<network publicID=\"Network/XX\" code=\"XX\">"
                + tag("start", "2000-01-01T00:00:00Z") + "\n");
        for (int i = 0; i < stations.size(); i++) {
            xml.append("<station publicID=\"Station/" + name(i) + "\" code=\"" + name(i) + "\">"
                    + tag("start", "2000-01-01T00:00:00Z")
                    + tag("latitude", stations.get(i).latitudeDeg())
                    + tag("longitude", stations.get(i).longitudeDeg()) + tag("elevation", 0) + "</station>\n");
        }
        return xml + "</network>\n</Inventory>\n</seiscomp>\n";
    }

    private String catalogue() {
        StringBuilder picks = new StringBuilder();
        StringBuilder origins = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (Event event : events) {
            String id = "Origin/" + event.number();
            origins.append("<origin publicID=\"" + id + "\">" + quantity("time", event.startTime())
                    + quantity("latitude", event.start().latitudeDeg())
                    + quantity("longitude", event.start().longitudeDeg())
                    + quantity("depth", event.start().depthKm()) + "\n");
            for (Onset pick : event.picks()) {
                String pickId = "Pick/" + event.number() + "/" + name(pick.station()) + "/" + pick.phase();
                picks.append("<pick publicID=\"" + pickId + "\">"
                        + tag(
                                "time",
                                tag("value", pick.time())
                                        + tag("uncertainty", errorS(pick.phase().equals("P"))))
                        + "<waveformID networkCode=\"XX\" stationCode=\"" + name(pick.station()) + "\"/></pick>\n");
                origins.append(tag("arrival", tag("pickID", pickId) + tag("phase", pick.phase())) + "\n");
            }
            origins.append("</origin>\n");
            links.append("<event publicID=\"Event/" + event.number() + "\">" + tag("preferredOriginID", id)
                    + tag("originReference", id) + "</event>\n");
        }
        return ROOT + "<EventParameters>\n" + picks + origins + links + "</EventParameters>\n</seiscomp>\n";
    }

    private static double errorS(boolean isP) {
        return isP ? 0.05 : 0.1;
    }

    private static String name(int station) {
        return (station < 9 ? "ST0" : "ST") + (station + 1);
    }

    private static Instant plus(Instant time, double seconds) {
        return time.plus(Math.round(seconds * 1e6), ChronoUnit.MICROS);
    }
}
