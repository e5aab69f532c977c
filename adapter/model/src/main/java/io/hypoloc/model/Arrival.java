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
 * @param zeroWeightReason the setting that left a used pick without weight, such as a limit of distance
 * @param outlierProbability that the pick is wrong, given all others, from a locator that judges that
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
        @Nullable Double delayS,
        @Nullable String zeroWeightReason,
        @Nullable Double outlierProbability) {
    /** An arrival that no setting switched off. */
    public Arrival(
            Observation observation,
            @Nullable String exclusion,
            double weight,
            @Nullable Double distanceDeg,
            @Nullable Double azimuthDeg,
            @Nullable Double takeOffDeg,
            @Nullable Double residualS,
            @Nullable Double solverWeight,
            @Nullable Double delayS) {
        this(
                observation,
                exclusion,
                weight,
                distanceDeg,
                azimuthDeg,
                takeOffDeg,
                residualS,
                solverWeight,
                delayS,
                null,
                null);
    }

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

    /** Whether it is used, and the locator did not end with a weight of 0 for it. */
    public boolean hasWeight() {
        return used() && (solverWeight == null || solverWeight > 0);
    }
}
