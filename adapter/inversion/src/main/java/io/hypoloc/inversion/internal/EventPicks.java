package io.hypoloc.inversion.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Prior;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.model.internal.card.WeightCodes;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first arrivals of one event: at most a P and an S for each site, those of a site side by side.
 *
 * @param zero the moment from which its times count
 * @param prior where the catalogue has it, which is one of the places where the search starts
 */
record EventPicks(
        Instant zero,
        List<Onset> onsets,
        @Nullable Prior prior,
        @Nullable Double fixedDepthKm,
        double maxDistanceKm) {
    private static final double UNSTATED_P_S = 0.07;
    private static final double UNSTATED_S_S = 0.14;

    /**
     * One pick.
     *
     * @param timeS since the event's zero
     * @param isStated false if the uncertainty is only a usual one
     * @param pathKm the straight distance from the source, once that is roughly known
     * @param weight from the distance, above 0 and up to 1
     */
    record Onset(
            Network.Sensor sensor,
            Wave wave,
            double timeS,
            double uncertaintyS,
            boolean isStated,
            double pathKm,
            double weight) {
        Onset at(double newPathKm, double newWeight) {
            return new Onset(sensor, wave, timeS, uncertaintyS, isStated, newPathKm, newWeight);
        }
    }

    /** The site and time of a pick, which the origins of one earthquake share. */
    record PickKey(int site, long epochMs) {}

    static EventPicks of(LocationRequest request, Network network, boolean usesS) {
        Map<Integer, Onset> earliest = new TreeMap<>();
        Instant zero = null;
        for (Observation observation : request.observations()) {
            Wave wave = Wave.firstArrivalOf(observation.phase());
            if (!observation.used() || wave == null || (wave == Wave.S && !usesS)) {
                continue;
            }
            Pick pick = requireNonNull(observation.pick());
            int code = requireNonNullElse(pick.weightCode(), 0);
            if (code == WeightCodes.UNUSED) {
                continue;
            }
            zero = zero == null ? pick.time() : zero;
            double statedS = pick.uncertainty().widthS() / 2;
            Onset onset = new Onset(
                    network.sensor(requireNonNull(observation.station())),
                    wave,
                    Durations.secondsBetween(zero, pick.time()),
                    statedS > 0 ? statedS : (wave == Wave.P ? UNSTATED_P_S : UNSTATED_S_S) * (1 + code),
                    statedS > 0,
                    0,
                    1);
            earliest.merge(
                    2 * onset.sensor.site() + (wave == Wave.P ? 0 : 1), onset, (a, b) -> b.timeS < a.timeS ? b : a);
        }
        return new EventPicks(
                requireNonNullElse(zero, Instant.EPOCH),
                List.copyOf(earliest.values()),
                request.prior(),
                request.fixedDepthKm(),
                requireNonNullElse(request.maxDistanceKm(), Double.POSITIVE_INFINITY));
    }

    int size() {
        return onsets.size();
    }

    int unknowns() {
        return HypocenterEquations.UNKNOWNS - (fixedDepthKm == null ? 0 : 1);
    }

    /** Whether its picks can say something of the crust beyond placing the event. */
    boolean isInformative() {
        return size() > unknowns() && firstSensors(3).size() == 3;
    }

    Stream<PickKey> pickKeys() {
        return onsets.stream()
                .map(onset -> new PickKey(
                        onset.sensor.site(),
                        Durations.plusSeconds(zero, onset.timeS).toEpochMilli()));
    }

    boolean sharesMostWith(Set<PickKey> others) {
        return 2 * pickKeys().filter(others::contains).count() > size();
    }

    /** The sensors that the waves reached first, one for each site. */
    List<Network.Sensor> firstSensors(int most) {
        Set<Integer> sites = new HashSet<>();
        return onsets.stream()
                .sorted(Comparator.comparingDouble(Onset::timeS))
                .map(Onset::sensor)
                .filter(sensor -> sites.add(sensor.site()))
                .limit(most)
                .toList();
    }

    /** With the paths and weights for a source at this place, and without the picks that have no weight there. */
    EventPicks seenFrom(SpherePoint epicentre, double depthKm, PickRule rule) {
        PickRule limited = rule.upTo(maxDistanceKm);
        List<Onset> kept = new ArrayList<>(size());
        for (Onset onset : onsets) {
            double distanceKm = epicentre.ellipsoidKm(onset.sensor.point());
            double weight = limited.weight(onset.wave, distanceKm);
            if (weight > 0) {
                kept.add(onset.at(Math.hypot(distanceKm, depthKm - onset.sensor.depthKm()), weight));
            }
        }
        return new EventPicks(zero, kept, prior, fixedDepthKm, maxDistanceKm);
    }
}
