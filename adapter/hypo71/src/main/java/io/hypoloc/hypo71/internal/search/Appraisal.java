package io.hypoloc.hypo71.internal.search;

import io.hypoloc.hypo71.internal.deck.EventCards;
import io.hypoloc.hypo71.internal.deck.Onset;
import io.hypoloc.hypo71.internal.deck.PhaseCard;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.model.Arrival;
import io.hypoloc.model.Observation;
import io.hypoloc.model.internal.Coverage;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.LinearFit;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The measures of a solution that the engine does not print. */
final class Appraisal {
    /** The engine gives no weight below this. */
    private static final double LEAST_TAPER = 0.005;

    private Appraisal() {}

    /** Among the stations with weight, as the gap is. It is made of rounded azimuths, which the gap is not. */
    static @Nullable Double secondaryGapDeg(List<Arrival> arrivals, @Nullable Double gapDeg) {
        List<Arrival> weighted = new ArrayList<>(arrivals.size());
        for (Arrival arrival : arrivals) {
            Double weight = arrival.solverWeight();
            if (weight != null && weight > 0 && arrival.used() && arrival.azimuthDeg() != null) {
                weighted.add(arrival);
            }
        }
        return weighted.isEmpty()
                ? null
                : Math.max(new Coverage(weighted, false).secondaryGapDeg(), gapDeg == null ? 0 : gapDeg);
    }

    /** Of every used arrival, so that it shows the misfit that the weights hide. */
    static @Nullable Double unweightedRmsS(List<Arrival> arrivals) {
        double squares = 0;
        int count = 0;
        for (Arrival arrival : arrivals) {
            Double residualS = arrival.residualS();
            if (arrival.used() && residualS != null) {
                squares += residualS * residualS;
                count++;
            }
        }
        return count == 0 ? null : Math.rint(1000 * Math.sqrt(squares / count)) / 1000;
    }

    /**
     * How precise each reading is, relative to the others. That is its weight, unless quadrants were balanced: a lone
     * station then weighs as much as a whole quadrant, and its pick is no better for it.
     */
    static double[] precisions(Profile profile, EventCards event, LinearFit fit) {
        List<LinearFit.Row> readings = fit.rows();
        double[] precisions = new double[readings.size()];
        IdentityHashMap<Observation, Onset> onsets =
                profile.weighting().byAzimuth() == 0 ? new IdentityHashMap<>() : onsets(event);
        for (int i = 0; i < precisions.length; i++) {
            Arrival arrival = readings.get(i).arrival();
            Onset onset = onsets.get(arrival.observation());
            Double distanceDeg = arrival.distanceDeg();
            precisions[i] = onset == null || distanceDeg == null
                    ? readings.get(i).weight()
                    : Math.max(
                            onset.weight() * taper(profile, event, distanceDeg * Geodesy.KM_PER_DEG), LEAST_TAPER / 4);
        }
        return precisions;
    }

    private static double taper(Profile profile, EventCards event, double distanceKm) {
        Double cutOffKm = event.request().maxDistanceKm();
        double nearKm = profile.weighting().nearKm();
        double farKm = cutOffKm != null ? cutOffKm : profile.weighting().farKm();
        return distanceKm <= nearKm || farKm <= nearKm ? 1 : (farKm - distanceKm) / (farKm - nearKm);
    }

    private static IdentityHashMap<Observation, Onset> onsets(EventCards event) {
        IdentityHashMap<Observation, Onset> onsets =
                new IdentityHashMap<>(2 * event.cards().size());
        for (PhaseCard card : event.cards()) {
            for (Onset onset : new Onset[] {card.p(), card.s()}) {
                if (onset != null) {
                    onsets.put(event.request().observations().get(onset.observation()), onset);
                }
            }
        }
        return onsets;
    }
}
