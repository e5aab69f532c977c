package io.hypoloc.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One event to locate.
 *
 * @param prior what is known so far, for the locators that start from it; absent to locate from the picks alone
 * @param maxDistanceKm stations beyond it get no weight
 */
public record LocationRequest(
        String id,
        List<Observation> observations,
        @Nullable Prior prior,
        @Nullable Double fixedDepthKm,
        @Nullable Double maxDistanceKm) {
    public LocationRequest {
        observations = List.copyOf(observations);
        if (fixedDepthKm != null && !Double.isFinite(fixedDepthKm)) {
            throw new IllegalArgumentException("fixed depth " + fixedDepthKm + " is not a number of km");
        }
        if (maxDistanceKm != null && !(maxDistanceKm > 0)) {
            throw new IllegalArgumentException("maximum distance " + maxDistanceKm + " is not above 0 km");
        }
    }

    /** A free location from the picks alone. */
    public LocationRequest(String id, List<Observation> observations) {
        this(id, observations, null, null, null);
    }
}
