package io.hypoloc.hypo71.internal.uncertainty;

import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.model.DepthSearch;
import io.hypoloc.model.internal.LinearFit;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Judges a depth by its error and by the trials that led to it. */
public final class DepthMarks {
    private static final double RIVAL_APART_KM = 2;
    private static final double RIVAL_RMS_SHARE = 0.1;
    private static final double RIVAL_RMS_S = 0.01;
    private static final double HALF_DIGIT_KM = 0.005;
    private static final double TOUCHING_KM = 0.1;
    private static final double NEAR_CEILING_KM = 1;

    /** An error of this much either way spans a crust of 30 km. */
    private static final double HALF_CRUST_KM = 15;

    /** A smaller error leaves a source shallow, even if it reaches the surface. */
    private static final double SHALLOW_KM = 5;

    /** Printed values are hundredths, whose differences are inexact in binary. */
    private static final double SLACK = 1e-6;

    private DepthMarks() {}

    /**
     * {@code fit} is that of the solution, which lies at {@code depthKm} with {@code rmsS}.
     *
     * @param reachKm how far its 90 % ellipsoid reaches up and down
     */
    public static DepthSearch of(
            Profile profile,
            List<DepthSearch.Trial> runs,
            double depthKm,
            @Nullable Double rmsS,
            @Nullable LinearFit fit,
            double reachKm) {
        Set<DepthSearch.Mark> marks = EnumSet.noneOf(DepthSearch.Mark.class);
        // With INST 1 no trial is meant to move.
        boolean free = !profile.search().fixesDepth();
        if (free && isAtCeiling(profile.ceilingKm(), depthKm, fit)) {
            marks.add(DepthSearch.Mark.CEILING);
        }
        if (reachKm >= Math.min(Math.max(depthKm, SHALLOW_KM), HALF_CRUST_KM)) {
            marks.add(DepthSearch.Mark.WIDE);
        }
        List<DepthSearch.Trial> trials = runs.stream()
                .filter(run -> run.stage() == DepthSearch.Stage.TRIAL)
                .toList();
        boolean searchedAgain = runs.get(runs.size() - 1).stage() == DepthSearch.Stage.SECOND_SEARCH;
        // The final run starts afresh, and may end far from the winner; then the winner itself is a rival.
        boolean rivalled = hasRival(trials, depthKm, rmsS);
        for (DepthSearch.Trial trial : trials) {
            DepthSearch.End end = trial.end();
            // After a second search the best trial says something of the depth only if it ended near the result.
            if (trial.best() && end != null && !(searchedAgain && Math.abs(end.depthKm() - depthKm) > RIVAL_APART_KM)) {
                if (free && Math.abs(end.depthKm() - trial.startKm()) < HALF_DIGIT_KM + SLACK) {
                    marks.add(DepthSearch.Mark.STUCK);
                }
                rivalled |= hasRival(trials, end.depthKm(), end.rmsS());
            }
        }
        if (rivalled) {
            marks.add(DepthSearch.Mark.RIVAL);
        }
        return new DepthSearch(runs, marks);
    }

    /**
     * The engine answers a step through the ceiling by moving the source toward sea level. So a pressed source ends at
     * sea level with nothing to hold it there, or nearby with residuals that still pull it through.
     */
    private static boolean isAtCeiling(double ceilingKm, double depthKm, @Nullable LinearFit fit) {
        if (depthKm <= ceilingKm + TOUCHING_KM + SLACK) {
            return true;
        }
        if (fit == null || depthKm > Math.max(ceilingKm, 0) + NEAR_CEILING_KM) {
            return false;
        }
        double reachKm = Math.abs(depthKm) <= TOUCHING_KM + SLACK ? fit.depthErrorKm() : 0;
        return depthKm + fit.remainingStep()[LinearFit.DOWN] - reachKm <= ceilingKm;
    }

    private static boolean hasRival(List<DepthSearch.Trial> trials, double depthKm, @Nullable Double rmsS) {
        for (DepthSearch.Trial trial : trials) {
            DepthSearch.End end = trial.end();
            Double otherS = end == null ? null : end.rmsS();
            if (end != null
                    && otherS != null
                    && rmsS != null
                    && Math.abs(end.depthKm() - depthKm) > RIVAL_APART_KM + SLACK
                    && otherS - rmsS <= Math.max(RIVAL_RMS_SHARE * rmsS, RIVAL_RMS_S) + SLACK) {
                return true;
            }
        }
        return false;
    }
}
