package io.hypoloc.catalog.internal.doubts;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Doubt;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Statistics;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Adds to any locator's origin the doubts that follow from its arrivals, and rejects an absurd one. It moves nothing. */
public final class Judge {
    /** No earthquake is known from below some 750 km, and no ground is 10 km high. */
    private static final double DEEPEST_KM = 800;

    private static final double HIGHEST_KM = -10;
    private static final int NAMED_PICKS = 4;

    private final DoubtLimits limits;
    private final boolean expectsOutliers;

    public Judge(DoubtLimits limits) {
        this(limits, false);
    }

    private Judge(DoubtLimits limits, boolean expectsOutliers) {
        this.limits = limits;
        this.expectsOutliers = expectsOutliers;
    }

    /** Where most events have a wrong pick, and the locator does without it, naming each would drown the doubts that matter. */
    Judge expectingOutliers(boolean expects) {
        return new Judge(limits, expects);
    }

    /** A locator whose outcomes are judged. Closing it closes the other. */
    public Locator over(Locator locator) {
        return JudgedLocator.of(locator, this);
    }

    public Outcome judged(Outcome outcome) {
        return outcome instanceof Outcome.Located located
                ? new Outcome.Located(judged(located.origin()), located.notices())
                : outcome;
    }

    /** Of a kind of doubt that the locator has given, none is added. */
    public Origin judged(Origin origin) {
        List<Doubt> doubts = doubts(origin);
        doubts.removeIf(
                found -> origin.doubts().stream().anyMatch(own -> own.kind().equals(found.kind())));
        doubts.addAll(origin.doubts());
        if (doubts.isEmpty()) {
            return origin;
        }
        Origin.Remarks remarks = origin.remarks();
        return new Origin(
                origin.hypocenter(),
                origin.uncertainty(),
                origin.fixed(),
                origin.method(),
                withoutGroundTruthLevel(origin.quality()),
                doubts.get(0).kind().equals(Doubt.ABSURD_SOLUTION)
                        ? new Origin.Remarks(remarks.type(), Origin.Remarks.REJECTED.status(), remarks.comments())
                        : remarks,
                origin.arrivals(),
                origin.depthSearch(),
                doubts);
    }

    private List<Doubt> doubts(Origin origin) {
        List<JudgedPick> picks = JudgedPick.of(origin);
        List<JudgedPick> weighted = picks.stream()
                .filter(pick -> pick.arrival().hasWeight() && pick.arrival().residualS() != null)
                .toList();
        List<JudgedPick> typical = weighted.isEmpty() ? picks : weighted;
        double distanceKm = Statistics.median(typical.stream().mapToDouble(JudgedPick::distanceKm));
        double rmsLimitS =
                limits.rmsS(distanceKm, Statistics.median(typical.stream().mapToDouble(JudgedPick::statedS)));
        Double rmsS = origin.quality().rmsS();
        Optional<Doubt> absurd = absurdity(origin, distanceKm);
        boolean fitsPoorly = rmsS == null || rmsS > rmsLimitS;

        List<Doubt> doubts = new ArrayList<>();
        absurd.ifPresent(doubts::add);
        if (absurd.isEmpty() && fitsPoorly) {
            doubts.add(new Doubt(Doubt.POOR_FIT, rms(origin)));
        } else if (absurd.isEmpty()) {
            mostPicksMiss(origin).ifPresent(doubts::add);
        }
        // Where the method does not suit, a large residual is no fault of the pick.
        if (origin.doubts().stream().noneMatch(own -> own.kind().equals(Doubt.UNSUITED_GEOMETRY))
                && (fitsPoorly || !hasUsualOutliers(picks))) {
            contradictions(origin, picks, fitsPoorly).ifPresent(doubts::add);
        }
        if (absurd.isEmpty()) {
            // Errors grow with the residuals, so after a poor fit they would say the same again.
            if (!fitsPoorly) {
                Constraint.doubt(origin, weighted, limits.errorKm(distanceKm)).ifPresent(doubts::add);
            }
            PlaneWave.doubt(origin, weighted).ifPresent(doubts::add);
        }
        return doubts;
    }

    /** A solution can fit a few picks well by giving all others no weight, for their distance or as outliers. */
    private Optional<Doubt> mostPicksMiss(Origin origin) {
        double depthKm = origin.hypocenter().depthKm();
        int missed = 0;
        for (Arrival arrival : origin.arrivals()) {
            Double residualS = arrival.residualS();
            Double distanceDeg = arrival.distanceDeg();
            if (arrival.used() && residualS != null && distanceDeg != null) {
                double acrossKm = distanceDeg * Geodesy.KM_PER_DEG;
                double distanceKm = Math.sqrt(acrossKm * acrossKm + depthKm * depthKm);
                missed += Math.abs(residualS) > limits.residualS(distanceKm, JudgedPick.statedS(arrival)) ? 1 : 0;
            }
        }
        return 2 * missed > origin.usedPhaseCount()
                ? Optional.of(new Doubt(
                        Doubt.POOR_FIT, missed + " of its " + origin.usedPhaseCount() + " picks have large residuals"))
                : Optional.empty();
    }

    private Optional<Doubt> absurdity(Origin origin, double distanceKm) {
        double limitS = limits.absurdRmsS(distanceKm);
        if (limitS == Double.POSITIVE_INFINITY) {
            return Optional.empty();
        }
        Double rmsS = origin.quality().rmsS();
        if (rmsS == null || rmsS > limitS) {
            return Optional.of(new Doubt(Doubt.ABSURD_SOLUTION, rms(origin)));
        }
        double depthKm = origin.hypocenter().depthKm();
        return !origin.fixed().contains(Origin.Fixed.DEPTH) && (depthKm > DEEPEST_KM || depthKm < HIGHEST_KM)
                ? Optional.of(new Doubt(Doubt.ABSURD_SOLUTION, "depth " + Numbers.fixed(depthKm, 0) + " km"))
                : Optional.empty();
    }

    /** Only Hypo71 gives an origin without an RMS, when that is too large for its print file. */
    private static String rms(Origin origin) {
        Double rmsS = origin.quality().rmsS();
        return rmsS == null ? "RMS too large to print" : "RMS " + Numbers.fixed(rmsS, rmsS < 10 ? 2 : 0) + " s";
    }

    /** No more than a quarter of the picks were set aside, and none is so far off that its clock or its event must be wrong. */
    private boolean hasUsualOutliers(List<JudgedPick> picks) {
        if (!expectsOutliers) {
            return false;
        }
        List<JudgedPick> outliers =
                picks.stream().filter(pick -> !pick.arrival().hasWeight()).toList();
        return 4 * outliers.size() <= picks.size()
                && outliers.stream()
                        .allMatch(pick ->
                                Math.abs(requireNonNullElse(pick.arrival().residualS(), 0.0))
                                        <= 3 * limits.absurdRmsS(pick.distanceKm()));
    }

    private Optional<Doubt> contradictions(Origin origin, List<JudgedPick> picks, boolean fitsPoorly) {
        // What FixedHypocenter leaves out is left out at the user's wish.
        List<JudgedPick> judged = origin.fixed().contains(Origin.Fixed.EPICENTER)
                ? picks.stream().filter(pick -> pick.arrival().used()).toList()
                : picks;
        List<JudgedPick> timed = judged.stream()
                .filter(pick -> pick.arrival().residualS() != null)
                .toList();
        boolean overflowed = judged.stream()
                .anyMatch(pick -> pick.arrival().used() && pick.arrival().residualS() == null);
        List<String> names = overflowed ? List.of() : Outliers.of(origin, timed, limits);
        if (names.isEmpty() && fitsPoorly) {
            names = ImpossiblePicks.of(judged, limits);
        } else if (names.isEmpty() && timed.size() < judged.size()) {
            names = ImpossiblePicks.ofWrongClocks(judged);
        }
        if (names.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Doubt(
                Doubt.CONTRADICTING_PICKS,
                String.join(", ", names.subList(0, Math.min(names.size(), NAMED_PICKS)))
                        + (names.size() > NAMED_PICKS ? " and " + (names.size() - NAMED_PICKS) + " more" : "")));
    }

    /** A level such as GT1 is a claim that others rely on. Hypo71's grades A to D are none. */
    private static Origin.Quality withoutGroundTruthLevel(Origin.Quality quality) {
        if (quality.grade() == null || !requireNonNull(quality.grade()).startsWith("GT")) {
            return quality;
        }
        return new Origin.Quality(
                quality.rmsS(),
                quality.gapDeg(),
                quality.secondaryGapDeg(),
                quality.distances(),
                quality.associatedStations(),
                quality.usedStations(),
                quality.depthPhases(),
                null,
                quality.unweightedRmsS());
    }
}
