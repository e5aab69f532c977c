package io.hypoloc.model.internal.event;

import io.hypoloc.model.SensorId;

/**
 * The magnitude that one amplitude or one coda gives.
 *
 * @param pickId of the pick or the measurement that holds it
 * @param weight in the event's magnitude, which is the weighted mean. The readings of a station share a weight of 1, and an
 *     outlier has 0
 */
public record StationMagnitude(
        SensorId sensor, String channel, String pickId, String amplitudeId, double value, double weight) {}
