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

    /** Absent if fewer than four arrivals with weight were printable. */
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
        double stationKm = -station.elevationM() / 1000;
        if (takeOffDeg >= 90 && stationKm > depthKm) {
            // For a direct wave Hypo71 prints the angle at its lower end, which here is the station.
            sine = Math.min(1, sine * speedKmS / profile.speedKmS(stationKm));
            cosine = Math.sqrt(1 - sine * sine);
        }
        double vpOverV = Wave.firstArrivalOf(arrival.observation().phase()) == Wave.S ? profile.vpVs() : 1;
        double perKm = -vpOverV / speedKmS;
        // A station exactly at the epicentre has no azimuth, and its time no horizontal slope.
        Double azimuthDeg = arrival.azimuthDeg();
        double east = azimuthDeg == null ? 0 : sine * Math.sin(Math.toRadians(azimuthDeg));
        double north = azimuthDeg == null ? 0 : sine * Math.cos(Math.toRadians(azimuthDeg));
        double[] slopes = {perKm * east, perKm * north, depthHeld ? 0 : perKm * cosine, 1};
        return new LinearFit.Row(arrival, weight, residualS, vpOverV, slopes);
    }
}
