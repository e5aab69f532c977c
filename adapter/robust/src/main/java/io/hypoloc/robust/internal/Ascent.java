package io.hypoloc.robust.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Climbs from a start to a peak of the posterior, by reweighted least squares. Far from a peak every pick would look like an
 * outlier, so the picks' errors are at first widened by a blur, which shrinks as the climb levels off. For one thread.
 */
final class Ascent {
    private static final int MOST_STEPS = 40;
    /** A step that fails is tried shorter. At a layer top, where the slope jumps, it is then tried without its depth. */
    private static final double[] STEP_LENGTHS = {1, 0.4, 0.1};

    private static final double BLUR_KEPT = 0.5;
    /** In units of the log density. */
    private static final double LEVEL_GAIN = 1.5;

    private static final double FINAL_GAIN = 0.01;

    private final Posterior posterior;
    private final EventPicks picks;
    private final ErrorModel errors;
    private final DepthRange depths;
    private final double[] gradient = new double[Trials.UNKNOWNS];
    private final double[][] curvature = new double[Trials.UNKNOWNS][Trials.UNKNOWNS];
    private final double[] slopes = new double[Trials.UNKNOWNS];
    /** A blur below this changes nothing. */
    private final double leastBlurS;

    private Point here;
    private Point next;

    /** A solution and how the picks fit it. */
    private static final class Point {
        final double[] solution = new double[Trials.UNKNOWNS];
        final Rays rays;
        final double[] pathS;
        final double[] residualS;
        final double[] weight;
        double logDensity;

        Point(int picks) {
            rays = new Rays(picks);
            pathS = new double[picks];
            residualS = new double[picks];
            weight = new double[picks];
        }
    }

    Ascent(Posterior posterior) {
        this.posterior = posterior;
        picks = posterior.picks;
        errors = posterior.errors;
        depths = posterior.prior.depths();
        here = new Point(picks.count);
        next = new Point(picks.count);
        leastBlurS = Math.sqrt(Arrays.stream(posterior.variance).min().orElseThrow());
    }

    /** Null if the start is outside the model, or if the climb joins a peak that is already known. */
    @Nullable
    Peak climb(double[] start, double firstBlurS, List<Peak> known) {
        double lastBlurS = posterior.times.errorS();
        double blurS = Math.max(firstBlurS, lastBlurS);
        if (!moveTo(start, blurS)) {
            return null;
        }
        for (int step = 0; step < MOST_STEPS; step++) {
            double before = here.logDensity;
            formEquations();
            if (!tryStep(blurS, false) && !depths.isFixed()) {
                tryStep(blurS, true);
            }
            double gain = here.logDensity - before;
            if (blurS == lastBlurS && isOnSlopeOfAny(known)) {
                return null;
            }
            if (blurS == lastBlurS && gain < FINAL_GAIN) {
                break;
            }
            if (blurS > lastBlurS && gain < LEVEL_GAIN) {
                blurS = blurS * BLUR_KEPT > Math.max(leastBlurS, lastBlurS) ? blurS * BLUR_KEPT : lastBlurS;
                weigh(here, blurS);
            }
        }
        weigh(here, lastBlurS);
        return peakHere();
    }

    /** The density and the curvature at any point. Null if it is outside the model. */
    @Nullable
    Peak at(double[] solution) {
        return moveTo(solution, 0) ? peakHere() : null;
    }

    private boolean isOnSlopeOfAny(List<Peak> known) {
        for (Peak peak : known) {
            if (here.logDensity <= peak.logDensity() + 0.5
                    && peak.curvature().squaredDistance(peak.solution(), here.solution) < 1) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Peak peakHere() {
        formEquations();
        Cholesky factors = Cholesky.of(curvature);
        return factors == null ? null : new Peak(here.solution.clone(), here.logDensity, factors);
    }

    private boolean moveTo(double[] solution, double blurS) {
        System.arraycopy(solution, 0, here.solution, 0, Trials.UNKNOWNS);
        return evaluate(here, blurS);
    }

    private boolean tryStep(double blurS, boolean holdsDepth) {
        if (holdsDepth) {
            curvature[Trials.DEPTH][Trials.DEPTH] *= 1e12;
        }
        Cholesky factors = Cholesky.of(curvature);
        if (factors == null) {
            return false;
        }
        double[] step = factors.solve(gradient);
        double depthKm = here.solution[Trials.DEPTH];
        double allowedKm = depths.clamp(depthKm + step[Trials.DEPTH]) - depthKm;
        // A step through the top or the bottom ends there.
        double longest = holdsDepth || step[Trials.DEPTH] == 0 ? 1 : allowedKm / step[Trials.DEPTH];
        if (longest < 0.01) {
            return false;
        }
        for (double length : STEP_LENGTHS) {
            for (int unknown = 0; unknown < Trials.UNKNOWNS; unknown++) {
                next.solution[unknown] = here.solution[unknown] + longest * length * step[unknown];
            }
            if (evaluate(next, blurS) && next.logDensity > here.logDensity) {
                Point left = here;
                here = next;
                next = left;
                return true;
            }
        }
        return false;
    }

    private boolean evaluate(Point point, double blurS) {
        double[] x = point.solution;
        x[Trials.DEPTH] = depths.clamp(x[Trials.DEPTH]);
        if (!Double.isFinite(x[Trials.EAST] * x[Trials.NORTH])
                || !posterior.times.rays(x[Trials.EAST], x[Trials.NORTH], x[Trials.DEPTH], point.rays)) {
            return false;
        }
        double pStretch = errors.stretchOfP(x[Trials.STRETCH]);
        double sStretch = errors.stretchOfS(x[Trials.STRETCH], x[Trials.S_STRETCH]);
        for (int i = 0; i < picks.count; i++) {
            double timeS = point.rays.timeS[i];
            point.pathS[i] = timeS > ErrorModel.LONGEST_PATH_S ? ErrorModel.LONGEST_PATH_S : timeS;
            point.residualS[i] =
                    picks.timeS[i] - x[Trials.TIME] - timeS - point.pathS[i] * (picks.isS[i] ? sStretch : pStretch);
        }
        weigh(point, blurS);
        return true;
    }

    /** The same density as {@link Posterior#logDensities}, for one point, with the weights that give its slope. */
    private void weigh(Point point, double blurS) {
        double[] x = point.solution;
        int freedom = errors.degreesOfFreedom();
        double log = -0.5 * (x[Trials.STRETCH] * x[Trials.STRETCH] + x[Trials.S_STRETCH] * x[Trials.S_STRETCH]);
        double product = posterior.prior.density(x[Trials.EAST], x[Trials.NORTH], x[Trials.DEPTH]);
        for (int i = 0; i < picks.count; i++) {
            boolean timed = !Double.isNaN(point.residualS[i]);
            double residualS = timed ? point.residualS[i] : Posterior.MISSING_RESIDUAL_S;
            double pathErrorS = timed ? errors.pathError() * point.pathS[i] : 0;
            double variance = posterior.variance[i] + pathErrorS * pathErrorS + blurS * blurS;
            double scaleS = Math.sqrt(variance);
            double widthS = ErrorModel.outlierScaleS(scaleS);
            double near = 1 / (freedom * variance + residualS * residualS);
            double far = 1 / (widthS * widthS + residualS * residualS);
            double inlier = posterior.inlierFactor[i] / scaleS * ErrorModel.falloff(freedom * variance * near, freedom);
            double outlier = posterior.outlierFactor[i] * widthS * far;
            point.weight[i] = timed ? (inlier * (freedom + 1) * near + outlier * 2 * far) / (inlier + outlier) : 0;
            product *= inlier + outlier;
            if ((i + 1) % Posterior.PICKS_PER_LOG == 0) {
                log += Math.log(product);
                product = 1;
            }
        }
        point.logDensity = log + Math.log(product);
    }

    /** The slope of the log density here, and the lower triangle of its curvature. */
    private void formEquations() {
        Arrays.fill(gradient, 0);
        for (double[] row : curvature) {
            Arrays.fill(row, 0);
        }
        double pFactor = 1 + errors.stretchOfP(here.solution[Trials.STRETCH]);
        double sFactor = 1 + errors.stretchOfS(here.solution[Trials.STRETCH], here.solution[Trials.S_STRETCH]);
        for (int i = 0; i < picks.count; i++) {
            if (here.weight[i] > 0) {
                double factor = here.pathS[i] == ErrorModel.LONGEST_PATH_S ? 1 : picks.isS[i] ? sFactor : pFactor;
                slopes[Trials.EAST] = factor * here.rays.perEast[i];
                slopes[Trials.NORTH] = factor * here.rays.perNorth[i];
                slopes[Trials.DEPTH] = depths.isFixed() ? 0 : factor * here.rays.perDepth[i];
                slopes[Trials.TIME] = 1;
                slopes[Trials.STRETCH] = errors.stretchSpread() * here.pathS[i];
                slopes[Trials.S_STRETCH] = picks.isS[i] ? errors.sStretchSpread() * here.pathS[i] : 0;
                addEquation(here.weight[i], here.residualS[i]);
            }
        }
        for (int unknown = Trials.STRETCH; unknown < Trials.UNKNOWNS; unknown++) {
            gradient[unknown] -= here.solution[unknown];
            curvature[unknown][unknown] += 1;
        }
        posterior.prior.addTo(here.solution, gradient, curvature);
        for (int unknown = 0; unknown < Trials.UNKNOWNS; unknown++) {
            // Keeps the matrix definite against rounding, where the picks leave a direction free.
            curvature[unknown][unknown] *= 1 + 1e-10;
        }
    }

    private void addEquation(double weight, double residualS) {
        for (int j = 0; j < Trials.UNKNOWNS; j++) {
            double weighted = weight * slopes[j];
            double[] row = curvature[j];
            gradient[j] += weighted * residualS;
            for (int k = 0; k <= j; k++) {
                row[k] += weighted * slopes[k];
            }
        }
    }
}
