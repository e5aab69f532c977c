package io.hypoloc.robust.internal;

import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.traveltime.internal.curve.SpherePoint;

/**
 * A stereographic map around one point, in km east and north. It holds the whole Earth but the antipode, keeps shapes, and
 * knows no date line or pole. The chord between two places is their distance on the map times the {@link #shrink} of each.
 */
record LocalMap(SpherePoint centre) {
    static final double DIAMETER_KM = 2 * Math.toDegrees(Geodesy.KM_PER_DEG);
    static final double PER_DIAMETER_SQUARED = 1 / (DIAMETER_KM * DIAMETER_KM);

    /** The root of the Earth's km per km of the map, which is 1 at the centre. */
    static double shrink(double eastKm, double northKm) {
        return 1 / Math.sqrt(1 + (eastKm * eastKm + northKm * northKm) * PER_DIAMETER_SQUARED);
    }

    static double arcKm(double chordKm) {
        return DIAMETER_KM * SpherePoint.asin(chordKm / DIAMETER_KM);
    }

    /** East and north of a place. */
    double[] project(SpherePoint place) {
        double east = centre.eastward(place);
        double north = centre.northward(place);
        double length = Math.sqrt(east * east + north * north);
        double radiusKm = DIAMETER_KM * Math.tan(Math.toRadians(Math.min(centre.distanceDeg(place), 179.9)) / 2);
        return length == 0
                ? new double[] {0, radiusKm}
                : new double[] {radiusKm * east / length, radiusKm * north / length};
    }

    SpherePoint place(double eastKm, double northKm, SpherePoint into) {
        double radiusKm = Math.sqrt(eastKm * eastKm + northKm * northKm);
        double scale = radiusKm == 0 ? 1 : arcKm(radiusKm * shrink(eastKm, northKm)) / radiusKm;
        return into.setOffset(centre, scale * eastKm, scale * northKm);
    }

    /** The true azimuth of the map's north at a point, in radians. Near a pole it may be anything. */
    double northAzimuth(double eastKm, double northKm) {
        return Math.toRadians(
                place(eastKm, northKm, new SpherePoint()).azimuthDeg(place(eastKm, northKm + 0.01, new SpherePoint())));
    }
}
