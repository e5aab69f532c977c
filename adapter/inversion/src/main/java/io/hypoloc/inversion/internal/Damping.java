package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.Wave;
import java.util.ArrayList;
import java.util.List;

/**
 * How far a solution is expected to lie from its start, as standard deviations. Smaller values damp more.
 *
 * @param speedShare of each layer's Vp; Vp/Vs gets half as much
 * @param stepShare of the difference between the changes of two neighbouring layers, which smooths the crust
 * @param delayS of a P delay
 * @param ownSDelayS of the part of an S delay that does not follow from that of P
 */
public record Damping(double speedShare, double stepShare, double delayS, double ownSDelayS) {
    /** Leaves all to the picks that they can tell. */
    static final Damping WEAK = new Damping(0.1, 0.03, 0.3, 0.1);

    private static final double RATIO_SHARE = 0.5;

    /** Beyond this, or twice its deviation, a delay is held ever less: it is a clock error rather than a site effect. */
    private static final double FAR_DELAY_S = 0.5;

    /**
     * One expectation: that a combination of parameters keeps the value that it had at the start.
     *
     * @param far the departure at which its weight has halved; infinite for a Gaussian
     */
    record Term(Combination combination, double expected, double deviation, double far) {
        double misfit(Earth earth) {
            double square = Math.pow(departure(earth), 2);
            return (Double.isFinite(far) ? far * far * Math.log1p(square / (far * far)) : square)
                    / (2 * deviation * deviation);
        }

        double weight(Earth earth) {
            return 1 / (deviation * deviation * (1 + Math.pow(departure(earth) / far, 2)));
        }

        double departure(Earth earth) {
            return combination.valueIn(earth) - expected;
        }
    }

    Damping withSpeedShare(double share) {
        return new Damping(share, stepShare, delayS, ownSDelayS);
    }

    Damping withStepShare(double share) {
        return new Damping(speedShare, share, delayS, ownSDelayS);
    }

    Damping withDelayS(double seconds) {
        return new Damping(speedShare, stepShare, seconds, ownSDelayS);
    }

    Damping withOwnSDelayS(double seconds) {
        return new Damping(speedShare, stepShare, delayS, seconds);
    }

    /** {@code longTailedDelays} lets a clock error through, where a Gaussian would damp it like a site effect. */
    List<Term> terms(Earth start, Unknowns unknowns, boolean longTailedDelays) {
        List<Term> terms = new ArrayList<>();
        addCrust(terms, start, unknowns, 0, start.layers(), 1);
        addCrust(
                terms,
                start,
                unknowns,
                start.layers(),
                start.form() == Earth.Form.HYPO71 ? 1 : start.layers(),
                RATIO_SHARE);
        double vpVs = start.crust().vpVs();
        for (int site = 0; site < start.sites(); site++) {
            int p = start.delayParameter(site, Wave.P);
            int s = start.delayParameter(site, Wave.S);
            if (unknowns.isFree(p)) {
                terms.add(term(Combination.of(p), start, delayS, longTailedDelays));
            }
            if (s != p && unknowns.isFree(s)) {
                terms.add(term(Combination.of(s).plus(-vpVs, p), start, ownSDelayS, longTailedDelays));
            }
        }
        return terms;
    }

    private void addCrust(List<Term> terms, Earth start, Unknowns unknowns, int first, int count, double share) {
        for (int parameter = first; parameter < first + count; parameter++) {
            if (!unknowns.isFree(parameter)) {
                continue;
            }
            terms.add(term(Combination.of(parameter), start, share * speedShare, false));
            if (parameter > first && unknowns.isFree(parameter - 1)) {
                terms.add(term(Combination.of(parameter).plus(-1, parameter - 1), start, share * stepShare, false));
            }
        }
    }

    private static Term term(Combination combination, Earth start, double deviation, boolean longTailed) {
        return new Term(
                combination,
                combination.valueIn(start),
                deviation,
                longTailed ? Math.max(FAR_DELAY_S, 2 * deviation) : Double.POSITIVE_INFINITY);
    }
}
