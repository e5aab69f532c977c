package io.hypoloc.testkit;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * A kind of network and seismicity.
 *
 * @param profileKeys the profile's lines apart from the crust and POS
 */
public record Scenario(
        double latitudeDeg,
        double longitudeDeg,
        int stations,
        double networkRadiusKm,
        Range elevationM,
        double sourceRadiusKm,
        Range depthKm,
        Range stationsPerEvent,
        double noiseS,
        Crust crust,
        double vpVs,
        String profileKeys) {

    private static final Crust ARC = new Crust(List.of(3.5, 6.0, 7.0, 8.0), List.of(0.0, 3.0, 15.0, 30.0));
    private static final Crust CONTINENT = new Crust(List.of(5.4, 6.1, 6.7, 8.05), List.of(0.0, 4.0, 18.0, 33.0));
    private static final String CRUSTAL_KEYS = """
            ZTR = 5, 15, 30
            XNEAR = 80.
            XFAR = 300.
            TEST(02) = 30.
            TEST(10) = 20.
            TEST(11) = 60.
            """;

    /** A subduction zone: 30 stations, about 25 picks per event, 8 trial depths. */
    public static final Scenario TECTONIC = new Scenario(
            14.8, -61.1, 30, 120, new Range(0, 900), 90, new Range(2, 140), new Range(8, 25), 0.06, ARC, 1.76, """
            ZTR = 5, 20, 40, 60, 80, 100, 150, 200
            XNEAR = 200.
            XFAR = 450.
            KAZ = 1
            TEST(02) = 50.
            WEIGHT_UNCERTAINTY_BOUNDARIES = 0.1, 0.2, 0.5, 1.0
            """);

    /** A high volcano: 18 stations, 4 trial depths, sources up to above sea level. */
    public static final Scenario VOLCANIC = new Scenario(
            -21.24,
            55.71,
            18,
            12,
            new Range(200, 2500),
            4,
            new Range(-0.5, 9),
            new Range(7, 19),
            0.02,
            new Crust(List.of(2.8, 3.9, 4.8, 5.6, 6.3), List.of(0.0, 1.0, 3.0, 6.0, 12.0)),
            1.8,
            """
            ZTR = 1, 3, 6, 12
            XNEAR = 15.
            XFAR = 40.
            USE_TRIAL_POSITION = true
            TEST(03) = 2.
            TEST(10) = 100.
            TEST(11) = 20.
            TEST(15) = -2.4
            """);

    /** A local network in continental crust: 14 stations around the sources, 3 trial depths. */
    public static final Scenario LOCAL = new Scenario(
            42.4,
            13.3,
            14,
            45,
            new Range(0, 900),
            25,
            new Range(3, 18),
            new Range(9, 15),
            0.03,
            CONTINENT,
            1.73,
            CRUSTAL_KEYS);

    /** A sparse network, with most sources outside it. */
    public static final Scenario REGIONAL = new Scenario(
            46.7,
            8.2,
            16,
            110,
            new Range(0, 900),
            170,
            new Range(2, 30),
            new Range(5, 13),
            0.1,
            CONTINENT,
            1.73,
            CRUSTAL_KEYS);

    /** An island small enough for every profile that the plugin ships. */
    public static final Scenario EXAMPLE = new Scenario(
            14.7, -61.1, 12, 12, new Range(0, 600), 5, new Range(4, 13), new Range(8, 13), 0.02, ARC, 1.78, """
            ZTR = 2, 6, 12
            XNEAR = 25.
            XFAR = 60.
            """);

    /** From {@code low} up to but not including {@code high}. */
    public record Range(double low, double high) {
        double draw(Random random) {
            return low + (high - low) * random.nextDouble();
        }
    }

    public Scenario at(double newLatitudeDeg, double newLongitudeDeg) {
        return new Scenario(
                newLatitudeDeg,
                newLongitudeDeg,
                stations,
                networkRadiusKm,
                elevationM,
                sourceRadiusKm,
                depthKm,
                stationsPerEvent,
                noiseS,
                crust,
                vpVs,
                profileKeys);
    }

    /** With so many stations, all of which see every event. */
    public Scenario withStations(int count) {
        return new Scenario(
                latitudeDeg,
                longitudeDeg,
                count,
                networkRadiusKm,
                elevationM,
                sourceRadiusKm,
                depthKm,
                new Range(count, count),
                noiseS,
                crust,
                vpVs,
                profileKeys);
    }

    String profile() {
        return "CRUSTAL_VELOCITY_MODEL = " + listed(crust.speedsKmS()) + "\nCRUSTAL_DEPTH_MODEL = "
                + listed(crust.topsKm()) + "\nPOS = " + vpVs + "\n" + profileKeys;
    }

    private static String listed(List<Double> values) {
        return values.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
}
