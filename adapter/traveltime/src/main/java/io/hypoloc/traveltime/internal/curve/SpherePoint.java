package io.hypoloc.traveltime.internal.curve;

import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;

/** A point on the unit sphere. It is mutable, so that a search needs neither trigonometry nor allocation. */
public final class SpherePoint {
    private static final double SERIES_LIMIT = 0.15;

    private double x;
    private double y;
    private double z = 1;

    public static SpherePoint of(Station station) {
        return of(station.latitudeDeg(), station.longitudeDeg());
    }

    public static SpherePoint of(double latitudeDeg, double longitudeDeg) {
        double cosine = Math.cos(Math.toRadians(latitudeDeg));
        return new SpherePoint()
                .set(
                        cosine * Math.cos(Math.toRadians(longitudeDeg)),
                        cosine * Math.sin(Math.toRadians(longitudeDeg)),
                        Math.sin(Math.toRadians(latitudeDeg)));
    }

    /** Java's arc sine is a native call. For angles up to some 17 degrees its series is as exact, and far faster. */
    public static double asin(double sine) {
        if (Math.abs(sine) >= SERIES_LIMIT) {
            return Math.asin(Math.max(-1, Math.min(sine, 1)));
        }
        double s = sine * sine;
        double high = 35 / 1152.0 + s * (63 / 2816.0 + s * (231 / 13312.0));
        return sine * (1 + s * (1 / 6.0 + s * (3 / 40.0 + s * (5 / 112.0 + s * high))));
    }

    public SpherePoint set(SpherePoint other) {
        return set(other.x, other.y, other.z);
    }

    /** Becomes the point reached from {@code from} along the great circle with this offset. */
    public SpherePoint setOffset(SpherePoint from, double eastKm, double northKm) {
        double km = Math.sqrt(eastKm * eastKm + northKm * northKm);
        if (km == 0) {
            return set(from);
        }
        double angle = Math.toRadians(km / Geodesy.KM_PER_DEG);
        double cosine = Math.cos(angle);
        double perKm = Math.sin(angle) / km;
        double axis = from.fromAxis();
        double east = perKm * eastKm / axis;
        double north = perKm * northKm / axis;
        return set(
                cosine * from.x - east * from.y - north * from.z * from.x,
                cosine * from.y + east * from.x - north * from.z * from.y,
                cosine * from.z + north * axis * axis);
    }

    /** Becomes the direction from the Earth's centre to the point whose geographic position is {@code geographic}. */
    public SpherePoint setGeocentric(SpherePoint geographic, double flattening) {
        double squeezed = geographic.z * (1 - flattening) * (1 - flattening);
        double scale = 1 / Math.sqrt(geographic.x * geographic.x + geographic.y * geographic.y + squeezed * squeezed);
        return set(geographic.x * scale, geographic.y * scale, squeezed * scale);
    }

    public double latitudeDeg() {
        return Math.toDegrees(Math.atan2(z, fromAxis()));
    }

    public double longitudeDeg() {
        return Math.toDegrees(Math.atan2(y, x));
    }

    public double sineOfLatitude() {
        return z;
    }

    /** From the chord, which unlike an arc cosine is exact at short range. */
    public double distanceDeg(SpherePoint to) {
        double dx = to.x - x;
        double dy = to.y - y;
        double dz = to.z - z;
        return Math.toDegrees(2 * asin(0.5 * Math.sqrt(dx * dx + dy * dy + dz * dz)));
    }

    /** With {@link #northward}, proportional to the sine and the cosine of the azimuth. */
    public double eastward(SpherePoint to) {
        return x * to.y - y * to.x;
    }

    public double northward(SpherePoint to) {
        return (x * x + y * y) * to.z - z * (x * to.x + y * to.y);
    }

    /** From 0 up to 360, and 0 for the same point. */
    public double azimuthDeg(SpherePoint to) {
        return distanceDeg(to) == 0 ? 0 : (Math.toDegrees(Math.atan2(eastward(to), northward(to))) + 360) % 360;
    }

    /** The great-circle km from this point's meridian to {@code to}, at the latitude of {@code to}; east is positive. */
    public double eastKm(SpherePoint to) {
        double scale = to.fromAxis() / fromAxis();
        double dx = to.x - x * scale;
        double dy = to.y - y * scale;
        return Math.copySign(
                Math.toDegrees(2 * asin(0.5 * Math.sqrt(dx * dx + dy * dy))) * Geodesy.KM_PER_DEG, eastward(to));
    }

    /** The difference in latitude, in km. */
    public double northKm(SpherePoint to) {
        return Math.toDegrees(asin(to.z * fromAxis() - to.fromAxis() * z)) * Geodesy.KM_PER_DEG;
    }

    /** The length on WGS84, to a metre within 500 km: the chord through the ellipsoid, bent to the Earth's radius. */
    public double ellipsoidKm(SpherePoint to) {
        double eccentricity2 = 0.00669437999014;
        double here = 6378.137 / Math.sqrt(1 - eccentricity2 * z * z);
        double there = 6378.137 / Math.sqrt(1 - eccentricity2 * to.z * to.z);
        double dx = there * to.x - here * x;
        double dy = there * to.y - here * y;
        double dz = (1 - eccentricity2) * (there * to.z - here * z);
        return 2 * 6371 * asin(Math.sqrt(dx * dx + dy * dy + dz * dz) / (2 * 6371));
    }

    /** The cosine of the latitude. Even at a pole it is not 0, since 90 degrees is not exactly a right angle in binary. */
    private double fromAxis() {
        return Math.max(Math.sqrt(x * x + y * y), Double.MIN_NORMAL);
    }

    private SpherePoint set(double newX, double newY, double newZ) {
        x = newX;
        y = newY;
        z = newZ;
        return this;
    }
}
