package io.hypoloc.robust.internal;

import io.hypoloc.model.internal.Wave;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.curve.EventTravelTimes;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import io.hypoloc.traveltime.internal.curve.StationPhase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Times straight from any back end. A pick named Pg, Pn or the like counts as the first arrival wherever the model lacks that
 * branch, since networks use such names freely.
 */
final class BackEndTimes implements TrialTimes {
    private final EventPicks picks;
    private final EventTravelTimes named;
    /** Absent if no pick is named after a branch. */
    private final @Nullable EventTravelTimes firstArrivals;

    private final SpherePoint epicentre = new SpherePoint();
    private final Rays own;
    private final Rays first;

    BackEndTimes(TravelTimes model, EventPicks picks) {
        this.picks = picks;
        List<StationPhase> phases = picks.phases();
        List<StationPhase> plain =
                phases.stream().map(BackEndTimes::asFirstArrival).toList();
        named = EventTravelTimes.of(model, phases);
        firstArrivals = plain.equals(phases) ? null : EventTravelTimes.of(model, plain);
        own = new Rays(picks.count);
        first = new Rays(picks.count);
    }

    /** P or S for a phase that can arrive first, and any other as it is. */
    static StationPhase asFirstArrival(StationPhase at) {
        Wave wave = Wave.firstArrivalOf(at.phase());
        return wave == null || wave.name().equals(at.phase()) ? at : new StationPhase(wave.name(), at.station());
    }

    @Override
    public boolean times(Trials trials, DepthRange depths, double[][] timeS) {
        boolean lacking = false;
        for (int trial = 0; trial < trials.count; trial++) {
            double depthKm = depths.clamp(trials.values[Trials.DEPTH][trial]);
            picks.map.place(trials.values[Trials.EAST][trial], trials.values[Trials.NORTH][trial], epicentre);
            trials.outside[trial] = !named.moveTo(epicentre);
            if (!trials.outside[trial]) {
                named.times(depthKm, own.timeS);
                lacking |= fillGaps(depthKm, own);
            }
            for (int i = 0; i < picks.count; i++) {
                timeS[i][trial] = trials.outside[trial] ? 0 : own.timeS[i];
            }
        }
        return lacking;
    }

    @Override
    public boolean rays(double eastKm, double northKm, double depthKm, Rays into) {
        if (!named.moveTo(picks.map.place(eastKm, northKm, epicentre))) {
            return false;
        }
        named.rays(depthKm, into.timeS, into.perChord, into.perDepth);
        fillGaps(depthKm, into);
        double shrink = LocalMap.shrink(eastKm, northKm);
        for (int i = 0; i < picks.count; i++) {
            double east = (eastKm - picks.eastKm[i]) * shrink * picks.shrink[i];
            double north = (northKm - picks.northKm[i]) * shrink * picks.shrink[i];
            // The back end's derivative is by the arc, which grows faster than the chord.
            into.perChord[i] /=
                    Math.sqrt(Math.max(1 - (east * east + north * north) * LocalMap.PER_DIAMETER_SQUARED, 1e-6));
        }
        into.resolveOnMap(picks, eastKm, northKm);
        return true;
    }

    /** True if a gap remains. */
    private boolean fillGaps(double depthKm, Rays rays) {
        boolean asked = false;
        boolean lacking = false;
        for (int i = 0; i < picks.count; i++) {
            if (Double.isNaN(rays.timeS[i]) && firstArrivals != null) {
                if (!asked) {
                    firstArrivals.moveTo(epicentre);
                    firstArrivals.rays(depthKm, first.timeS, first.perChord, first.perDepth);
                    asked = true;
                }
                rays.timeS[i] = first.timeS[i];
                rays.perChord[i] = first.perChord[i];
                rays.perDepth[i] = first.perDepth[i];
            }
            lacking |= Double.isNaN(rays.timeS[i]);
        }
        return lacking;
    }
}
