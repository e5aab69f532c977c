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

    public boolean covers(Direction epicentre) {
        return true;
    }

    @Override
    public final boolean covers(double latitudeDeg, double longitudeDeg) {
        return covers(Direction.of(latitudeDeg, longitudeDeg));
    }

    /** From the two derivatives, as in a flat Earth. */
    protected double takeOffDeg(String phase, Reading reading, double depthKm) {
        return 90 + Math.toDegrees(Math.atan2(reading.perDepthSKm, reading.slownessSDeg / Geodesy.KM_PER_DEG));
    }

    @Override
    public final Optional<Ray> ray(
            String phase,
            double latitudeDeg,
            double longitudeDeg,
            double depthKm,
            Station station,
            boolean ellipticity) {
        Direction source = Direction.of(latitudeDeg, longitudeDeg);
        Curve curve =
                depthKm >= minDepthKm() && depthKm <= maxDepthKm() && covers(source) ? curve(phase, station) : null;
        Direction site = Direction.of(station.latitudeDeg(), station.longitudeDeg());
        Reading reading = new Reading();
        if (curve == null
                || !curve.read(
                        distanceDeg(measured(source, new Direction()), measured(site, new Direction())),
                        depthKm,
                        true,
                        reading)) {
            return Optional.empty();
        }
        if (ellipticity && reading.ellipticity != null) {
            double[] factors = new double[3];
            Ellipticity.factors(source, site, factors, 0);
            reading.timeS += reading.ellipticity.correctionS(source.distanceDeg(site), depthKm, factors, 0);
        }
        String name = requireNonNullElse(reading.name, phase);
        return Optional.of(new Ray(
                name, reading.timeS, reading.slownessSDeg, reading.perDepthSKm, takeOffDeg(name, reading, depthKm)));
    }

    /** A point as {@link #distanceDeg} takes it. */
    final Direction measured(Direction geographic, Direction into) {
        return metric() == Metric.GEOCENTRIC ? into.setGeocentric(geographic, TABLE_FLATTENING) : into.set(geographic);
    }

    final double distanceDeg(Direction from, Direction to) {
        return metric() == Metric.ELLIPSOID ? from.ellipsoidKm(to) / Geodesy.KM_PER_DEG : from.distanceDeg(to);
    }
}
