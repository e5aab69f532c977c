package io.hypoloc.robust.internal;

import org.jspecify.annotations.Nullable;

/** A small positive definite matrix as L times its transpose. Hipparchus's takes longer than the rest of a search's step. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and lists would box the numbers.
record Cholesky(double[][] lower) {
    /** Reads the lower triangle only. Null if the matrix is not positive definite. */
    static @Nullable Cholesky of(double[][] matrix) {
        double[][] lower = new double[matrix.length][];
        for (int i = 0; i < matrix.length; i++) {
            double[] row = new double[i + 1];
            lower[i] = row;
            for (int j = 0; j <= i; j++) {
                double rest = matrix[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= row[k] * lower[j][k];
                }
                row[j] = j < i ? rest / lower[j][j] : Math.sqrt(rest);
            }
            if (!(row[i] > 0 && Double.isFinite(row[i]))) {
                return null;
            }
        }
        return new Cholesky(lower);
    }

    double[] solve(double[] right) {
        double[] x = right.clone();
        for (int i = 0; i < x.length; i++) {
            for (int k = 0; k < i; k++) {
                x[i] -= lower[i][k] * x[k];
            }
            x[i] /= lower[i][i];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < x.length; k++) {
                x[i] -= lower[k][i] * x[k];
            }
            x[i] /= lower[i][i];
        }
        return x;
    }

    double[][] inverse() {
        double[][] inverse = new double[lower.length][];
        for (int i = 0; i < lower.length; i++) {
            double[] unit = new double[lower.length];
            unit[i] = 1;
            inverse[i] = solve(unit);
        }
        return inverse;
    }

    /** The root of the determinant. */
    double diagonalProduct() {
        double product = 1;
        for (int i = 0; i < lower.length; i++) {
            product *= lower[i][i];
        }
        return product;
    }

    /** The quadratic form of the difference between two points. */
    double squaredDistance(double[] from, double[] to) {
        double sum = 0;
        for (int j = 0; j < lower.length; j++) {
            double component = 0;
            for (int i = j; i < lower.length; i++) {
                component += lower[i][j] * (to[i] - from[i]);
            }
            sum += component * component;
        }
        return sum;
    }
}
