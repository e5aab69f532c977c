package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.Wave;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Which layers the rays can tell something of. */
final class Resolution {
    static final int LEAST_RAYS = 10;

    /** Of a speed from the picks alone, were all the others known. */
    static final double LARGEST_ERROR = 0.03;

    /** A ray that only grazes a layer does not count. */
    private static final double LEAST_SHARE_OF_TIME = 0.01;

    private final WaveCounts rays;
    private final BitSet lacksRays = new BitSet();
    private final BitSet unresolved = new BitSet();

    /** Of a solution in the general form. */
    Resolution(Solution solution, Workers workers) {
        Earth earth = solution.earth();
        rays = new WaveCounts(earth.layers());
        solution.fits().forEach(fit -> count(fit, solution));
        BitSet crust = new BitSet();
        crust.set(0, 2 * earth.layers());
        NormalEquations equations = new Problem(earth, crust, Bounds.NONE, workers)
                .solver(Damping.WEAK)
                .equations(solution);
        for (int layer = 0; layer < earth.layers(); layer++) {
            for (Wave wave : Wave.values()) {
                int parameter = wave == Wave.P ? earth.vpParameter(layer) : earth.ratioParameter(layer);
                lacksRays.set(parameter, rays(wave, layer) < LEAST_RAYS / 2);
                unresolved.set(
                        parameter,
                        rays(wave, layer) < LEAST_RAYS
                                || equations.information(parameter) * LARGEST_ERROR * LARGEST_ERROR < 1);
            }
        }
    }

    /** Of picks that are no blunders. */
    int rays(Wave wave, int layer) {
        return rays.of(layer, wave);
    }

    /** A bit for each parameter that is far short of the rays that it needs. */
    BitSet lacksRays() {
        return lacksRays;
    }

    /** A bit for each parameter with too few rays, or too large an error. */
    BitSet unresolved() {
        return unresolved;
    }

    private void count(EventFit fit, Solution solution) {
        List<EventPicks.Onset> onsets = fit.event().onsets();
        double[][] inLayerS = new double[onsets.size()][solution.earth().layers()];
        new HypocenterEquations(fit.event(), solution.earth(), solution.errors(), 0)
                .trace(fit.epicentre(), fit.depthKm(), fit.timeS(), inLayerS);
        for (int i = 0; i < onsets.size(); i++) {
            if (fit.isRight(i, solution.errors())) {
                double leastS = LEAST_SHARE_OF_TIME * Arrays.stream(inLayerS[i]).sum();
                for (int layer = 0; layer < inLayerS[i].length; layer++) {
                    if (inLayerS[i][layer] > leastS) {
                        rays.add(layer, onsets.get(i).wave());
                    }
                }
            }
        }
    }
}
