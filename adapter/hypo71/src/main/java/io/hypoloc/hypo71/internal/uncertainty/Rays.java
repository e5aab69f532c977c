package io.hypoloc.hypo71.internal.uncertainty;

import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.model.Arrival;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.LinearFit;
import io.hypoloc.model.internal.Wave;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The derivatives of a solution's travel times, from the printed directions of its rays. Any engine prints those. */
public final class Rays {
    private static final int LEAST_READINGS = 4;

    private Rays() {}

    /** Absent if fewer than four arrivals with weight were printable. Their angles may be the printed or the true ones. */
    public static @Nullable LinearFit fit(Profile profile, double depthKm, boolean depthHeld, List<Arrival> arrivals) {
        List<LinearFit.Row> readings = new ArrayList<>(arrivals.size());
        double farthestDeg = 0;
        for (Arrival arrival : arrivals) {
            LinearFit.Row reading = reading(profile, depthKm, depthHeld, arrival);
            if (reading != null) {
                readings.add(reading);
                Double distanceDeg = arrival.distanceDeg();
                farthestDeg = distanceDeg == null ? farthestDeg : Math.max(farthestDeg, distanceDeg);
            }
        }
        return readings.size() < LEAST_READINGS
                ? null
                : new LinearFit(readings, depthHeld, Math.hypot(farthestDeg * Geodesy.KM_PER_DEG, depthKm));
    }

    /**
     * The angle at which a ray leaves the source. For a direct wave Hypo71 prints 180 less the angle at the ray's lower end,
     * which is wrong when that end is the station. Like the printed angles, the result is cut off to whole degrees.
     */
    public static double trueTakeOffDeg(Profile profile, double depthKm, Station station, double printedDeg) {
        if (!isPrintedAtStation(depthKm, station, printedDeg)) {
            return printedDeg;
        }
        double sine = Math.max(0, Math.sin(Math.toRadians(printedDeg + 0.5)));
        return Math.floor(Math.toDegrees(Math.asin(sineAtSource(profile, depthKm, station, sine))));
    }

    private static boolean isPrintedAtStation(double depthKm, Station station, double takeOffDeg) {
        return takeOffDeg >= 90 && -station.elevationM() / 1000 > depthKm;
    }

    /** Snell's law. */
    private static double sineAtSource(Profile profile, double depthKm, Station station, double sineAtStation) {
        return Math.min(1, sineAtStation * profile.speedKmS(depthKm) / profile.speedKmS(-station.elevationM() / 1000));
    }

    private static LinearFit.@Nullable Row reading(
            Profile profile, double depthKm, boolean depthHeld, Arrival arrival) {
        Double weight = arrival.solverWeight();
        Double residualS = arrival.residualS();
        Double takeOffDeg = arrival.takeOffDeg();
        Station station = arrival.observation().station();
        if (weight == null || weight <= 0 || residualS == null || takeOffDeg == null || station == null) {
            return null;
        }
        double speedKmS = profile.speedKmS(depthKm);
        double sine = Math.sin(Math.toRadians(takeOffDeg));
        double cosine = Math.cos(Math.toRadians(takeOffDeg));
        if (isPrintedAtStation(depthKm, station, takeOffDeg)) {
            sine = sineAtSource(profile, depthKm, station, sine);
            cosine = Math.sqrt(1 - sine * sine);
        }
        double vpOverV = Wave.firstArrivalOf(arrival.observation().phase()) == Wave.S ? profile.vpVs() : 1;
        double perKm = -vpOverV / speedKmS;
        // A station exactly at the epicentre has no azimuth, and its time no horizontal slope.
        Double azimuthDeg = arrival.azimuthDeg();
        double east = azimuthDeg == null ? 0 : sine * Math.sin(Math.toRadians(azimuthDeg));
        double north = azimuthDeg == null ? 0 : sine * Math.cos(Math.toRadians(azimuthDeg));
        double[] slopes = {perKm * east, perKm * north, depthHeld ? 0 : perKm * cosine, 1};
        return new LinearFit.Row(arrival, weight, residualS, slopes);
    }
}
