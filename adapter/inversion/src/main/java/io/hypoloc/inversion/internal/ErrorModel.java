package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.Wave;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * How residuals are distributed: as Student's t with four degrees of freedom or, for a wrong pick, as a wide Cauchy.
 * The squared scale of the t is a sum of four parts, whose factors are fitted to the residuals.
 *
 * @param ofStatedP times the squared uncertainty of a P pick
 * @param ofStatedS the same for S
 * @param constantS2 alike for all P picks, and three times as large for S
 * @param perPathS2Km2 times the squared length of the path, and three times as large for S
 */
record ErrorModel(double ofStatedP, double ofStatedS, double constantS2, double perPathS2Km2) {
    /** Wide enough for a crust that is 10 % off. */
    static final ErrorModel FIRST = new ErrorModel(1, 1, 0.1 * 0.1, 0.003 * 0.003);

    /** By how much the variance of an estimate exceeds the inverse of the summed weights: (ν + 3) / (ν + 1). */
    static final double VARIANCE_FACTOR = 1.4;

    private static final double WRONG_SHARE = 0.05;
    private static final double WRONG_SCALE_S = 3;
    private static final double S_FACTOR = 3;

    /** Even exact picks are rounded. */
    private static final double LEAST_VARIANCE_S2 = 0.003 * 0.003;

    private static final int PARTS = 4;
    private static final int FITTING_STEPS = 5;

    double scaleS(EventPicks.Onset onset) {
        double statedS2 = onset.uncertaintyS() * onset.uncertaintyS();
        double modelS2 = constantS2 + perPathS2Km2 * onset.pathKm() * onset.pathKm();
        double varianceS2 =
                onset.wave() == Wave.P ? ofStatedP * statedS2 + modelS2 : ofStatedS * statedS2 + S_FACTOR * modelS2;
        return Math.sqrt((varianceS2 + LEAST_VARIANCE_S2) / onset.weight());
    }

    /** Minus the logarithm of the density. */
    static double misfit(double residualS, double scaleS) {
        return -Math.log(rightDensity(residualS, scaleS) + wrongDensity(residualS));
    }

    /** With which least squares takes a step down the misfit, in 1/s². */
    static double weight(double residualS, double scaleS) {
        double right = chanceOfRight(residualS, scaleS);
        double squareS2 = residualS * residualS;
        return right * 5 / (4 * scaleS * scaleS + squareS2)
                + (1 - right) * 2 / (WRONG_SCALE_S * WRONG_SCALE_S + squareS2);
    }

    /** That the pick is no blunder. */
    static double chanceOfRight(double residualS, double scaleS) {
        double right = rightDensity(residualS, scaleS);
        return right / (right + wrongDensity(residualS));
    }

    /**
     * Some steps toward the factors of the largest restricted likelihood. Each pick counts by the share of its error
     * that its hypocentre did not absorb; otherwise the scale of the best picks would shrink to nothing.
     */
    ErrorModel fittedTo(List<EventFit> fits) {
        ErrorModel model = this;
        for (int step = 0; step < FITTING_STEPS; step++) {
            model = model.stepToward(fits);
        }
        return model;
    }

    /** The mean relative change of the picks' scales. */
    double changeFrom(ErrorModel other, List<EventFit> fits) {
        double sum = 0;
        int count = 0;
        for (EventFit fit : fits) {
            for (EventPicks.Onset onset : fit.event().onsets()) {
                sum += Math.abs(scaleS(onset) / other.scaleS(onset) - 1);
                count++;
            }
        }
        return sum / Math.max(count, 1);
    }

    private ErrorModel stepToward(List<EventFit> fits) {
        double[] seen = new double[PARTS];
        double[] expected = new double[PARTS];
        double[] parts = new double[PARTS];
        for (EventFit fit : fits) {
            for (int i = 0; i < fit.event().size(); i++) {
                EventPicks.Onset onset = fit.event().onsets().get(i);
                double scaleS = scaleS(onset);
                double residualS = fit.residualsS()[i];
                double right = chanceOfRight(residualS, scaleS);
                double square = 5 * residualS * residualS / (4 * scaleS * scaleS + residualS * residualS);
                boolean isP = onset.wave() == Wave.P;
                parts[0] = isP ? onset.uncertaintyS() * onset.uncertaintyS() : 0;
                parts[1] = isP ? 0 : onset.uncertaintyS() * onset.uncertaintyS();
                parts[2] = isP ? 1 : S_FACTOR;
                parts[3] = parts[2] * onset.pathKm() * onset.pathKm();
                for (int part = 0; part < PARTS; part++) {
                    double share = right * parts[part] / (scaleS * scaleS * onset.weight());
                    seen[part] += share * square;
                    expected[part] += share * (1 - fit.leverages()[i]);
                }
            }
        }
        IntToDoubleFunction change =
                part -> expected[part] > 0 ? Math.max(0.2, Math.min(seen[part] / expected[part], 5)) : 1;
        return new ErrorModel(
                ofStatedP * change.applyAsDouble(0),
                ofStatedS * change.applyAsDouble(1),
                constantS2 * change.applyAsDouble(2),
                perPathS2Km2 * change.applyAsDouble(3));
    }

    private static double rightDensity(double residualS, double scaleS) {
        double base = 1 + residualS * residualS / (4 * scaleS * scaleS);
        return (1 - WRONG_SHARE) * 0.375 / (scaleS * base * base * Math.sqrt(base));
    }

    private static double wrongDensity(double residualS) {
        return WRONG_SHARE * WRONG_SCALE_S / (Math.PI * (WRONG_SCALE_S * WRONG_SCALE_S + residualS * residualS));
    }
}
