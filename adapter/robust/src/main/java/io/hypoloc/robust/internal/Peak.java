package io.hypoloc.robust.internal;

/** A solution with the log of its posterior density, and the curvature of that: the inverse of a covariance. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and lists would box the numbers.
record Peak(double[] solution, double logDensity, Cholesky curvature) {
    /** The log of the probability around it, were it Gaussian. */
    double logMass() {
        return logDensity - Math.log(curvature.diagonalProduct());
    }
}
