package io.hypoloc.model;

import org.jspecify.annotations.Nullable;

/** The codes of a sensor location. An absent network or location code is empty. */
public record SensorId(String network, String station, String location) {
    // Written out because every pick is looked up by it, and the generated forms are slow without the optimising
    // compiler.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SensorId id
                && station.equals(id.station)
                && network.equals(id.network)
                && location.equals(id.location);
    }

    @Override
    public int hashCode() {
        return (network.hashCode() * 31 + station.hashCode()) * 31 + location.hashCode();
    }

    @Override
    public String toString() {
        return (network.isEmpty() && location.isEmpty() ? "" : network + ".")
                + station
                + (location.isEmpty() ? "" : "." + location);
    }
}
