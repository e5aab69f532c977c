package io.hypoloc.catalog.internal.selection;

import static java.util.Objects.requireNonNull;

import io.hypoloc.catalog.internal.Lineage;
import io.hypoloc.catalog.internal.Tally;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.NewOrigins;
import io.hypoloc.model.internal.event.Position;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Applies a {@link Selection} to one event after another, and counts what each limit removed. */
public final class Selector {
    private final Selection limits;
    private final Map<Selection.Reason, Integer> removed = new EnumMap<>(Selection.Reason.class);
    private final Set<String> keptIds = new HashSet<>();
    private int kept;
    private boolean sawOurs;

    public Selector(Selection limits) {
        this.limits = limits;
    }

    public boolean keepsAll() {
        return limits.keepsAll();
    }

    /** Those that may end within the span of time. The others are counted as removed, and need no locating. */
    public List<Supplier<Event>> worthLocating(List<Supplier<Event>> events) {
        if (limits.span().isOpen()) {
            return events;
        }
        List<Supplier<Event>> chosen = new ArrayList<>();
        for (Supplier<Event> event : events) {
            EventOrigin input = event.get().toLocate();
            if (limits.span().mayHold(input)) {
                chosen.add(event);
            } else {
                keep(input, limits.objection(input.withPosition(Position.UNKNOWN), false));
            }
        }
        return chosen;
    }

    /** For what a locator has just made of {@code input}. */
    public boolean keeps(EventOrigin input, Outcome outcome) {
        sawOurs = true;
        return keepsAll()
                || keep(
                        input,
                        outcome instanceof Outcome.Located located
                                ? limits.objection(NewOrigins.store(located.origin(), "", null, null), true)
                                : limits.objection(input, false));
    }

    /** Goes through the origins that stand for the events of a file, which may be a result. */
    public void forEachKept(Iterable<Event> events, BiConsumer<Event, Lineage.Entry> action) {
        Lineage lineage = new Lineage(events);
        for (Event event : events) {
            lineage.entries(event, false).stream().filter(this::keeps).forEach(entry -> action.accept(event, entry));
        }
    }

    private boolean keeps(Lineage.Entry entry) {
        EventOrigin origin = entry.origin();
        return origin != null
                ? keeps(origin)
                : keepsAll() || keep(requireNonNull(entry.input()), limits.objection(entry.input(), false));
    }

    public boolean keeps(EventOrigin stated) {
        if (keepsAll()) {
            return true;
        }
        sawOurs |= stated.remarks().comments().stream()
                .anyMatch(comment -> comment.id().startsWith("hypoloc::"));
        return keep(stated, limits.objection(stated, stated.position().isPlaced()));
    }

    /** Whether one of its origins has been kept. */
    public boolean hasKept(Event event) {
        return event.origins().isEmpty()
                ? keptIds.contains(event.toLocate().id())
                : event.origins().stream().anyMatch(origin -> keptIds.contains(origin.id()));
    }

    private boolean keep(EventOrigin origin, Selection.@Nullable Reason objection) {
        if (objection == null) {
            keptIds.add(origin.id());
            kept++;
        } else {
            removed.merge(objection, 1, Integer::sum);
        }
        return objection == null;
    }

    /** The selection was given events, and kept none. */
    public boolean removedAll() {
        return kept == 0 && !removed.isEmpty();
    }

    /** For the closing summary; none without a selection. */
    public List<String> summary() {
        if (keepsAll()) {
            return List.of();
        }
        int total = kept + removed.values().stream().mapToInt(Integer::intValue).sum();
        List<String> lines = new ArrayList<>();
        lines.add("Kept " + kept + " of " + Text.count(total, "event")
                + (removed.isEmpty() ? "." : ". Removed, each under the first limit that it fails:"));
        removed.forEach((reason, number) -> lines.add(Tally.counted(number, "event", words(reason))));
        if (limits.dropDoubtful() && kept > 0 && !sawOurs) {
            lines.add("--drop-doubtful found no origin that hypoloc has examined; relocate finds the doubts.");
        }
        return lines;
    }

    /** Gives a page the summary as one sentence, if there is a selection. */
    public void stateIn(Consumer<String> page) {
        List<String> lines = summary();
        if (!lines.isEmpty()) {
            page.accept(lines.get(0)
                    + lines.stream().skip(1).map(line -> " " + line.strip()).collect(Collectors.joining(";")));
        }
    }

    private String words(Selection.Reason reason) {
        return switch (reason) {
            case NO_TIME -> "without a time (--begin, --end)";
            case TOO_EARLY -> "before " + limits.span().first() + " (--begin)";
            case TOO_LATE -> "after " + limits.span().last() + " (--end)";
            case NOT_LOCATED -> "not located";
            case GAP -> "with a gap over " + number(limits.maxGapDeg()) + " degrees (--max-gap)";
            case NO_GAP -> "with no stated gap (--max-gap)";
            case RMS -> "with an RMS over " + number(limits.maxRmsS()) + " s (--max-rms)";
            case NO_RMS -> "with no stated RMS (--max-rms)";
            case PHASES -> "with fewer than " + limits.minPhases() + " used phases (--min-phases)";
            case NO_PHASES -> "with no stated number of phases (--min-phases)";
            case ERROR -> "with an error over " + number(limits.maxErrorKm()) + " km (--max-error)";
            case NO_ERROR -> "with no stated error (--max-error)";
            case DOUBTS -> "with doubts (--drop-doubtful)";
        };
    }

    private static String number(@Nullable Double limit) {
        return Numbers.format(requireNonNull(limit));
    }
}
