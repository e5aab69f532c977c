package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.Crust;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Solves from several crusts, under weak damping toward each. The misfit has false minima, and this finds the
 * deepest. Where solutions that fit alike part, the picks leave the speed open.
 */
final class Starts {
    /** By which the other starts differ in Vp; in Vp/Vs they differ by a third as much. */
    static final double SHARE = 0.06;

    /** A solution is a false minimum if its misfit is higher by so many standard errors, and by so much for each pick. */
    private static final double WORSE_ERRORS = 3;

    private static final double WORSE_PER_PICK = 0.01;

    private static final int MOST_MOVES = 2;
    private static final int ROUNDS_AFTER_MOVE = 8;

    /** Of the old top layer's speed, for the layer that a move puts above it. */
    private static final double NEW_TOP_SHARE = 0.85;

    /** In misfit; solutions that are closer lie in one minimum. */
    private static final double LEAST_FALL = 2;

    private final Problem problem;
    private final List<Solution> solutions = new ArrayList<>();
    /** Judges all solutions alike. */
    private final ErrorModel errors;

    private Solution deepest;
    private double leastMisfit = Double.POSITIVE_INFINITY;

    /** {@code before} has the events in the given start, and {@code count} includes that one. */
    Starts(Problem problem, Solution before, int count) {
        this.problem = problem;
        Solution given = problem.solveInStages(problem.admit(before));
        solutions.add(given);
        deepest = given;
        errors = given.errors();
        if (count == 1 || problem.unknowns().crustCount() == 0) {
            return;
        }
        consider(given);
        solveAround(problem.start(), count - 1);
        for (int layers : new int[] {1, -1}) {
            boolean deeper = problem.start().layers() > 1;
            for (int move = 0; move < MOST_MOVES && deeper; move++) {
                deeper = consider(movedDown(layers));
            }
        }
        if (solutions.stream().allMatch(this::fitsWorse)) {
            // Only a move found this minimum, so the starts are laid around it.
            solutions.clear();
            solutions.add(deepest);
            solveAround(deepest.earth(), count - 1);
        }
    }

    /** The solution that fits best when all are damped toward the given start. */
    Solution deepest() {
        return deepest;
    }

    /** Of all solutions but those in false minima, each with the layers that {@code held} holds back at the given start. */
    List<Crust> crusts(Problem held) {
        return solutions.size() == 1
                ? List.of()
                : solutions.stream()
                        .filter(solution -> !fitsWorse(solution))
                        .map(solution -> held.withHeldAtStart(solution.earth()).crust())
                        .toList();
    }

    int count() {
        return solutions.size();
    }

    private boolean fitsWorse(Solution solution) {
        Solution best = deepest;
        Solution judged = Solution.relocated(solution.earth(), solution.fits(), best.errors(), problem.workers());
        Gain gain = Gain.of(judged.fits(), best.fits(), best.errors());
        int picks = best.fits().stream().mapToInt(fit -> fit.event().size()).sum();
        return gain.sum() > WORSE_ERRORS * gain.standardError() && gain.sum() > WORSE_PER_PICK * picks;
    }

    private void solveAround(Earth centre, int count) {
        List<EventFit> fits = deepest.fits();
        for (int number = 1; number <= count; number++) {
            Earth start = start(centre, number);
            Solution first = Solution.relocated(start, fits, ErrorModel.FIRST, problem.workers());
            Solution solution = problem.from(start).solver(Damping.WEAK).solveFromAfar(first);
            solutions.add(solution);
            consider(solution);
        }
    }

    /** True if it is the deepest so far. */
    private boolean consider(Solution solution) {
        double misfit = problem.solver(Damping.WEAK).misfit(solution, errors);
        boolean isDeeper = misfit < leastMisfit - LEAST_FALL;
        if (isDeeper) {
            deepest = solution;
            leastMisfit = misfit;
        }
        return isDeeper;
    }

    /**
     * Solves from the deepest solution with its speeds moved a layer down, or up for -1. In the commonest false minimum
     * each layer has its neighbour's speed, and all events are off by a layer's thickness.
     */
    private Solution movedDown(int layers) {
        Earth from = deepest.earth();
        double[] values = problem.start().values();
        for (int layer = 0; layer < from.layers(); layer++) {
            int source = Math.max(0, Math.min(layer - layers, from.layers() - 1));
            values[from.vpParameter(layer)] =
                    from.value(from.vpParameter(source)) + (layer < layers ? Math.log(NEW_TOP_SHARE) : 0);
            values[from.ratioParameter(layer)] = from.value(from.ratioParameter(source));
        }
        Solution moved = problem.admit(new Solution(from.with(values), deepest.fits(), ErrorModel.FIRST, 0, true));
        return problem.solver(Damping.WEAK).solve(moved.atOtherDepths(problem.workers()), ROUNDS_AFTER_MOVE);
    }

    /**
     * The first four are slower, faster, flatter and steeper; the others are random, but the same in every run. They are
     * made from the centre without its slow layers, out of which a solution does not find by itself.
     */
    private Earth start(Earth centre, int number) {
        Earth given = Bounds.of(centre, true).nearestTo(centre, problem.unknowns());
        Random random = new Random(0x9E3779B97F4A7C15L * number);
        double sign = number % 2 == 0 ? 1 : -1;
        double[] values = given.values();
        for (int layer = 0; layer < given.layers(); layer++) {
            double slope = given.layers() == 1 ? 0.5 : 2.0 * layer / (given.layers() - 1) - 1;
            double ofVp = number <= 2 ? sign : number <= 4 ? sign * slope : 2 * random.nextDouble() - 1;
            double ofRatio = number <= 2 ? sign : number <= 4 ? -sign : 2 * random.nextDouble() - 1;
            values[given.vpParameter(layer)] += SHARE * ofVp;
            values[given.ratioParameter(layer)] += SHARE / 3 * ofRatio;
        }
        return problem.bounds().nearestTo(problem.withHeldAtStart(given.with(values)), problem.unknowns());
    }
}
