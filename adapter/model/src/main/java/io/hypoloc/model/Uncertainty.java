package io.hypoloc.model;

import org.jspecify.annotations.Nullable;

/**
 * How well a hypocentre is known. Without a confidence level, values are standard errors.
 *
 * @param timeConfidencePct the level of {@code timeS}
 * @param positionConfidencePct the level of all the others, unless the region states its own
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

    /** The level of the ellipse and the ellipsoid; absent if there are none, or none is stated. */
    public @Nullable Double regionConfidencePct() {
        return region == null ? null : region.confidencePct() != null ? region.confidencePct() : positionConfidencePct;
    }

    /**
     * The region around the hypocentre, in one or more forms.
     *
     * @param majorAzimuthDeg of the ellipse's long axis, clockwise from north
     * @param preferred which form to show, in SCML's words, such as "confidence ellipsoid"
     * @param confidencePct its own level, as where an ellipse stands beside standard errors
     */
    public record Region(
            @Nullable Double horizontalKm,
            @Nullable Double minorKm,
            @Nullable Double majorKm,
            @Nullable Double majorAzimuthDeg,
            @Nullable Ellipsoid ellipsoid,
            @Nullable String preferred,
            @Nullable Double confidencePct) {
        /** At the level of the other position errors. */
        public Region(
                @Nullable Double horizontalKm,
                @Nullable Double minorKm,
                @Nullable Double majorKm,
                @Nullable Double majorAzimuthDeg,
                @Nullable Ellipsoid ellipsoid,
                @Nullable String preferred) {
            this(horizontalKm, minorKm, majorKm, majorAzimuthDeg, ellipsoid, preferred, null);
        }
    }

    /**
     * Semi-axes, and their direction.
     *
     * @param azimuthDeg of the lower end of the long axis
     * @param plungeDeg of the long axis, down from the horizontal
     * @param rotationDeg of the short axis about the long one, from the horizontal, as in QuakeML
     */
    public record Ellipsoid(
            double majorKm,
            double intermediateKm,
            double minorKm,
            double azimuthDeg,
            double plungeDeg,
            double rotationDeg) {}
}
