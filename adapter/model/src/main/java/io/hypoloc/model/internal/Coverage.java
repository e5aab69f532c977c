package io.hypoloc.model.internal;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** How the used arrivals of an origin surround it. */
public final class Coverage {
    private final List<Arrival> arrivals;
    private final Function<SensorId, SensorId> stationOf;

    /** {@code locationCodesCount} says whether two sensor locations of a station are two stations. */
    public Coverage(List<Arrival> arrivals, boolean locationCodesCount) {
        this.arrivals = arrivals;
        stationOf =
                locationCodesCount ? sensor -> sensor : sensor -> new SensorId(sensor.network(), sensor.station(), "");
    }

    /** Among all arrivals, or among the used ones. */
    public int stations(boolean usedOnly) {
        Set<SensorId> stations = new HashSet<>();
        for (Arrival arrival : arrivals) {
            Pick pick = arrival.observation().pick();
            if (pick != null && (arrival.used() || !usedOnly)) {
                stations.add(stationOf.apply(pick.sensor()));
            }
        }
        return stations.size();
    }

    public int depthPhases() {
        return (int) arrivals.stream()
                .filter(arrival -> arrival.used()
                        && (arrival.observation().phase().startsWith("p")
                                || arrival.observation().phase().startsWith("s")))
                .count();
    }

    /** Of an even count, the median is the mean of the middle two, or else the upper one. */
    public Origin.Distances distances(boolean meanOfMiddle) {
        double[] sorted = arrivals.stream()
                .filter(Arrival::used)
                .mapToDouble(arrival -> requireNonNull(arrival.distanceDeg()))
                .sorted()
                .toArray();

        return new Origin.Distances(
                sorted[0],
                meanOfMiddle ? Statistics.median(Arrays.stream(sorted)) : sorted[sorted.length / 2],
                sorted[sorted.length - 1]);
    }

    public double gapDeg() {
        return Geodesy.gapDeg(arrivals.stream()
                .filter(Arrival::used)
                .mapToDouble(arrival -> requireNonNull(arrival.azimuthDeg()))
                .toArray());
    }

    /** The widest gap that opens when one station is taken away, with all its arrivals. */
    public double secondaryGapDeg() {
        List<Arrival> ring = arrivals.stream()
                .filter(Arrival::used)
                .sorted(Comparator.comparing(arrival -> requireNonNull(arrival.azimuthDeg())))
                .toList();
        List<SensorId> stations = ring.stream()
                .map(arrival -> stationOf.apply(
                        requireNonNull(arrival.observation().pick()).sensor()))
                .toList();
        double widestDeg = 0;
        for (int from = 0; from < ring.size(); from++) {
            SensorId removed = stations.get((from + 1) % ring.size());
            if (removed.equals(stations.get(from))) {
                continue;
            }
            int to = from + 1;
            while (stations.get(to % ring.size()).equals(removed)) {
                to++;
            }
            double toDeg = requireNonNull(ring.get(to % ring.size()).azimuthDeg()) + (to >= ring.size() ? 360 : 0);
            widestDeg =
                    Math.max(widestDeg, toDeg - requireNonNull(ring.get(from).azimuthDeg()));
        }
        return widestDeg == 0 ? 360 : Math.max(widestDeg, gapDeg());
    }
}
