package io.hypoloc.traveltime.internal.curve;

/** The times of one phase at one station, by distance and source depth. */
public interface Curve {
    /** False if there is no such phase there. Without {@code derivatives}, those may be left unset. */
    boolean read(double distanceDeg, double depthKm, boolean derivatives, TravelTimeResult into);
}
