package io.hypoloc.model.internal;

/** Of values in ascending order. */
public final class Statistics {
    private Statistics() {}

    /** By linear interpolation between the ordered values; NaN if there are none. */
    public static double quantile(double[] sorted, double fraction) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double place = fraction * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }
}
