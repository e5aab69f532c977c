package io.hypoloc.model.internal;

import java.util.stream.DoubleStream;

/** Order statistics. */
public final class Statistics {
    /** From the median absolute deviation of a Gaussian to its standard deviation. */
    private static final double SIGMAS_PER_MEDIAN_DEVIATION = 1.4826;

    private Statistics() {}

    /** NaN if there are no values. */
    public static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    /** The standard deviation of values around zero, from their median size, so that outliers do not raise it. */
    public static double robustSigma(DoubleStream values) {
        return SIGMAS_PER_MEDIAN_DEVIATION * median(values.map(Math::abs));
    }

    /** By linear interpolation between values in ascending order; NaN if there are none. */
    public static double quantile(double[] sorted, double fraction) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double place = fraction * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }
}
