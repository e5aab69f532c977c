package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.Wave;

/**
 * Which picks count. As in Hypo71, weight falls from 1 to 0 between two epicentral distances.
 *
 * @param usesS false to go by P picks alone
 */
public record PickRule(boolean usesS, double nearKm, double farKm) {
    public static final PickRule ALL = atAnyDistance(true);

    /** Hypo71 takes a smaller weight as none. */
    private static final double LEAST_WEIGHT = 0.005;

    public static PickRule atAnyDistance(boolean usesS) {
        return new PickRule(usesS, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** With a request's own maximum distance, which takes the place of the far one. */
    PickRule upTo(double maxDistanceKm) {
        return Double.isFinite(maxDistanceKm)
                ? new PickRule(usesS, Math.min(nearKm, maxDistanceKm), maxDistanceKm)
                : this;
    }

    double weight(Wave wave, double distanceKm) {
        if (wave == Wave.S && !usesS) {
            return 0;
        }
        double weight = distanceKm <= nearKm ? 1 : (farKm - distanceKm) / Math.max(farKm - nearKm, 1e-6);
        return weight < LEAST_WEIGHT ? 0 : weight;
    }
}
