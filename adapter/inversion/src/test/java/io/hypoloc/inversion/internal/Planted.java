package io.hypoloc.inversion.internal;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Wave;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A network over a known crust, with known delays. The times come from the test kit, which shares no code with the solver. */
final class Planted {
    static final List<Double> TOPS_KM = List.of(0.0, 3.0, 8.0, 40.0);

    /** No ray reaches the last layer. */
    static final Crust TRUTH = crust(4.6, 2.5, 5.6, 3.15, 6.2, 3.6, 8.0, 4.6);

    static final Crust START = Crust.of(TOPS_KM, List.of(5.1, 5.4, 5.9, 7.8), 1.73, -2);
    static final Crust ONE_RATIO = Crust.of(TOPS_KM, TRUTH.vpKmS(), 1.75, -2);

    private static final Instant FIRST = Instant.parse("2024-03-01T00:00:00Z");

    final Map<String, double[]> delaysS = new TreeMap<>();
    private final List<Station> stations = new ArrayList<>();
    private final Random random = new Random(17);
    private final Crust crust;
    private double sourceRadiusKm;
    private double blunderShare;
    private boolean hasS = true;
    private int made;

    /** Delays scatter by {@code delayS} about a mean of 0. In a crust with one Vp/Vs those of S follow those of P. */
    Planted(Crust crust, int count, double delayS) {
        this.crust = crust;
        double radiusKm = 9 * Math.sqrt(count);
        sourceRadiusKm = 0.8 * radiusKm;
        boolean oneRatio = crust.layers().stream().allMatch(layer -> layer.vpVs() == crust.vpVs());
        for (int i = 0; i < count; i++) {
            // A sunflower's spiral covers the disc evenly.
            Station place = place(radiusKm * Math.sqrt((i + 0.5) / count), 137.5 * i);
            String code = String.format(Locale.ROOT, "S%03d", i);
            stations.add(new Station(
                    new SensorId("XX", code, ""), place.latitudeDeg(), place.longitudeDeg(), random.nextInt(1500)));
            double pS = delayS * random.nextGaussian();
            delaysS.put(code, new double[] {pS, crust.vpVs() * pS + (oneRatio ? 0 : delayS / 2 * random.nextGaussian())
            });
        }
        for (int wave : new int[] {0, 1}) {
            double meanS = delaysS.values().stream()
                    .mapToDouble(both -> both[wave])
                    .average()
                    .orElseThrow();
            delaysS.values().forEach(both -> both[wave] -= meanS);
        }
    }

    /** From Vp and Vs of each layer in turn. */
    static Crust crust(double... speedsKmS) {
        return new Crust(
                IntStream.range(0, speedsKmS.length / 2)
                        .mapToObj(i -> new Crust.Layer(TOPS_KM.get(i), speedsKmS[2 * i], speedsKmS[2 * i + 1]))
                        .toList(),
                -2);
    }

    Planted withoutS() {
        hasS = false;
        return this;
    }

    Planted withBlunders(double share) {
        blunderShare = share;
        return this;
    }

    Planted withSourcesWithin(double radiusKm) {
        sourceRadiusKm = radiusKm;
        return this;
    }

    /** Without origins. Each has picks at its 12 nearest stations, with errors of 0.02 s in P and 0.04 s in S. */
    List<LocationRequest> events(int count) {
        return Stream.generate(this::event).limit(count).toList();
    }

    /** The RMS error of some delays of one wave, apart from a constant. */
    double delayErrorS(List<SiteDelay> found, Wave wave) {
        double[] errorsS = found.stream()
                .mapToDouble(delay -> (wave == Wave.P ? delay.pDelayS() : delay.sDelayS())
                        - requireNonNull(delaysS.get(delay.codes().station()))[wave == Wave.P ? 0 : 1])
                .toArray();
        double meanS = Arrays.stream(errorsS).average().orElseThrow();
        return Math.sqrt(Arrays.stream(errorsS)
                .map(s -> Math.pow(s - meanS, 2))
                .average()
                .orElseThrow());
    }

    private LocationRequest event() {
        Station epicentre = place(sourceRadiusKm * Math.sqrt(random.nextDouble()), 360 * random.nextDouble());
        double depthKm = sourceRadiusKm < 2 ? 6 + random.nextDouble() : random.nextDouble(1, 15);
        Hypocenter source = new Hypocenter(
                FIRST.plusSeconds(600L * made++), epicentre.latitudeDeg(), epicentre.longitudeDeg(), depthKm);
        List<Observation> observations = new ArrayList<>();
        stations.stream()
                .sorted(Comparator.comparingDouble(station -> Math.hypot(
                        station.latitudeDeg() - source.latitudeDeg(),
                        Geodesy.wrapDeg(station.longitudeDeg() - source.longitudeDeg()))))
                .limit(12)
                .forEachOrdered(station -> {
                    observations.add(observe(source, station, Wave.P));
                    if (hasS && random.nextDouble() < 0.6) {
                        observations.add(observe(source, station, Wave.S));
                    }
                });
        return new LocationRequest("event " + made, observations);
    }

    private Observation observe(Hypocenter source, Station station, Wave wave) {
        List<Double> speedsKmS = crust.layers().stream()
                .map(layer -> wave == Wave.P ? layer.vpKmS() : layer.vsKmS())
                .toList();
        double timeS = new io.hypoloc.testkit.Crust(speedsKmS, crust.topsKm())
                        .travelTimeS(
                                Geodesy.course(source, station).distanceKm(),
                                source.depthKm(),
                                -station.elevationM() / 1000)
                + requireNonNull(delaysS.get(station.id().station()))[wave == Wave.P ? 0 : 1]
                + (wave == Wave.P ? 0.02 : 0.04) * random.nextGaussian()
                + (random.nextDouble() < blunderShare ? random.nextDouble(1, 8) * (random.nextBoolean() ? 1 : -1) : 0);
        Pick pick = new Pick(
                station.id(),
                "HHZ",
                Durations.plusSeconds(source.time(), timeS),
                Pick.TimeUncertainty.NONE,
                Pick.Polarity.UNKNOWN);
        return new Observation(station.id() + " " + wave, wave.name(), pick, station, null);
    }

    /** The network lies across the date line. */
    private static Station place(double distanceKm, double azimuthDeg) {
        return Geodesy.stationFrom(
                new Hypocenter(FIRST, -17, 179.9, 0),
                new SensorId("", "", ""),
                new Geodesy.Course(distanceKm, azimuthDeg));
    }
}
