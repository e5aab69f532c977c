package io.hypoloc.stdloc.internal;

import io.hypoloc.model.Uncertainty;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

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
        double mean = (c[0][0] + c[1][1]) / 2;
        double spread = Math.hypot((c[1][1] - c[0][0]) / 2, c[0][1]);
        double azimuthDeg = (Math.toDegrees(Math.atan2(2 * c[0][1], c[1][1] - c[0][0]) / 2) + 180) % 180;
        Uncertainty.Region region = new Uncertainty.Region(
                length(1, c[0][0] + c[1][1]),
                length(2, mean - spread),
                length(2, mean + spread),
                azimuthDeg,
                ellipsoid(c),
                "confidence ellipsoid");
        return new Uncertainty(
                length(1, c[3][3]),
                length(1, c[1][1]),
                length(1, c[0][0]),
                length(1, c[2][2]),
                percent,
                percent,
                region);
    }

    private Uncertainty.Ellipsoid ellipsoid(double[][] c) {
        if (c[0][0] + c[1][1] + c[2][2] == 0) {
            return new Uncertainty.Ellipsoid(0, 0, 0, 0, 0, 0);
        }
        EigenDecompositionSymmetric axes =
                new EigenDecompositionSymmetric(new Array2DRowRealMatrix(c).getSubMatrix(0, 2, 0, 2));
        double[] major = axes.getEigenvector(0).toArray();
        double downward = major[2] < 0 || (major[2] == 0 && major[0] < 0) ? -1 : 1;
        return new Uncertainty.Ellipsoid(
                length(3, axes.getEigenvalue(0)),
                length(3, axes.getEigenvalue(1)),
                length(3, axes.getEigenvalue(2)),
                (Math.toDegrees(Math.atan2(downward * major[0], downward * major[1])) + 360) % 360,
                plungeDeg(major),
                c[2][2] == 0 ? 0 : plungeDeg(axes.getEigenvector(2).toArray()));
    }

    private static double plungeDeg(double[] axis) {
        return Math.toDegrees(Math.atan2(Math.abs(axis[2]), Math.hypot(axis[0], axis[1])));
    }

    private double length(int dimensions, double variance) {
        return kappa[dimensions - 1] * Math.sqrt(Math.max(variance, 0));
    }
}
