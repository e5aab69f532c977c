package io.hypoloc.stdloc.internal;

import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Evaluates every node of the box, a column at a time, so that distances are found once per column. */
final class GridSearch {
    private final Box box;
    private final Likelihood likelihood;
    private final SpherePoint column = new SpherePoint();
    private final int east;
    private final int north;
    private final int down;
    // By node, west to east, then south to north, then downward. An invalid node explains no pick.
    private final short[] explained;
    private final double[] logDensity;
    private final double[] originS;

    GridSearch(Box box, Likelihood likelihood) {
        this.box = box;
        this.likelihood = likelihood;
        east = box.nodes(0);
        north = box.nodes(1);
        down = box.nodes(Box.DOWN);
        explained = new short[east * north * down];
        logDensity = new double[explained.length];
        originS = new double[explained.length];
        double[] depthsKm = IntStream.range(0, down).mapToDouble(this::depthKm).toArray();
        for (int top = 0; top < explained.length; top += down) {
            boolean covered = likelihood.moveTo(epicentre(top, column));
            for (int k = 0; covered && k < down; k++) {
                if (likelihood.evaluate(depthsKm[k])) {
                    explained[top + k] = (short) Math.min(likelihood.explained(), Short.MAX_VALUE);
                    logDensity[top + k] = likelihood.logDensity();
                    originS[top + k] = likelihood.originS();
                }
            }
        }
    }

    /** The most likely node; of equals, the first. */
    @Nullable
    Estimate best() {
        int best = 0;
        for (int node = 1; node < explained.length; node++) {
            if (explained[node] > explained[best]
                    || (explained[node] == explained[best] && logDensity[node] > logDensity[best])) {
                best = node;
            }
        }
        int found = best;
        boolean onFace =
                isOuter(best / down / north, east) || isOuter(best / down % north, north) || isOuter(best % down, down);
        return explained[best] == 0
                ? null
                : new Estimate(
                        epicentre(best, new SpherePoint()),
                        depthKm(best),
                        originS[best],
                        onFace ? Set.of(Estimate.ON_BOUNDARY) : Set.of(),
                        () -> covariance(found));
    }

    /** Refines every valid node, and keeps the most likely result. */
    @Nullable
    Estimate bestRefined(LeastSquares solver) {
        Estimate best = null;
        int bestExplained = 0;
        double bestDensity = 0;
        for (int node = 0; node < explained.length; node++) {
            Estimate found = explained[node] == 0
                    ? null
                    : solver.refine(epicentre(node, new SpherePoint()), depthKm(node), originS[node]);
            if (found == null || !likelihood.moveTo(found.epicentre()) || !likelihood.evaluate(found.depthKm())) {
                continue;
            }
            double density = likelihood.logDensityAt(found.originS());
            if (likelihood.explained() > bestExplained
                    || (likelihood.explained() == bestExplained && density > bestDensity)) {
                best = found;
                bestExplained = likelihood.explained();
                bestDensity = density;
            }
        }
        return best;
    }

    private Optional<double[][]> covariance(int best) {
        Scatter scatter = new Scatter(epicentre(best, new SpherePoint()), depthKm(best), originS[best]);
        double[] depthsKm = IntStream.range(0, down).mapToDouble(this::depthKm).toArray();
        for (int top = 0; top < explained.length; top += down) {
            scatter.moveTo(epicentre(top, column));
            for (int k = 0; k < down; k++) {
                double relative = logDensity[top + k] - logDensity[best];
                if (explained[top + k] == explained[best] && relative > Scatter.NEGLIGIBLE) {
                    scatter.add(depthsKm[k], originS[top + k], Math.exp(relative));
                }
            }
        }
        return scatter.covariance();
    }

    private static boolean isOuter(int index, int nodes) {
        return nodes > 1 && (index == 0 || index == nodes - 1);
    }

    private SpherePoint epicentre(int node, SpherePoint into) {
        int eastward = node / down / north;
        int northward = node / down % north;
        return box.place(
                into, box.startKm(0) + eastward * box.spacingKm(0), box.startKm(1) + northward * box.spacingKm(1));
    }

    private double depthKm(int node) {
        return box.centreKm() + (box.startKm(Box.DOWN) + (node % down) * box.spacingKm(Box.DOWN));
    }
}
