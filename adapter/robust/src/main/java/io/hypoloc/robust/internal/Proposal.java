package io.hypoloc.robust.internal;

import java.util.Arrays;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * A Student distribution of four degrees of freedom, from which trial solutions are drawn. The draws are not random: they come
 * from one evenly spread set, which is more precise, and makes a result depend on its picks alone.
 *
 * @param precision the inverse of its shape matrix
 * @param width multiplies its size
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and lists would box the numbers.
record Proposal(double[] centre, Cholesky precision, double width) {
    private static final int FREEDOM = 4;
    private static final int BLOCKS = 23;
    private static final double[][] STANDARD = standardDraws();

    /** Sobol's points fill the unit cube evenly. So does each block of them. */
    private static double[][] standardDraws() {
        SobolSequenceGenerator points = new SobolSequenceGenerator(Trials.UNKNOWNS + 2);
        double[][] draws = new double[Trials.UNKNOWNS][BLOCKS * Trials.LARGEST_BATCH];
        for (int draw = 0; draw < draws[0].length; draw++) {
            double[] uniform = points.nextVector();
            for (int i = 0; i < uniform.length; i++) {
                // The shift keeps the first point off the cube's corner.
                uniform[i] = (uniform[i] + Math.sqrt(i + 0.5)) % 1;
            }
            double chiSquare = -2 * Math.log(uniform[0] * uniform[1]);
            for (int unknown = 0; unknown < Trials.UNKNOWNS; unknown += 2) {
                double radius = Math.sqrt(-2 * Math.log(uniform[unknown + 2]) * FREEDOM / chiSquare);
                draws[unknown][draw] = radius * Math.cos(2 * Math.PI * uniform[unknown + 3]);
                draws[unknown + 1][draw] = radius * Math.sin(2 * Math.PI * uniform[unknown + 3]);
            }
        }
        return draws;
    }

    /** {@code block} is any number, and chooses a part of the standard set. */
    Trials draw(int count, int block) {
        Trials trials = new Trials(count);
        double[][] lower = precision.lower();
        for (int i = Trials.UNKNOWNS - 1; i >= 0; i--) {
            double[] values = trials.values[i];
            System.arraycopy(STANDARD[i], Math.floorMod(block, BLOCKS) * Trials.LARGEST_BATCH, values, 0, count);
            for (int k = i + 1; k < Trials.UNKNOWNS; k++) {
                addMultiple(values, -lower[k][i], trials.values[k], 0);
            }
            scaleAndShift(values, 1 / lower[i][i], 0);
        }
        for (int i = 0; i < Trials.UNKNOWNS; i++) {
            scaleAndShift(trials.values[i], width, centre[i]);
        }
        return trials;
    }

    /** Adds {@code factor} times the density at each trial, up to a constant that all proposals share. */
    void addDensities(Trials trials, double factor, double[] sums) {
        double[] squared = new double[trials.count];
        double[] component = new double[trials.count];
        for (int j = 0; j < Trials.UNKNOWNS; j++) {
            Arrays.fill(component, 0);
            for (int i = j; i < Trials.UNKNOWNS; i++) {
                addMultiple(component, precision.lower()[i][j] / width, trials.values[i], centre[i]);
            }
            addSquares(squared, component);
        }
        addFalloff(sums, factor * precision.diagonalProduct() / Math.pow(width, Trials.UNKNOWNS), squared);
    }

    private static void addMultiple(double[] sums, double factor, double[] values, double origin) {
        for (int trial = 0; trial < sums.length; trial++) {
            sums[trial] += factor * (values[trial] - origin);
        }
    }

    private static void scaleAndShift(double[] values, double factor, double shift) {
        for (int trial = 0; trial < values.length; trial++) {
            values[trial] = factor * values[trial] + shift;
        }
    }

    private static void addSquares(double[] sums, double[] values) {
        for (int trial = 0; trial < sums.length; trial++) {
            sums[trial] += values[trial] * values[trial];
        }
    }

    /** The exponent is half the sum of the degrees of freedom and the unknowns: 5. */
    private static void addFalloff(double[] sums, double factor, double[] squared) {
        for (int trial = 0; trial < sums.length; trial++) {
            double closeness = FREEDOM / (FREEDOM + squared[trial]);
            double square = closeness * closeness;
            sums[trial] += factor * square * square * closeness;
        }
    }
}
