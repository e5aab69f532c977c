package io.hypoloc.robust.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Importance sampling of one event's posterior. It draws around each peak, and weighs every draw by the posterior over the
 * mixture of all proposals. While few draws carry the weight, it adds proposals: one with the spread found so far, and one at the
 * heaviest draw, where the mixture is thinnest (Raftery and Bao 2010). That follows curved ridges and finds missed peaks.
 */
final class Sampler {
    private static final int FIRST_DRAWS = Trials.LARGEST_BATCH;
    private static final int OTHER_DRAWS = 96;
    private static final int EFFECTIVE_DRAWS = 200;
    private static final int MOST_DRAWS = 2500;
    /** Reweighted least squares overstate the curvature of a heavy-tailed likelihood. */
    private static final double PEAK_WIDTH = 1.1;

    private static final double WIDE = 2.5;

    private final Posterior posterior;
    private final Ascent ascent;
    private final List<Batch> batches = new ArrayList<>();
    /** Events start at different draws. Otherwise the small errors of one block would bias all their regions alike. */
    private final int firstBlock;

    private int drawn;

    /** {@code mixture} is the sum over all proposals of their density times their number of draws. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and lists would box the numbers.
    private record Batch(Proposal proposal, Trials trials, double[] logDensity, double[] mixture) {}

    Sampler(Posterior posterior, Ascent ascent) {
        this.posterior = posterior;
        this.ascent = ascent;
        firstBlock = Arrays.hashCode(posterior.picks.timeS) >>> 1;
    }

    Samples sample(List<Peak> peaks) {
        for (Peak peak : peaks) {
            add(
                    new Proposal(peak.solution(), peak.curvature(), PEAK_WIDTH),
                    batches.isEmpty() ? FIRST_DRAWS : OTHER_DRAWS);
        }
        add(new Proposal(peaks.get(0).solution(), peaks.get(0).curvature(), WIDE), OTHER_DRAWS);
        Samples samples = weighed(peaks.get(0));
        while (samples.effectiveCount() < EFFECTIVE_DRAWS && drawn < MOST_DRAWS) {
            Peak heaviest = ascent.at(samples.heaviest());
            Proposal spread = spreadOf(samples, heaviest == null ? peaks.get(0) : heaviest);
            add(spread, FIRST_DRAWS);
            if (heaviest != null) {
                add(new Proposal(heaviest.solution(), heaviest.curvature(), PEAK_WIDTH), OTHER_DRAWS);
            }
            samples = weighed(peaks.get(0));
        }
        return samples;
    }

    /** The covariance of few effective draws is too thin in some direction, so a peak's own is mixed in. */
    private static Proposal spreadOf(Samples samples, Peak peak) {
        double[] mean = samples.mean();
        double[][] covariance = samples.covariance(mean);
        double[][] local = peak.curvature().inverse();
        double share = 1 / (1 + samples.effectiveCount() / 3);
        for (int i = 0; i < Trials.UNKNOWNS; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] += share * (local[i][j] - covariance[i][j]);
            }
        }
        Cholesky factors = Cholesky.of(covariance);
        Cholesky precision = factors == null ? null : Cholesky.of(factors.inverse());
        return new Proposal(mean, precision == null ? peak.curvature() : precision, 0.9);
    }

    private void add(Proposal proposal, int count) {
        Trials trials = proposal.draw(count, firstBlock + batches.size());
        drawn += count;
        for (Batch earlier : batches) {
            proposal.addDensities(earlier.trials, count, earlier.mixture);
        }
        Batch batch = new Batch(proposal, trials, posterior.logDensities(trials), new double[count]);
        batches.add(batch);
        for (Batch any : batches) {
            any.proposal.addDensities(trials, any.trials.count, batch.mixture);
        }
    }

    /** If every draw fell outside the model, the peak stands alone. */
    private Samples weighed(Peak first) {
        double highest = Double.NEGATIVE_INFINITY;
        for (Batch batch : batches) {
            for (double log : batch.logDensity) {
                highest = log > highest ? log : highest;
            }
        }
        Samples.Builder samples = new Samples.Builder(drawn);
        for (Batch batch : batches) {
            for (int trial = 0; trial < batch.trials.count; trial++) {
                double log = batch.logDensity[trial] - highest;
                if (log > -30) {
                    samples.add(batch.trials, trial, log, Math.exp(log) / batch.mixture[trial]);
                }
            }
        }
        if (highest == Double.NEGATIVE_INFINITY) {
            Trials alone = new Trials(1);
            alone.set(0, first.solution());
            samples.add(alone, 0, 0, 1);
        }
        return samples.build();
    }
}
