package io.hypoloc.calibration.internal.decomposition;

import java.util.stream.DoubleStream;

/** Statistics that a blunder cannot move. */
final class Medians {
    /** From the median absolute deviation of a Gaussian to its standard deviation. */
    private static final double CONSISTENCY = 1.4826;

    private Medians() {}

    /** 0 for no values. */
    static double of(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? 0 : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    /** The standard deviation of values around zero. */
    static double spread(DoubleStream values) {
        return CONSISTENCY * of(values.map(Math::abs));
    }
}
