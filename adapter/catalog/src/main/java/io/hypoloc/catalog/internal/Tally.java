package io.hypoloc.catalog.internal;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Notice;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** The counts of a run, for its closing summary. */
public final class Tally {
    private final Map<Outcome.Reason, Integer> failures = new EnumMap<>(Outcome.Reason.class);
    private final Map<Notice, Integer> notices = new HashMap<>();
    private final DoubtCounts doubts = new DoubtCounts();
    private int total;
    private int located;
    private int unresolved;
    private final UnusedArrivals unused = new UnusedArrivals();
    private int weightlessArrivals;

    public void add(Outcome outcome) {
        total++;
        outcome.notices().forEach(notice -> notices.merge(notice, 1, Integer::sum));
        if (outcome instanceof Outcome.Located success) {
            located++;
            doubts.add(success.origin());
            for (Arrival arrival : success.origin().arrivals()) {
                weightlessArrivals += arrival.used() && arrival.zeroWeightReason() != null ? 1 : 0;
            }
            unresolved += success.origin().depthSearch().isUnresolved() ? 1 : 0;
            unused.add(success.origin());
        } else if (outcome instanceof Outcome.NotLocated failure) {
            failures.merge(failure.reason(), 1, Integer::sum);
        }
    }

    public int total() {
        return total;
    }

    public int located() {
        return located;
    }

    /** Of those located. */
    public int absurd() {
        return doubts.absurd();
    }

    public boolean engineFailed() {
        return failures.containsKey(Outcome.Reason.ENGINE_FAILED);
    }

    public List<String> summary(Duration elapsed) {
        List<String> lines = new ArrayList<>();
        lines.add("Located " + located + " of " + Text.count(total, "event") + " in "
                + Numbers.fixed(elapsed.toMillis() / 1000.0, 1) + " s"
                + (unused.total() == 0 ? "." : "; " + Text.count(unused.total(), "arrival") + " not used."));
        failures.forEach((reason, count) -> lines.add(counted(
                count, "not located: " + reason.name().toLowerCase(Locale.ROOT).replace('_', ' '))));
        lines.addAll(doubts.summary());
        if (weightlessArrivals > 0) {
            lines.add(counted(weightlessArrivals, "arrivals left without weight by a setting, which --arrivals names"));
        }
        if (unresolved > 0) {
            lines.add(counted(unresolved, "with an unresolved depth"));
        }
        notices.keySet().stream()
                .filter(notice -> !isPluginRow(notice))
                .sorted(Comparator.comparing(Notice::code))
                .forEach(notice -> lines.add(counted(requireNonNull(notices.get(notice)), notice.description())));
        lines.addAll(unused.summary());
        return lines;
    }

    /** Where the SeisComP plugin would have given something else. */
    public List<String> againstPlugin() {
        List<String> lines = new ArrayList<>();
        List<Notice> ordered = notices.keySet().stream()
                .filter(Tally::isPluginRow)
                .sorted(Comparator.comparing((Notice notice) ->
                                Character.isDigit(notice.code().charAt(0)))
                        .thenComparingInt(notice -> notice.code().length())
                        .thenComparing(Notice::code))
                .toList();
        if (ordered.stream().anyMatch(Notice::changesSolution)) {
            lines.add("Events that the SeisComP plugin treats otherwise, by row of docs/switching.md:");
        }
        StringJoiner minor = new StringJoiner(", ", "Reported otherwise than by the plugin: ", ".").setEmptyValue("");
        for (Notice notice : ordered) {
            int count = requireNonNull(notices.get(notice));
            if (notice.changesSolution()) {
                lines.add(counted(count, "row " + notice.code() + ": " + notice.description()));
            } else {
                minor.add(count + " by row " + notice.code() + " (" + notice.description() + ")");
            }
        }
        if (minor.length() > 0) {
            lines.add(minor.toString());
        }
        return lines;
    }

    private static boolean isPluginRow(Notice notice) {
        return notice.code().matches("L?\\d+");
    }

    static String counted(int count, String what) {
        return " ".repeat(Math.max(2, 7 - Integer.toString(count).length())) + count + " " + what;
    }
}
