package io.hypoloc.calibration.internal.decomposition;

import java.util.Set;

/**
 * The settings of a decomposition.
 *
 * @param pErrorS the standard error of a P pick that states none
 * @param sErrorS the same for S
 * @param blunderS a pick this far from what its event and its station-phase predict is dropped before it can do harm
 * @param outlierSigmas a pick whose final residual is this many standard errors is removed
 * @param toleranceKm the iteration ends when no event moves as far, or by a tenth as many seconds
 * @param mostRounds of one solution; it is repeated after outliers are removed
 * @param dropsWeak events that the picks do not tie to the cluster are left out, where otherwise they are refused
 */
public record Tuning(
        double pErrorS,
        double sErrorS,
        double blunderS,
        double outlierSigmas,
        double toleranceKm,
        int mostRounds,
        boolean dropsWeak,
        Hypocentroid hypocentroid) {
    public static final Tuning DEFAULT =
            new Tuning(0.05, 0.1, 0.5, 4, 0.001, 100, false, new Hypocentroid(Freedom.FREE, 0.1, Set.of(), 0, 180));

    Tuning droppingWeak() {
        return new Tuning(pErrorS, sErrorS, blunderS, outlierSigmas, toleranceKm, mostRounds, true, hypocentroid);
    }

    Tuning keepingMeanDepth() {
        return new Tuning(
                pErrorS,
                sErrorS,
                blunderS,
                outlierSigmas,
                toleranceKm,
                mostRounds,
                dropsWeak,
                new Hypocentroid(
                        Freedom.EPICENTRE,
                        hypocentroid.modelErrorS(),
                        hypocentroid.phases(),
                        hypocentroid.nearestDeg(),
                        hypocentroid.farthestDeg()));
    }

    /** What of the cluster's mean position is solved for. The rest stays as in the input; the origin time is always solved for. */
    public enum Freedom {
        FREE,
        EPICENTRE,
        FIXED
    }

    /**
     * How the cluster as a whole is located.
     *
     * @param modelErrorS the expected error of a travel time
     * @param phases those that take part; empty for all
     */
    public record Hypocentroid(
            Freedom freedom, double modelErrorS, Set<String> phases, double nearestDeg, double farthestDeg) {}
}
