package io.hypoloc.model;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A located event.
 *
 * @param fixed what was given, not solved for
 * @param arrivals one per observation of the request, in its order
 * @param doubts the reasons not to trust it; none for a sound origin
 */
public record Origin(
        Hypocenter hypocenter,
        Uncertainty uncertainty,
        Set<Fixed> fixed,
        Method method,
        Quality quality,
        Remarks remarks,
        List<Arrival> arrivals,
        DepthSearch depthSearch,
        List<Doubt> doubts) {
    public Origin {
        fixed = Set.copyOf(fixed);
        arrivals = List.copyOf(arrivals);
        doubts = List.copyOf(doubts);
    }

    /** An origin without doubts. */
    public Origin(
            Hypocenter hypocenter,
            Uncertainty uncertainty,
            Set<Fixed> fixed,
            Method method,
            Quality quality,
            Remarks remarks,
            List<Arrival> arrivals,
            DepthSearch depthSearch) {
        this(hypocenter, uncertainty, fixed, method, quality, remarks, arrivals, depthSearch, List.of());
    }

    /** An origin without doubts, found without trial depths. */
    public Origin(
            Hypocenter hypocenter,
            Uncertainty uncertainty,
            Set<Fixed> fixed,
            Method method,
            Quality quality,
            Remarks remarks,
            List<Arrival> arrivals) {
        this(hypocenter, uncertainty, fixed, method, quality, remarks, arrivals, DepthSearch.NONE);
    }

    /** A part of the hypocentre. */
    public enum Fixed {
        TIME,
        EPICENTER,
        DEPTH
    }

    /** The names of the method and the Earth model, as catalogues record them. */
    public record Method(String methodId, String earthModelId) {}

    /**
     * The fit and the station coverage.
     *
     * @param secondaryGapDeg the widest gap that opens when one station is taken away
     * @param grade the locator's own mark, such as Hypo71's A to D
     * @param unweightedRmsS of all used arrivals alike
     */
    public record Quality(
            @Nullable Double rmsS,
            @Nullable Double gapDeg,
            @Nullable Double secondaryGapDeg,
            @Nullable Distances distances,
            int associatedStations,
            int usedStations,
            int depthPhases,
            @Nullable String grade,
            @Nullable Double unweightedRmsS) {
        /** Without an unweighted RMS. */
        public Quality(
                @Nullable Double rmsS,
                @Nullable Double gapDeg,
                @Nullable Double secondaryGapDeg,
                @Nullable Distances distances,
                int associatedStations,
                int usedStations,
                int depthPhases,
                @Nullable String grade) {
            this(rmsS, gapDeg, secondaryGapDeg, distances, associatedStations, usedStations, depthPhases, grade, null);
        }
    }

    /** From the epicentre to the stations. */
    public record Distances(double minimumDeg, double medianDeg, double maximumDeg) {}

    /** The origin's type and evaluation status in SCML's words, and its comments. */
    public record Remarks(@Nullable String type, @Nullable String status, List<Comment> comments) {
        public static final Remarks NONE = new Remarks(null, null, List.of());
        /** The locator found this origin but does not stand by it. */
        public static final Remarks REJECTED = new Remarks(null, "rejected", List.of());

        public Remarks {
            comments = List.copyOf(comments);
        }

        public boolean isRejected() {
            return "rejected".equals(status);
        }
    }

    /** A text, under an ID that says what it is about. */
    public record Comment(String id, String text) {}

    /** The same origin with these doubts in place of its own. */
    public Origin withDoubts(List<Doubt> others) {
        return new Origin(hypocenter, uncertainty, fixed, method, quality, remarks, arrivals, depthSearch, others);
    }

    public int usedPhaseCount() {
        int count = 0;
        for (Arrival arrival : arrivals) {
            count += arrival.used() ? 1 : 0;
        }
        return count;
    }
}
