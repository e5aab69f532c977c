package io.hypoloc.calibration.internal.shift;

/** A horizontal vector. */
public record Offset(double northKm, double eastKm) {
    static final Offset ZERO = new Offset(0, 0);

    public double lengthKm() {
        return Math.hypot(northKm, eastKm);
    }

    Offset plus(Offset other) {
        return new Offset(northKm + other.northKm, eastKm + other.eastKm);
    }

    Offset minus(Offset other) {
        return plus(other.times(-1));
    }

    Offset times(double factor) {
        return new Offset(factor * northKm, factor * eastKm);
    }

    double alongKm(double azimuthDeg) {
        return northKm * Math.cos(Math.toRadians(azimuthDeg)) + eastKm * Math.sin(Math.toRadians(azimuthDeg));
    }
}
