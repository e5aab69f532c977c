package io.hypoloc.inversion.internal;

import java.util.BitSet;

/**
 * What is solved for, and what holds it.
 *
 * @param start toward which the solution is damped
 * @param free a bit for each parameter that is solved for
 */
record Problem(Earth start, BitSet free, Bounds bounds, Workers workers) {
    private static final Damping ONE_FACTOR = Damping.WEAK.withSpeedShare(1).withStepShare(1e-4);
    private static final int ONE_FACTOR_ROUNDS = 8;
    private static final int CRUST_ROUNDS = 3;

    Solver solver(Damping damping) {
        Unknowns unknowns = unknowns();
        return new Solver(unknowns, damping.terms(start, unknowns, true), bounds, workers);
    }

    Unknowns unknowns() {
        return new Unknowns(start, free);
    }

    Problem from(Earth otherStart) {
        return new Problem(otherStart, free, bounds, workers);
    }

    Problem holding(BitSet held) {
        BitSet left = (BitSet) free.clone();
        left.andNot(held);
        return new Problem(start, left, bounds, workers);
    }

    /** A solution with its held parameters back at the start, and the others within the bounds. */
    Solution admit(Solution solution) {
        return Solution.relocated(
                bounds.nearestTo(withHeldAtStart(solution.earth()), unknowns()),
                solution.fits(),
                solution.errors(),
                workers);
    }

    Earth withHeldAtStart(Earth earth) {
        double[] values = start.values();
        free.stream().forEach(parameter -> values[parameter] = earth.value(parameter));
        return start.with(values);
    }

    /**
     * Under weak damping, from a start that may be far off. First all layers change by one factor, then each by its own,
     * and only then come the delays, which would otherwise let the events drift in depth.
     */
    Solution solveInStages(Solution from) {
        BitSet delays = new BitSet();
        delays.set(2 * start.layers(), start.parameters());
        Problem crust = holding(delays);
        Solution now = from;
        if (!crust.free.isEmpty()) {
            now = crust.solver(ONE_FACTOR).solve(now, ONE_FACTOR_ROUNDS).atOtherDepths(workers);
            now = crust.solver(Damping.WEAK).solve(now, CRUST_ROUNDS);
        }
        return solver(Damping.WEAK).solveFromAfar(now);
    }
}
