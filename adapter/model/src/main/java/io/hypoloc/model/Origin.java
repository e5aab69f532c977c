package io.hypoloc.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A located event.
 *
 * @param fixed what was given, not solved for
 * @param arrivals one per observation of the request, in its order
 */
public record Origin(
        Hypocenter hypocenter,
        Uncertainty uncertainty,
        Set<Fixed> fixed,
        Method method,
        Quality quality,
        List<Arrival> arrivals) {
    public Origin {
        fixed = Set.copyOf(fixed);
        arrivals = List.copyOf(arrivals);
    }

    /** A part of the hypocentre. */
    public enum Fixed {
        TIME,
        EPICENTER,
        DEPTH
    }

    /** The names of the method and the Earth model, as catalogues record them. */
    public record Method(String methodId, String earthModelId) {}

    /** Standard errors. */
    public record Uncertainty(
            @Nullable Double timeS,
            @Nullable Double latitudeKm,
            @Nullable Double longitudeKm,
            @Nullable Double depthKm) {}

    /**
     * The fit and the station coverage.
     *
     * @param grade the locator's own mark, such as Hypo71's A to D
     * @param rejected the locator found this origin but does not stand by it
     */
    public record Quality(
            @Nullable Double rmsS,
            @Nullable Double gapDeg,
            @Nullable Distances distances,
            @Nullable String grade,
            boolean rejected) {}

    /** From the epicentre to the stations. */
    public record Distances(double minimumDeg, double medianDeg, double maximumDeg) {}

    public int usedPhaseCount() {
        int count = 0;
        for (Arrival arrival : arrivals) {
            count += arrival.used() ? 1 : 0;
        }
        return count;
    }

    public int associatedStationCount() {
        return stationCount(false);
    }

    public int usedStationCount() {
        return stationCount(true);
    }

    private int stationCount(boolean usedOnly) {
        Set<SensorId> sensors = new HashSet<>();
        for (Arrival arrival : arrivals) {
            Pick pick = arrival.observation().pick();
            if (pick != null && (arrival.used() || !usedOnly)) {
                sensors.add(pick.sensor());
            }
        }
        return sensors.size();
    }
}
