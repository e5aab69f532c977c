package io.hypoloc.calibration.internal.decomposition;

import io.hypoloc.calibration.internal.linear.Equation;
import io.hypoloc.model.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A relocated cluster.
 *
 * @param events one per request, in their order
 * @param varianceFactor the misfit per degree of freedom
 * @param degreesOfFreedom the shared picks less their station-phases
 * @param lastMoveKm the largest move of the last round; within the tolerance if {@code converged}
 */
public record Decomposed(
        List<Event> events,
        double varianceFactor,
        int degreesOfFreedom,
        int rounds,
        double lastMoveKm,
        boolean converged) {
    /**
     * What became of an event.
     *
     * @param vector absent unless it was located
     */
    public record Event(Outcome outcome, @Nullable ClusterVector vector) {}

    /**
     * How well an event is known relative to the hypocentroid.
     *
     * @param covariance unscaled, row by row in the order of {@link Equation}; without meaning for a fixed depth
     * @param readings its picks in the cluster step
     * @param misfit the sum of their squared, normalised residuals
     * @param removed its blunders and outliers
     */
    public record ClusterVector(List<Double> covariance, int readings, double misfit, int removed) {
        public double covariance(int row, int column) {
            return covariance.get(Equation.UNKNOWNS * row + column);
        }
    }

    /** A fit that is better only because it uses fewer picks does not count. */
    boolean isBetterThan(Decomposed other) {
        return converged && degreesOfFreedom >= other.degreesOfFreedom && varianceFactor < other.varianceFactor;
    }

    /** With events that took no part put back at their positions. */
    Decomposed with(SortedMap<Integer, Outcome.NotLocated> leftOut) {
        List<Event> all = new ArrayList<>(events);
        leftOut.forEach((position, failure) -> all.add(position, new Event(failure, null)));
        return new Decomposed(all, varianceFactor, degreesOfFreedom, rounds, lastMoveKm, converged);
    }

    public List<ClusterVector> vectors() {
        return events.stream().map(Event::vector).filter(Objects::nonNull).toList();
    }
}
