package io.hypoloc.catalog.internal;

import io.hypoloc.model.Notice;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The counts of a run, for its closing summary. */
public final class Tally {
    private final Map<Outcome.Reason, Integer> failures = new EnumMap<>(Outcome.Reason.class);
    private final Map<Notice, Integer> notices = new HashMap<>();
    private final DoubtCounts doubts = new DoubtCounts();
    private int total;
    private int located;
    private int unresolved;
    private final UnusedArrivals unused = new UnusedArrivals();
    private final boolean inDetail;

    public Tally() {
        this(false);
    }

    /** {@code inDetail} also tells of the plugin's faults that change no location. */
    public Tally(boolean inDetail) {
        this.inDetail = inDetail;
    }

    public void add(Outcome outcome) {
        total++;
        outcome.notices().forEach(notice -> notices.merge(notice, 1, Integer::sum));
        if (outcome instanceof Outcome.Located success) {
            located++;
            doubts.add(success.origin());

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
        failures.forEach((reason, count) -> lines.add(counted(count, "event", "not located: " + inWords(reason))));
        lines.addAll(doubts.summary());
        if (unresolved > 0) {
            lines.add(counted(unresolved, "event", "with an unresolved depth"));
        }
        lines.addAll(noticeLines(notice -> !isPluginFault(notice)));
        lines.addAll(unused.summary());
        return lines;
    }

    /** The events that meet a fault of the SeisComP plugin. */
    public List<String> againstPlugin() {
        List<String> lines = new ArrayList<>();
        List<String> inLocation = noticeLines(notice -> isPluginFault(notice) && notice.changesSolution());
        if (!inLocation.isEmpty()) {
            lines.add("Affected by known faults of the SeisComP plugin (see docs/switching.md):");
            lines.addAll(inLocation);
        }
        List<String> inReporting = noticeLines(notice -> isPluginFault(notice) && !notice.changesSolution());
        if (inDetail && !inReporting.isEmpty()) {
            lines.add("The plugin would also report some details differently:");
            lines.addAll(inReporting);
        }
        return lines;
    }

    /** The commonest first. */
    private List<String> noticeLines(Predicate<Notice> wanted) {
        return notices.entrySet().stream()
                .filter(entry -> wanted.test(entry.getKey()))
                .sorted(Map.Entry.<Notice, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(entry -> entry.getKey().code()))
                .map(entry -> counted(entry.getValue(), "event", entry.getKey().description()))
                .toList();
    }

    private static boolean isPluginFault(Notice notice) {
        return notice.code().matches("L?\\d+");
    }

    private static String inWords(Outcome.Reason reason) {
        return switch (reason) {
            case TOO_FEW_PICKS -> "too few picks";
            case NO_SOLUTION -> "no solution was found";
            case BAD_INPUT -> "the input is faulty";
            case BEYOND_LIMIT -> "beyond a limit of the locator";
            case ENGINE_FAILED -> "the engine failed";
        };
    }

    /** A line such as "12 events with doubts", indented so that the counts of a summary align. */
    public static String counted(int count, String noun, String what) {
        return " ".repeat(Math.max(2, 7 - Integer.toString(count).length())) + Text.count(count, noun) + " " + what;
    }
}
