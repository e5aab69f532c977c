package io.hypoloc.calibration.internal.linear;

import static io.hypoloc.calibration.internal.linear.Equation.UNKNOWNS;

import java.util.Arrays;
import java.util.List;

/** The block-diagonal matrix of all events. Its vectors have four values per event. */
record Blocks(List<Block> each, boolean anchored) {
    int size() {
        return UNKNOWNS * each.size();
    }

    double[] times(double[] moves) {
        return apply(false, moves);
    }

    double[] solve(double[] sums) {
        return apply(true, sums);
    }

    /** The sum of the moves. A fixed depth is no part of it, nor is any depth of an anchored cluster. */
    double[] total(double[] moves) {
        double[] total = new double[UNKNOWNS];
        for (int i = 0; i < moves.length; i++) {
            total[i % UNKNOWNS] += isFree(i) ? moves[i] : 0;
        }
        return total;
    }

    /** The same move for all events. */
    double[] toAll(double[] move) {
        double[] moves = new double[size()];
        Arrays.setAll(moves, i -> isFree(i) ? move[i % UNKNOWNS] : 0);
        return moves;
    }

    private boolean isFree(int index) {
        return each.get(index / UNKNOWNS).informs(index % UNKNOWNS)
                && !(anchored && index % UNKNOWNS == Equation.DEPTH);
    }

    private double[] apply(boolean inverted, double[] values) {
        double[] product = new double[size()];
        for (int event = 0; event < each.size(); event++) {
            each.get(event).apply(inverted, values, product, UNKNOWNS * event);
        }
        return product;
    }
}
