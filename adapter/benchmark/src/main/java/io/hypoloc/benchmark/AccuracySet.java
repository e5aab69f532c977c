package io.hypoloc.benchmark;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.testkit.Crust;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A catalogue with known hypocentres, for measuring accuracy: 20 stations within 50 km, and events 1 to 20 km deep. Its times come
 * from the test kit, which shares no code with the locators.
 */
public final class AccuracySet {
    private static final Hypocenter CENTRE = new Hypocenter(Instant.parse("2024-03-01T00:00:00Z"), 43, 12.5, 0);
    private static final Crust ASSUMED =
            new Crust(List.of(5.0, 5.8, 6.3, 6.9, 8.0), List.of(0.0, 4.0, 12.0, 22.0, 33.0));
    private static final double ASSUMED_VP_VS = 1.73;
    private static final int STATIONS = 20;
    private static final double[] STATED_ERRORS_S = {0.02, 0.02, 0.05, 0.05, 0.1};

    private final Kind kind;
    private final Random random;
    private final List<Site> sites = new ArrayList<>();
    private final Crust crust;
    private final double vpVs;
    private final List<Simulation.Event> events;

    /** How the picks are made, where the events are, and whether the locator is given the true crust. */
    enum Kind {
        CLEAN(false, 0, false),
        AUTOMATIC(true, 0, false),
        OUTSIDE(false, 1, false),
        WRONG_CRUST(false, 0, true),
        MIXED(true, 0.3, true);

        private final boolean automatic;
        private final double outsideShare;
        private final boolean wrongCrust;

        Kind(boolean automatic, double outsideShare, boolean wrongCrust) {
            this.automatic = automatic;
            this.outsideShare = outsideShare;
            this.wrongCrust = wrongCrust;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private record Site(Station station, double pDelayS, double sDelayS) {}

    /** Near stations tend to have a low rank. */
    private record Ranked(Site site, Geodesy.Course course, double rank) {}

    AccuracySet(Kind kind, long seed, int count) {
        this.kind = kind;
        // Random's first numbers are alike for neighbouring seeds.
        random = new Random(new SplittableRandom(31 * seed + kind.name().hashCode()).nextLong());
        while (sites.size() < STATIONS) {
            addSite();
        }
        crust = kind.wrongCrust ? wrongCrust() : ASSUMED;
        vpVs = ASSUMED_VP_VS + (kind.wrongCrust ? random.nextDouble(-0.04, 0.04) : 0);
        events = IntStream.rangeClosed(1, count).mapToObj(this::event).toList();
    }

    /** Takes a folder and a number of events, and writes the automatic set there. */
    public static void main(String[] args) throws IOException {
        new AccuracySet(Kind.AUTOMATIC, 1, Integer.parseInt(args[1])).write(Files.createDirectories(Path.of(args[0])));
    }

    List<Simulation.Event> events() {
        return events;
    }

    /** The crust that the locators are given, as a table. */
    static Path writeModel(Path folder) throws IOException {
        List<String> lines = new ArrayList<>(List.of("# top_km vp_km_s vs_km_s"));
        for (int i = 0; i < ASSUMED.topsKm().size(); i++) {
            double vpKmS = ASSUMED.speedsKmS().get(i);
            lines.add(ASSUMED.topsKm().get(i) + " " + vpKmS + " " + vpKmS / ASSUMED_VP_VS);
        }
        return Files.write(folder.resolve("model.txt"), lines);
    }

    private void write(Path folder) throws IOException {
        List<String> stations = new ArrayList<>(List.of("station,latitude,longitude,elevation_m"));
        for (Site site : sites) {
            Station at = site.station;
            stations.add(at.id().station() + "," + at.latitudeDeg() + "," + at.longitudeDeg() + "," + at.elevationM());
        }
        List<String> picks = new ArrayList<>(List.of("event_id,station,phase,time,uncertainty_s"));
        for (Simulation.Event event : events) {
            for (Observation observation : event.request().observations()) {
                Pick pick = requireNonNull(observation.pick());
                picks.add(event.request().id() + "," + pick.sensor().station() + "," + observation.phase() + ","
                        + pick.time() + ","
                        + requireNonNullElse(pick.uncertainty().symmetricS(), ""));
            }
        }
        Files.write(folder.resolve("stations.csv"), stations);
        Files.write(folder.resolve("picks.csv"), picks);
        writeModel(folder);
    }

    /** Evenly anywhere between two distances from the centre. */
    private Station place(String code, double nearKm, double farKm) {
        double distanceKm = Math.sqrt(random.nextDouble(nearKm * nearKm, farKm * farKm));
        return Geodesy.stationFrom(
                CENTRE, new SensorId("XX", code, ""), new Geodesy.Course(distanceKm, random.nextDouble(360)));
    }

    /** Unless it would stand within 12 km of another. */
    private void addSite() {
        Station at = place("ST" + (10 + sites.size()), 0, 50);
        Hypocenter here = new Hypocenter(CENTRE.time(), at.latitudeDeg(), at.longitudeDeg(), 0);
        if (sites.stream().allMatch(other -> Geodesy.course(here, other.station).distanceKm() > 12)) {
            double spreadS = kind.wrongCrust ? 0.1 : 0;
            double pDelayS = spreadS * random.nextGaussian();
            sites.add(new Site(
                    new Station(at.id(), at.latitudeDeg(), at.longitudeDeg(), random.nextInt(1801)),
                    pDelayS,
                    ASSUMED_VP_VS * pDelayS + spreadS / 2 * random.nextGaussian()));
        }
    }

    /** Speeds are off by 4 to 6 %, the mantle's by 1 %, and tops by up to 1.5 km. Speeds still rise with depth. */
    private Crust wrongCrust() {
        List<Double> speedsKmS = new ArrayList<>();
        List<Double> topsKm = new ArrayList<>();
        for (int i = 0; i < ASSUMED.topsKm().size(); i++) {
            double share = i + 1 < ASSUMED.topsKm().size() ? random.nextDouble(0.04, 0.06) : 0.01;
            speedsKmS.add(ASSUMED.speedsKmS().get(i) * (1 + eitherWay(share)));
            topsKm.add(i == 0 ? 0 : ASSUMED.topsKm().get(i) + random.nextDouble(-1.5, 1.5));
        }
        return speedsKmS.equals(speedsKmS.stream().sorted().toList()) ? new Crust(speedsKmS, topsKm) : wrongCrust();
    }

    private double eitherWay(double size) {
        return random.nextBoolean() ? size : -size;
    }

    /** Is drawn again until its azimuthal gap says that it is inside or outside, as it should be. */
    private Simulation.Event event(int number) {
        boolean outside = random.nextDouble() < kind.outsideShare;
        while (true) {
            Station above = outside ? place("", 60, 120) : place("", 0, 40);
            Hypocenter truth = new Hypocenter(
                    CENTRE.time().plusSeconds(600L * number).plusMillis(random.nextInt(300_000)),
                    above.latitudeDeg(),
                    above.longitudeDeg(),
                    random.nextDouble(1, 20));
            List<Observation> picks = picks(truth, kind.automatic ? random.nextInt(8, 21) : random.nextInt(10, 25));
            double gapDeg = Geodesy.gapDeg(picks.stream()
                    .mapToDouble(pick -> Geodesy.course(truth, requireNonNull(pick.station()))
                            .azimuthDeg())
                    .toArray());
            if ((gapDeg > 180) == outside) {
                return new Simulation.Event(truth, new LocationRequest(Integer.toString(number), picks));
            }
        }
    }

    /** Each station gives a P, and six in ten an S. A machine takes one for the other at a station in twenty. */
    private List<Observation> picks(Hypocenter truth, int count) {
        List<Ranked> ranked = new ArrayList<>();
        for (Site site : sites) {
            Geodesy.Course course = Geodesy.course(truth, site.station);
            ranked.add(new Ranked(site, course, (course.distanceKm() + 10) * Math.exp(0.35 * random.nextGaussian())));
        }
        ranked.sort(Comparator.comparingDouble(Ranked::rank));
        List<Observation> picks = new ArrayList<>();
        for (int i = 0; i < STATIONS && picks.size() < count; i++) {
            Ranked next = ranked.get(i);
            if (kind.automatic && random.nextDouble() < 0.05) {
                boolean sCalledP = random.nextDouble() < 0.7;
                picks.add(pick(truth, next, sCalledP, sCalledP ? "P" : "S"));
                continue;
            }
            picks.add(pick(truth, next, false, "P"));
            if (random.nextDouble() < 0.6 && picks.size() < count) {
                picks.add(pick(truth, next, true, "S"));
            }
        }
        return picks;
    }

    private Observation pick(Hypocenter truth, Ranked at, boolean isS, String phase) {
        Station station = at.site.station;
        double pS = crust.travelTimeS(at.course.distanceKm(), truth.depthKm(), -station.elevationM() / 1000);
        double timeS = isS ? vpVs * pS + at.site.sDelayS : pS + at.site.pDelayS;
        double scaleS =
                (isS ? 2 : 1) * (kind.automatic ? 0.05 : STATED_ERRORS_S[random.nextInt(STATED_ERRORS_S.length)]);
        double errorS = scaleS * random.nextGaussian();
        if (kind.automatic) {
            // Student's distribution of three degrees of freedom, and one blunder in ten.
            errorS /= Math.sqrt(IntStream.range(0, 3)
                            .mapToDouble(i -> Math.pow(random.nextGaussian(), 2))
                            .sum()
                    / 3);
            errorS += random.nextDouble() < 0.1 ? eitherWay(random.nextDouble(1, 10)) : 0;
        }
        Pick pick = new Pick(
                station.id(),
                "HHZ",
                Durations.plusSeconds(truth.time(), timeS + errorS),
                kind.automatic ? Pick.TimeUncertainty.NONE : new Pick.TimeUncertainty(scaleS, null, null),
                Pick.Polarity.UNKNOWN);
        return new Observation(station.id().station() + "." + phase, phase, pick, station, null);
    }
}
