package io.hypoloc.formats.internal.nordic;

import static io.hypoloc.formats.internal.nordic.HeaderColumns.UNBOUNDED;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.OriginErrors;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Makes the line of type E. */
final class ErrorLine {
    private static final int EAST = 0;
    private static final int NORTH = 1;
    private static final int DOWN = 2;

    private ErrorLine() {}

    /** Empty if the origin has neither errors nor a gap. */
    static Optional<String> of(EventOrigin origin, Losses losses) {
        OriginErrors errors = origin.errors();
        Origin.Quality quality = origin.quality();
        Double gapDeg = quality == null ? null : quality.gapDeg();
        if (gapDeg == null && errors.equals(OriginErrors.NONE)) {
            return Optional.empty();
        }
        double[][] shape = shape(errors.region());
        Double eastKm = horizontalKm(errors.longitudeKm(), errors.region(), shape[EAST][EAST], losses);
        Double northKm = horizontalKm(errors.latitudeKm(), errors.region(), shape[NORTH][NORTH], losses);
        Double downKm = errors.depthKm().size();
        LineBuilder line = LineBuilder.of(" GAP=", "E").whole(HeaderColumns.GAP, gapDeg);
        line.decimal(HeaderColumns.TIME_ERROR, bounded(errors.timeS().size()), 2, 2);
        line.decimal(HeaderColumns.LATITUDE_ERROR, bounded(northKm), 1, 3);
        line.decimal(HeaderColumns.LONGITUDE_ERROR, bounded(eastKm), 1, 3);
        line.decimal(HeaderColumns.DEPTH_ERROR, bounded(downKm), 1, 2);
        covariance(line, HeaderColumns.COVARIANCE_XY, correlation(shape, EAST, NORTH), eastKm, northKm);
        covariance(line, HeaderColumns.COVARIANCE_XZ, correlation(shape, EAST, DOWN), eastKm, downKm);
        covariance(line, HeaderColumns.COVARIANCE_YZ, correlation(shape, NORTH, DOWN), northKm, downKm);
        losses.dropIf(
                errors.latitudeKm().confidencePct() != null || errors.timeS().confidencePct() != null,
                "confidence levels of errors");
        return Optional.of(line.toString());
    }

    private static @Nullable Double bounded(@Nullable Double error) {
        return error == null ? null : Double.valueOf(Math.min(error, UNBOUNDED));
    }

    /** The error along an axis: the stated one, or else what the ellipse or the horizontal error gives. */
    private static @Nullable Double horizontalKm(
            OriginErrors.Margin stated, Uncertainty.@Nullable Region region, double variance, Losses losses) {
        if (stated.size() != null || region == null) {
            return stated.size();
        }
        Double bothKm = region.horizontalKm();
        losses.change("an error of latitude or longitude is derived from the ellipse or the horizontal error");
        return variance > 0
                ? Double.valueOf(Math.sqrt(variance))
                : bothKm == null ? null : Double.valueOf(bothKm / Math.sqrt(2));
    }

    /** A region may have another confidence level than the errors, so it lends only its correlations. */
    private static void covariance(
            LineBuilder line, Field field, double correlation, @Nullable Double oneKm, @Nullable Double otherKm) {
        if (oneKm != null && otherKm != null && Double.isFinite(correlation)) {
            line.scientific(field, correlation * Math.min(oneKm, UNBOUNDED) * Math.min(otherKm, UNBOUNDED), 4);
        }
    }

    /** NaN if the region has no extent along one of the axes. */
    private static double correlation(double[][] shape, int one, int other) {
        return shape[one][other] / Math.sqrt(shape[one][one] * shape[other][other]);
    }

    /** The covariance whose axes are the region's; 0 where that says nothing. */
    private static double[][] shape(Uncertainty.@Nullable Region region) {
        double[][] shape = new double[3][3];
        if (region == null) {
            return shape;
        }
        Uncertainty.Ellipsoid axes = region.ellipsoid();
        Double majorKm = region.majorKm();
        Double minorKm = region.minorKm();
        Double azimuthDeg = region.majorAzimuthDeg();
        if (axes == null && majorKm != null && minorKm != null && azimuthDeg != null) {
            axes = new Uncertainty.Ellipsoid(majorKm, 0, minorKm, azimuthDeg, 0, 0);
        }
        if (axes != null) {
            double azimuth = Math.toRadians(axes.azimuthDeg());
            double plunge = Math.toRadians(axes.plungeDeg());
            double rotation = Math.toRadians(axes.rotationDeg());
            double[] along = {
                Math.sin(azimuth) * Math.cos(plunge), Math.cos(azimuth) * Math.cos(plunge), Math.sin(plunge)
            };
            double[] right = {Math.cos(azimuth), -Math.sin(azimuth), 0};
            double[] beneath = {
                -Math.sin(azimuth) * Math.sin(plunge), -Math.cos(azimuth) * Math.sin(plunge), Math.cos(plunge)
            };
            addAxis(shape, axes.majorKm(), i -> along[i]);
            addAxis(shape, axes.minorKm(), i -> Math.cos(rotation) * right[i] + Math.sin(rotation) * beneath[i]);
            addAxis(shape, axes.intermediateKm(), i -> Math.cos(rotation) * beneath[i] - Math.sin(rotation) * right[i]);
        }
        return shape;
    }

    private static void addAxis(double[][] shape, double lengthKm, IntToDoubleFunction direction) {
        for (int i = 0; i < shape.length; i++) {
            for (int j = 0; j < shape.length; j++) {
                shape[i][j] += lengthKm * lengthKm * direction.applyAsDouble(i) * direction.applyAsDouble(j);
            }
        }
    }
}
