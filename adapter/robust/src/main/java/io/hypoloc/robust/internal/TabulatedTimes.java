package io.hypoloc.robust.internal;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.curve.DelayedTimes;
import io.hypoloc.traveltime.internal.curve.EventTravelTimes;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.util.Arrays;

/** Times in a layered crust, from coarse tables until they are first anchored, and from fine ones after that. */
final class TabulatedTimes implements TrialTimes {
    private static final double EQUATOR_KM = 6378.137;
    private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

    /** About the most by which a coarse table and its rounded elevation are off. */
    private static final double COARSE_ERROR_S = 0.02;

    private final EventPicks picks;
    private final TimeTables shared;
    private final EventTravelTimes exact;
    private final TimeTable[] tables;
    private final double topKm;
    /** Each pick's station delay and, once anchored, what its table lacks. */
    private final double[] addedS;
    // The squares of the ellipsoid's km per km of the sphere, at the centre of the map.
    private final double eastWeight;
    private final double northWeight;

    private final double[] shrinks = new double[Trials.LARGEST_BATCH];
    private final TimeTable.Rows rows = new TimeTable.Rows();
    private TimeTable.Spacing spacing = TimeTable.Spacing.COARSE;

    TabulatedTimes(TravelTimes model, TimeTables shared, EventPicks picks) {
        this.picks = picks;
        this.shared = shared;
        exact = EventTravelTimes.of(model, picks.phases());
        topKm = shared.topKm();
        tables = new TimeTable[picks.count];
        addedS = new double[picks.count];
        for (int i = 0; i < picks.count; i++) {
            UsedPick pick = picks.picks.get(i);
            tables[i] = shared.of(pick.station(), pick.isS(), spacing);
            addedS[i] = requireNonNullElse(DelayedTimes.delayS(model, pick.at().phase(), pick.station()), 0.0);
        }
        double sine = picks.map.centre().sineOfLatitude();
        double squeeze = 1 - ECCENTRICITY_SQUARED * sine * sine;
        eastWeight = 4 * EQUATOR_KM * EQUATOR_KM / squeeze * LocalMap.PER_DIAMETER_SQUARED;
        northWeight = eastWeight * Math.pow((1 - ECCENTRICITY_SQUARED) / squeeze, 2);
    }

    @Override
    public boolean times(Trials trials, DepthRange depths, double[][] timeS) {
        double[] eastKm = trials.values[Trials.EAST];
        double[] northKm = trials.values[Trials.NORTH];
        for (int trial = 0; trial < trials.count; trial++) {
            shrinks[trial] = LocalMap.shrink(eastKm[trial], northKm[trial]);
            rows.set(trial, depths.clamp(trials.values[Trials.DEPTH][trial]) - topKm, spacing);
        }
        for (int i = 0; i < picks.count; i++) {
            chords(i, eastKm, northKm, timeS[i]);
            tables[i].lookUp(timeS[i], rows, trials.count, addedS[i]);
        }
        return false;
    }

    private void chords(int pick, double[] eastKm, double[] northKm, double[] chordKm) {
        double stationEastKm = picks.eastKm[pick];
        double stationNorthKm = picks.northKm[pick];
        double perEast = eastWeight * picks.shrink[pick] * picks.shrink[pick];
        double perNorth = northWeight * picks.shrink[pick] * picks.shrink[pick];
        for (int trial = 0; trial < eastKm.length; trial++) {
            double east = eastKm[trial] - stationEastKm;
            double north = northKm[trial] - stationNorthKm;
            chordKm[trial] = Math.sqrt(perEast * east * east + perNorth * north * north) * shrinks[trial];
        }
    }

    @Override
    public boolean rays(double eastKm, double northKm, double depthKm, Rays into) {
        double shrink = LocalMap.shrink(eastKm, northKm);
        rows.set(0, depthKm - topKm, spacing);
        for (int i = 0; i < picks.count; i++) {
            double east = eastKm - picks.eastKm[i];
            double north = northKm - picks.northKm[i];
            double chordKm =
                    Math.sqrt(eastWeight * east * east + northWeight * north * north) * shrink * picks.shrink[i];
            tables[i].ray(chordKm, rows, into, i);
            into.timeS[i] += addedS[i];
        }
        into.resolveOnMap(picks, eastKm, northKm);
        return true;
    }

    @Override
    public double errorS() {
        return spacing == TimeTable.Spacing.COARSE ? COARSE_ERROR_S : 0;
    }

    @Override
    public double anchorAt(double eastKm, double northKm, double depthKm) {
        if (spacing == TimeTable.Spacing.COARSE) {
            spacing = TimeTable.Spacing.FINE;
            Arrays.setAll(tables, i -> shared.of(picks.picks.get(i).station(), picks.isS[i], spacing));
        }
        Rays tabulated = new Rays(picks.count);
        double[] exactS = new double[picks.count];
        rays(eastKm, northKm, depthKm, tabulated);
        exact.moveTo(picks.map.place(eastKm, northKm, new SpherePoint()));
        exact.times(depthKm, exactS);
        double largestS = 0;
        for (int i = 0; i < picks.count; i++) {
            addedS[i] += exactS[i] - tabulated.timeS[i];
            largestS = Math.max(largestS, Math.abs(exactS[i] - tabulated.timeS[i]));
        }
        return largestS;
    }
}
