package io.hypoloc.calibration.internal.shift;

/** A horizontal region. As in MLOC, the azimuth is that of the minor axis, clockwise from north. */
public record Ellipse(double minorAzimuthDeg, double semiMinorKm, double semiMajorKm) {
    public Ellipse {
        if (!(semiMinorKm > 0 && semiMajorKm > 0)) {
            throw new IllegalArgumentException(
                    "the semi-axes are " + semiMinorKm + " and " + semiMajorKm + " km; expected both above 0");
        }
    }

    public static Ellipse circle(double radiusKm) {
        return new Ellipse(0, radiusKm, radiusKm);
    }

    /** As catalogues state it, from 0 up to 180. */
    public double majorAzimuthDeg() {
        return ((minorAzimuthDeg + 90) % 180 + 180) % 180;
    }

    public double areaKm2() {
        return Math.PI * semiMinorKm * semiMajorKm;
    }

    /** Of the circle with the same area. */
    public double equivalentRadiusKm() {
        return Math.sqrt(semiMinorKm * semiMajorKm);
    }

    public Covariance covariance() {
        double cosine = Math.cos(Math.toRadians(minorAzimuthDeg));
        double sine = Math.sin(Math.toRadians(minorAzimuthDeg));
        double minor2 = semiMinorKm * semiMinorKm;
        double excess = semiMajorKm * semiMajorKm - minor2;
        return new Covariance(
                minor2 + excess * sine * sine, -excess * sine * cosine, minor2 + excess * cosine * cosine);
    }
}
