package io.hypoloc.robust.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds starts for the climbs. Rings of nodes around the first stations, ever wider apart and at a few depths, are scored by how
 * many picks they roughly fit. Their size follows the event's aperture, so the same search serves a mine and the globe.
 */
final class StartGrid {
    /** In apertures. */
    private static final double[] RINGS = {0.15, 0.32, 0.55, 0.85, 1.25, 1.8, 2.6, 3.7, 5.3, 7.6, 11, 17, 30};

    private static final int[] NODES_PER_RING = {6, 10, 12, 14, 16, 16, 16, 16, 14, 12, 12, 12, 12};
    /** The depths below the stations in apertures, and the most that each may be in km. */
    private static final double[] LEVELS = {0.1, 0.35, 1.1, 3};

    private static final double[] DEEPEST_LEVELS_KM = {5, 16, 60, 200};
    private static final int STARTS = 12;
    /** Among few picks, a wrong subset often fits as well as the right one, and the posterior has many peaks. */
    private static final int FEW_PICKS = 11;

    private static final int STARTS_FOR_FEW_PICKS = 24;
    /** How far a good pick may be off at the best node, per km of aperture. */
    private static final double TOLERANCE_S_PER_KM = 0.02;
    /** An even sample of so many picks ranks the nodes as well as all would. */
    private static final int MOST_PICKS = 40;

    /** From this ring on, and from this level down, times change slowly. There the levels take turns with the nodes. */
    private static final int FIRST_SPARSE_RING = 7;

    private static final int FIRST_SPARSE_LEVEL = 2;

    /** East and north in apertures, by level and node. */
    private static final List<double[][]> UNIT_NODES = IntStream.rangeClosed(0, LEVELS.length)
            .mapToObj(StartGrid::unitNodes)
            .toList();

    private final Posterior posterior;
    private final EventPicks picks;
    private final double[] residualS;

    StartGrid(Posterior posterior) {
        this.posterior = posterior;
        picks = posterior.picks;
        residualS = new double[Math.min(picks.count, MOST_PICKS)];
    }

    private static double[][] unitNodes(int level) {
        List<double[]> nodes = new ArrayList<>();
        nodes.add(new double[] {0.01, 0.01});
        for (int ring = 0; ring < RINGS.length; ring++) {
            for (int node = 0; node < NODES_PER_RING[ring]; node++) {
                double azimuth = 2 * Math.PI * (node + 0.5 * ring + 0.1) / NODES_PER_RING[ring];
                if ((ring < FIRST_SPARSE_RING && level < FIRST_SPARSE_LEVEL) || (node + level) % 2 == 0) {
                    nodes.add(new double[] {RINGS[ring] * Math.sin(azimuth), RINGS[ring] * Math.cos(azimuth)});
                }
            }
        }
        return nodes.toArray(double[][]::new);
    }

    double toleranceS() {
        return TOLERANCE_S_PER_KM * picks.apertureKm;
    }

    List<double[]> starts() {
        List<Double> depthsKm = depthsKm();
        List<double[]> starts = new ArrayList<>();
        for (int level = 0; level < depthsKm.size(); level++) {
            Trials nodes = nodes(UNIT_NODES.get(level), depthsKm.get(level));
            double[] misfits = score(nodes);
            for (int rank = 0;
                    rank < (picks.count <= FEW_PICKS ? STARTS_FOR_FEW_PICKS : STARTS) / depthsKm.size();
                    rank++) {
                int best = 0;
                for (int node = 1; node < nodes.count; node++) {
                    best = misfits[node] < misfits[best] ? node : best;
                }
                if (misfits[best] < Double.POSITIVE_INFINITY) {
                    starts.add(nodes.get(best));
                    misfits[best] = Double.POSITIVE_INFINITY;
                }
            }
        }
        return starts;
    }

    private List<Double> depthsKm() {
        List<Double> depthsKm = new ArrayList<>();
        double stationsKm = (picks.highestStationDepthKm + picks.lowestStationDepthKm) / 2;
        for (int level = 0; level < LEVELS.length; level++) {
            double belowKm = Math.min(LEVELS[level] * picks.apertureKm, DEEPEST_LEVELS_KM[level]);
            // Round depths let events share the rows of the tables.
            double stepKm = Math.scalb(0.5, Math.getExponent(belowKm));
            depthsKm.add(Math.rint((stationsKm + belowKm) / stepKm) * stepKm);
        }
        if (picks.apertureKm < 3 * Math.max(picks.lowestStationDepthKm - picks.highestStationDepthKm, stationsKm)) {
            // Sensors underground may have the source above them.
            depthsKm.add(stationsKm - 0.5 * picks.apertureKm);
        }
        return depthsKm.stream().map(posterior.prior.depths()::clamp).distinct().toList();
    }

    private Trials nodes(double[][] unitNodes, double depthKm) {
        Trials nodes = new Trials(unitNodes.length);
        for (int node = 0; node < nodes.count; node++) {
            nodes.values[Trials.EAST][node] = picks.apertureKm * unitNodes[node][0];
            nodes.values[Trials.NORTH][node] = picks.apertureKm * unitNodes[node][1];
            nodes.values[Trials.DEPTH][node] = depthKm;
        }
        return nodes;
    }

    /** Gives each node the median of the origin times that its picks imply, which outliers cannot move, and returns its misfit. */
    private double[] score(Trials nodes) {
        double[] misfits = new double[nodes.count];
        double[][] travelS = posterior.travelTimesS(nodes);
        for (int node = 0; node < nodes.count; node++) {
            int timed = sortResiduals(travelS, node);
            if (nodes.outside[node] || timed < 2) {
                misfits[node] = Double.POSITIVE_INFINITY;
            } else {
                nodes.values[Trials.TIME][node] = (residualS[timed / 2] + residualS[(timed - 1) / 2]) / 2;
                misfits[node] = misfit(timed, nodes.values[Trials.TIME][node]);
            }
        }
        return misfits;
    }

    /** Returns how many picks have a time. */
    private int sortResiduals(double[][] travelS, int node) {
        int timed = 0;
        for (int i = 0; i < residualS.length; i++) {
            int pick = picks.count == residualS.length ? i : i * picks.count / residualS.length;
            double originS = picks.timeS[pick] - travelS[pick][node];
            if (!Double.isNaN(originS)) {
                int at = timed++;
                for (; at > 0 && residualS[at - 1] > originS; at--) {
                    residualS[at] = residualS[at - 1];
                }
                residualS[at] = originS;
            }
        }
        return timed;
    }

    /** The reciprocal of a Cauchy likelihood, in which no pick counts for more than a thousand tolerances. */
    private double misfit(int timed, double originS) {
        double perToleranceS = 1 / toleranceS();
        double misfit = 1;
        for (int i = 0; i < residualS.length; i++) {
            double off = i < timed ? (residualS[i] - originS) * perToleranceS : 10;
            misfit *= off * off < 1e6 ? 1 + off * off : 1e6;
        }
        return misfit;
    }
}
