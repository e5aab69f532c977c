package io.hypoloc.robust.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the peaks of an event's posterior that hold some of its probability. */
final class PeakSearch {
    private static final int MOST_PEAKS = 5;
    /** A peak with less probability than this, as a log of its ratio to the first's, is dropped. */
    private static final double LEAST_LOG_MASS = -9;

    private static final int MOST_ANCHORINGS = 3;
    private static final double SETTLED_S = 0.005;

    private final Posterior posterior;
    private final Ascent ascent;

    PeakSearch(Posterior posterior, Ascent ascent) {
        this.posterior = posterior;
        this.ascent = ascent;
    }

    /** The most probable first; none if the model has no times for the picks anywhere. */
    List<Peak> find() {
        StartGrid grid = new StartGrid(posterior);
        List<Peak> peaks = new ArrayList<>();
        for (double[] start : grid.starts()) {
            climb(start, grid.toleranceS(), peaks);
        }
        return anchored(ranked(peaks));
    }

    /** Climbs again with times that are exact at the first peak, until they are so where it ends. */
    private List<Peak> anchored(List<Peak> rough) {
        List<Peak> peaks = rough;
        for (int round = 0; round < MOST_ANCHORINGS && !peaks.isEmpty(); round++) {
            double[] first = peaks.get(0).solution();
            double roughS = posterior.times.errorS();
            double shiftS = posterior.times.anchorAt(first[Trials.EAST], first[Trials.NORTH], first[Trials.DEPTH]);
            if (roughS == 0 && shiftS < SETTLED_S) {
                break;
            }
            List<Peak> moved = new ArrayList<>();
            for (Peak peak : peaks) {
                climb(peak.solution(), shiftS, moved);
            }
            peaks = ranked(moved);
        }
        return peaks;
    }

    private void climb(double[] start, double blurS, List<Peak> peaks) {
        Peak peak = ascent.climb(start, blurS, peaks);
        if (peak != null && peak.logDensity() > Double.NEGATIVE_INFINITY) {
            peaks.add(peak);
        }
    }

    private static List<Peak> ranked(List<Peak> peaks) {
        peaks.sort(Comparator.comparingDouble(Peak::logMass).reversed());
        int count = Math.min(peaks.size(), MOST_PEAKS);
        while (count > 1 && peaks.get(count - 1).logMass() < peaks.get(0).logMass() + LEAST_LOG_MASS) {
            count--;
        }
        return peaks.subList(0, count);
    }
}
