package io.hypoloc.calibration.internal.linear;

/**
 * The linearised equation of one pick for its event's move.
 *
 * @param event counted from 0
 * @param group its station and phase, likewise
 * @param derivatives of the arrival time by the unknowns; not to be changed
 * @param weight 1 over the pick's variance
 */
@SuppressWarnings("ArrayRecordComponent") // read in the innermost loops, and never compared
public record Equation(int event, int group, double[] derivatives, double residualS, double weight) {
    public static final int NORTH = 0;
    public static final int EAST = 1;
    public static final int DEPTH = 2;
    public static final int TIME = 3;
    public static final int UNKNOWNS = 4;

    /** The change of the arrival time with the move that starts at {@code from}. */
    public double changeS(double[] moves, int from) {
        return derivatives[NORTH] * moves[from + NORTH]
                + derivatives[EAST] * moves[from + EAST]
                + derivatives[DEPTH] * moves[from + DEPTH]
                + derivatives[TIME] * moves[from + TIME];
    }

    /** Adds a multiple of the derivatives to the four values that start at {@code from}. */
    public void addTo(double[] sums, int from, double factor) {
        sums[from + NORTH] += factor * derivatives[NORTH];
        sums[from + EAST] += factor * derivatives[EAST];
        sums[from + DEPTH] += factor * derivatives[DEPTH];
        sums[from + TIME] += factor * derivatives[TIME];
    }
}
