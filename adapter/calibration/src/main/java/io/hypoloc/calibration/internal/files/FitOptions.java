package io.hypoloc.calibration.internal.files;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.calibration.internal.shift.Cluster;
import org.jspecify.annotations.Nullable;

/** The figures of {@link Cluster.Fit} that the user gives. They win over those of a file. */
public record FitOptions(
        @Nullable Double varianceFactor, @Nullable Double degreesOfFreedom) {
    public static final FitOptions NONE = new FitOptions(null, null);

    public Cluster.Fit over(Cluster.Fit stated) {
        return new Cluster.Fit(
                requireNonNullElse(varianceFactor, stated.varianceFactor()),
                requireNonNullElse(degreesOfFreedom, stated.degreesOfFreedom()),
                degreesOfFreedom == null ? stated.degreesPlace() : Cluster.Fit.UNSTATED.degreesPlace());
    }
}
