package io.hypoloc.fixedhypocenter.internal;

import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.Numbers;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.distribution.continuous.TDistribution;
import org.jspecify.annotations.Nullable;

/** The confidence interval of an origin time, after Jordan and Sverdrup (1981), with a prior variance ratio of 1. */
final class TimeInterval {
    private final FixedSettings settings;
    private final Map<Integer, Double> quantiles = new ConcurrentHashMap<>();

    /** Half its width, and the comment by which users know such origins. */
    record Result(double halfWidthS, Origin.Comment comment) {}

    TimeInterval(FixedSettings settings) {
        this.settings = settings;
    }

    /**
     * Null if there is no degree of freedom.
     *
     * @param misfit the sum of the squared weighted residuals
     */
    @Nullable
    Result of(int arrivals, double misfit, double weights, double squaredWeights) {
        int prior = settings.priorFreedom();
        int freedom = prior + arrivals - 1;
        if (freedom < 1) {
            return null;
        }
        // The F quantile for one parameter is the square of Student's two-sided one.
        double student = quantiles.computeIfAbsent(
                freedom, n -> new TDistribution(n).inverseCumulativeProbability((1 + settings.confidence()) / 2));
        double kappa = student * Math.sqrt((prior + misfit) / freedom);
        return new Result(
                kappa / Math.sqrt(squaredWeights),
                new Origin.Comment(
                        "confidence/description",
                        "Confidence coefficient: "
                                + (prior == 0 ? "a posteriori" : "K-weighted ($K$=" + prior + ", $s_K$=1 s)")
                                + ", $\\kappa_p$ = " + Numbers.fixed(kappa, 1) + ", $n_{eff}$ = "
                                + Numbers.fixed(weights * weights / squaredWeights, 1)));
    }
}
