package io.hypoloc.robust.internal;

/** The travel times of one event's picks from points of its map, station delays included. For one thread. */
interface TrialTimes {
    /**
     * Fills in a row per pick and a column per trial, and marks the trials that the model does not cover.
     *
     * @return whether any time is missing, and so NaN
     */
    boolean times(Trials trials, DepthRange depths, double[][] timeS);

    /** False if the model does not cover the place. The depth must be within the model. */
    boolean rays(double eastKm, double northKm, double depthKm, Rays into);

    /** By how much the times may be off until they are anchored. */
    default double errorS() {
        return 0;
    }

    /**
     * Shifts each pick's times, if they are approximate, so that they are the back end's own at this source.
     *
     * @return the largest shift
     */
    default double anchorAt(double eastKm, double northKm, double depthKm) {
        return 0;
    }
}
