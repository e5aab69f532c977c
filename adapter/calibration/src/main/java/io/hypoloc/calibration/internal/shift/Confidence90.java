package io.hypoloc.calibration.internal.shift;

import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.FDistribution;
import org.hipparchus.special.Erf;
import org.jspecify.annotations.Nullable;

/** Quantiles at 90 %, and the factors that bring other variances to that scale. */
public final class Confidence90 {
    public static final double PERCENT = 90;

    /** From a Gaussian variance to the squared 90 % half-width. */
    public static final double LINE = squaredNormal(PERCENT);

    /** From a Gaussian covariance to the matrix of the 90 % ellipse. */
    public static final double PLANE = -2 * Math.log(0.1);

    /** Imaginary readings of unit misfit, which keep an event with few readings from claiming a tiny ellipse. */
    private static final int PRIOR_READINGS = 3;

    /** From here on the F distribution is chi-square to six digits, and its own quantile loses accuracy. */
    private static final double MANY_DEGREES = 1e7;

    private Confidence90() {}

    public static double f(int numeratorDegrees, double denominatorDegrees) {
        return denominatorDegrees >= MANY_DEGREES
                ? chiSquare(numeratorDegrees) / numeratorDegrees
                : new FDistribution(numeratorDegrees, denominatorDegrees).inverseCumulativeProbability(PERCENT / 100);
    }

    static double chiSquare(int degrees) {
        return new ChiSquaredDistribution(degrees).inverseCumulativeProbability(PERCENT / 100);
    }

    /** The factor for an unscaled covariance in 1 or 2 dimensions, given the event's readings and their misfit. MLOC's kcrit. */
    public static double kappa(int dimensions, double readings, double misfit) {
        double degrees = PRIOR_READINGS + readings - dimensions;
        return dimensions * (PRIOR_READINGS + misfit) / degrees * f(dimensions, degrees);
    }

    /** A level of 1 % or less is surely a fraction written for a percentage. */
    public static boolean isLevel(double confidencePct) {
        return confidencePct > 1 && confidencePct < 100;
    }

    /** The factor for a squared half-width at a level; without one it is a standard error. */
    public static double lineFrom(@Nullable Double confidencePct) {
        return confidencePct == null ? LINE : LINE / squaredNormal(confidencePct);
    }

    /** The same for the matrix of an ellipse. */
    public static double planeFrom(@Nullable Double confidencePct) {
        return confidencePct == null ? PLANE : Math.log(0.1) / Math.log1p(-confidencePct / 100);
    }

    private static double squaredNormal(double confidencePct) {
        return 2 * Math.pow(Erf.erfInv(confidencePct / 100), 2);
    }
}
