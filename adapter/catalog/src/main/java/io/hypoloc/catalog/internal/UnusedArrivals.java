package io.hypoloc.catalog.internal;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The arrivals of located events that were not used, counted by reason. */
final class UnusedArrivals {
    private static final int MOST_REASONS = 8;
    private static final Pattern OF_STATION =
            Pattern.compile("station .*? ((?:is not|has no epoch) in the inventory.*|is ambiguous).*", Pattern.DOTALL);

    private final Map<String, Integer> counts = new TreeMap<>();

    void add(Origin origin) {
        for (Arrival arrival : origin.arrivals()) {
            String exclusion = arrival.exclusion();
            if (exclusion != null) {
                counts.merge(
                        arrival.observation().pick() == null ? "the pick is missing or unreadable" : general(exclusion),
                        1,
                        Integer::sum);
            }
        }
    }

    /** Warnings have named the stations already. */
    private static String general(String exclusion) {
        Matcher station = OF_STATION.matcher(exclusion);
        return station.matches() ? "the station " + station.group(1) : exclusion;
    }

    int total() {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** The commonest first. */
    List<String> summary() {
        List<Map.Entry<String, Integer>> ordered = new ArrayList<>(counts.entrySet());
        ordered.sort(Map.Entry.<String, Integer>comparingByValue().reversed());
        List<String> lines = new ArrayList<>();
        ordered.stream()
                .limit(MOST_REASONS)
                .forEach(reason -> lines.add(line(reason.getValue(), ": " + reason.getKey())));
        int rest = ordered.stream()
                .skip(MOST_REASONS)
                .mapToInt(Map.Entry::getValue)
                .sum();
        if (rest > 0) {
            lines.add(line(rest, " for other reasons, which --arrivals lists"));
        }
        return lines;
    }

    private static String line(int count, String reason) {
        return Tally.counted(count, (count == 1 ? "arrival" : "arrivals") + " unused" + reason);
    }
}
