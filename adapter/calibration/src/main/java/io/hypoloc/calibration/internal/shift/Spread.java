package io.hypoloc.calibration.internal.shift;

import java.util.Arrays;

/** Measures of how far values lie apart. */
final class Spread {
    /** Makes Sn estimate the standard deviation of a Gaussian. */
    private static final double CONSISTENCY = 1.1926;

    /** For 2 to 9 values. */
    private static final double[] SMALL_SAMPLE = {0.743, 1.172, 0.954, 1.351, 0.993, 1.198, 1.005, 1.131};

    private Spread() {}

    static double rms(double[] values) {
        return Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElseThrow());
    }

    /** Croux and Rousseeuw's Sn, with MLOC's own rule for three values. */
    static double robust(double[] values) {
        int n = values.length;
        if (n == 1) {
            return 0;
        }
        double[] typical = Arrays.stream(values)
                .map(value -> typicalDistance(value, values))
                .sorted()
                .toArray();
        double factor = n < 10 ? SMALL_SAMPLE[n - 2] : n % 2 == 0 ? 1 : n / (n - 0.9);
        return CONSISTENCY * factor * typical[(n + 1) / 2 - 1];
    }

    private static double typicalDistance(double from, double[] values) {
        double[] distances = Arrays.stream(values)
                .map(value -> Math.abs(value - from))
                .sorted()
                .toArray();
        return values.length == 3 ? Arrays.stream(distances).sum() / 3 : distances[values.length / 2];
    }
}
