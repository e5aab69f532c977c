package io.hypoloc.calibration.internal.linear;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;

/** Vectors as plain arrays, and symmetric matrices as functions that multiply a vector. */
final class Vectors {
    /** Rounding leaves a matrix a little unsymmetric, and only its upper half is read. */
    private static final double ANY_ASYMMETRY = 2;

    private Vectors() {}

    static double[] unit(int size, int index) {
        double[] vector = new double[size];
        vector[index] = 1;
        return vector;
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

    static double dot(double[] one, double[] other) {
        return new ArrayRealVector(one, false).dotProduct(new ArrayRealVector(other, false));
    }

    /** The zeros of a vector cost nothing. */
    static UnaryOperator<double[]> times(double[][] matrix) {
        return vector -> {
            double[] product = new double[vector.length];
            for (int i = 0; i < vector.length; i++) {
                add(product, vector[i], matrix[i]);
            }
            return product;
        };
    }

    /** Of a positive definite matrix. */
    static double[][] inverse(int size, UnaryOperator<double[]> times) {
        double[][] rows = new double[size][];
        Arrays.setAll(rows, row -> times.apply(unit(size, row)));
        return new CholeskyDecomposition(new Array2DRowRealMatrix(rows, false), ANY_ASYMMETRY, 0)
                .getSolver()
                .getInverse()
                .getData();
    }
}
