package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Derived delays in words. */
public final class DelaySummary {
    /** The share of the RMS that the common delay must leave, at most, to be mentioned. */
    private static final double WORTH_TELLING = 0.95;

    private static final int NAMED_STATIONS = 100;

    /**
     * The median RMS of the locator that will use the delays.
     *
     * @param withCommonS before the zero was set
     */
    public record Fit(double withoutS, double withS, double withCommonS) {}

    private DelaySummary() {}

    public static List<String> warnings(DerivedDelays result, DelayInversion.Options options, Fit fit) {
        List<String> warnings = new ArrayList<>();
        if (!result.tooFew().isEmpty()) {
            warnings.add(tooFew(result.tooFew(), options.leastCount()));
        }
        if (!result.settled()) {
            warnings.add("the delays had not settled after " + Text.count(options.mostRounds(), "round")
                    + "; raise --rounds, or --damping if they keep growing");
        }
        if (fit.withS > fit.withoutS) {
            warnings.add("the events fit worse with these delays than without");
        }
        DerivedDelays.OtherCrust other = result.otherCrust();
        if (other != null) {
            Double topKm = other.topKm();
            warnings.add("the residuals suggest another crust, with "
                    + (topKm == null ? "Vp/Vs" : "Vp below " + Numbers.format(topKm) + " km") + " nearer "
                    + Numbers.fixed(other.wanted(), 2) + " than " + Numbers.fixed(other.given(), 2)
                    + (topKm == null ? "" : " km/s") + ", which would move the events by "
                    + Numbers.fixed(other.shiftKm(), 1)
                    + " km. In a wrong crust, delays lower the RMS but can make the hypocentres worse (the delays' standard"
                    + " errors include this). hypoloc invert solves for the crust and the delays together");
        }
        if (result.clusterShift() != null) {
            warnings.add(compact(result.clusterShift()));
        }
        return warnings;
    }

    public static List<String> summary(DerivedDelays result, DelayInversion.Options options, Fit fit) {
        DoubleSummaryStatistics delaysS =
                result.delays().stream().mapToDouble(SiteDelay::pDelayS).summaryStatistics();
        String zero = options.reference() != null
                ? options.reference() + " at 0"
                : "a mean of " + (options.keepsCommon() ? seconds(delaysS.getAverage(), 3) : "0");
        List<String> lines = new ArrayList<>();
        lines.add("Derived " + Text.count(delaysS.getCount(), "delay") + " from " + result.used() + " of "
                + Text.count(result.events(), "event") + " in " + Text.count(result.rounds(), "round") + ": "
                + Numbers.fixed(delaysS.getMin(), 3) + " to " + seconds(delaysS.getMax(), 3) + ", with " + zero + ".");
        lines.add("The median RMS is " + seconds(fit.withoutS, 2) + " without them and " + seconds(fit.withS, 2)
                + " with them.");
        if (fit.withCommonS < WORTH_TELLING * fit.withS) {
            lines.add((result.commonS() > 0 ? "Adding " : "Subtracting ") + seconds(Math.abs(result.commonS()), 3)
                    + " at every station would fit the S picks better, with an RMS of "
                    + seconds(fit.withCommonS, 2) + "; --keep-common does so.");
        }
        return lines;
    }

    static String tooFew(Map<StationDelays.Codes, Integer> counts, int leastCount) {
        return "no delay for " + Text.count(counts.size(), "station") + " with under "
                + Text.count(leastCount, "reading")
                + " (--min-count): "
                + counts.entrySet().stream()
                        .limit(NAMED_STATIONS)
                        .map(station -> station.getKey() + " (" + station.getValue() + ")")
                        .collect(Collectors.joining(", "))
                + (counts.size() > NAMED_STATIONS ? " and " + (counts.size() - NAMED_STATIONS) + " more" : "");
    }

    static String compact(ClusterShift shift) {
        return "the events form a compact cluster, so the picks cannot tell station delays from a shift of the whole"
                + " cluster. It has moved "
                + Numbers.fixed(shift.horizontalKm(), 1) + " km sideways and "
                + Numbers.fixed(Math.abs(shift.downKm()), 1)
                + " km " + (shift.downKm() < 0 ? "up" : "down")
                + ", which may be wrong. The delays' standard errors include this, but a locator's ellipses will not;"
                + " add events from elsewhere";
    }

    private static String seconds(double valueS, int decimals) {
        return Numbers.fixed(valueS, decimals) + " s";
    }
}
