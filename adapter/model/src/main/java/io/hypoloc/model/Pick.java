package io.hypoloc.model;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The onset of a phase on one channel.
 *
 * @param weightCode Hypo71's, from 0 (full weight) to 4 (none), if the file gives one; Hypo71 then ignores the uncertainty
 * @param probability the picker's, from 0 to 1, that this is a true onset, if the file gives one
 */
public record Pick(
        SensorId sensor,
        String channel,
        Instant time,
        TimeUncertainty uncertainty,
        Polarity polarity,
        @Nullable Integer weightCode,
        @Nullable Double probability) {
    public Pick {
        if (weightCode != null && (weightCode < 0 || weightCode > 4)) {
            throw new IllegalArgumentException("weight code " + weightCode + " is outside 0..4");
        }
        if (probability != null && !(probability >= 0 && probability <= 1)) {
            throw new IllegalArgumentException("probability " + probability + " is outside 0..1");
        }
    }

    /** A pick without a probability. */
    public Pick(
            SensorId sensor,
            String channel,
            Instant time,
            TimeUncertainty uncertainty,
            Polarity polarity,
            @Nullable Integer weightCode) {
        this(sensor, channel, time, uncertainty, polarity, weightCode, null);
    }

    /** A pick without a weight code. */
    public Pick(SensorId sensor, String channel, Instant time, TimeUncertainty uncertainty, Polarity polarity) {
        this(sensor, channel, time, uncertainty, polarity, null);
    }
    /** The direction of first motion. */
    public enum Polarity {
        POSITIVE,
        NEGATIVE,
        UNKNOWN
    }

    /** How far the onset may lie from the pick, as one value for both sides or as one for each. */
    public record TimeUncertainty(
            @Nullable Double symmetricS,
            @Nullable Double lowerS,
            @Nullable Double upperS) {
        public static final TimeUncertainty NONE = new TimeUncertainty(null, null, null);

        public TimeUncertainty {
            requireDuration(symmetricS);
            requireDuration(lowerS);
            requireDuration(upperS);
        }

        /** From the earliest to the latest possible onset; 0 if nothing is stated. */
        public double widthS() {
            return symmetricS != null
                    ? 2 * symmetricS
                    : requireNonNullElse(lowerS, 0.0) + requireNonNullElse(upperS, 0.0);
        }

        /** The symmetric value, or else the mean of the other two if both are stated. */
        public @Nullable Double eitherSideS() {
            return symmetricS != null || lowerS == null || upperS == null
                    ? symmetricS
                    : Double.valueOf((lowerS + upperS) / 2);
        }

        private static void requireDuration(@Nullable Double seconds) {
            if (seconds != null && !(seconds >= 0 && Double.isFinite(seconds))) {
                throw new IllegalArgumentException("time uncertainty " + seconds + " is not 0 s or more");
            }
        }
    }
}
