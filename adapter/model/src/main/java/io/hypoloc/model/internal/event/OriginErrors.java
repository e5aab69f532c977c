package io.hypoloc.model.internal.event;

import io.hypoloc.model.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The uncertainties that a catalogue states for an origin, each with its own confidence level. */
public record OriginErrors(
        Margin timeS, Margin latitudeKm, Margin longitudeKm, Margin depthKm, Uncertainty.@Nullable Region region) {
    public static final OriginErrors NONE = standard(null, null);

    /** Without a level, the size is a standard error. */
    public record Margin(@Nullable Double size, @Nullable Double confidencePct) {
        public static final Margin NONE = new Margin(null, null);
    }

    /** The horizontal and the vertical standard error, as the plain-text formats have them. */
    public static OriginErrors standard(@Nullable Double horizontalKm, @Nullable Double depthKm) {
        return new OriginErrors(
                Margin.NONE,
                Margin.NONE,
                Margin.NONE,
                new Margin(depthKm, null),
                horizontalKm == null
                        ? null
                        : new Uncertainty.Region(horizontalKm, null, null, null, null, "horizontal uncertainty"));
    }

    /** As bulletins have them: an ellipse, and errors of time and depth that state no level. */
    public static OriginErrors of(
            @Nullable Double timeS, @Nullable Double depthKm, Uncertainty.@Nullable Region ellipse) {
        return new OriginErrors(new Margin(timeS, null), Margin.NONE, Margin.NONE, new Margin(depthKm, null), ellipse);
    }

    /** Null without its long semi-axis. */
    public static Uncertainty.@Nullable Region ellipse(
            @Nullable Double majorKm,
            @Nullable Double minorKm,
            @Nullable Double majorAzimuthDeg,
            @Nullable Double levelPct) {
        return majorKm == null
                ? null
                : new Uncertainty.Region(
                        null, minorKm, majorKm, majorAzimuthDeg, null, "uncertainty ellipse", levelPct);
    }

    static OriginErrors of(Uncertainty errors) {
        Double levelPct = errors.positionConfidencePct();
        return new OriginErrors(
                        new Margin(errors.timeS(), errors.timeConfidencePct()),
                        new Margin(errors.latitudeKm(), levelPct),
                        new Margin(errors.longitudeKm(), levelPct),
                        new Margin(errors.depthKm(), levelPct),
                        errors.region())
                .withRegionLevel(errors.regionConfidencePct());
    }

    /** Gives the region a level, unless it states one. */
    OriginErrors withRegionLevel(@Nullable Double levelPct) {
        if (region == null || region.confidencePct() != null) {
            return this;
        }
        return new OriginErrors(
                timeS,
                latitudeKm,
                longitudeKm,
                depthKm,
                new Uncertainty.Region(
                        region.horizontalKm(),
                        region.minorKm(),
                        region.majorKm(),
                        region.majorAzimuthDeg(),
                        region.ellipsoid(),
                        region.preferred(),
                        levelPct));
    }

    Uncertainty uncertainty() {
        return new Uncertainty(
                timeS.size,
                latitudeKm.size,
                longitudeKm.size,
                depthKm.size,
                timeS.confidencePct,
                latitudeKm.confidencePct,
                region);
    }

    /** The stated horizontal error, or else that of latitude and longitude together, which is Hypo71's ERH. */
    public @Nullable Double horizontalKm() {
        Double statedKm = region == null ? null : region.horizontalKm();
        return statedKm != null || latitudeKm.size == null || longitudeKm.size == null
                ? statedKm
                : Double.valueOf(Math.rint(1e4 * Math.hypot(latitudeKm.size, longitudeKm.size)) / 1e4);
    }
}
