package io.hypoloc.inversion.internal;

import static io.hypoloc.inversion.internal.HypocenterEquations.DOWN;
import static io.hypoloc.inversion.internal.HypocenterEquations.EAST;
import static io.hypoloc.inversion.internal.HypocenterEquations.NORTH;

import io.hypoloc.model.internal.Statistics;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Whether delays can stand in for a shift of all events. From a compact cluster every ray to a station leaves in nearly
 * one direction, so a shift changes all its times alike, as a delay does. The little that tells the two apart is then
 * smaller than the errors of any layered crust.
 */
final class ClusterTradeOff {
    /** Below this {@link #tellingShare} of the delays that mimic a horizontal shift, a cluster is compact. */
    private static final double LEAST_TELLING_SHARE = 0.01;

    /** For east, north and down, and for each unknown: the delay that mimics a shift of 1 km. */
    private final double[][] patterns;

    private final double[] tellingShares = new double[DOWN + 1];
    private final double[] shiftKm = new double[DOWN + 1];
    private final int firstDelay;
    private final double typicalDelayS;

    /** {@code before} has the same events without the new delays. */
    ClusterTradeOff(List<EventFit> before, Solution after, Unknowns unknowns, NormalEquations equations) {
        firstDelay = unknowns.crustCount();
        double[] values = unknowns.valuesIn(after.earth());
        typicalDelayS = Math.sqrt(squaresAboutMean(values) / Math.max(values.length - firstDelay, 1));
        patterns = new double[DOWN + 1][unknowns.count()];
        double[] weights = new double[unknowns.count()];
        List<EventRows> rows = equations.events();
        for (int i = 0; i < rows.size(); i++) {
            addSlopes(after.fits().get(i), rows.get(i), after, weights);
        }
        for (int axis = EAST; axis <= DOWN; axis++) {
            double[] pattern = patterns[axis];
            Arrays.setAll(pattern, column -> weights[column] > 0 ? pattern[column] / weights[column] : 0);
            tellingShares[axis] = tellingShare(rows, pattern);
        }
        List<EventFit> moved = after.fits();
        shiftKm[EAST] =
                median(moved, i -> before.get(i).epicentre().eastKm(moved.get(i).epicentre()));
        shiftKm[NORTH] = median(
                moved, i -> before.get(i).epicentre().northKm(moved.get(i).epicentre()));
        shiftKm[DOWN] =
                median(moved, i -> moved.get(i).depthKm() - before.get(i).depthKm());
    }

    /** Absent unless the cluster is that compact. */
    @Nullable
    ClusterShift shift() {
        return patterns[EAST].length > firstDelay
                        && Math.min(tellingShares[EAST], tellingShares[NORTH]) < LEAST_TELLING_SHARE
                ? new ClusterShift(Math.hypot(shiftKm[EAST], shiftKm[NORTH]), shiftKm[DOWN])
                : null;
    }

    /**
     * The errors of the delays, widened by what the position of a compact cluster leaves open. Along each axis that is
     * the shift that the delays made, and the shift that delays of their size make by chance.
     */
    double[] widen(double[] errorsS, double[] zeroWeights) {
        if (shift() == null) {
            return errorsS;
        }
        double[] widened = errorsS.clone();
        for (int axis = EAST; axis <= DOWN; axis++) {
            double[] pattern = patterns[axis];
            double spread = squaresAboutMean(pattern);
            double openKm = Math.hypot(shiftKm[axis], spread > 0 ? typicalDelayS / Math.sqrt(spread) : 0);
            double zero = NormalEquations.dot(pattern, zeroWeights);
            for (int column = firstDelay; column < pattern.length; column++) {
                widened[column] = Math.hypot(widened[column], openKm * (pattern[column] - zero));
            }
        }
        return widened;
    }

    /** Adds an event's weighted slopes to the patterns, and its weights to {@code weights}. */
    private void addSlopes(EventFit fit, EventRows rows, Solution solution, double[] weights) {
        HypocenterEquations rays = new HypocenterEquations(fit.event(), solution.earth(), solution.errors(), 0);
        rays.trace(fit.epicentre(), fit.depthKm(), fit.timeS(), null);
        for (int i = 0; i < rows.size(); i++) {
            int column = rows.delayColumns[i];
            for (int axis = EAST; axis <= DOWN && column != Unknowns.HELD; axis++) {
                patterns[axis][column] += rows.byDelay[i] * rows.byTime[i] * rays.slopes[i][axis];
                weights[column] += axis == EAST ? rows.byDelay[i] * rows.byDelay[i] : 0;
            }
        }
    }

    /** Of the squared effect of some delays on the picks, origin times aside, the share that no hypocentre absorbs. */
    private static double tellingShare(List<EventRows> events, double[] delaysS) {
        double effect = 0;
        double left = 0;
        for (EventRows event : events) {
            double[] changes = new double[event.size()];
            event.changesBy(delaysS, changes);
            effect += NormalEquations.dot(changes, changes)
                    - Math.pow(NormalEquations.dot(changes, event.byTime), 2)
                            / NormalEquations.dot(event.byTime, event.byTime);
            event.project(changes);
            left += NormalEquations.dot(changes, changes);
        }
        return left / effect;
    }

    /** Of the delays' part of a vector over the unknowns. */
    private double squaresAboutMean(double[] vector) {
        double mean = Arrays.stream(vector, firstDelay, vector.length).average().orElse(0);
        return Arrays.stream(vector, firstDelay, vector.length)
                .map(value -> Math.pow(value - mean, 2))
                .sum();
    }

    private static double median(List<EventFit> fits, IntToDoubleFunction value) {
        return Statistics.median(IntStream.range(0, fits.size()).mapToDouble(value));
    }
}
