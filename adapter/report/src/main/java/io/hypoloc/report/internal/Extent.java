package io.hypoloc.report.internal;

import io.hypoloc.model.internal.Geodesy;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** The part of the globe that a report is about. Longitudes count from the first point, so the date line is no edge. */
final class Extent {
    private static final double LEAST_MARGIN_DEG = 0.3;

    private final DoubleSummaryStatistics latitudesDeg = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics longitudesDeg = new DoubleSummaryStatistics();
    private double firstDeg;

    /** In degrees; west and east may lie beyond 180. */
    record Box(double west, double south, double east, double north) {}

    void add(double latitudeDeg, double longitudeDeg) {
        firstDeg = longitudesDeg.getCount() == 0 ? longitudeDeg : firstDeg;
        latitudesDeg.accept(latitudeDeg);
        longitudesDeg.accept(firstDeg + Geodesy.wrapDeg(longitudeDeg - firstDeg));
    }

    /** With room for a square map that is zoomed out a little; null without points. */
    @Nullable
    Box surroundings() {
        if (latitudesDeg.getCount() == 0) {
            return null;
        }
        double latitudeDeg = (latitudesDeg.getMin() + latitudesDeg.getMax()) / 2;
        double longitudeDeg = (longitudesDeg.getMin() + longitudesDeg.getMax()) / 2;
        double widthDeg = (longitudesDeg.getMax() - longitudesDeg.getMin()) * Math.cos(Math.toRadians(latitudeDeg));
        double radiusDeg = LEAST_MARGIN_DEG + 2 * Math.max(latitudesDeg.getMax() - latitudesDeg.getMin(), widthDeg);
        double acrossDeg =
                Math.min(180, radiusDeg / Math.cos(Math.toRadians(Math.min(90, Math.abs(latitudeDeg) + radiusDeg))));
        return new Box(
                longitudeDeg - acrossDeg,
                Math.max(-90, latitudeDeg - radiusDeg),
                longitudeDeg + acrossDeg,
                Math.min(90, latitudeDeg + radiusDeg));
    }
}
