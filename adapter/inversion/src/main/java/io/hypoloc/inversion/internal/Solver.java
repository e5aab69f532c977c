package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Solves for hypocentres, speeds and delays at once. Each round weighs the picks by their residuals, takes a damped step
 * of Gauss and Newton within the bounds, locates the events again, and shortens the step until the misfit falls.
 */
record Solver(Unknowns unknowns, List<Damping.Term> terms, Bounds bounds, Workers workers) {
    static final int MOST_ROUNDS = 40;

    private static final int FIRST_ROUNDS = 6;

    /** Of a speed. Unlike the damping, this limit only changes the way and not the answer. */
    private static final double LONGEST_STEP = 0.08;

    private static final double[] STEP_SHARES = {1, 0.4, 0.1};

    /** The RMS settles long before the crust does, so the rounds end on the size of the step. */
    private static final double SETTLED_SHARE = 0.0005;

    private static final double SETTLED_S = 0.003;

    /** Or when the step is this share of the standard errors, as a root mean square over the unknowns. */
    private static final double SETTLED_ERRORS = 0.1;

    /** In either case the weights must have settled too: the picks' scales, to this share. */
    private static final double SETTLED_SCALES = 0.04;

    /** A site's picks are taken as shifted together if their median is so many scales from 0. */
    private static final double FAR_SCALES = 4;

    private static final int LEAST_FAR_PICKS = 4;

    /** For a start that may be far off: events can stay behind in false minima, so they are searched for again on the way. */
    Solution solveFromAfar(Solution from) {
        Solution near = solve(from, FIRST_ROUNDS);
        return solve(near.atOtherDepths(workers), MOST_ROUNDS);
    }

    Solution solve(Solution from, int mostRounds) {
        Solution now = from;
        BitSet shifted = new BitSet();
        for (int round = 1; round <= mostRounds; round++) {
            ErrorModel errors = now.errors().fittedTo(now.fits());
            boolean scalesMoved = errors.changeFrom(now.errors(), now.fits()) > SETTLED_SCALES;
            now = new Solution(now.earth(), now.fits(), errors, 0, false);
            now = shiftFarDelays(now, shifted);
            NormalEquations equations = equations(now);
            double[] step = bounds.limit(equations.solve(equations.pull()), now.earth(), unknowns, equations::solve);
            double longest = largest(step, 0, unknowns.crustCount());
            double share = Math.min(1, LONGEST_STEP / longest);
            double misfit = misfit(now);
            double taken = 0;
            for (int attempt = 0; attempt < STEP_SHARES.length && taken == 0; attempt++) {
                Earth earth = unknowns.moved(now.earth(), step, share * STEP_SHARES[attempt]);
                Solution next = Solution.relocated(earth, now.fits(), now.errors(), workers);
                if (misfit(next) < misfit) {
                    now = next;
                    taken = share * STEP_SHARES[attempt];
                }
            }
            boolean isShort = taken * longest < SETTLED_SHARE
                    && taken * largest(step, unknowns.crustCount(), step.length) < SETTLED_S;
            boolean isNoise =
                    NormalEquations.dot(step, equations.pull()) <= SETTLED_ERRORS * SETTLED_ERRORS * step.length;
            if ((isShort || isNoise) && !scalesMoved) {
                return new Solution(now.earth(), now.fits(), now.errors(), round, true);
            }
        }
        return new Solution(now.earth(), now.fits(), now.errors(), mostRounds, false);
    }

    NormalEquations equations(Solution at) {
        return new NormalEquations(
                workers.map(at.fits(), fit -> new EventRows(fit, at.earth(), at.errors(), unknowns)),
                at.earth(),
                unknowns,
                terms);
    }

    /** With the events located under another error model, so that two solutions can be compared. */
    double misfit(Solution solution, ErrorModel errors) {
        return misfit(Solution.relocated(solution.earth(), solution.fits(), errors, workers));
    }

    /** Of the picks and of the damping. */
    double misfit(Solution solution) {
        double sum = solution.misfit(solution.errors());
        for (Damping.Term term : terms) {
            sum += term.misfit(solution.earth());
        }
        return sum;
    }

    /**
     * A station with a clock error has all its picks taken for blunders, and the equations would hardly hear of it. If its
     * residuals agree, its delay jumps to their median, once.
     */
    private Solution shiftFarDelays(Solution now, BitSet shifted) {
        Earth earth = now.earth();
        int[] farLessNear = new int[unknowns.count()];
        Map<Integer, List<Double>> farS = new TreeMap<>();
        for (EventFit fit : now.fits()) {
            for (int i = 0; i < fit.event().size(); i++) {
                EventPicks.Onset onset = fit.event().onsets().get(i);
                int column = unknowns.column(earth.delayParameter(onset.sensor().site(), onset.wave()));
                if (column == Unknowns.HELD || shifted.get(column)) {
                    continue;
                }
                boolean isFar = Math.abs(fit.residualsS()[i])
                        > FAR_SCALES * now.errors().scaleS(onset);
                farLessNear[column] += isFar ? 1 : -1;
                if (isFar) {
                    farS.computeIfAbsent(column, key -> new ArrayList<>())
                            .add(fit.residualsS()[i] / earth.delayFactor(onset.wave()));
                }
            }
        }
        double[] step = new double[unknowns.count()];
        farS.forEach((column, residualsS) -> {
            if (farLessNear[column] >= LEAST_FAR_PICKS) {
                double medianS = Statistics.median(residualsS.stream().mapToDouble(s -> s));
                double scatterS = Statistics.median(residualsS.stream().mapToDouble(s -> Math.abs(s - medianS)));
                boolean agrees =
                        Math.abs(medianS) > FAR_SCALES * scatterS && Math.abs(medianS) < StationDelays.LARGEST_S;
                step[column] = agrees ? medianS : 0;
                shifted.set(column, agrees);
            }
        });
        return largest(step, 0, step.length) == 0
                ? now
                : Solution.relocated(unknowns.moved(earth, step, 1), now.fits(), now.errors(), workers);
    }

    private static double largest(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).map(Math::abs).max().orElse(0);
    }
}
