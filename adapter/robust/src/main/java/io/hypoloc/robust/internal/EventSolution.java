package io.hypoloc.robust.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sampled posterior of one event.
 *
 * @param solution the point that stands for it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and lists would box the numbers.
record EventSolution(Posterior posterior, List<Peak> peaks, Samples samples, double[] solution) {
    /** A median whose log density is this far below the highest lies between peaks, or inside the bend of a ridge. */
    private static final double IMPLAUSIBLE_LOG_DENSITY = -5;

    private static final double LEAST_RIVAL_PROBABILITY = 0.15;
    /** In apertures. Nearer peaks, as on either side of a layer top, are one solution with a wide interval. */
    private static final double LEAST_RIVAL_SEPARATION = 0.15;

    /** Another solution that the picks allow, with a valley between it and the reported one. */
    record Rival(double separationKm, double probability) {}

    /** Null if the model has no times for the picks anywhere. */
    static @Nullable EventSolution of(Posterior posterior) {
        Ascent ascent = new Ascent(posterior);
        List<Peak> peaks = new PeakSearch(posterior, ascent).find();
        if (peaks.isEmpty()) {
            return null;
        }
        Samples samples = new Sampler(posterior, ascent).sample(peaks);
        double[] median = new double[Trials.UNKNOWNS];
        for (int unknown = 0; unknown < Trials.UNKNOWNS; unknown++) {
            median[unknown] = samples.quantile(samples.values[unknown], 0.5);
        }
        Peak there = ascent.at(median);
        double[] solution = there != null && there.logDensity() > peaks.get(0).logDensity() + IMPLAUSIBLE_LOG_DENSITY
                ? median
                : nearestPlausible(samples, median);
        solution[Trials.DEPTH] = posterior.prior.depths().clamp(solution[Trials.DEPTH]);
        return new EventSolution(posterior, peaks, samples, solution);
    }

    private static double[] nearestPlausible(Samples samples, double[] point) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int draw = 0; draw < samples.count; draw++) {
            double squared = 0;
            for (int axis = Trials.EAST; axis <= Trials.DEPTH; axis++) {
                squared += (samples.values[axis][draw] - point[axis]) * (samples.values[axis][draw] - point[axis]);
            }
            if (samples.logDensity[draw] > IMPLAUSIBLE_LOG_DENSITY && squared < least) {
                least = squared;
                nearest = draw;
            }
        }
        return samples.get(nearest);
    }

    /** The most probable one, if there is any. */
    @Nullable
    Rival rival() {
        Rival strongest = null;
        for (Peak peak : peaks) {
            Rival rival = rivalAt(peak.solution());
            if (rival != null && (strongest == null || rival.probability > strongest.probability)) {
                strongest = rival;
            }
        }
        return strongest;
    }

    /** Cuts the line from the solution to the peak in three. The middle must hold far less weight than either end. */
    private @Nullable Rival rivalAt(double[] peak) {
        double[] toward = new double[Trials.DEPTH + 1];
        double squared = 0;
        for (int axis = 0; axis < toward.length; axis++) {
            toward[axis] = peak[axis] - solution[axis];
            squared += toward[axis] * toward[axis];
        }
        if (Math.sqrt(squared) < LEAST_RIVAL_SEPARATION * posterior.picks.apertureKm) {
            return null;
        }
        double[] thirds = new double[3];
        for (int draw = 0; draw < samples.count; draw++) {
            double along = 0;
            for (int axis = 0; axis < toward.length; axis++) {
                along += toward[axis] * (samples.values[axis][draw] - solution[axis]) / squared;
            }
            thirds[along < 1 / 3.0 ? 0 : along < 2 / 3.0 ? 1 : 2] += samples.weight[draw];
        }
        double scale = Math.pow(LocalMap.shrink(solution[Trials.EAST], solution[Trials.NORTH]), 2);
        double acrossKm = scale * Math.hypot(toward[Trials.EAST], toward[Trials.NORTH]);
        return thirds[2] >= LEAST_RIVAL_PROBABILITY && thirds[1] < 0.4 * Math.min(thirds[0], thirds[2])
                ? new Rival(Math.hypot(acrossKm, toward[Trials.DEPTH]), thirds[2])
                : null;
    }
}
