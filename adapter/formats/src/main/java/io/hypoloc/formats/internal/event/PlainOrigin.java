package io.hypoloc.formats.internal.event;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Prior;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Geodesy;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** As much of an origin as a plain-text format holds. Any part may be missing. */
public record PlainOrigin(
        @Nullable Instant time,
        @Nullable Double latitudeDeg,
        @Nullable Double longitudeDeg,
        @Nullable Double depthKm,
        boolean depthFixed,
        @Nullable Double magnitude,
        Errors errors) {
    public static final PlainOrigin NONE = new PlainOrigin(null, null, null, null, false, null, Errors.NONE);

    public PlainOrigin {
        Geodesy.requirePosition(requireNonNullElse(latitudeDeg, 0.0), requireNonNullElse(longitudeDeg, 0.0));
    }

    /** Standard errors, and the fit. */
    public record Errors(
            @Nullable Double horizontalKm,
            @Nullable Double depthKm,
            @Nullable Double rmsS) {
        public static final Errors NONE = new Errors(null, null, null);

        /** Where the file has no horizontal error as such, it is that of latitude and longitude together, as Hypo71's ERH. */
        public static Errors of(Uncertainty errors, @Nullable Double rmsS) {
            Double northKm = errors.latitudeKm();
            Double eastKm = errors.longitudeKm();
            Uncertainty.Region region = errors.region();
            Double horizontalKm = region == null ? null : region.horizontalKm();
            if (horizontalKm == null && northKm != null && eastKm != null) {
                horizontalKm = Math.rint(1e4 * Math.hypot(northKm, eastKm)) / 1e4;
            }
            return new Errors(horizontalKm, errors.depthKm(), rmsS);
        }
    }

    /** A new origin, which inherits the magnitude. */
    public PlainOrigin movedTo(Origin origin) {
        Hypocenter at = origin.hypocenter();
        return new PlainOrigin(
                at.time(),
                at.latitudeDeg(),
                at.longitudeDeg(),
                at.depthKm(),
                origin.fixed().contains(Origin.Fixed.DEPTH),
                magnitude,
                Errors.of(origin.uncertainty(), origin.quality().rmsS()));
    }

    /** Whether it has what the XML formats require of an origin. */
    public boolean isPlaced() {
        return time != null && latitudeDeg != null && longitudeDeg != null;
    }

    @Nullable
    Prior prior() {
        if (time == null && latitudeDeg == null && longitudeDeg == null && depthKm == null) {
            return null;
        }
        Uncertainty.Region region = errors.horizontalKm() == null
                ? null
                : new Uncertainty.Region(errors.horizontalKm(), null, null, null, null, null);
        return new Prior(
                time,
                latitudeDeg,
                longitudeDeg,
                depthKm,
                new Uncertainty(null, null, null, errors.depthKm(), null, null, region),
                Origin.Remarks.NONE);
    }
}
