package io.hypoloc.catalog.internal.doubts;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.LinearFit;
import io.hypoloc.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the few picks without which the others agree. Least squares spreads a bad pick's error over the good ones, so the
 * largest residual need not be its own. Each pick is therefore held against the linearised solution of the others.
 */
final class Outliers {
    private static final int MOST = 20;

    /** Picks beyond the unknowns that must remain, for their agreement to mean something. */
    private static final int LEAST_SPARE = 3;

    /** An outlier lies this many standard errors from what the others predict. */
    private static final double SIGMAS = 5;

    /** A solution hides at most so much of a pick's error; with smaller residuals there is nothing to look for. */
    private static final double HIDDEN_FACTOR = 3;

    private final Origin origin;
    private final double reachKm;
    private final double leastShare;
    private final List<Candidate> kept = new ArrayList<>();
    private final List<Candidate> removed = new ArrayList<>();

    /** A pick with its equation, which is weighted so that its limit counts as 1. */
    private record Candidate(JudgedPick pick, LinearFit.Row row, double limitS) {
        double residualAfter(double[] step) {
            return row.residualS() - LinearFit.dot(row.slopes(), step);
        }

        double leverage(LinearFit fit) {
            return row.weight() * LinearFit.dot(row.slopes(), fit.solve(row.slopes()));
        }
    }

    private Outliers(Origin origin, List<JudgedPick> picks, DoubtLimits limits) {
        this.origin = origin;
        leastShare = limits.outlierFactor(picks.size());
        reachKm = picks.stream().mapToDouble(JudgedPick::distanceKm).max().orElse(0);
        for (JudgedPick pick : picks) {
            double limitS = limitS(pick, limits);
            kept.add(new Candidate(pick, pick.row(origin, 1 / (limitS * limitS)), limitS));
        }
    }

    /** Such as "CX.PB01 S 4.2 s late", the worst first. Every pick must have a residual. */
    static List<String> of(Origin origin, List<JudgedPick> picks, DoubtLimits limits) {
        for (JudgedPick pick : picks) {
            if (HIDDEN_FACTOR * Math.abs(requireNonNull(pick.arrival().residualS())) > limitS(pick, limits)) {
                return new Outliers(origin, picks, limits).find();
            }
        }
        return List.of();
    }

    private static double limitS(JudgedPick pick, DoubtLimits limits) {
        return limits.residualS(pick.distanceKm(), pick.statedS());
    }

    private List<String> find() {
        int unknowns = JudgedPick.unknowns(origin);
        int most = Math.min(Math.min(MOST, kept.size() / 3), kept.size() - unknowns - Math.min(unknowns, LEAST_SPARE));
        LinearFit fit = fit();
        while (removed.size() < most && removeWorst(fit)) {
            fit = fit();
        }
        double[] step = fit.remainingStep();
        double misfit = kept.stream()
                .mapToDouble(candidate -> Math.pow(candidate.residualAfter(step) / candidate.limitS(), 2))
                .sum();
        double scatter = Math.sqrt(misfit / Math.max(1, kept.size() - unknowns));
        List<String> names = new ArrayList<>();
        removed.sort(Comparator.comparingDouble(candidate -> -Math.abs(candidate.residualAfter(step))));
        for (Candidate candidate : removed) {
            double offS = candidate.residualAfter(step);
            double standardError = scatter * Math.sqrt(1 + candidate.leverage(fit));
            if (Math.abs(offS) / candidate.limitS() > Math.max(leastShare, SIGMAS * standardError)) {
                names.add(describe(candidate.pick(), offS));
            }
        }
        return names;
    }

    /** A pick that pulled the solution far away is off by an amount that the linearisation only estimates. */
    private static String describe(JudgedPick pick, double offS) {
        double sizeS = Math.abs(offS);
        boolean isEstimate = Math.abs(offS - requireNonNull(pick.arrival().residualS())) > 0.2 * sizeS;
        return pick.name()
                + (isEstimate ? " about " : " ")
                + Numbers.fixed(sizeS, sizeS < 1 ? 2 : sizeS < 10 ? 1 : 0)
                + (offS > 0 ? " s late" : " s early");
    }

    /** The pick whose removal lowers the misfit most, if the others put it beyond its limit. */
    private boolean removeWorst(LinearFit fit) {
        double[] step = fit.remainingStep();
        int worst = -1;
        double largestGain = 0;
        boolean isBeyond = false;
        for (int i = 0; i < kept.size(); i++) {
            Candidate candidate = kept.get(i);
            double share = Math.abs(candidate.residualAfter(step)) / candidate.limitS();
            double unexplained = Math.max(1 - candidate.leverage(fit), 1e-3);
            if (share * share / unexplained > largestGain) {
                largestGain = share * share / unexplained;
                worst = i;
                isBeyond = share / unexplained > 1;
            }
        }
        if (isBeyond) {
            removed.add(kept.remove(worst));
        }
        return isBeyond;
    }

    private LinearFit fit() {
        return new LinearFit(
                kept.stream().map(Candidate::row).toList(), origin.fixed().contains(Origin.Fixed.DEPTH), reachKm);
    }
}
