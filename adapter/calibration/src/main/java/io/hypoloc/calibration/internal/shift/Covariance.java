package io.hypoloc.calibration.internal.shift;

/** A symmetric matrix over north and east, in km². */
public record Covariance(double nn, double ne, double ee) {
    static final Covariance ZERO = new Covariance(0, 0, 0);

    /** Eigenvalues this close, as a share of their mean, make a circle. */
    private static final double ROUND = 1e-9;

    public boolean isPositiveDefinite() {
        return nn > 0 && determinant() > 0 && Double.isFinite(determinant());
    }

    public Covariance times(double factor) {
        return new Covariance(factor * nn, factor * ne, factor * ee);
    }

    /** The ellipse whose squared semi-axes are the eigenvalues. Its azimuth is above -90 and up to 90. */
    public Ellipse ellipse() {
        double mean = (nn + ee) / 2;
        double half = Math.hypot((nn - ee) / 2, ne);
        double azimuthDeg = half <= ROUND * mean ? 0 : Math.toDegrees(Math.atan2(-2 * ne, ee - nn)) / 2;
        // The determinant gives the small eigenvalue of a thin ellipse without cancellation.
        double smaller = Math.min(determinant() / (mean + half), mean + half);
        return new Ellipse(azimuthDeg < -90 + ROUND ? 90 : azimuthDeg, Math.sqrt(smaller), Math.sqrt(mean + half));
    }

    /** MLOC's covp: at most 1 for a vector within the ellipse. */
    public double coverage(Offset vector) {
        Offset weighted = inverse().times(vector);
        return vector.northKm() * weighted.northKm() + vector.eastKm() * weighted.eastKm();
    }

    Covariance plus(Covariance other) {
        return new Covariance(nn + other.nn, ne + other.ne, ee + other.ee);
    }

    /** With a circular uncertainty added. */
    Covariance widened(double radiusKm) {
        return new Covariance(nn + radiusKm * radiusKm, ne, ee + radiusKm * radiusKm);
    }

    Covariance inverse() {
        return new Covariance(ee, -ne, nn).times(1 / determinant());
    }

    Offset times(Offset vector) {
        return new Offset(nn * vector.northKm() + ne * vector.eastKm(), ne * vector.northKm() + ee * vector.eastKm());
    }

    private double determinant() {
        return nn * ee - ne * ne;
    }
}
