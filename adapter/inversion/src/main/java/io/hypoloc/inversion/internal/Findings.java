package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.Wave;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A finished solution with its errors, as the parts of an {@link Inversion}. */
final class Findings {
    private final Network network;
    private final Solver solver;
    private final Solution solution;
    private final ClusterTradeOff tradeOff;
    private final double[] errors;

    /** {@code before} has the same events in the start. The delays' errors are those about the mean P delay. */
    Findings(Network network, Solver solver, List<EventFit> before, Solution solution) {
        this.network = network;
        this.solver = solver;
        this.solution = solution;
        NormalEquations equations = solver.equations(solution);
        double[] zeroWeights = solver.unknowns().meanOfDelays(solution.earth(), site -> true);
        tradeOff = new ClusterTradeOff(before, solution, solver.unknowns(), equations);
        errors = tradeOff.widen(equations.standardErrors(zeroWeights), zeroWeights);
    }

    Inversion.Model model(List<EventFit> heldOut) {
        return new Inversion.Model(
                solution.earth().crust(),
                SiteDelay.of(network, solution, solver.unknowns(), errors, 0),
                Inversion.HeldOut.of(heldOut));
    }

    @Nullable
    ClusterShift clusterShift() {
        return tradeOff.shift();
    }

    List<Inversion.UsedEvent> events() {
        return solution.fits().stream()
                .map(fit -> new Inversion.UsedEvent(
                        fit.epicentre().latitudeDeg(),
                        fit.epicentre().longitudeDeg(),
                        fit.depthKm(),
                        fit.event().size()))
                .toList();
    }

    /** {@code wanted} has a bit for each parameter that the user did not fix. */
    List<Inversion.Layer> layers(BitSet wanted, Resolution resolution) {
        Earth earth = solution.earth();
        Unknowns unknowns = solver.unknowns();
        IntFunction<Inversion.Status> status = parameter -> unknowns.isFree(parameter)
                ? Inversion.Status.SOLVED
                : wanted.get(parameter) ? Inversion.Status.UNRESOLVED : Inversion.Status.FIXED;
        List<Inversion.Layer> layers = new ArrayList<>();
        for (int layer = 0; layer < earth.layers(); layer++) {
            layers.add(new Inversion.Layer(
                    status.apply(earth.vpParameter(layer)),
                    status.apply(earth.ratioParameter(layer)),
                    solver.bounds().isAtLimit(earth, unknowns, layer),
                    resolution.rays(Wave.P, layer),
                    resolution.rays(Wave.S, layer)));
        }
        return layers;
    }
}
