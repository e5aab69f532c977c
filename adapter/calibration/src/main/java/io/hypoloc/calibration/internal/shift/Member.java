package io.hypoloc.calibration.internal.shift;

import io.hypoloc.model.Hypocenter;
import org.jspecify.annotations.Nullable;

/**
 * An event of a cluster, located relative to the others.
 *
 * @param variances relative to the hypocentroid; absent if the input states no horizontal uncertainty
 * @param scaling absent unless the input was an unscaled covariance
 * @param depthCode MLOC's letter for how a fixed depth was chosen; may be empty
 */
public record Member(
        String id,
        @Nullable String alias,
        String place,
        Hypocenter hypocenter,
        @Nullable Variances variances,
        @Nullable Scaling scaling,
        String depthCode)
        implements Cluster.Row {
    /** The factors that brought an unscaled covariance to the 90 % scale. */
    public record Scaling(double plane, double line) {
        public static final Scaling GAUSSIAN = new Scaling(Confidence90.PLANE, Confidence90.LINE);
    }
}
