package io.hypoloc.catalog.internal;

import io.hypoloc.model.Doubt;
import io.hypoloc.model.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How many origins have doubts, for a closing summary. */
public final class DoubtCounts {
    private final Map<String, Integer> byKind = new TreeMap<>();
    private int doubtful;

    public static boolean isAbsurd(Origin origin) {
        return origin.doubts().stream().anyMatch(doubt -> doubt.kind().equals(Doubt.ABSURD_SOLUTION));
    }

    public void add(Origin origin) {
        if (!origin.doubts().isEmpty()) {
            doubtful++;
            origin.doubts().stream().map(Doubt::kind).distinct().forEach(kind -> byKind.merge(kind, 1, Integer::sum));
        }
    }

    int absurd() {
        return byKind.getOrDefault(Doubt.ABSURD_SOLUTION, 0);
    }

    /** No line if there are none. */
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        if (doubtful > 0) {
            lines.add(Tally.counted(
                    doubtful,
                    "event",
                    byKind.entrySet().stream()
                            .sorted(Map.Entry.<String, Integer>comparingByValue()
                                    .reversed())
                            .map(kind -> kind.getKey() + " (" + kind.getValue() + ")")
                            .collect(Collectors.joining(", ", "with doubts: ", ""))));
        }
        if (absurd() > 0) {
            lines.add(Tally.counted(absurd(), "event", "rejected as absurd"));
        }
        return lines;
    }
}
