package io.hypoloc.model;

import io.hypoloc.model.internal.Geodesy;
import java.time.Instant;

/** Where and when rupture began. WGS84; depth is positive down from sea level. */
public record Hypocenter(Instant time, double latitudeDeg, double longitudeDeg, double depthKm) {
    public Hypocenter {
        Geodesy.requirePosition(latitudeDeg, longitudeDeg);
        if (!Double.isFinite(depthKm)) {
            throw new IllegalArgumentException("depth " + depthKm + " is not a number of km");
        }
        longitudeDeg = Geodesy.wrapDeg(longitudeDeg);
    }
}
