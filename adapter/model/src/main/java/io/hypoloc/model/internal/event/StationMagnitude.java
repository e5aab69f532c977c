package io.hypoloc.model.internal.event;

import io.hypoloc.model.SensorId;

/**
 * The magnitude that one amplitude or one coda gives.
 *
 * @param pickId of the pick or the measurement that holds it
 * @param weight in the event's magnitude, which is the weighted mean; 0 for an outlier
 */
public record StationMagnitude(
        SensorId sensor, String channel, String pickId, String amplitudeId, double value, double weight) {
    public StationMagnitude withWeight(double other) {
        return new StationMagnitude(sensor, channel, pickId, amplitudeId, value, other);
    }

    /** NET.STA, since sensors with other location codes are of the same station. */
    public String station() {
        return sensor.network() + "." + sensor.station();
    }

    public boolean isAt(SensorId other) {
        return sensor.station().equals(other.station()) && sensor.network().equals(other.network());
    }
}
