package io.hypoloc.traveltime.internal.curve;

import org.jspecify.annotations.Nullable;

/** What a {@link Curve} found. One is filled again and again, so that a search allocates nothing. */
public final class TravelTimeResult {
    public double timeS;
    public double slownessSDeg;
    public double perDepthSKm;
    /** Of the branch, where the curve has several. */
    public @Nullable String name;

    public @Nullable Ellipticity ellipticity;
}
