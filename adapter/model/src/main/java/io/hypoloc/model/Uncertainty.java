package io.hypoloc.model;

import org.jspecify.annotations.Nullable;

/**
 * How well a hypocentre is known. Without a confidence level, values are standard errors.
 *
 * @param timeConfidencePct the level of {@code timeS}
 * @param positionConfidencePct the level of all the others
 */
public record Uncertainty(
        @Nullable Double timeS,
        @Nullable Double latitudeKm,
        @Nullable Double longitudeKm,
        @Nullable Double depthKm,
        @Nullable Double timeConfidencePct,
        @Nullable Double positionConfidencePct,
        @Nullable Region region) {
    public static final Uncertainty NONE = new Uncertainty(null, null, null, null, null, null, null);

    /**
     * The region around the hypocentre, in one or more forms.
     *
     * @param majorAzimuthDeg of the ellipse's long axis, clockwise from north
     * @param preferred which form to show, in SCML's words, such as "confidence ellipsoid"
     */
    public record Region(
            @Nullable Double horizontalKm,
            @Nullable Double minorKm,
            @Nullable Double majorKm,
            @Nullable Double majorAzimuthDeg,
            @Nullable Ellipsoid ellipsoid,
            @Nullable String preferred) {}

    /**
     * Semi-axes, and their direction.
     *
     * @param azimuthDeg of the lower end of the long axis
     * @param plungeDeg of the long axis, down from the horizontal
     * @param rotationDeg the angle of the short axis to the horizontal
     */
    public record Ellipsoid(
            double majorKm,
            double intermediateKm,
            double minorKm,
            double azimuthDeg,
            double plungeDeg,
            double rotationDeg) {}
}
