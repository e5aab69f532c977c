package io.hypoloc.stdloc.internal;

import io.hypoloc.model.Notice;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A hypocentre that a method has found.
 *
 * @param covariance of east, north, down (km) and time (s); computed only when asked for, and absent if it is singular
 */
record Estimate(
        SpherePoint epicentre,
        double depthKm,
        double originS,
        Set<Notice> notices,
        Supplier<Optional<double[][]>> covariance) {
    static final Notice ON_BOUNDARY = new Notice("boundary", "rejected for lying on a face of the search box", true);
    static final Notice AT_DEPTH_LIMIT =
            new Notice("depth-limit", "with the depth stopped at a limit of the travel-time model", true);
    static final Notice UNFINISHED =
            new Notice("unfinished", "still moving at the last iteration of least squares", true);
}
