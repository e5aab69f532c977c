package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.Statistics;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Asks whether delays were derived in the right crust, by solving on with the crust free. In a wrong crust they soak up
 * its errors: the RMS falls, and the hypocentres get worse.
 */
final class CrustCheck {
    private static final int MOST_ROUNDS = 8;

    /** Enough to show a wrong crust, with two for each station of a large network. */
    private static final int USUAL_EVENTS = 1000;

    /** The fall in misfit for each freed unknown that is beyond chance, which gives a half. */
    private static final double LEAST_FALL_PER_UNKNOWN = 3;

    /** A smaller fall of the residuals is not worth a new crust. */
    private static final double LEAST_RESIDUAL_SHARE = 0.02;

    private final Solution held;
    private final Solution freed;
    private final DerivedDelays.@Nullable OtherCrust otherCrust;

    /** {@code delays} is the solver that found the {@code solution}. */
    CrustCheck(Solution solution, Solver delays, BitSet freeDelays, Damping damping, Earth start) {
        Workers workers = delays.workers();
        List<EventFit> some = EventSelection.thin(solution.fits(), Math.max(USUAL_EVENTS, 2 * start.sites()));
        held = some.size() < solution.fits().size() ? delays.solve(solution.with(some), MOST_ROUNDS) : solution;
        BitSet free = (BitSet) freeDelays.clone();
        free.set(0, 2 * start.layers());
        Unknowns unknowns = new Unknowns(start, free);
        Solver solver = new Solver(unknowns, damping.terms(start, unknowns, false), Bounds.of(start, false), workers);
        freed = solver.solve(held, MOST_ROUNDS);
        // Both are judged by the error model of the first, which is the cautious choice.
        double fall = solver.misfit(held) - solver.misfit(freed, held.errors());
        int freedom = held.fits().stream()
                .mapToInt(fit -> fit.event().size() - fit.event().unknowns())
                .sum();
        double residualShare = 1 - Math.exp(-fall / freedom);
        otherCrust = fall > LEAST_FALL_PER_UNKNOWN * unknowns.crustCount() && residualShare > LEAST_RESIDUAL_SHARE
                ? describe(solver.equations(freed), unknowns)
                : null;
    }

    DerivedDelays.@Nullable OtherCrust otherCrust() {
        return otherCrust;
    }

    /** If another crust is asked for, each error also takes in how far the delay would move with it. */
    double[] widen(double[] errorsS, Unknowns delays, double[] zeroWeights) {
        if (otherCrust == null) {
            return errorsS;
        }
        double[] from = delays.valuesIn(held.earth());
        double[] to = delays.valuesIn(freed.earth());
        double zeroS = NormalEquations.dot(zeroWeights, to) - NormalEquations.dot(zeroWeights, from);
        double[] widened = new double[errorsS.length];
        Arrays.setAll(widened, column -> Math.hypot(errorsS[column], to[column] - from[column] - zeroS));
        return widened;
    }

    private DerivedDelays.OtherCrust describe(NormalEquations equations, Unknowns unknowns) {
        double[] from = unknowns.valuesIn(held.earth());
        double[] to = unknowns.valuesIn(freed.earth());
        int surest = IntStream.range(0, unknowns.crustCount())
                .boxed()
                .max(Comparator.comparingDouble(
                        column -> Math.pow(to[column] - from[column], 2) * equations.information(column)))
                .orElseThrow();
        double shiftKm =
                Statistics.median(IntStream.range(0, held.fits().size()).mapToDouble(i -> {
                    EventFit a = held.fits().get(i);
                    EventFit b = freed.fits().get(i);
                    return Math.hypot(a.epicentre().ellipsoidKm(b.epicentre()), a.depthKm() - b.depthKm());
                }));
        List<Crust.Layer> layers = held.earth().crust().layers();
        return new DerivedDelays.OtherCrust(
                surest < layers.size() ? layers.get(surest).topKm() : null,
                Math.exp(from[surest]),
                Math.exp(to[surest]),
                shiftKm);
    }
}
