package io.hypoloc.calibration.internal.shift;

import io.hypoloc.model.internal.Numbers;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The uncertainty of a hypocentre or a shift, at the 90 % scale: square roots are the semi-axes and half-widths of 90 % regions.
 *
 * @param depthKm2 absent if depth is fixed or takes no part
 * @param timeS2 likewise
 */
public record Variances(
        Covariance horizontal,
        @Nullable Double depthKm2,
        @Nullable Double timeS2) {
    /** The square of the Earth's circumference in km. It keeps every sum and product finite. */
    private static final double LARGEST = 1.6e9;

    /** Refuses what no measurement gives, with an IllegalArgumentException. */
    public static Variances checked(Covariance horizontal, @Nullable Double depthKm2, @Nullable Double timeS2) {
        if (Stream.of(horizontal.nn(), horizontal.ee(), depthKm2, timeS2)
                .anyMatch(value -> value != null && !(value < LARGEST))) {
            throw new IllegalArgumentException("an uncertainty is beyond 40000; expected km and s");
        }
        if (!horizontal.isPositiveDefinite()) {
            throw new IllegalArgumentException(
                    "the horizontal covariance is not positive definite; expected nn > 0 and nn * ee > ne * ne");
        }
        return new Variances(horizontal, depthKm2, timeS2);
    }

    /** From an ellipse and half-widths that are at 90 % already. */
    public static Variances of(Ellipse ellipse, @Nullable Double depthErrorKm, @Nullable Double timeErrorS) {
        return checked(ellipse.covariance(), squared("depth", depthErrorKm), squared("time", timeErrorS));
    }

    public Ellipse ellipse() {
        return horizontal.ellipse();
    }

    public @Nullable Double depthErrorKm() {
        return depthKm2 == null ? null : Math.sqrt(depthKm2);
    }

    public @Nullable Double timeErrorS() {
        return timeS2 == null ? null : Math.sqrt(timeS2);
    }

    public Variances times(double planeFactor, double lineFactor) {
        return checked(
                horizontal.times(planeFactor),
                depthKm2 == null ? null : lineFactor * depthKm2,
                timeS2 == null ? null : lineFactor * timeS2);
    }

    private static @Nullable Double squared(String quantity, @Nullable Double error) {
        if (error != null && error < 0) {
            throw new IllegalArgumentException(
                    "the " + quantity + " error is " + Numbers.format(error) + "; expected 0 or more");
        }
        return error == null ? null : error * error;
    }
}
