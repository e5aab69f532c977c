package io.hypoloc.catalog.internal.doubts;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Doubt;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.LinearFit;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Wave;
import java.util.List;
import java.util.Optional;

/**
 * A distant earthquake's P crosses a local network as a fast plane wave. A locator explains that by a deep source beneath
 * the network, often with a fair RMS. So a local solution from P picks alone must fit better than such a wave.
 */
final class PlaneWave {
    private static final int LEAST_PICKS = 5;
    private static final int UNKNOWNS = 3;

    /** Faster than any wave from a source at the surface within some 2,000 km. */
    private static final double LEAST_SPEED_KM_S = 9.5;

    /** A solution this far from its stations is itself a distant one. */
    private static final double FARTHEST_KM = 1000;

    /** So far beyond any slowness that the fit is not drawn toward 0. */
    private static final double UNDAMPED = 1e6;

    private PlaneWave() {}

    /** {@code weighted} are the picks that had weight and have a residual. */
    static Optional<Doubt> doubt(Origin origin, List<JudgedPick> weighted) {
        if (weighted.size() < LEAST_PICKS
                || origin.fixed().contains(Origin.Fixed.EPICENTER)
                || !weighted.stream().allMatch(pick -> pick.isFirst(Wave.P) && pick.distanceKm() < FARTHEST_KM)) {
            return Optional.empty();
        }
        List<LinearFit.Row> rows =
                weighted.stream().map(pick -> row(origin, pick)).toList();
        double[] wave = new LinearFit(rows, true, UNDAMPED).remainingStep();
        double ofWave = 0;
        double ofOrigin = 0;
        for (LinearFit.Row row : rows) {
            ofWave += Math.pow(row.residualS() - LinearFit.dot(row.slopes(), wave), 2);
            ofOrigin += Math.pow(requireNonNull(row.arrival().residualS()), 2);
        }
        double slownessSKm = Math.hypot(wave[0], wave[1]);
        boolean fitsAsWell = ofWave / (rows.size() - UNKNOWNS)
                <= ofOrigin / (rows.size() - JudgedPick.unknowns(origin)) + LinearFit.LEAST_VARIANCE_S2;
        return fitsAsWell && slownessSKm < 1 / LEAST_SPEED_KM_S
                ? Optional.of(new Doubt(
                        Doubt.UNSUITED_GEOMETRY,
                        "the P picks fit a plane wave of "
                                + (slownessSKm < 0.01 ? "over 100" : Numbers.fixed(1 / slownessSKm, 0))
                                + " km/s, as from a distant earthquake"))
                : Optional.empty();
    }

    /** The unknowns are the wave's slowness toward east and north, and its time at the epicentre. */
    private static LinearFit.Row row(Origin origin, JudgedPick pick) {
        Arrival arrival = pick.arrival();
        double km = requireNonNullElse(arrival.distanceDeg(), 0.0) * Geodesy.KM_PER_DEG;
        double azimuth = Math.toRadians(requireNonNullElse(arrival.azimuthDeg(), 0.0));
        double timeS =
                Durations.secondsBetween(origin.hypocenter().time(), pick.pick().time());
        return new LinearFit.Row(
                arrival, 1, timeS, new double[] {km * Math.sin(azimuth), km * Math.cos(azimuth), 0, 1});
    }
}
