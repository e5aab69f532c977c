package io.hypoloc.stdloc.internal;

import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Covariance;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;

/** Turns a covariance into intervals, an ellipse and an ellipsoid of one probability. */
final class Confidence {
    private final double percent;
    /** The roots of the chi-square quantiles for one, two and three dimensions. */
    private final double[] kappa;

    Confidence(double probability) {
        percent = BigDecimal.valueOf(probability).movePointRight(2).doubleValue();
        kappa = IntStream.rangeClosed(1, 3)
                .mapToDouble(freedom ->
                        Math.sqrt(new ChiSquaredDistribution(freedom).inverseCumulativeProbability(probability)))
                .toArray();
    }

    /** {@code c} is of east, north, down (km) and time (s). */
    Uncertainty of(double[][] c) {
        Covariance.Ellipse ellipse = Covariance.ellipse(c, kappa[1]);
        Uncertainty.Region region = new Uncertainty.Region(
                interval(c[0][0] + c[1][1]),
                ellipse.minorKm(),
                ellipse.majorKm(),
                ellipse.azimuthDeg(),
                Covariance.ellipsoid(c, kappa[2]),
                "confidence ellipsoid");
        return new Uncertainty(
                interval(c[3][3]), interval(c[1][1]), interval(c[0][0]), interval(c[2][2]), percent, percent, region);
    }

    private double interval(double variance) {
        return Covariance.length(variance, kappa[0]);
    }
}
