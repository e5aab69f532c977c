package io.hypoloc.model.internal;

import io.hypoloc.model.Uncertainty;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/** The shape of a position's covariance. Its first rows are east, north and down, in km. */
public final class Covariance {
    private Covariance() {}

    /** Semi-axes, and the azimuth of the long one from 0 up to 180. */
    public record Ellipse(double majorKm, double minorKm, double azimuthDeg) {}

    /** The epicentre's ellipse whatever the depth, {@code scale} standard errors wide. */
    public static Ellipse ellipse(double[][] c, double scale) {
        double mean = (c[0][0] + c[1][1]) / 2;
        double spread = Math.hypot((c[1][1] - c[0][0]) / 2, c[0][1]);
        return new Ellipse(
                length(mean + spread, scale),
                length(mean - spread, scale),
                (Math.toDegrees(Math.atan2(2 * c[0][1], c[1][1] - c[0][0]) / 2) + 180) % 180);
    }

    /**
     * The hypocentre's ellipsoid, {@code scale} standard errors wide. Its rotation, from 0 up to 180 degrees, turns the
     * short axis from the horizontal, clockwise as one looks down the long axis.
     */
    public static Uncertainty.Ellipsoid ellipsoid(double[][] c, double scale) {
        if (c[0][0] + c[1][1] + c[2][2] == 0) {
            return new Uncertainty.Ellipsoid(0, 0, 0, 0, 0, 0);
        }
        EigenDecompositionSymmetric axes =
                new EigenDecompositionSymmetric(new Array2DRowRealMatrix(c, false).getSubMatrix(0, 2, 0, 2));
        double[] major = axes.getEigenvector(0).toArray();
        double[] minor = axes.getEigenvector(2).toArray();
        double downward = major[2] < 0 || (major[2] == 0 && major[0] < 0) ? -1 : 1;
        double azimuth = Math.atan2(downward * major[0], downward * major[1]);
        double plunge = Math.atan2(Math.abs(major[2]), Math.hypot(major[0], major[1]));
        double right = minor[0] * Math.cos(azimuth) - minor[1] * Math.sin(azimuth);
        double ahead = minor[0] * Math.sin(azimuth) + minor[1] * Math.cos(azimuth);
        double beneath = minor[2] * Math.cos(plunge) - ahead * Math.sin(plunge);
        return new Uncertainty.Ellipsoid(
                length(axes.getEigenvalue(0), scale),
                length(axes.getEigenvalue(1), scale),
                length(axes.getEigenvalue(2), scale),
                (Math.toDegrees(azimuth) + 360) % 360,
                Math.toDegrees(plunge),
                (Math.toDegrees(Math.atan2(beneath, right)) + 180) % 180);
    }

    /** Half the height of an ellipsoid: how far it reaches above and below its centre. */
    public static double halfHeightKm(Uncertainty.Ellipsoid axes) {
        double plunge = Math.toRadians(axes.plungeDeg());
        double rotation = Math.toRadians(axes.rotationDeg());
        double acrossKm = Math.hypot(axes.minorKm() * Math.sin(rotation), axes.intermediateKm() * Math.cos(rotation));
        return Math.hypot(axes.majorKm() * Math.sin(plunge), acrossKm * Math.cos(plunge));
    }

    /** Rounding can leave a variance of 0 slightly negative. */
    public static double length(double variance, double scale) {
        return scale * Math.sqrt(Math.max(variance, 0));
    }
}
