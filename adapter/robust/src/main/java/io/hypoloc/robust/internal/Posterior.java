package io.hypoloc.robust.internal;

import java.util.Arrays;

/**
 * The probability of trial solutions, given one event's picks, up to a constant. For one thread.
 *
 * <p>Its loops run over the trials of one pick. They are short, and free of branches and calls, since the compiler vectorises
 * no others.
 */
final class Posterior {
    /** Where the model has no time for a pick, the pick counts as an outlier this far off. */
    static final double MISSING_RESIDUAL_S = 30;

    /** So many densities can be multiplied without underflow, even of picks that are years off. That saves logarithms. */
    static final int PICKS_PER_LOG = 12;

    final EventPicks picks;
    final TrialTimes times;
    final ErrorModel errors;
    final SourcePrior prior;
    // By pick:
    final double[] variance;
    /** The factors of the two densities, with the chance of each. */
    final double[] inlierFactor;

    final double[] outlierFactor;

    private final double[][] travelS;
    // By trial:
    private final double[] pStretch = new double[Trials.LARGEST_BATCH];
    private final double[] sStretch = new double[Trials.LARGEST_BATCH];
    private final double[] pathS = new double[Trials.LARGEST_BATCH];
    private final double[] residualS = new double[Trials.LARGEST_BATCH];
    private final double[] scaleS = new double[Trials.LARGEST_BATCH];
    private final double[] inlier = new double[Trials.LARGEST_BATCH];
    private final double[] outlier = new double[Trials.LARGEST_BATCH];
    private final double[] product = new double[Trials.LARGEST_BATCH];
    private boolean lacksTimes;

    /** The residuals of one pick at some trials, the lengths of its paths in seconds, and its mean chance of being an outlier. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and lists would box the numbers.
    record PickResiduals(UsedPick pick, double[] residualS, double[] pathS, double outlierProbability) {}

    Posterior(EventPicks picks, TrialTimes times, DepthRange depths, ErrorModel errors) {
        this.picks = picks;
        this.times = times;
        this.errors = errors;
        prior = SourcePrior.of(picks, depths, errors);
        variance = new double[picks.count];
        inlierFactor = new double[picks.count];
        outlierFactor = new double[picks.count];
        travelS = new double[picks.count][];
        double peak = ErrorModel.peakDensity(errors.degreesOfFreedom());
        for (int i = 0; i < picks.count; i++) {
            UsedPick pick = picks.picks.get(i);
            double chance =
                    ErrorModel.outlierChance(errors.outlierShare(), errors.probabilityExponent(), pick.suspicion());
            variance[i] = errors.pickVariance(pick.statedS(), pick.isS());
            inlierFactor[i] = (1 - chance) * peak;
            outlierFactor[i] = chance / Math.PI;
            travelS[i] = new double[Trials.LARGEST_BATCH];
        }
    }

    /** By pick and trial. The next call overwrites them. */
    double[][] travelTimesS(Trials trials) {
        lacksTimes = times.times(trials, prior.depths(), travelS);
        return travelS;
    }

    double[] logDensities(Trials trials) {
        int count = trials.count;
        double[][] values = trials.values;
        double[] logs = new double[count];
        moveTo(trials);
        for (int trial = 0; trial < count; trial++) {
            double stretch = values[Trials.STRETCH][trial];
            double extra = values[Trials.S_STRETCH][trial];
            logs[trial] = -0.5 * (stretch * stretch + extra * extra);
            product[trial] = trials.outside[trial]
                    ? 0
                    : prior.density(
                            values[Trials.EAST][trial], values[Trials.NORTH][trial], values[Trials.DEPTH][trial]);
        }
        for (int i = 0; i < picks.count; i++) {
            evaluate(i, trials);
            multiply(product, inlier, outlier, count);
            if ((i + 1) % PICKS_PER_LOG == 0 || i + 1 == picks.count) {
                takeLogs(product, logs);
            }
        }
        return logs;
    }

    PickResiduals[] residuals(Trials trials) {
        PickResiduals[] all = new PickResiduals[picks.count];
        moveTo(trials);
        for (int i = 0; i < picks.count; i++) {
            evaluate(i, trials);
            double sum = 0;
            for (int trial = 0; trial < trials.count; trial++) {
                sum += outlier[trial] / (inlier[trial] + outlier[trial]);
            }
            all[i] = new PickResiduals(
                    picks.picks.get(i),
                    Arrays.copyOf(residualS, trials.count),
                    Arrays.copyOf(pathS, trials.count),
                    sum / trials.count);
        }
        return all;
    }

    private void moveTo(Trials trials) {
        travelTimesS(trials);
        for (int trial = 0; trial < trials.count; trial++) {
            pStretch[trial] = errors.stretchOfP(trials.values[Trials.STRETCH][trial]);
            sStretch[trial] =
                    errors.stretchOfS(trials.values[Trials.STRETCH][trial], trials.values[Trials.S_STRETCH][trial]);
        }
    }

    /** Leaves one pick's two densities in {@link #inlier} and {@link #outlier}. */
    private void evaluate(int pick, Trials trials) {
        int count = trials.count;
        paths(travelS[pick], pathS, count);
        residuals(picks.timeS[pick], trials.values[Trials.TIME], travelS[pick], picks.isS[pick] ? sStretch : pStretch);
        for (int trial = 0; lacksTimes && trial < count; trial++) {
            if (Double.isNaN(residualS[trial])) {
                residualS[trial] = MISSING_RESIDUAL_S;
                pathS[trial] = 0;
            }
        }
        scales(variance[pick], errors.pathError() * errors.pathError(), count);
        closeness(errors.degreesOfFreedom(), count);
        for (int exponent = 1; 2 * exponent <= errors.degreesOfFreedom(); exponent *= 2) {
            square(inlier, count);
        }
        inliers(inlierFactor[pick], count);
        outliers(outlierFactor[pick], count);
    }

    private static void paths(double[] travelS, double[] pathS, int count) {
        for (int trial = 0; trial < count; trial++) {
            pathS[trial] = Math.min(travelS[trial], ErrorModel.LONGEST_PATH_S);
        }
    }

    private void residuals(double onsetS, double[] originS, double[] modelS, double[] stretch) {
        for (int trial = 0; trial < originS.length; trial++) {
            residualS[trial] = onsetS - originS[trial] - modelS[trial] - pathS[trial] * stretch[trial];
        }
    }

    private void scales(double pickVariance, double pathVariance, int count) {
        for (int trial = 0; trial < count; trial++) {
            scaleS[trial] = Math.sqrt(pickVariance + pathVariance * pathS[trial] * pathS[trial]);
        }
    }

    private void closeness(double freedom, int count) {
        for (int trial = 0; trial < count; trial++) {
            double spread = freedom * scaleS[trial] * scaleS[trial];
            inlier[trial] = spread / (spread + residualS[trial] * residualS[trial]);
        }
    }

    private static void square(double[] values, int count) {
        for (int trial = 0; trial < count; trial++) {
            values[trial] *= values[trial];
        }
    }

    private void inliers(double factor, int count) {
        for (int trial = 0; trial < count; trial++) {
            inlier[trial] = factor * inlier[trial] / scaleS[trial];
        }
    }

    private void outliers(double factor, int count) {
        for (int trial = 0; trial < count; trial++) {
            double widthS = ErrorModel.outlierScaleS(scaleS[trial]);
            outlier[trial] = factor * widthS / (widthS * widthS + residualS[trial] * residualS[trial]);
        }
    }

    private static void multiply(double[] product, double[] inlier, double[] outlier, int count) {
        for (int trial = 0; trial < count; trial++) {
            product[trial] *= inlier[trial] + outlier[trial];
        }
    }

    private static void takeLogs(double[] product, double[] logs) {
        for (int trial = 0; trial < logs.length; trial++) {
            logs[trial] += Math.log(product[trial]);
            product[trial] = 1;
        }
    }
}
