package io.hypoloc.robust.internal;

/** A batch of trial solutions, with one array per unknown, so that loops over the trials can use vector instructions. */
final class Trials {
    // The unknowns. East and north are km on the event's map, and time counts from the event's reference time.
    static final int EAST = 0;
    static final int NORTH = 1;
    static final int DEPTH = 2;
    static final int TIME = 3;
    /** How much longer all travel times are than usual, in units of {@link ErrorModel#stretchSpread}. */
    static final int STRETCH = 4;
    /** How much longer those of S are besides, in units of {@link ErrorModel#sStretchSpread}. */
    static final int S_STRETCH = 5;

    static final int UNKNOWNS = 6;
    static final int LARGEST_BATCH = 256;

    final int count;
    final double[][] values;
    /** Set for a trial where the model allows no source. */
    final boolean[] outside;

    Trials(int count) {
        this.count = count;
        values = new double[UNKNOWNS][];
        for (int unknown = 0; unknown < UNKNOWNS; unknown++) {
            values[unknown] = new double[count];
        }
        outside = new boolean[count];
    }

    double[] get(int trial) {
        double[] solution = new double[UNKNOWNS];
        for (int unknown = 0; unknown < UNKNOWNS; unknown++) {
            solution[unknown] = values[unknown][trial];
        }
        return solution;
    }

    void set(int trial, double[] solution) {
        for (int unknown = 0; unknown < UNKNOWNS; unknown++) {
            values[unknown][trial] = solution[unknown];
        }
    }
}
