package io.hypoloc.traveltime.internal.curve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The correction of Dziewonski and Gilbert (1976) for one phase, with B. L. N. Kennett's coefficients from the IASPEI 1991
 * Seismological Tables.
 */
public final class Ellipticity {
    private static final double[] DEPTHS_KM = {0, 35, 50, 100, 200, 300, 500, 700};
    private static final double STEP_DEG = 5;
    private static final Map<String, String> TABLE_OF =
            Map.of("Pg", "P", "Pb", "P", "Pn", "P", "Sg", "S", "Sb", "S", "Sn", "S", "Lg", "S", "PKiKP", "PKPdf");
    private static final Map<String, Ellipticity> TABLES = load();

    private final double firstDeg;
    private final int distances;
    /** By depth, then distance, then the three coefficients. */
    private final double[] tau;

    private Ellipticity(List<String[]> rows) {
        firstDeg = Double.parseDouble(rows.get(0)[2]);
        distances = rows.size() / DEPTHS_KM.length;
        tau = new double[3 * rows.size()];
        Arrays.setAll(tau, i -> Double.parseDouble(rows.get(i / 3)[3 + i % 3]));
    }

    /** Null for a phase that is not corrected. */
    public static @Nullable Ellipticity of(String phase) {
        return TABLES.get(TABLE_OF.getOrDefault(phase, phase));
    }

    /** What the three coefficients are multiplied by, which depends on the epicentre and the azimuth only. */
    static void factors(SpherePoint source, SpherePoint station, double[] into, int offset) {
        double east = source.eastward(station);
        double north = source.northward(station);
        double length = Math.sqrt(east * east + north * north);
        double cosAzimuth = length == 0 ? 1 : north / length;
        double cosColatitude = source.sineOfLatitude();
        double sin2Colatitude = Math.max(0, 1 - cosColatitude * cosColatitude);
        into[offset] = 1 - 1.5 * sin2Colatitude;
        into[offset + 1] = Math.sqrt(3 * sin2Colatitude) * cosColatitude * cosAzimuth;
        into[offset + 2] = 0.5 * Math.sqrt(3) * sin2Colatitude * (2 * cosAzimuth * cosAzimuth - 1);
    }

    /** 0 outside the table. */
    double correctionS(double distanceDeg, double depthKm, double[] factors, int offset) {
        double place = (distanceDeg - firstDeg) * (1 / STEP_DEG);
        if (place < 0 || place > distances - 1 || depthKm > DEPTHS_KM[DEPTHS_KM.length - 1]) {
            return 0;
        }
        int column = Math.min((int) place, distances - 2);
        int row = 0;
        while (depthKm > DEPTHS_KM[row + 1]) {
            row++;
        }
        double along = place - column;
        double above = combined(3 * (row * distances + column), along, factors, offset);
        double below = combined(3 * ((row + 1) * distances + column), along, factors, offset);
        return above + (below - above) * (depthKm - DEPTHS_KM[row]) / (DEPTHS_KM[row + 1] - DEPTHS_KM[row]);
    }

    private double combined(int node, double along, double[] factors, int offset) {
        double near =
                factors[offset] * tau[node] + factors[offset + 1] * tau[node + 1] + factors[offset + 2] * tau[node + 2];
        double far = factors[offset] * tau[node + 3]
                + factors[offset + 1] * tau[node + 4]
                + factors[offset + 2] * tau[node + 5];
        return near + along * (far - near);
    }

    private static Map<String, Ellipticity> load() {
        try (InputStream in = Ellipticity.class.getResourceAsStream("ellipticity.csv")) {
            Map<String, List<String[]>> rows = new HashMap<>();
            new String(requireNonNull(in).readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .skip(1)
                    .map(line -> line.split(","))
                    .forEach(row -> rows.computeIfAbsent(row[0], table -> new ArrayList<>())
                            .add(row));
            Map<String, Ellipticity> tables = new HashMap<>();
            rows.forEach((name, table) -> tables.put(name, new Ellipticity(table)));
            return Map.copyOf(tables);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
