package io.hypoloc.hypo71.internal.uncertainty;

import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Covariance;
import io.hypoloc.model.internal.LinearFit;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.distribution.continuous.FDistribution;

/**
 * Ellipses and ellipsoids of one level. The picks' variance comes from the event's own few residuals, so the scale is
 * Fisher's F (Flinn, 1965); chi-square would take that variance for exact, and cover too little.
 */
public final class ConfidenceRegions {
    private final double levelPct;
    private final Map<Integer, double[]> scalesByFreedom = new ConcurrentHashMap<>();

    public ConfidenceRegions(double levelPct) {
        this.levelPct = levelPct;
    }

    /**
     * Lengths are rounded to a metre and angles to a tenth of a degree. A held depth leaves an ellipse only.
     *
     * @param precisions as {@link LinearFit#covariance} takes them
     */
    public Uncertainty.Region of(LinearFit fit, double[] precisions, boolean depthHeld) {
        double[][] covariance = fit.covariance(precisions);
        // The region is drawn around the printed solution, so the way from there to the minimum is error too.
        double[] step = fit.remainingStep();
        for (int i = 0; i < step.length; i++) {
            for (int j = 0; j < step.length; j++) {
                covariance[i][j] += step[i] * step[j];
            }
        }
        double[] scales = scales(fit.freedom());
        Covariance.Ellipse ellipse = Covariance.ellipse(covariance, scales[0]);
        return new Uncertainty.Region(
                null,
                km(ellipse.minorKm()),
                km(ellipse.majorKm()),
                degrees(ellipse.azimuthDeg()) % 180,
                depthHeld ? null : rounded(Covariance.ellipsoid(covariance, scales[1])),
                "uncertainty ellipse",
                levelPct);
    }

    /** The factor that takes an ellipsoid of this level to 90 %. */
    public double toNinetyPercent(int freedom) {
        double[] scales = scales(freedom);
        return scales[2] / scales[1];
    }

    /** Of the ellipse, the ellipsoid, and the ellipsoid at 90 %. */
    private double[] scales(int degrees) {
        return scalesByFreedom.computeIfAbsent(degrees, freedom -> {
            double ofEllipsoid = scale(3, freedom, levelPct);
            return new double[] {
                scale(2, freedom, levelPct), ofEllipsoid, levelPct == 90 ? ofEllipsoid : scale(3, freedom, 90)
            };
        });
    }

    private static double scale(int dimensions, int freedom, double levelPct) {
        return Math.sqrt(
                dimensions * new FDistribution(dimensions, freedom).inverseCumulativeProbability(levelPct / 100));
    }

    private static Uncertainty.Ellipsoid rounded(Uncertainty.Ellipsoid axes) {
        return new Uncertainty.Ellipsoid(
                km(axes.majorKm()),
                km(axes.intermediateKm()),
                km(axes.minorKm()),
                degrees(axes.azimuthDeg()) % 360,
                degrees(axes.plungeDeg()),
                degrees(axes.rotationDeg()) % 180);
    }

    private static double km(double km) {
        return Math.max(1, Math.rint(km * 1000)) / 1000;
    }

    private static double degrees(double degrees) {
        return Math.rint(degrees * 10) / 10;
    }
}
