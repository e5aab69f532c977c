package io.hypoloc.traveltime.internal.curve;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Notice;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.traveltime.Ray;
import io.hypoloc.traveltime.TravelTimes;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The times of any model, with station delays added. */
public record DelayedTimes(TravelTimes model, StationDelays delays) implements TravelTimes {
    public static TravelTimes of(TravelTimes model, StationDelays delays) {
        return delays.isEmpty() ? model : new DelayedTimes(model, delays);
    }

    public static StationDelays delaysOf(TravelTimes times) {
        return times instanceof DelayedTimes delayed ? delayed.delays : StationDelays.NONE;
    }

    /** {@code others}, and the notices on the delays of an event's stations. */
    public static List<Notice> notices(TravelTimes times, LocationRequest request, Collection<Notice> others) {
        Set<Notice> notices = new LinkedHashSet<>(others);
        for (Observation observation : request.observations()) {
            Station station = observation.station();
            if (station != null) {
                delaysOf(times).addNotice(station.id(), notices);
            }
        }
        return List.copyOf(notices);
    }

    /** The delay that {@code times} includes for a phase: that of the wave which reaches the station, to a microsecond. */
    public static @Nullable Double delayS(TravelTimes times, String phase, Station station) {
        Wave wave = Wave.arrivingAs(phase);
        if (wave == null || !(times instanceof DelayedTimes delayed)) {
            return null;
        }
        double vpVs = delayed.model instanceof CurveModel own ? own.vpVs() : CurveModel.VP_VS;
        Double delayS = delayed.delays.delayS(station.id(), wave, vpVs);
        return delayS == null ? null : Math.rint(delayS * 1e6) / 1e6;
    }

    @Override
    public double minDepthKm() {
        return model.minDepthKm();
    }

    @Override
    public double maxDepthKm() {
        return model.maxDepthKm();
    }

    @Override
    public boolean covers(double latitudeDeg, double longitudeDeg) {
        return model.covers(latitudeDeg, longitudeDeg);
    }

    @Override
    public Optional<Ray> ray(
            String phase,
            double latitudeDeg,
            double longitudeDeg,
            double depthKm,
            Station station,
            boolean ellipticity) {
        double delayS = requireNonNullElse(delayS(this, phase, station), 0.0);
        return model.ray(phase, latitudeDeg, longitudeDeg, depthKm, station, ellipticity)
                .map(ray -> new Ray(
                        ray.phase(), ray.timeS() + delayS, ray.slownessSDeg(), ray.perDepthSKm(), ray.takeOffDeg()));
    }

    double[] delaysS(List<StationPhase> phases) {
        return phases.stream()
                .mapToDouble(at -> requireNonNullElse(delayS(this, at.phase(), at.station()), 0.0))
                .toArray();
    }
}
