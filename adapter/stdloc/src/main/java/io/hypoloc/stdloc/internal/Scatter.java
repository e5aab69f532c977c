package io.hypoloc.stdloc.internal;

import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.util.Arrays;
import java.util.Optional;

/** The covariance of a probability distribution about its best point, summed up point by point. */
final class Scatter {
    /** A point this much less probable than the best adds nothing that a double could hold. */
    static final double NEGLIGIBLE = -60;

    private final SpherePoint best;
    private final double bestKm;
    private final double bestS;
    private final double[][] sums = new double[4][4];
    private final double[] offset = new double[4];
    private double total;

    Scatter(SpherePoint best, double bestKm, double bestS) {
        this.best = best;
        this.bestKm = bestKm;
        this.bestS = bestS;
    }

    void moveTo(SpherePoint epicentre) {
        offset[0] = best.eastKm(epicentre);
        offset[1] = best.northKm(epicentre);
    }

    void add(double depthKm, double originS, double probability) {
        offset[2] = depthKm - bestKm;
        offset[3] = originS - bestS;
        total += probability;
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                sums[i][j] += probability * (offset[i] * offset[j]);
            }
        }
    }

    Optional<double[][]> covariance() {
        return total > 0
                ? Optional.of(Arrays.stream(sums)
                        .map(row -> Arrays.stream(row).map(sum -> sum / total).toArray())
                        .toArray(double[][]::new))
                : Optional.empty();
    }
}
