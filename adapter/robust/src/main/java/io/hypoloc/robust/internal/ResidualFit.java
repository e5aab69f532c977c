package io.hypoloc.robust.internal;

import java.util.List;
import java.util.function.BiFunction;

/**
 * Makes the terms that describe single picks fit a set of residuals better, by steps of expectation and maximisation. Each
 * pick comes with its residuals at several draws from its event's posterior.
 */
final class ResidualFit {
    private static final int STEPS = 8;
    /** The defaults for outliers count as so many picks, which keeps a small sample from extremes. */
    private static final double PRIOR_PICKS = 30;
    /** A kind of pick that is rarer in the sample keeps its term. */
    private static final int LEAST_PICKS = 20;

    /** The terms whose squares add up to a pick's squared scale. */
    private static final List<ErrorTerm> SCALE_TERMS = List.of(
            ErrorTerm.P_ERROR,
            ErrorTerm.S_ERROR,
            ErrorTerm.UNCERTAINTY_FACTOR,
            ErrorTerm.STATION_ERROR,
            ErrorTerm.PATH_ERROR);

    private final List<Posterior.PickResiduals> picks;
    /** Gives the value that a term takes when the residuals ask for another. */
    private final BiFunction<ErrorTerm, Double, Double> allowed;

    /** What one pass over the residuals finds under an error model. */
    private static final class Sums {
        // By scale term: the scatter that its picks show and the scatter that they should show, and their number.
        final double[] shown = new double[SCALE_TERMS.size()];
        final double[] expected = new double[SCALE_TERMS.size()];
        final int[] picks = new int[SCALE_TERMS.size()];
        // The slope and curvature of the outliers' log likelihood, by the log odds and by the exponent.
        final double[] slope = new double[2];
        final double[][] curvature = new double[2][2];
        double logLikelihood;

        void add(ErrorTerm term, double pickShown, double pickExpected) {
            shown[SCALE_TERMS.indexOf(term)] += pickShown;
            expected[SCALE_TERMS.indexOf(term)] += pickExpected;
            picks[SCALE_TERMS.indexOf(term)]++;
        }

        void addOutliers(double excess, double variance, double suspicion) {
            slope[0] += excess;
            slope[1] += excess * suspicion;
            curvature[0][0] += variance;
            curvature[1][0] += variance * suspicion;
            curvature[1][1] += variance * suspicion * suspicion;
        }
    }

    private record Candidate(ErrorModel model, double logLikelihood) {}

    ResidualFit(List<Posterior.PickResiduals> picks, BiFunction<ErrorTerm, Double, Double> allowed) {
        this.picks = picks;
        this.allowed = allowed;
    }

    /** Tries the degrees of freedom of {@code start} and their neighbours. */
    ErrorModel improve(ErrorModel start) {
        Candidate best = new Candidate(start, Double.NEGATIVE_INFINITY);
        for (int freedom : ErrorModel.DEGREES_OF_FREEDOM) {
            boolean near = freedom / 2 <= start.degreesOfFreedom() && start.degreesOfFreedom() / 2 <= freedom;
            if (near && allowed.apply(ErrorTerm.DEGREES_OF_FREEDOM, (double) freedom) == freedom) {
                ErrorModel model =
                        ErrorTerm.model(term -> term == ErrorTerm.DEGREES_OF_FREEDOM ? freedom : term.in(start));
                for (int step = 0; step < STEPS; step++) {
                    model = step(model, sums(model));
                }
                double logLikelihood = sums(model).logLikelihood;
                best = logLikelihood > best.logLikelihood ? new Candidate(model, logLikelihood) : best;
            }
        }
        return best.model;
    }

    private ErrorModel step(ErrorModel model, Sums sums) {
        double share = model.outlierShare();
        sums.addOutliers(PRIOR_PICKS * (ErrorTerm.OUTLIER_SHARE.usual - share), PRIOR_PICKS * share * (1 - share), 0);
        sums.slope[1] += 4 * (ErrorTerm.PROBABILITY_EXPONENT.usual - model.probabilityExponent());
        sums.curvature[1][1] += 4;
        double oddsStep = limited(sums.slope[0] / sums.curvature[0][0]);
        double exponentStep = limited((sums.slope[1] - sums.curvature[1][0] * oddsStep) / sums.curvature[1][1]);
        double odds = share / (1 - share) * Math.exp(oddsStep);
        return ErrorTerm.model(term -> {
            int scale = SCALE_TERMS.indexOf(term);
            if (scale >= 0 && sums.picks[scale] >= LEAST_PICKS && sums.expected[scale] > 0) {
                return allowed.apply(term, term.in(model) * Math.pow(sums.shown[scale] / sums.expected[scale], 0.7));
            }
            return switch (term) {
                case OUTLIER_SHARE -> allowed.apply(term, odds / (1 + odds));
                case PROBABILITY_EXPONENT -> allowed.apply(term, model.probabilityExponent() + exponentStep);
                default -> term.in(model);
            };
        });
    }

    private static double limited(double step) {
        return Math.max(-1, Math.min(step, 1));
    }

    private Sums sums(ErrorModel model) {
        Sums sums = new Sums();
        double peak = ErrorModel.peakDensity(model.degreesOfFreedom());
        for (Posterior.PickResiduals pick : picks) {
            add(pick, model, peak, sums);
        }
        return sums;
    }

    private static void add(Posterior.PickResiduals fit, ErrorModel model, double peak, Sums sums) {
        UsedPick pick = fit.pick();
        int freedom = model.degreesOfFreedom();
        int draws = fit.residualS().length;
        double chance = ErrorModel.outlierChance(model.outlierShare(), model.probabilityExponent(), pick.suspicion());
        double pickVariance = model.pickVariance(pick.statedS(), pick.isS());
        double shown = 0;
        double expected = 0;
        double pathShown = 0;
        double pathExpected = 0;
        double outliers = 0;
        double product = 1;
        for (int draw = 0; draw < draws; draw++) {
            double square = fit.residualS()[draw] * fit.residualS()[draw];
            double path = fit.pathS()[draw] * fit.pathS()[draw];
            double variance = pickVariance + model.pathError() * model.pathError() * path;
            double scaleS = Math.sqrt(variance);
            double widthS = ErrorModel.outlierScaleS(scaleS);
            double near = 1 / (freedom * variance + square);
            double inlier = (1 - chance) * peak / scaleS * ErrorModel.falloff(freedom * variance * near, freedom);
            double density = inlier + chance / Math.PI * widthS / (widthS * widthS + square);
            double precision = inlier / density / variance;
            expected += precision;
            shown += precision * (freedom + 1) * near * square;
            pathExpected += path * precision;
            pathShown += path * precision * (freedom + 1) * near * square;
            outliers += 1 - inlier / density;
            product *= density;
        }
        sums.logLikelihood += Math.log(product) / draws;
        sums.addOutliers(outliers / draws - chance, chance * (1 - chance), pick.suspicion());
        sums.add(ErrorTerm.PATH_ERROR, pathShown, pathExpected);
        if (pick.statedS() == 0) {
            sums.add(pick.isS() ? ErrorTerm.S_ERROR : ErrorTerm.P_ERROR, shown, expected);
        } else {
            double stated = pick.statedS() * pick.statedS();
            double ratio = pick.isS() ? ErrorModel.S_VARIANCE_RATIO : 1;
            sums.add(ErrorTerm.UNCERTAINTY_FACTOR, stated * shown, stated * expected);
            sums.add(ErrorTerm.STATION_ERROR, ratio * shown, ratio * expected);
        }
    }
}
