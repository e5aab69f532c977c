package io.hypoloc.catalog.internal;

import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Solution;
import org.jspecify.annotations.Nullable;

/** The second solution minus the first. A value is absent unless both have it. */
public record Difference(
        double epicentreKm,
        @Nullable Double depthKm,
        double timeS,
        @Nullable Double rmsS) {
    static Difference of(Solution first, Solution second) {
        double epicentreKm = first.unsigned() || second.unsigned()
                ? distanceKm(
                        Math.abs(first.latitudeDeg()),
                        Math.abs(Geodesy.wrapDeg(first.longitudeDeg())),
                        Math.abs(second.latitudeDeg()),
                        Math.abs(Geodesy.wrapDeg(second.longitudeDeg())))
                : distanceKm(first.latitudeDeg(), first.longitudeDeg(), second.latitudeDeg(), second.longitudeDeg());
        return new Difference(
                epicentreKm,
                minus(second.depthKm(), first.depthKm()),
                Durations.secondsBetween(first.time(), second.time()),
                minus(second.rmsS(), first.rmsS()));
    }

    private static double distanceKm(double fromLatDeg, double fromLonDeg, double toLatDeg, double toLonDeg) {
        return Geodesy.course(fromLatDeg, fromLonDeg, toLatDeg, toLonDeg).distanceKm();
    }

    private static @Nullable Double minus(@Nullable Double second, @Nullable Double first) {
        return first == null || second == null ? null : second - first;
    }
}
