package io.hypoloc.model.internal;

import java.time.Instant;

/** Time spans as numbers. */
public final class Durations {
    private Durations() {}

    public static double secondsBetween(Instant from, Instant to) {
        return (to.getEpochSecond() - from.getEpochSecond()) + (to.getNano() - from.getNano()) / 1e9;
    }
}
