package io.hypoloc.hypo71.internal.card;

import org.jspecify.annotations.Nullable;

/**
 * Where one run of the engine starts.
 *
 * @param epicentre absent to start beside the first station reached
 */
public record Start(
        double depthKm, boolean fixesDepth, @Nullable Epicentre epicentre) {

    /** North and east are positive. */
    public record Epicentre(double latitudeDeg, double longitudeDeg) {}
}
