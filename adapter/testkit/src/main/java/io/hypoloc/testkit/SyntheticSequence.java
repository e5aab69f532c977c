package io.hypoloc.testkit;

import io.hypoloc.testkit.Synthetic.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Writes the tutorial's data: a month of earthquakes on a dipping fault and around it, as an automatic picker would
 * report them, with station delays, a few wrong picks, amplitudes and coda durations.
 */
public final class SyntheticSequence {
    private static final Crust CRUST =
            new Crust(List.of(4.7, 5.5, 6.0, 6.3, 6.7, 8.0), List.of(0.0, 2.0, 5.0, 10.0, 18.0, 32.0));
    private static final List<Double> ROUGH_VP_KM_S = List.of(5.5, 5.8, 5.8, 6.0, 6.5, 8.0);
    private static final double VP_VS = 1.78;
    private static final double ROUGH_VP_VS = 1.73;
    private static final double LATITUDE_DEG = 42.4;
    private static final double LONGITUDE_DEG = 13.3;
    private static final double KM_PER_DEG = 111.2;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    private static final int STATIONS = 14;
    private static final int EVENTS = 120;
    private static final double NETWORK_RADIUS_KM = 38;
    private static final double SHARE_WITH_S = 0.7;
    private static final double SHARE_WRONG = 0.02;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SS", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Random random = new Random(71);
    private final List<Site> sites = new ArrayList<>();
    private final StringBuilder picks =
            new StringBuilder("event_id,network,station,phase,time,amplitude_nm,duration_s\n");
    private final StringBuilder truth = new StringBuilder("id,time,latitude,longitude,depth_km,magnitude\n");

    private record Site(Place place, double delayS) {}

    private SyntheticSequence() {
        for (int i = 0; i < STATIONS; i++) {
            double rangeKm = NETWORK_RADIUS_KM * Math.sqrt((i + 0.3) / STATIONS);
            Place place = place(
                    format("ST%02d", i + 1),
                    rangeKm * Math.sin(i * GOLDEN_ANGLE),
                    rangeKm * Math.cos(i * GOLDEN_ANGLE),
                    -0.01 * random.nextInt(20, 120));
            sites.add(new Site(place, 0.1 * random.nextGaussian()));
        }
        Instant time = Instant.parse("2024-05-01T00:00:00Z");
        for (int n = 1; n <= EVENTS; n++) {
            time = time.plusMillis(10L * random.nextInt(60_000, 4_200_000));
            // Gutenberg and Richter's law, with b = 1.
            addEvent(source(format("ev%03d", n)), time, Math.rint(10 - 10 * Math.log10(1 - random.nextDouble())) / 10);
        }
    }

    /** Takes a folder. */
    public static void main(String[] args) throws IOException {
        write(Path.of(args[0]));
    }

    /** Writes picks.csv, stations.csv and rough.txt, and their truth in truth.csv and true-model.txt. */
    public static void write(Path folder) throws IOException {
        SyntheticSequence sequence = new SyntheticSequence();
        StringBuilder stations = new StringBuilder("network,station,latitude,longitude,elevation_m\n");
        for (Site site : sequence.sites) {
            Place at = site.place;
            stations.append(format(
                    "XX,%s,%.4f,%.4f,%.0f\n", at.name(), at.latitudeDeg(), at.longitudeDeg(), -1000 * at.depthKm()));
        }
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("stations.csv"), stations);
        Files.writeString(folder.resolve("picks.csv"), sequence.picks);
        Files.writeString(folder.resolve("truth.csv"), sequence.truth);
        Files.writeString(folder.resolve("rough.txt"), table(ROUGH_VP_KM_S, ROUGH_VP_VS));
        Files.writeString(folder.resolve("true-model.txt"), table(CRUST.speedsKmS(), VP_VS));
    }

    private static String table(List<Double> vpKmS, double vpVs) {
        StringBuilder table = new StringBuilder("# top_km vp_km_s vs_km_s\n");
        for (int i = 0; i < vpKmS.size(); i++) {
            table.append(format("%-3.0f %.2f  %.3f\n", CRUST.topsKm().get(i), vpKmS.get(i), vpKmS.get(i) / vpVs));
        }
        return table.toString();
    }

    /** Most lie on a fault that strikes north and dips 50 degrees to the east; a tenth lie outside the network. */
    private Place source(String name) {
        double kind = random.nextDouble();
        if (kind < 0.6) {
            double depthKm = random.nextDouble(3, 15);
            return place(name, (depthKm - 9) / Math.tan(Math.toRadians(50)), random.nextDouble(-12, 12), depthKm);
        }
        double rangeKm = kind < 0.9 ? 28 * Math.sqrt(random.nextDouble()) : random.nextDouble(45, 60);
        double bearing = random.nextDouble(2 * Math.PI);
        return place(name, rangeKm * Math.sin(bearing), rangeKm * Math.cos(bearing), random.nextDouble(1, 22));
    }

    /** A larger event is seen by more stations. Its amplitudes follow IASPEI's ML, and its codas Hypo71's Md. */
    private void addEvent(Place source, Instant time, double magnitude) {
        truth.append(format(
                "%s,%s,%.4f,%.4f,%.2f,%.1f\n",
                source.name(),
                TIME.format(time),
                source.latitudeDeg(),
                source.longitudeDeg(),
                source.depthKm(),
                magnitude));
        List<Site> nearest = sites.stream()
                .sorted(Comparator.comparingDouble(site -> Synthetic.distanceKm(source, site.place)))
                .limit(Math.round(6 * magnitude) + random.nextInt(-1, 4))
                .toList();
        for (Site site : nearest) {
            double distanceKm = Synthetic.distanceKm(source, site.place);
            double rangeKm = Math.hypot(distanceKm, source.depthKm() - site.place.depthKm());
            double pS = CRUST.travelTimeS(distanceKm, source.depthKm(), site.place.depthKm()) + site.delayS;
            String row = source.name() + ",XX," + site.place.name();
            double codaS = Math.pow(10, (scattered(magnitude) + 0.87 - 0.0035 * distanceKm) / 2);
            picks.append(format("%s,P,%s,,%.1f\n", row, picked(time, pS, 0.03), codaS));
            if (random.nextDouble() < SHARE_WITH_S) {
                double amplitudeNm =
                        Math.pow(10, scattered(magnitude) - 1.11 * Math.log10(rangeKm) - 0.00189 * rangeKm + 2.09);
                picks.append(format("%s,S,%s,%.1f,\n", row, picked(time, VP_VS * pS, 0.06), amplitudeNm));
            }
        }
    }

    private double scattered(double magnitude) {
        return magnitude + 0.15 * random.nextGaussian();
    }

    private String picked(Instant origin, double travelS, double sigmaS) {
        double errorS = random.nextDouble() < SHARE_WRONG
                ? (random.nextBoolean() ? 1 : -1) * random.nextDouble(1, 4)
                : sigmaS * random.nextGaussian();
        return TIME.format(origin.plusMillis(10 * Math.round(100 * (travelS + errorS))));
    }

    /** Rounded as the files state it. */
    private static Place place(String name, double eastKm, double northKm, double depthKm) {
        double longitudeDeg = LONGITUDE_DEG + eastKm / KM_PER_DEG / Math.cos(Math.toRadians(LATITUDE_DEG));
        return new Place(
                name,
                Math.rint(1e4 * (LATITUDE_DEG + northKm / KM_PER_DEG)) / 1e4,
                Math.rint(1e4 * longitudeDeg) / 1e4,
                Math.rint(100 * depthKm) / 100);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
