package io.hypoloc.hypo71.internal.card;

import org.jspecify.annotations.Nullable;

/**
 * Where one run of the engine starts.
 *
 * @param epicentre absent to start beside the first station reached
 */
public record Start(
        double depthKm, boolean fixesDepth, @Nullable Epicentre epicentre) {
    /** What an instruction card holds to 0.01 km. */
    public static final int SHALLOWEST_KM = -99;

    public static final int DEEPEST_KM = 999;

    /** North and east are positive. */
    public record Epicentre(double latitudeDeg, double longitudeDeg) {}
}
