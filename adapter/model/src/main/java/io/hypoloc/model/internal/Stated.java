package io.hypoloc.model.internal;

import org.jspecify.annotations.Nullable;

/**
 * What a catalogue says of an origin's errors and making, each error with its own confidence level.
 *
 * @param place "FILE:LINE" of the origin
 * @param regionConfidencePct the level of the horizontal uncertainty, whose lengths are in the origin's prior
 * @param methodId empty if the origin names none
 * @param sourceId the origin that it was relocated from, if it says so
 */
public record Stated(
        String place,
        Margin timeS,
        Margin latitudeKm,
        Margin longitudeKm,
        Margin depthKm,
        @Nullable Double regionConfidencePct,
        boolean timeFixed,
        String methodId,
        @Nullable String sourceId) {
    /** A quantity's uncertainty, or else the larger of its lower and upper ones. */
    public record Margin(@Nullable Double size, @Nullable Double confidencePct) {
        public static final Margin NONE = new Margin(null, null);
    }
}
