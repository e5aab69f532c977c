package io.hypoloc.stdloc.internal;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.traveltime.internal.curve.EventTravelTimes;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.jspecify.annotations.Nullable;

/** The residuals at one point and their derivatives by east, north, down and time. It is filled again at each point. */
final class Linearisation {
    /** Keeps the scaled normal equations solvable where the geometry cannot tell two unknowns apart. */
    private static final double RIDGE = 1e-12;

    private static final double SINGULAR = 1e-13;

    private final Picks picks;
    private final EventTravelTimes travelTimes;
    private final SpherePoint[] sites;
    private final SpherePoint epicentre = new SpherePoint();
    private final double[] residualS;
    private final double[][] slopes;
    private double depthKm;
    private double originS;
    private int explained;

    Linearisation(Picks picks, EventTravelTimes travelTimes, SpherePoint[] sites) {
        this.picks = picks;
        this.travelTimes = travelTimes;
        this.sites = sites;
        residualS = new double[picks.used()];
        slopes = new double[4][picks.used()];
        Arrays.fill(slopes[3], 1);
    }

    /** Moves to a point, with the origin time that fits it best. False if too few picks have a travel time there. */
    boolean moveTo(SpherePoint newEpicentre, double newDepthKm) {
        epicentre.set(newEpicentre);
        depthKm = newDepthKm;
        if (!travelTimes.moveTo(epicentre)) {
            return false;
        }
        travelTimes.rays(depthKm, residualS, slopes[0], slopes[2]);
        double total = 0;
        double totalS = 0;
        explained = 0;
        for (int i = 0; i < residualS.length; i++) {
            residualS[i] = picks.timesS()[i] - residualS[i];
            double east = epicentre.eastward(sites[i]);
            double north = epicentre.northward(sites[i]);
            double length = Math.sqrt(east * east + north * north);
            slopes[1][i] = length == 0 ? 0 : -slopes[0][i] * north / length;
            slopes[0][i] = length == 0 ? 0 : -slopes[0][i] * east / length;
            if (!Double.isNaN(residualS[i])) {
                explained++;
                total += squaredWeight(i);
                totalS += squaredWeight(i) * residualS[i];
            }
        }
        originS = totalS / total;
        return explained >= Likelihood.LEAST_PICKS;
    }

    SpherePoint epicentre() {
        return epicentre;
    }

    double depthKm() {
        return depthKm;
    }

    double originS() {
        return originS;
    }

    int explained() {
        return explained;
    }

    /** The sum of squared weighted residuals about their mean, over the picks that have a time at {@code other} too. */
    double misfit(Linearisation other) {
        double total = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < residualS.length; i++) {
            if (!Double.isNaN(residualS[i] + other.residualS[i])) {
                double residual = residualS[i] - originS;
                total += squaredWeight(i);
                first += squaredWeight(i) * residual;
                second += squaredWeight(i) * residual * residual;
            }
        }
        return second - first * first / total;
    }

    /**
     * The damped Gauss-Newton step in km east, north and down.
     *
     * @param downKm the step in depth if that is not to be solved for
     */
    double[] step(double damping, @Nullable Double downKm) {
        double[][] normal = new double[4][4];
        double[] gradient = new double[4];
        double givenKm = requireNonNullElse(downKm, 0.0);
        for (int i = 0; i < residualS.length; i++) {
            double residual = residualS[i] - originS - slopes[2][i] * givenKm;
            for (int row = 0; !Double.isNaN(residual) && row < 4; row++) {
                gradient[row] += squaredWeight(i) * slopes[row][i] * residual;
                for (int column = 0; column <= row; column++) {
                    normal[row][column] += squaredWeight(i) * slopes[row][i] * slopes[column][i];
                }
            }
        }
        double[] scale = scaleToUnitDiagonal(normal, downKm != null);
        for (int row = 0; row < 4; row++) {
            normal[row][row] = 1 + damping * damping + RIDGE;
            gradient[row] *= scale[row];
        }
        double[] scaled =
                solver(normal, 0).solve(new ArrayRealVector(gradient, false)).toArray();
        return new double[] {scale[0] * scaled[0], scale[1] * scaled[1], givenKm + scale[2] * scaled[2]};
    }

    /** As StdLoc defines it: without weights or damping, and with the depth even if it was fixed. */
    Optional<double[][]> covariance(double timeS, int unknowns) {
        double[][] normal = new double[4][4];
        double squares = 0;
        for (int i = 0; i < residualS.length; i++) {
            for (int row = 0; !Double.isNaN(residualS[i]) && row < 4; row++) {
                for (int column = 0; column <= row; column++) {
                    normal[row][column] += slopes[row][i] * slopes[column][i];
                }
            }
            squares += Double.isNaN(residualS[i]) ? 0 : (residualS[i] - timeS) * (residualS[i] - timeS);
        }
        double variance = squares / (explained - unknowns);
        double[] scale = scaleToUnitDiagonal(normal, false);
        try {
            double[][] inverse = solver(normal, SINGULAR).getInverse().getData();
            for (int row = 0; row < 4; row++) {
                for (int column = 0; column <= row; column++) {
                    inverse[row][column] *= variance * scale[row] * scale[column];
                    inverse[column][row] = inverse[row][column];
                }
            }
            return explained > unknowns ? Optional.of(inverse) : Optional.empty();
        } catch (MathIllegalArgumentException singular) {
            return Optional.empty();
        }
    }

    /** Takes the lower triangle and completes the matrix. An unknown that is held, or that nothing depends on, gets scale 0. */
    private static double[] scaleToUnitDiagonal(double[][] normal, boolean holdsDepth) {
        double[] scale = new double[4];
        for (int row = 0; row < 4; row++) {
            scale[row] = normal[row][row] > 0 && !(holdsDepth && row == 2) ? 1 / Math.sqrt(normal[row][row]) : 0;
            for (int column = 0; column <= row; column++) {
                normal[row][column] *= scale[row] * scale[column];
                normal[column][row] = normal[row][column];
            }
        }
        return scale;
    }

    private static DecompositionSolver solver(double[][] normal, double leastPivot) {
        return new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false), 0, leastPivot).getSolver();
    }

    private double squaredWeight(int pick) {
        return picks.weights()[pick] * picks.weights()[pick];
    }
}
