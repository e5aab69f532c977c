package io.hypoloc.robust.internal;

import java.util.List;

/**
 * How picks scatter around the model's times. A residual follows Student's distribution, or with a small probability is an
 * outlier from a wide Cauchy distribution. All scales are those of Student's distribution.
 *
 * @param pErrorS of a P pick that states no uncertainty
 * @param sErrorS of such an S pick
 * @param uncertaintyFactor multiplies a stated uncertainty
 * @param stationErrorS is added in quadrature to a stated uncertainty of P, and 1.73 times as much to one of S
 * @param pathError is added in quadrature to all, as a share of the travel time
 * @param degreesOfFreedom one of {@link #DEGREES_OF_FREEDOM}; the fewer, the heavier the tails
 * @param outlierShare among picks without a probability, or with one of {@link #USUAL_PROBABILITY}
 * @param probabilityExponent how closely the odds of an outlier follow the picker's odds against its pick
 * @param stretch the share by which the travel times of an event are, on average, longer than the model's
 * @param stretchSpread the standard deviation of that among events
 * @param sStretch the share by which its S times are longer besides, as from a wrong Vp/Vs
 * @param sStretchSpread the standard deviation of that
 * @param usualDepthKm down to about it all depths are equally likely, and few events are deeper
 */
record ErrorModel(
        double pErrorS,
        double sErrorS,
        double uncertaintyFactor,
        double stationErrorS,
        double pathError,
        int degreesOfFreedom,
        double outlierShare,
        double probabilityExponent,
        double stretch,
        double stretchSpread,
        double sStretch,
        double sStretchSpread,
        double usualDepthKm) {
    /** For these the density needs no power function, only repeated squaring. */
    static final List<Integer> DEGREES_OF_FREEDOM = List.of(3, 7, 15, 31);

    static final double USUAL_PROBABILITY = 0.8;

    /** A model's errors build up in the crust and the upper mantle, and grow no further along a longer path. */
    static final double LONGEST_PATH_S = 100;

    /** The square of the usual Vp/Vs. */
    static final double S_VARIANCE_RATIO = 3;

    /** Outliers are seconds off, and several times as far as good picks where those are seconds off too. */
    static double outlierScaleS(double scaleS) {
        return 3 + 4 * scaleS;
    }

    /** The log of the picker's odds against a pick, less that of a usual pick. No picker is believed beyond 50 to 1. */
    static double suspicion(double probability) {
        double believed = Math.max(0.02, Math.min(probability, 0.98));
        return Math.log((1 - believed) / believed * USUAL_PROBABILITY / (1 - USUAL_PROBABILITY));
    }

    static double outlierChance(double share, double exponent, double suspicion) {
        double odds = share / (1 - share) * Math.exp(exponent * suspicion);
        return Math.min(odds / (1 + odds), 0.9);
    }

    /** Student's density at 0, for a scale of 1. */
    static double peakDensity(int degreesOfFreedom) {
        double density = 1 / Math.PI;
        for (int odd = 1; odd < degreesOfFreedom; odd += 2) {
            density *= (odd + 1.0) / odd;
        }
        return density / Math.sqrt(degreesOfFreedom);
    }

    /** Student's density as a share of its peak, from {@code 1 / (1 + t * t / degreesOfFreedom)}. */
    static double falloff(double closeness, int degreesOfFreedom) {
        double power = closeness;
        for (int exponent = 1; 2 * exponent <= degreesOfFreedom; exponent *= 2) {
            power *= power;
        }
        return power;
    }

    /** The share by which a trial's P times are longer than the model's, from its {@link Trials#STRETCH}. */
    double stretchOfP(double unknown) {
        return stretch + stretchSpread * unknown;
    }

    /** The same for S, from that and its {@link Trials#S_STRETCH}. */
    double stretchOfS(double unknown, double sUnknown) {
        return stretchOfP(unknown) + sStretch + sStretchSpread * sUnknown;
    }

    /** The squared scale of a pick, without the part that grows along the path. {@code statedS} is 0 if none is stated. */
    double pickVariance(double statedS, boolean isS) {
        if (statedS == 0) {
            return isS ? sErrorS * sErrorS : pErrorS * pErrorS;
        }
        double scaleS = uncertaintyFactor * statedS;
        return scaleS * scaleS + stationErrorS * stationErrorS * (isS ? S_VARIANCE_RATIO : 1);
    }
}
