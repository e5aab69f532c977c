package io.hypoloc.traveltime.internal.curve;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.traveltime.Ray;
import io.hypoloc.traveltime.TravelTimes;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A model in which a time depends on distance and depth alone, so that geometry can be done once per station. */
public abstract class CurveModel implements TravelTimes {
    /** The flattening with which SeisComP looks up its global tables. */
    static final double TABLE_FLATTENING = 1 / 298.25;

    /** Of an ordinary upper crust. */
    static final double VP_VS = 1.73;

    /** How distance is measured. */
    public enum Metric {
        SPHERICAL,
        /** On a sphere, between geocentric latitudes. Only these models take the ellipticity correction. */
        GEOCENTRIC,
        ELLIPSOID
    }

    public abstract Metric metric();

    /** Null if the model has no such phase anywhere. */
    public abstract @Nullable Curve curve(String phase, Station station);

    public boolean covers(SpherePoint epicentre) {
        return true;
    }

    @Override
    public final boolean covers(double latitudeDeg, double longitudeDeg) {
        return covers(SpherePoint.of(latitudeDeg, longitudeDeg));
    }

    /** The ratio by which a station's P delay gives its S delay, where none is stated. */
    protected double vpVs() {
        return VP_VS;
    }

    /** From the two derivatives, as in a flat Earth. */
    protected double takeOffDeg(String phase, TravelTimeResult result, double depthKm) {
        return 90 + Math.toDegrees(Math.atan2(result.perDepthSKm, result.slownessSDeg / Geodesy.KM_PER_DEG));
    }

    @Override
    public final Optional<Ray> ray(
            String phase,
            double latitudeDeg,
            double longitudeDeg,
            double depthKm,
            Station station,
            boolean ellipticity) {
        SpherePoint source = SpherePoint.of(latitudeDeg, longitudeDeg);
        Curve curve =
                depthKm >= minDepthKm() && depthKm <= maxDepthKm() && covers(source) ? curve(phase, station) : null;
        SpherePoint site = SpherePoint.of(station);
        TravelTimeResult result = new TravelTimeResult();
        if (curve == null
                || !curve.read(
                        distanceDeg(measured(source, new SpherePoint()), measured(site, new SpherePoint())),
                        depthKm,
                        true,
                        result)) {
            return Optional.empty();
        }
        if (ellipticity && result.ellipticity != null) {
            double[] factors = new double[3];
            Ellipticity.factors(source, site, factors, 0);
            result.timeS += result.ellipticity.correctionS(source.distanceDeg(site), depthKm, factors, 0);
        }
        String name = requireNonNullElse(result.name, phase);
        return Optional.of(new Ray(
                name, result.timeS, result.slownessSDeg, result.perDepthSKm, takeOffDeg(name, result, depthKm)));
    }

    /** A point as {@link #distanceDeg} takes it. */
    final SpherePoint measured(SpherePoint geographic, SpherePoint into) {
        return metric() == Metric.GEOCENTRIC ? into.setGeocentric(geographic, TABLE_FLATTENING) : into.set(geographic);
    }

    final double distanceDeg(SpherePoint from, SpherePoint to) {
        return metric() == Metric.ELLIPSOID ? from.ellipsoidKm(to) / Geodesy.KM_PER_DEG : from.distanceDeg(to);
    }
}
