package io.hypoloc.model.internal;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import java.util.Arrays;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/** Distances and azimuths on the WGS84 ellipsoid. */
public final class Geodesy {
    /** SeisComP's degree: that of a sphere with WGS84's mean radius. */
    public static final double KM_PER_DEG = 111.195079734632;

    private Geodesy() {}

    /** The shortest way between two points; the azimuth is at its start, from 0 up to 360. */
    public record Course(double distanceKm, double azimuthDeg) {}

    public static Course course(double fromLatDeg, double fromLonDeg, double toLatDeg, double toLonDeg) {
        GeodesicData line = Geodesic.WGS84.Inverse(
                fromLatDeg, fromLonDeg, toLatDeg, toLonDeg, GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
        return new Course(line.s12 / 1000, (line.azi1 + 360) % 360);
    }

    public static Course course(Hypocenter from, Station to) {
        return course(from.latitudeDeg(), from.longitudeDeg(), to.latitudeDeg(), to.longitudeDeg());
    }

    /** Where a course from an epicentre ends, at sea level. */
    public static Station stationFrom(Hypocenter from, SensorId id, Course course) {
        GeodesicData line = Geodesic.WGS84.Direct(
                from.latitudeDeg(), from.longitudeDeg(), course.azimuthDeg(), 1000 * course.distanceKm());
        return new Station(id, line.lat2, line.lon2, 0);
    }

    /** A longitude, or a difference of angles, within -180..180. Values already there keep every bit. */
    public static double wrapDeg(double angleDeg) {
        return Math.abs(angleDeg) <= 180 ? angleDeg : Math.IEEEremainder(angleDeg, 360);
    }

    /** The widest angle between neighbouring azimuths; 360 for fewer than two. */
    public static double gapDeg(double[] azimuthsDeg) {
        if (azimuthsDeg.length == 0) {
            return 360;
        }
        double[] sorted = azimuthsDeg.clone();
        Arrays.sort(sorted);
        double gap = sorted[0] + 360 - sorted[sorted.length - 1];
        for (int i = 1; i < sorted.length; i++) {
            gap = Math.max(gap, sorted[i] - sorted[i - 1]);
        }
        return gap;
    }

    /** Longitudes may be written from -180 to 180 or from 0 to 360. The negated tests also catch NaN. */
    public static void requirePosition(double latitudeDeg, double longitudeDeg) {
        if (!(Math.abs(latitudeDeg) <= 90)) {
            throw new IllegalArgumentException("latitude " + latitudeDeg + " is outside -90..90 degrees");
        }
        if (!(Math.abs(longitudeDeg) <= 360)) {
            throw new IllegalArgumentException("longitude " + longitudeDeg + " is outside -360..360 degrees");
        }
    }
}
