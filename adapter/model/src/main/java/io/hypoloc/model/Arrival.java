package io.hypoloc.model;

import org.jspecify.annotations.Nullable;

/**
 * What became of an observation.
 *
 * @param exclusion why it was not used; absent if it was
 * @param weight what the locator was asked to give it; 0 if it was not used
 * @param azimuthDeg from the epicentre to the station, clockwise from north
 * @param takeOffDeg from the downward vertical
 * @param residualS observed minus computed
 * @param solverWeight the weight that the locator ended with, which may be 0 for a used pick
 * @param delayS the station delay that the computed time includes, for this phase
 */
public record Arrival(
        Observation observation,
        @Nullable String exclusion,
        double weight,
        @Nullable Double distanceDeg,
        @Nullable Double azimuthDeg,
        @Nullable Double takeOffDeg,
        @Nullable Double residualS,
        @Nullable Double solverWeight,
        @Nullable Double delayS) {
    /** Without a station delay. */
    public Arrival(
            Observation observation,
            @Nullable String exclusion,
            double weight,
            @Nullable Double distanceDeg,
            @Nullable Double azimuthDeg,
            @Nullable Double takeOffDeg,
            @Nullable Double residualS,
            @Nullable Double solverWeight) {
        this(observation, exclusion, weight, distanceDeg, azimuthDeg, takeOffDeg, residualS, solverWeight, null);
    }

    public boolean used() {
        return exclusion == null;
    }
}
