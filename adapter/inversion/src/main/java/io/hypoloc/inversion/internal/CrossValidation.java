package io.hypoloc.inversion.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Chooses the damping on events that the solution has not seen. The events are dealt into folds, and each fold is
 * located in the crust that the others give. The damping moves one notch at a time, for as long as that helps.
 */
final class CrossValidation {
    private static final double[] SPEED_SHARES = {0.001, 0.003, 0.01, 0.03, 0.1};
    private static final double[] STEP_SHARES = {0.001, 0.003, 0.01, 0.03, 0.1};
    private static final double[] DELAYS_S = {0.003, 0.01, 0.03, 0.1, 0.3, 1};

    /** A small catalogue gets more folds, so that each solution sees nearly all of it. */
    private static final int FEW_EVENTS = 150;

    /** With so many held out, more folds would only cost time. */
    private static final int ENOUGH_HELD_OUT = 300;

    /** From a neighbouring damping's solution. */
    private static final int WARM_ROUNDS = 8;

    /** Weaker damping must gain so many standard errors; stronger damping only must not lose. */
    private static final double SIGNIFICANT = 1;

    /** In misfit. Further rounds alone gain less, so a damping that has no effect is not chased. */
    private static final double LEAST_GAIN = 0.1;

    private final Problem problem;
    private final Solution pilot;
    private final ErrorModel startErrors;
    private final int folds;
    private final int usedFolds;
    private final Set<Damping> tried = new HashSet<>();
    private Trial best;

    /** The solution of each fold, and the held-out events located in them. */
    private record Trial(Damping damping, List<Solution> solutions, List<EventFit> heldOut) {}

    /**
     * Tries the weak damping.
     *
     * @param before the events in the start
     * @param pilot a solution from all events, whose error model scores every damping alike
     */
    CrossValidation(Problem problem, Solution before, Solution pilot) {
        this.problem = problem;
        this.pilot = pilot;
        startErrors = before.errors();
        int events = pilot.fits().size();
        folds = events < FEW_EVENTS ? 6 : 3;
        usedFolds = Math.min(folds, (ENOUGH_HELD_OUT * folds + events - 1) / events);
        // With many events a fold's minimum is sharp, and is reached whatever the start. With few it could remember the
        // pilot.
        best = trial(
                Damping.WEAK,
                fold -> events < FEW_EVENTS
                        ? problem.solveInStages(problem.admit(before.with(part(before.fits(), fold, false))))
                        : problem.solver(Damping.WEAK).solveFromAfar(pilot.with(part(pilot.fits(), fold, false))));
        tried.add(Damping.WEAK);
    }

    Damping choose() {
        Unknowns unknowns = problem.unknowns();
        boolean hasLayers = problem.free().get(0, problem.start().layers()).cardinality() > 1;
        boolean hasDelays = unknowns.count() > unknowns.crustCount();
        boolean hasS = WaveCounts.picksBySite(pilot).hasS();
        boolean improved = true;
        while (improved) {
            improved = hasLayers && walk(STEP_SHARES, Damping::stepShare, Damping::withStepShare);
            improved |= unknowns.crustCount() > 0 && walk(SPEED_SHARES, Damping::speedShare, Damping::withSpeedShare);
            improved |= hasDelays && walk(DELAYS_S, Damping::delayS, Damping::withDelayS);
            improved |= hasDelays && hasS && walk(DELAYS_S, Damping::ownSDelayS, Damping::withOwnSDelayS);
        }
        return best.damping;
    }

    /** The held-out events under the chosen damping. */
    List<EventFit> heldOut() {
        return IntStream.range(0, usedFolds)
                .mapToObj(fold -> located(best.solutions.get(fold), fold))
                .flatMap(List::stream)
                .toList();
    }

    /** The same events under another problem, such as that in Hypo71's form. */
    List<EventFit> heldOut(Problem other, UnaryOperator<Solution> start) {
        Solver solver = other.solver(best.damping);
        return IntStream.range(0, usedFolds)
                .mapToObj(
                        fold -> located(solver.solve(start.apply(best.solutions.get(fold)), Solver.MOST_ROUNDS), fold))
                .flatMap(List::stream)
                .toList();
    }

    /** Of fits of all events, those of the held-out ones. */
    List<EventFit> heldOutOf(List<EventFit> fits) {
        return IntStream.range(0, usedFolds)
                .mapToObj(fold -> part(fits, fold, true))
                .flatMap(List::stream)
                .toList();
    }

    /** With the weights of the start, so that the RMS before and after is that of one locator. */
    private List<EventFit> located(Solution trained, int fold) {
        return Solution.relocated(trained.earth(), part(pilot.fits(), fold, true), startErrors, problem.workers())
                .atOtherDepths(problem.workers())
                .fits();
    }

    private boolean walk(
            double[] notches, ToDoubleFunction<Damping> value, BiFunction<Damping, Double, Damping> change) {
        Trial first = best;
        for (int direction : new int[] {-1, 1}) {
            int notch = Arrays.binarySearch(notches, value.applyAsDouble(best.damping)) + direction;
            while (notch >= 0
                    && notch < notches.length
                    && adopt(change.apply(best.damping, notches[notch]), direction > 0)) {
                notch += direction;
            }
        }
        return !best.damping.equals(first.damping);
    }

    private boolean adopt(Damping damping, boolean isWeaker) {
        if (!tried.add(damping)) {
            return false;
        }
        Solver solver = problem.solver(damping);
        Trial next = trial(damping, fold -> solver.solve(best.solutions.get(fold), WARM_ROUNDS));
        Gain gain = Gain.of(best.heldOut, next.heldOut, pilot.errors());
        boolean isBetter = gain.sum() > (isWeaker ? SIGNIFICANT * gain.standardError() : 0) + LEAST_GAIN;
        best = isBetter ? next : best;
        return isBetter;
    }

    private Trial trial(Damping damping, IntFunction<Solution> solve) {
        List<Solution> solutions = IntStream.range(0, usedFolds).mapToObj(solve).toList();
        List<EventFit> heldOut = new ArrayList<>();
        for (int fold = 0; fold < usedFolds; fold++) {
            heldOut.addAll(Solution.relocated(
                            solutions.get(fold).earth(),
                            part(pilot.fits(), fold, true),
                            pilot.errors(),
                            problem.workers())
                    .fits());
        }
        return new Trial(damping, solutions, heldOut);
    }

    private List<EventFit> part(List<EventFit> fits, int fold, boolean inside) {
        return IntStream.range(0, fits.size())
                .filter(i -> (i % folds == fold) == inside)
                .mapToObj(fits::get)
                .toList();
    }
}
