package io.hypoloc.calibration.internal.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.calibration.internal.shift.Confidence90;
import io.hypoloc.calibration.internal.shift.Covariance;
import io.hypoloc.calibration.internal.shift.Ellipse;
import io.hypoloc.calibration.internal.shift.Variances;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.OriginErrors;
import org.jspecify.annotations.Nullable;

/** Brings the uncertainties that a catalogue states to 90 %. What cannot be gives an IllegalArgumentException. */
final class StatedErrors {
    private final @Nullable Double assumedPct;
    private boolean tookStandardErrors;

    /** {@code assumedPct} is the level of uncertainties that state none. */
    StatedErrors(@Nullable Double assumedPct) {
        this.assumedPct = assumedPct;
    }

    /** From the ellipse, else the errors of latitude and longitude, else the radius. Absent if none is above 0. */
    @Nullable
    Covariance horizontal(OriginErrors stated) {
        Uncertainty.Region region = stated.region();
        double minorKm = region == null ? 0 : requireNonNullElse(region.minorKm(), 0.0);
        double majorKm = region == null ? 0 : requireNonNullElse(region.majorKm(), 0.0);
        Double azimuthDeg = region == null ? null : region.majorAzimuthDeg();
        if (isPositive(minorKm) && isPositive(majorKm) && (azimuthDeg != null || minorKm == majorKm)) {
            return scaled(new Ellipse(requireNonNullElse(azimuthDeg, 0.0) - 90, minorKm, majorKm), stated);
        }
        Double north = squared(stated.latitudeKm());
        Double east = squared(stated.longitudeKm());
        if (north != null && east != null) {
            return new Covariance(north, 0, east).times(Confidence90.PLANE / Confidence90.LINE);
        }
        double radiusKm = region == null ? 0 : requireNonNullElse(region.horizontalKm(), 0.0);
        return isPositive(radiusKm) ? scaled(Ellipse.circle(radiusKm), stated) : null;
    }

    /** Of a cluster's event. Absent if it states no horizontal uncertainty. */
    @Nullable
    Variances of(EventOrigin origin) {
        OriginErrors stated = origin.errors();
        Covariance horizontal = horizontal(stated);
        return horizontal == null
                ? null
                : Variances.checked(
                        horizontal,
                        origin.hasAssignedDepth() ? null : squared(stated.depthKm()),
                        origin.fixed().contains(Origin.Fixed.TIME) ? null : squared(stated.timeS()));
    }

    /** The squared 90 % half-width; absent unless the error is above 0. */
    @Nullable
    Double squared(OriginErrors.Margin margin) {
        double size = requireNonNullElse(margin.size(), 0.0);
        return isPositive(size) ? size * size * Confidence90.lineFrom(level(margin.confidencePct())) : null;
    }

    void warnOfSingleEvents(String fileName, Log log) {
        log.warn(
                "single-event errors",
                fileName
                        + " is a catalogue of single-event locations, whose errors are neither independent nor relative: the shift is only "
                        + "a mean mislocation, and the final ellipses may not be 90 % regions; hypoloc cluster gives proper input");
        warnOfAssumptions(fileName, log);
    }

    void warnOfAssumptions(String fileName, Log log) {
        if (tookStandardErrors) {
            log.warn(
                    "confidence levels",
                    fileName
                            + " has uncertainties without a confidence level, which are taken as standard errors (1 sigma); --input-confidence names another level");
        }
    }

    private Covariance scaled(Ellipse ellipse, OriginErrors stated) {
        return ellipse.covariance()
                .times(Confidence90.planeFrom(
                        level(requireNonNull(stated.region()).confidencePct())));
    }

    private static boolean isPositive(double error) {
        if (error < 0) {
            throw new IllegalArgumentException("an uncertainty is " + Numbers.format(error) + "; expected 0 or more");
        }
        return error > 0;
    }

    private @Nullable Double level(@Nullable Double statedPct) {
        if (statedPct != null && !Confidence90.isLevel(statedPct)) {
            throw new IllegalArgumentException("a confidenceLevel is " + Numbers.format(statedPct)
                    + "; expected a percentage above 1 and below 100");
        }
        tookStandardErrors |= statedPct == null && assumedPct == null;
        return statedPct != null ? statedPct : assumedPct;
    }
}
