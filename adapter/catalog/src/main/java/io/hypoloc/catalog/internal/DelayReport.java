package io.hypoloc.catalog.internal;

import io.hypoloc.model.internal.DelayTable;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Table;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;

/** Derived delays as a file, and in words. */
public final class DelayReport {
    /** Columns are only ever added at the end. */
    public static final List<String> HEADER = List.of(
            DelayTable.NETWORK, DelayTable.STATION, DelayTable.DELAY, "standard_error_s", "p_readings", "s_readings");

    /** The share of the RMS that the common delay must leave, at most, to be mentioned. */
    private static final double WORTH_TELLING = 0.95;

    private DelayReport() {}

    public static void write(DelaySearch.Result result, Table.Sink table) {
        for (DelaySearch.Delay delay : result.delays()) {
            table.text(delay.station().network())
                    .text(delay.station().station())
                    .decimal(delay.delayS(), 3)
                    .decimal(delay.errorS(), 3)
                    .number(delay.pCount())
                    .number(delay.sCount())
                    .endRow();
        }
    }

    public static List<String> warnings(DelaySearch.Result result, DelaySearch.Options options) {
        List<String> warnings = new ArrayList<>();
        if (result.delays().isEmpty()) {
            return warnings;
        }
        if (!result.tooFew().isEmpty()) {
            warnings.add("no delay for " + Text.count(result.tooFew().size(), "station") + " with under "
                    + Text.count(options.leastCount(), "reading") + " (--min-count): "
                    + result.tooFew().entrySet().stream()
                            .map(station -> station.getKey() + " (" + station.getValue() + ")")
                            .collect(Collectors.joining(", ")));
        }
        if (!result.settled()) {
            warnings.add("the delays had not settled after " + Text.count(options.mostRounds(), "round")
                    + "; raise --rounds, or --damping if they keep growing");
        }
        if (result.after().medianRmsS() > result.before().medianRmsS()) {
            warnings.add("the events fit worse with these delays than without");
        }
        return warnings;
    }

    public static String whyNone(DelaySearch.Result result, DelaySearch.Options options) {
        return "no delays were derived: "
                + (result.before().located() == 0
                        ? "no event was located"
                        : result.tooFew().isEmpty()
                                ? "no event has more readings than its own hypocentre takes up"
                                : "no station has " + Text.count(options.leastCount(), "reading")
                                        + " (--min-count); the most is "
                                        + Collections.max(result.tooFew().values()));
    }

    public static List<String> summary(DelaySearch.Result result, DelaySearch.Options options, int events) {
        DoubleSummaryStatistics delaysS =
                result.delays().stream().mapToDouble(DelaySearch.Delay::delayS).summaryStatistics();
        String zero = options.reference() != null
                ? options.reference() + " at 0"
                : "a mean of " + (options.keepsCommon() ? seconds(delaysS.getAverage(), 3) : "0");
        List<String> lines = new ArrayList<>();
        lines.add("Derived " + Text.count(delaysS.getCount(), "delay") + " from "
                + result.withCommon().informative() + " of "
                + Text.count(events, "event") + " in " + Text.count(result.rounds(), "round") + ": "
                + Numbers.fixed(delaysS.getMin(), 3) + " to " + seconds(delaysS.getMax(), 3) + ", with " + zero + ".");
        lines.add("The median RMS is " + seconds(result.before().medianRmsS(), 2) + " without them and "
                + seconds(result.after().medianRmsS(), 2) + " with them.");
        if (!options.keepsCommon()
                && result.withCommon().medianRmsS()
                        < WORTH_TELLING * result.after().medianRmsS()) {
            lines.add("The S picks ask for " + Numbers.fixed(Math.abs(result.commonS()), 3) + " s "
                    + (result.commonS() > 0 ? "more" : "less") + " at every station, which gives "
                    + seconds(result.withCommon().medianRmsS(), 2) + "; --keep-common keeps that.");
        }
        return lines;
    }

    private static String seconds(double valueS, int decimals) {
        return Numbers.fixed(valueS, decimals) + " s";
    }
}
