package io.hypoloc.hypo71.internal.search;

import io.hypoloc.hypo71.internal.deck.EventCards;
import io.hypoloc.hypo71.internal.deck.Onset;
import io.hypoloc.hypo71.internal.deck.PhaseCard;
import io.hypoloc.hypo71.internal.profile.Key;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.model.Arrival;
import io.hypoloc.model.Doubt;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Coverage;
import io.hypoloc.model.internal.FlatEarth;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.LinearFit;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Residuals;
import io.hypoloc.model.internal.Wave;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The measures of a solution that the engine does not print. */
final class Appraisal {
    /** The engine gives no weight below this. */
    private static final double LEAST_TAPER = 0.005;

    private static final double LEAST_PRINTED_WEIGHT = 0.05;

    /** Over this difference of longitude, the engine's distance is about 1 % too long. */
    private static final double MOST_LONGITUDE_DEG = 30;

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

    /** To a millisecond, since the residuals are printed to 0.01 s. */
    static @Nullable Double unweightedRmsS(List<Arrival> arrivals) {
        Double rmsS = Residuals.unweightedRmsS(arrivals);
        return rmsS == null ? null : Math.rint(1000 * rmsS) / 1000;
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

    /** The setting that leaves a used pick without weight at this distance; null if there is none. */
    static @Nullable String zeroWeightReason(
            Profile profile, EventCards event, Onset onset, Wave wave, @Nullable Double distanceKm) {
        if (wave == Wave.S && !profile.usesS()) {
            return Key.KNST + " is " + profile.useS() + ", which gives S picks no weight";
        }
        if (onset.weight() == 0) {
            return onset.pick().weightCode() != null
                    ? "its weight code is 4"
                    : "its uncertainty gets weight code 4 from " + Key.WEIGHT_UNCERTAINTY_BOUNDARIES;
        }
        Double cutOffKm = profile.cutOffKm(event.request());
        double farKm = cutOffKm != null ? cutOffKm : profile.weighting().farKm();
        // Just within the limit the weight prints as 0, and a distance of 10,000 km does not print at all.
        if (distanceKm == null
                || distanceKm >= farKm
                || onset.weight() * taper(profile, event, distanceKm) < LEAST_PRINTED_WEIGHT) {
            return "the station is at or beyond " + (cutOffKm != null ? "the maximum distance" : Key.XFAR) + " ("
                    + Numbers.format(farKm) + " km)";
        }
        return null;
    }

    /** The engine takes degrees of longitude as equally long at a station and at the epicentre, which fails near a pole. */
    static List<Doubt> doubts(Hypocenter at, List<Arrival> arrivals) {
        List<Doubt> ofFlatLayers = FlatEarth.doubts(arrivals);
        if (!ofFlatLayers.isEmpty()) {
            return ofFlatLayers;
        }
        for (Arrival arrival : arrivals) {
            Station station = arrival.observation().station();
            if (arrival.hasWeight()
                    && station != null
                    && Math.abs(Geodesy.wrapDeg(station.longitudeDeg() - at.longitudeDeg())) > MOST_LONGITUDE_DEG) {
                return List.of(new Doubt(
                        Doubt.UNSUITED_GEOMETRY, "Hypo71's distances are wrong around a pole, unlike StdLoc's"));
            }
        }
        return List.of();
    }

    private static double taper(Profile profile, EventCards event, double distanceKm) {
        Double cutOffKm = profile.cutOffKm(event.request());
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
