package io.hypoloc.model;

/** The codes of a sensor location. An absent network or location code is empty. */
public record SensorId(String network, String station, String location) {
    @Override
    public String toString() {
        return network + "." + station + (location.isEmpty() ? "" : "." + location);
    }
}
