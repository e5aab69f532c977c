package io.hypoloc.model;

import io.hypoloc.model.internal.Geodesy;
import org.jspecify.annotations.Nullable;

/** Where a sensor stands. WGS84; the elevation is the sensor's own, above sea level. */
public record Station(SensorId id, double latitudeDeg, double longitudeDeg, double elevationM) {
    public Station {
        Geodesy.requirePosition(latitudeDeg, longitudeDeg);
        if (!(Math.abs(elevationM) <= 20_000)) {
            throw new IllegalArgumentException("elevation " + elevationM + " is outside -20000..20000 m");
        }
        longitudeDeg = Geodesy.wrapDeg(longitudeDeg);
    }

    // Written out for speed, like those of SensorId.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Station station
                && id.equals(station.id)
                && Double.compare(latitudeDeg, station.latitudeDeg) == 0
                && Double.compare(longitudeDeg, station.longitudeDeg) == 0
                && Double.compare(elevationM, station.elevationM) == 0;
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
