package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Limits that a crust must keep. They enter each step as inequalities, so that the other unknowns adapt to them; a speed
 * that is reset after the step would leave them fitted to a crust that is not the result.
 */
final class Bounds {
    static final Bounds NONE = new Bounds(List.of());

    /** First arrivals hardly see a slow layer, so one that they ask for beyond this stands in for something else. */
    private static final double LARGEST_DROP = 0.1;

    private static final double LEAST_VP_VS = 1.45;
    private static final double LARGEST_VP_VS = 3;

    static final String IN_WORDS =
            "a layer may be " + Math.round(100 * LARGEST_DROP) + " % slower than the one above, and Vp/Vs from "
                    + Numbers.format(LEAST_VP_VS) + " to " + Numbers.format(LARGEST_VP_VS);

    private static final int MOST_SWEEPS = 20_000;
    private static final double EXACT = 1e-10;
    private static final double NEAR = 1e-4;

    private final List<Bound> bounds;

    /** The combination is at least so large. */
    private record Bound(int layer, Combination combination, double least) {}

    private Bounds(List<Bound> bounds) {
        this.bounds = bounds;
    }

    /** A start that is beyond a limit sets that limit, except that {@code forbidsSlowLayers} holds for any start. */
    static Bounds of(Earth start, boolean forbidsSlowLayers) {
        List<Bound> bounds = new ArrayList<>();
        for (int layer = 0; layer < start.layers(); layer++) {
            Combination ratio = Combination.of(start.ratioParameter(layer));
            bounds.add(new Bound(layer, ratio, Math.min(Math.log(LEAST_VP_VS), ratio.valueIn(start))));
            bounds.add(new Bound(layer, ratio.negated(), -Math.max(Math.log(LARGEST_VP_VS), ratio.valueIn(start))));
            if (layer == 0) {
                continue;
            }
            Combination ofP = Combination.of(start.vpParameter(layer)).plus(-1, start.vpParameter(layer - 1));
            Combination ofS = ofP.plus(-1, start.ratioParameter(layer)).plus(1, start.ratioParameter(layer - 1));
            for (Combination rise : List.of(ofP, ofS)) {
                double least = Math.min(Math.log(1 - LARGEST_DROP), rise.valueIn(start));
                bounds.add(new Bound(layer, rise, forbidsSlowLayers ? 0 : least));
            }
        }
        return new Bounds(bounds);
    }

    /** The nearest crust within the bounds, if the unknowns can reach one. */
    Earth nearestTo(Earth earth, Unknowns unknowns) {
        return unknowns.moved(earth, limit(new double[unknowns.count()], earth, unknowns, vector -> vector), 1);
    }

    /** The first layer that is beyond a bound; -1 if there is none. */
    int firstBreach(Earth earth) {
        return bounds.stream()
                .filter(bound -> bound.combination.valueIn(earth) < bound.least - NEAR)
                .mapToInt(Bound::layer)
                .findFirst()
                .orElse(-1);
    }

    boolean isAtLimit(Earth earth, Unknowns unknowns, int layer) {
        return bounds.stream()
                .anyMatch(bound -> bound.layer == layer
                        && bound.combination.dependsOn(unknowns)
                        && bound.combination.valueIn(earth) < bound.least + NEAR);
    }

    /**
     * The best step within the bounds, by Hildreth's method.
     *
     * @param free the best step without them
     * @param inverse applies the inverse of the normal matrix
     */
    double[] limit(double[] free, Earth earth, Unknowns unknowns, UnaryOperator<double[]> inverse) {
        double[] step = free.clone();
        double[] multipliers = new double[bounds.size()];
        Map<Integer, double[]> responses = new HashMap<>();
        double largest = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && largest > EXACT; sweep++) {
            largest = 0;
            for (int b = 0; b < bounds.size(); b++) {
                Combination combination = bounds.get(b).combination;
                double lack = bounds.get(b).least - combination.valueIn(earth) - combination.change(unknowns, step);
                if (lack <= EXACT && multipliers[b] == 0) {
                    continue;
                }
                double[] response = responses.computeIfAbsent(b, key -> {
                    double[] gradient = new double[free.length];
                    combination.addGradient(unknowns, 1, gradient);
                    return inverse.apply(gradient);
                });
                double gain = combination.change(unknowns, response);
                double push = gain > 0 ? Math.max(lack / gain, -multipliers[b]) : 0;
                multipliers[b] += push;
                for (int column = 0; column < step.length; column++) {
                    step[column] += push * response[column];
                }
                largest = Math.max(largest, Math.abs(push * gain));
            }
        }
        return step;
    }
}
