package io.hypoloc.robust.internal;

/**
 * Finds the mean and the spread of a stretch among events. Taken as Gaussian, each event's posterior says how likely its picks
 * would be under any other mean and spread. All is in units of the spread that the events were sampled with, from their mean then.
 *
 * @param means of each event's posterior
 * @param variances of each event's posterior
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and lists would box the numbers.
record StretchFit(double[] means, double[] variances, boolean holdsMean) {
    // Beyond these the sampled moments say too little.
    private static final double LEAST_SPREAD = 0.2;
    private static final double MOST_SPREAD = 2;
    private static final double MOST_SHIFT = 2;

    private static final double STEP = 1.05;
    // The log likelihood that a wider spread, and a mean other than that of a right model, must gain. Noise alone gains
    // less.
    private static final double SPREAD_EVIDENCE = 1;
    private static final double MEAN_EVIDENCE = 4;

    /** An answer. */
    record Gaussian(double mean, double spread) {}

    /** {@code unbiased} is the mean that a right model would have. Where the picks cannot tell, all stays as it is. */
    Gaussian fit(double unbiased) {
        double best = Double.NEGATIVE_INFINITY;
        for (double spread = LEAST_SPREAD; spread <= MOST_SPREAD; spread *= STEP) {
            best = Math.max(best, logLikelihood(mean(spread, unbiased), spread));
        }
        double spread = LEAST_SPREAD;
        while (logLikelihood(mean(spread, unbiased), spread) < best - SPREAD_EVIDENCE) {
            spread *= STEP;
        }
        double resolution = 0;
        for (double variance : variances) {
            resolution += (1 - variance) / variances.length;
        }
        return resolution < 0.02 && best < logLikelihood(0, 1) + SPREAD_EVIDENCE
                ? new Gaussian(0, 1)
                : new Gaussian(mean(spread, unbiased), spread);
    }

    private double mean(double spread, double unbiased) {
        if (holdsMean) {
            return 0;
        }
        double pull = 0;
        double precision = 0;
        for (int event = 0; event < means.length; event++) {
            double gain = 1 + precision(event) * spread * spread;
            pull += pull(event) / gain;
            precision += precision(event) / gain;
        }
        double mean = Math.max(-MOST_SHIFT, Math.min(pull / Math.max(precision, 1), MOST_SHIFT));
        return Math.abs(unbiased) <= MOST_SHIFT
                        && logLikelihood(mean, spread) < logLikelihood(unbiased, spread) + MEAN_EVIDENCE
                ? unbiased
                : mean;
    }

    private double logLikelihood(double mean, double spread) {
        double sum = 0;
        for (int event = 0; event < means.length; event++) {
            double gain = 1 + precision(event) * spread * spread;
            double pull = pull(event);
            sum += (pull * mean - 0.5 * precision(event) * mean * mean + 0.5 * pull * pull * spread * spread) / gain
                    - 0.5 * Math.log(gain);
        }
        return sum;
    }

    /** What the event's picks add to the prior's. Sampling noise can make it slightly negative. */
    private double precision(int event) {
        return 1 / Math.max(1e-6, Math.min(variances[event], 1.2)) - 1;
    }

    private double pull(int event) {
        return means[event] * (precision(event) + 1);
    }
}
