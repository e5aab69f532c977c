package io.hypoloc.traveltime.internal.tau;

/** The cubic on 0..1 that has given values and slopes at both ends. */
final class Hermite {
    private Hermite() {}

    static double value(double u, double start, double startSlope, double end, double endSlope) {
        double rise = end - start;
        return start + u * (rise + (1 - u) * ((1 - u) * (startSlope - rise) - u * (endSlope - rise)));
    }

    static double slope(double u, double start, double startSlope, double end, double endSlope) {
        double rise = end - start;
        return rise + (1 - u) * (1 - 3 * u) * (startSlope - rise) - u * (2 - 3 * u) * (endSlope - rise);
    }
}
