package io.hypoloc.model.internal;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Time spans as numbers. */
public final class Durations {
    private Durations() {}

    /** To the microsecond, which is what catalogues hold. */
    public static Instant plusSeconds(Instant time, double seconds) {
        return time.plus(Math.round(seconds * 1e6), ChronoUnit.MICROS);
    }

    public static double secondsBetween(Instant from, Instant to) {
        return (to.getEpochSecond() - from.getEpochSecond()) + (to.getNano() - from.getNano()) / 1e9;
    }
}
