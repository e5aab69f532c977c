package io.hypoloc.inversion.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.ConjugateGradient;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.RealLinearOperator;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * The least-squares problem of one round, with its damping. Few unknowns are solved for by Cholesky's method. For many,
 * the matrix between the delays is never formed: conjugate gradients apply it event by event, at a cost that grows with
 * the picks and not with the cube of the stations.
 */
final class NormalEquations {
    static final int MOST_FOR_CHOLESKY = 400;

    private static final double TOLERANCE = 1e-4;
    private static final int MOST_ITERATIONS = 2000;
    private static final int SAMPLES = 24;

    private final List<EventRows> events;
    private final Unknowns unknowns;
    private final List<Damping.Term> terms;
    private final double[] termWeights;
    /** The crust's rows of the matrix, without damping. */
    private final double[][] crustRows;

    private final double[] diagonal;
    private final double[] pull;
    private final double[] scratch;
    private final @Nullable DecompositionSolver cholesky;

    NormalEquations(List<EventRows> events, Earth earth, Unknowns unknowns, List<Damping.Term> terms) {
        this(events, earth, unknowns, terms, unknowns.count() > MOST_FOR_CHOLESKY);
    }

    NormalEquations(
            List<EventRows> events, Earth earth, Unknowns unknowns, List<Damping.Term> terms, boolean iterates) {
        this.events = events;
        this.unknowns = unknowns;
        this.terms = terms;
        crustRows = new double[unknowns.crustCount()][unknowns.count()];
        diagonal = new double[unknowns.count()];
        pull = new double[unknowns.count()];
        scratch = new double[events.stream().mapToInt(EventRows::size).max().orElse(0)];
        events.forEach(this::add);
        for (int column = 0; column < crustRows.length; column++) {
            diagonal[column] = crustRows[column][column];
        }
        termWeights = terms.stream().mapToDouble(term -> term.weight(earth)).toArray();
        for (int t = 0; t < termWeights.length; t++) {
            Damping.Term term = terms.get(t);
            term.combination().addGradient(unknowns, -termWeights[t] * term.departure(earth), pull);
            term.combination().addSquares(unknowns, termWeights[t], diagonal);
        }
        cholesky = iterates || unknowns.count() == 0
                ? null
                : new CholeskyDecomposition(new Array2DRowRealMatrix(matrix(), false), Double.MAX_VALUE, 0).getSolver();
    }

    List<EventRows> events() {
        return events;
    }

    /** Minus the gradient of the misfit. */
    double[] pull() {
        return pull;
    }

    /** The inverse variance that the picks alone give one of the crust's unknowns, with all others held. */
    double information(int column) {
        return crustRows[column][column];
    }

    /** The inverse of the matrix, times a vector. */
    double[] solve(double[] right) {
        if (cholesky != null) {
            return cholesky.solve(new ArrayRealVector(right, false)).toArray();
        }
        if (Arrays.stream(right).allMatch(value -> value == 0)) {
            return new double[right.length];
        }
        // Scaled to a diagonal of ones, which preconditions it and gives the tolerance one meaning for all unknowns.
        double[] scales =
                Arrays.stream(diagonal).map(value -> 1 / Math.sqrt(value)).toArray();
        ArrayRealVector solution = new ArrayRealVector(right.length);
        try {
            new ConjugateGradient(MOST_ITERATIONS, TOLERANCE, false)
                    .solveInPlace(new Scaled(scales), new ArrayRealVector(product(scales, right), false), solution);
        } catch (MathIllegalStateException e) {
            // Out of iterations. Each has lowered the misfit, so the last is still a good step.
        }
        return product(scales, solution.getDataRef());
    }

    /**
     * The standard error of each unknown less a weighted sum of them, such as the mean of the delays. For many unknowns
     * it is estimated from random draws, to some 15 %.
     */
    double[] standardErrors(double[] zeroWeights) {
        return Arrays.stream(cholesky == null ? sampledVariances(zeroWeights) : exactVariances(zeroWeights))
                .map(variance -> Math.sqrt(ErrorModel.VARIANCE_FACTOR * Math.max(variance, 0)))
                .toArray();
    }

    /** The matrix without its damping, times a vector. */
    private double[] timesUndamped(double[] vector) {
        double[] result = new double[vector.length];
        for (int row = 0; row < crustRows.length; row++) {
            result[row] = dot(crustRows[row], vector);
            for (int column = crustRows.length; column < vector.length; column++) {
                result[column] += crustRows[row][column] * vector[row];
            }
        }
        for (EventRows event : events) {
            event.changesBy(vector, scratch);
            event.project(scratch);
            event.addTransposedDelays(scratch, result);
        }
        return result;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private void add(EventRows event) {
        addProjected(event, event.residuals, pull);
        for (int column = 0; column < crustRows.length; column++) {
            addProjected(event, event.byCrust[column], crustRows[column]);
        }
        for (int i = 0; i < event.size(); i++) {
            int column = event.delayColumns[i];
            if (column != Unknowns.HELD) {
                // In Hypo71's form a site's P and S, which lie side by side, share their column.
                boolean shares = i > 0 && event.delayColumns[i - 1] == column;
                diagonal[column] += event.coupling(i, i) + (shares ? 2 * event.coupling(i, i - 1) : 0);
            }
        }
    }

    private void addProjected(EventRows event, double[] vector, double[] sum) {
        System.arraycopy(vector, 0, scratch, 0, vector.length);
        event.project(scratch);
        event.addTransposed(scratch, sum);
    }

    private double[][] matrix() {
        int count = unknowns.count();
        double[][] matrix = new double[count][count];
        for (int row = 0; row < crustRows.length; row++) {
            for (int column = row; column < count; column++) {
                matrix[row][column] = crustRows[row][column];
            }
        }
        for (EventRows event : events) {
            for (int i = 0; i < event.size(); i++) {
                int row = event.delayColumns[i];
                for (int j = 0; j < event.size() && row != Unknowns.HELD; j++) {
                    if (event.delayColumns[j] >= row) {
                        matrix[row][event.delayColumns[j]] += event.coupling(i, j);
                    }
                }
            }
        }
        for (int t = 0; t < termWeights.length; t++) {
            terms.get(t).combination().addOuterProduct(unknowns, termWeights[t], matrix);
        }
        // Only the upper half was filled. The last factor outweighs the rounding of the sums.
        for (int row = 0; row < count; row++) {
            matrix[row][row] *= 1 + 1e-11;
            for (int column = 0; column < row; column++) {
                matrix[row][column] = matrix[column][row];
            }
        }
        return matrix;
    }

    private double[] exactVariances(double[] zeroWeights) {
        double[] variances = new double[unknowns.count()];
        Arrays.setAll(variances, column -> {
            double[] contrast =
                    Arrays.stream(zeroWeights).map(weight -> -weight).toArray();
            contrast[column] += 1;
            return dot(contrast, solve(contrast));
        });
        return variances;
    }

    /**
     * Solves for right-hand sides that are pure noise. The part of each variance that remains when all other unknowns are
     * held is known exactly, so only the rest is sampled (Sidén and others, 2018).
     */
    private double[] sampledVariances(double[] zeroWeights) {
        Random random = new Random(1);
        double[] variances = new double[unknowns.count()];
        Arrays.setAll(variances, column -> Math.pow(1 - zeroWeights[column], 2) / diagonal[column]);
        for (int sample = 0; sample < SAMPLES; sample++) {
            double[] noise = new double[variances.length];
            for (EventRows event : events) {
                double[] ofPicks = new double[event.size()];
                Arrays.setAll(ofPicks, i -> random.nextBoolean() ? 1 : -1);
                addProjected(event, ofPicks, noise);
            }
            for (int t = 0; t < termWeights.length; t++) {
                terms.get(t)
                        .combination()
                        .addGradient(unknowns, Math.sqrt(termWeights[t]) * random.nextGaussian(), noise);
            }
            double[] draw = solve(noise);
            double zero = dot(zeroWeights, draw);
            for (int column = 0; column < variances.length; column++) {
                double rest = draw[column] - zero - (1 - zeroWeights[column]) * noise[column] / diagonal[column];
                variances[column] += rest * rest / SAMPLES;
            }
        }
        return variances;
    }

    private static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length];
        Arrays.setAll(product, i -> a[i] * b[i]);
        return product;
    }

    /** The damped matrix between two diagonal ones. */
    private final class Scaled implements RealLinearOperator {
        private final double[] scales;

        Scaled(double[] scales) {
            this.scales = scales;
        }

        @Override
        public int getRowDimension() {
            return scales.length;
        }

        @Override
        public int getColumnDimension() {
            return scales.length;
        }

        @Override
        public RealVector operate(RealVector scaled) {
            double[] vector = product(scales, scaled.toArray());
            double[] result = timesUndamped(vector);
            for (int t = 0; t < termWeights.length; t++) {
                Combination combination = terms.get(t).combination();
                combination.addGradient(unknowns, termWeights[t] * combination.change(unknowns, vector), result);
            }
            return new ArrayRealVector(product(scales, result), false);
        }
    }
}
