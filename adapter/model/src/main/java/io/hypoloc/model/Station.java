package io.hypoloc.model;

import io.hypoloc.model.internal.Geodesy;

/** Where a sensor stands. WGS84; the elevation is the sensor's own, above sea level. */
public record Station(SensorId id, double latitudeDeg, double longitudeDeg, double elevationM) {
    public Station {
        Geodesy.requirePosition(latitudeDeg, longitudeDeg);
        if (!(Math.abs(elevationM) <= 20_000)) {
            throw new IllegalArgumentException("elevation " + elevationM + " is outside -20000..20000 m");
        }
        longitudeDeg = Geodesy.wrapDeg(longitudeDeg);
    }
}
