package io.hypoloc.calibration.internal.linear;

import static io.hypoloc.calibration.internal.linear.Equation.DEPTH;
import static io.hypoloc.calibration.internal.linear.Equation.UNKNOWNS;

import java.util.List;
import java.util.stream.IntStream;

/** The normal equations of one hypocentre. */
public final class Block {
    /** Keeps a singular matrix solvable, and recognisable by its huge variances. */
    private static final double RIDGE = 1e-11;

    /** An unknown whose variance the others raise this many times cannot be told from them. */
    private static final double MOST_INFLATION = 1e8;

    private final double[][] matrix = new double[UNKNOWNS][UNKNOWNS];
    private final double[][] inverse;
    private final boolean[] informed = new boolean[UNKNOWNS];

    /** {@code damping} is added to the diagonal. An unknown that no equation depends on stays 0. */
    public Block(List<Equation> equations, double damping) {
        for (Equation equation : equations) {
            for (int j = 0; j < UNKNOWNS; j++) {
                equation.addTo(matrix[j], 0, equation.weight() * equation.derivatives()[j]);
            }
        }
        for (int j = 0; j < UNKNOWNS; j++) {
            informed[j] = matrix[j][j] > 0;
            matrix[j][j] = informed[j] ? matrix[j][j] * (1 + RIDGE) + damping : 1;
        }
        inverse = Vectors.inverse(UNKNOWNS, Vectors.times(matrix));
    }

    /** Whether the equations fix every unknown, or every one but the depth. */
    public boolean isRegular(boolean withDepth) {
        return IntStream.range(0, UNKNOWNS)
                .allMatch(j -> informed[j] ? inverse[j][j] * matrix[j][j] < MOST_INFLATION : j == DEPTH && !withDepth);
    }

    public double variance(int unknown) {
        return inverse[unknown][unknown];
    }

    /** Sets one unknown of the best {@code move}, and changes the others to what is then best. */
    public void force(double[] move, int unknown, double value) {
        double excess = (value - move[unknown]) / inverse[unknown][unknown];
        for (int j = 0; j < UNKNOWNS; j++) {
            move[j] = j == unknown ? value : move[j] + excess * inverse[j][unknown];
        }
    }

    /** The change of origin time that best makes up for a change of place. */
    public double timeFor(double northKm, double eastKm, double depthKm) {
        double[] row = matrix[Equation.TIME];
        return -(row[Equation.NORTH] * northKm + row[Equation.EAST] * eastKm + row[DEPTH] * depthKm)
                / row[Equation.TIME];
    }

    public double[] solve(double[] sums) {
        double[] move = new double[UNKNOWNS];
        multiply(inverse, sums, move, 0);
        return move;
    }

    boolean informs(int unknown) {
        return informed[unknown];
    }

    double diagonal(int unknown) {
        return matrix[unknown][unknown];
    }

    /** Applies the matrix, or its inverse, to the four values that start at {@code from}. */
    void apply(boolean inverted, double[] values, double[] into, int from) {
        multiply(inverted ? inverse : matrix, values, into, from);
    }

    private static void multiply(double[][] by, double[] values, double[] into, int from) {
        for (int j = 0; j < UNKNOWNS; j++) {
            for (int k = 0; k < UNKNOWNS; k++) {
                into[from + j] += by[j][k] * values[from + k];
            }
        }
    }
}
