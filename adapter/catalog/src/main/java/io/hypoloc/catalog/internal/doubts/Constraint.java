package io.hypoloc.catalog.internal.doubts;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Doubt;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Covariance;
import io.hypoloc.model.internal.LinearFit;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.Wave;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether the picks pin the hypocentre down. */
final class Constraint {
    private static final int LEAST_STATIONS = 3;

    /** Standard errors in a 90 % ellipse, and in a 90 % ellipsoid. */
    private static final double ELLIPSE_SIGMAS = 2.146;

    private static final double ELLIPSOID_SIGMAS = 2.5;

    /** Depths are less well known than epicentres, and may be this many times as uncertain. */
    private static final double DEPTH_FACTOR = 2;

    /** A stated error counts only if the estimate here is at least this share of the limit. */
    private static final double CONFIRMING_SHARE = 0.4;

    /** A linearised error this large only says that the picks say nothing. */
    private static final double MEANINGLESS_KM = 500;

    private Constraint() {}

    /** {@code weighted} are the picks that had weight and have a residual. */
    static Optional<Doubt> doubt(Origin origin, List<JudgedPick> weighted, double limitKm) {
        if (origin.fixed().contains(Origin.Fixed.EPICENTER) || limitKm == Double.POSITIVE_INFINITY) {
            return Optional.empty();
        }
        int unknowns = JudgedPick.unknowns(origin);
        long stations = weighted.stream()
                .map(pick -> pick.station().id().network() + "."
                        + pick.station().id().station())
                .distinct()
                .limit(LEAST_STATIONS)
                .count();
        String detail;
        if (stations < LEAST_STATIONS) {
            detail = "only " + Text.count(stations, "station") + " with weight";
        } else if (weighted.size() <= unknowns) {
            detail = "only " + weighted.size() + " picks with weight for " + unknowns + " unknowns";
        } else {
            detail = largeErrors(origin, weighted, limitKm);
        }
        return Optional.ofNullable(detail).map(words -> new Doubt(Doubt.POORLY_CONSTRAINED, words));
    }

    /**
     * Some methods state no errors, and StdLoc's searches state regions of tens of km for good locations. So the errors are
     * also estimated here, from the residuals and the directions of the rays.
     */
    private static @Nullable String largeErrors(Origin origin, List<JudgedPick> weighted, double limitKm) {
        Uncertainty.Region region = origin.uncertainty().region();
        Uncertainty.Ellipsoid ellipsoid = region == null ? null : region.ellipsoid();
        Double statedAcrossKm = region == null ? null : region.majorKm();
        Double statedDownKm = ellipsoid == null ? null : Covariance.halfHeightKm(ellipsoid);
        boolean judgesDepth = !origin.fixed().contains(Origin.Fixed.DEPTH)
                && !isWithin(statedDownKm, DEPTH_FACTOR * limitKm)
                && !hasPAndSWithin(weighted, DEPTH_FACTOR * limitKm);
        if (isWithin(statedAcrossKm, limitKm) && !judgesDepth) {
            return null;
        }
        double[][] covariance = covariance(origin, weighted);
        String across = beyond(
                "epicentre",
                statedAcrossKm,
                Covariance.ellipse(covariance, ELLIPSE_SIGMAS).majorKm(),
                limitKm);
        String down = !judgesDepth
                ? null
                : beyond(
                        "depth",
                        statedDownKm,
                        Covariance.length(covariance[LinearFit.DOWN][LinearFit.DOWN], ELLIPSOID_SIGMAS),
                        DEPTH_FACTOR * limitKm);
        return across == null ? down : down == null ? across : across + ", " + down;
    }

    private static boolean isWithin(@Nullable Double statedKm, double limitKm) {
        return statedKm != null && statedKm <= limitKm;
    }

    private static @Nullable String beyond(String part, @Nullable Double statedKm, double estimatedKm, double limitKm) {
        boolean isBeyond = statedKm == null
                ? estimatedKm > limitKm
                : statedKm > limitKm && estimatedKm > CONFIRMING_SHARE * limitKm;
        double km = requireNonNullElse(statedKm, estimatedKm);
        if (isBeyond && km > MEANINGLESS_KM) {
            return part + " undetermined";
        }
        return isBeyond
                ? part + " uncertain by " + (statedKm == null ? "about " : "") + Numbers.fixed(km, km < 10 ? 1 : 0)
                        + " km"
                : null;
    }

    private static double[][] covariance(Origin origin, List<JudgedPick> weighted) {
        double[] weights = weighted.stream()
                .mapToDouble(pick -> requireNonNullElse(pick.arrival().solverWeight(), 1.0))
                .toArray();
        double reachKm =
                weighted.stream().mapToDouble(JudgedPick::distanceKm).max().orElseThrow();
        LinearFit.Row[] rows = new LinearFit.Row[weights.length];
        Arrays.setAll(rows, i -> weighted.get(i).row(origin, weights[i]));
        return new LinearFit(List.of(rows), origin.fixed().contains(Origin.Fixed.DEPTH), reachKm).covariance(weights);
    }

    /**
     * Just beneath the top of a layer all rays leave horizontally, and the linearised depth error is huge however good the
     * depth. But the time from P to S at a station tells how far the source is from it, and the error is no larger.
     */
    private static boolean hasPAndSWithin(List<JudgedPick> weighted, double km) {
        for (JudgedPick s : weighted) {
            if (s.distanceKm() < km
                    && s.isFirst(Wave.S)
                    && weighted.stream()
                            .anyMatch(p -> p.isFirst(Wave.P) && p.station().equals(s.station()))) {
                return true;
            }
        }
        return false;
    }
}
