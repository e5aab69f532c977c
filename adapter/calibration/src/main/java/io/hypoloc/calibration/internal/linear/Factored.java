package io.hypoloc.calibration.internal.linear;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;

/** A symmetric, positive definite matrix, ready to solve with. */
final class Factored {
    /** Rounding leaves the matrix a little unsymmetric, and only its upper half is read. */
    private static final double ANY_ASYMMETRY = 2;

    private final DecompositionSolver solver;

    /** The matrix is known by what it makes of a vector. */
    Factored(int size, UnaryOperator<double[]> times) {
        double[][] rows = new double[size][];
        Arrays.setAll(rows, row -> times.apply(unit(size, row)));
        solver = new CholeskyDecomposition(new Array2DRowRealMatrix(rows, false), ANY_ASYMMETRY, 0).getSolver();
    }

    static double[] unit(int size, int index) {
        double[] vector = new double[size];
        vector[index] = 1;
        return vector;
    }

    double[][] inverse() {
        return solver.getInverse().getData();
    }

    /** For {@code many} vectors it pays to form the inverse, which also skips their zeros. Threads may share the result. */
    UnaryOperator<double[]> solver(boolean many) {
        if (!many) {
            return vector -> solver.solve(new ArrayRealVector(vector, false)).toArray();
        }
        double[][] inverse = inverse();
        return vector -> {
            double[] solution = new double[vector.length];
            for (int i = 0; i < vector.length; i++) {
                add(solution, vector[i], inverse[i]);
            }
            return solution;
        };
    }

    /** Adds a multiple of {@code other} to {@code sum}, and returns that. */
    static double[] add(double[] sum, double factor, double[] other) {
        if (factor != 0) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += factor * other[i];
            }
        }
        return sum;
    }
}
