package io.hypoloc.inversion.internal;

/** How far a solution moved a cluster so compact that its position trades against the delays. */
public record ClusterShift(double horizontalKm, double downKm) {}
