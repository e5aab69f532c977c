package io.hypoloc.catalog.internal;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The arrivals of located events that were not used, or that a setting left without weight, counted by reason. */
final class UnusedArrivals {
    private static final int MOST_REASONS = 8;
    private static final Pattern OF_STATION = Pattern.compile(
            "station .*? ((?:is not|has no epoch|is switched off) in the inventory.*|is ambiguous).*", Pattern.DOTALL);

    private final Map<String, Integer> unused = new TreeMap<>();
    private final Map<String, Integer> weightless = new TreeMap<>();

    void add(Origin origin) {
        for (Arrival arrival : origin.arrivals()) {
            String exclusion = arrival.exclusion();
            if (exclusion != null) {
                unused.merge(
                        arrival.observation().pick() == null ? "the pick is missing or unreadable" : general(exclusion),
                        1,
                        Integer::sum);
            } else if (arrival.zeroWeightReason() != null) {
                weightless.merge(arrival.zeroWeightReason(), 1, Integer::sum);
            }
        }
    }

    /** Warnings have named the stations already, and --arrivals names the picks. */
    private static String general(String exclusion) {
        Matcher station = OF_STATION.matcher(exclusion);
        return station.matches()
                ? "the station " + station.group(1)
                : exclusion.startsWith("it repeats pick ") ? "it repeats another pick" : exclusion;
    }

    int total() {
        return unused.values().stream().mapToInt(Integer::intValue).sum();
    }

    List<String> summary() {
        List<String> lines = lines(unused, "not used");
        lines.addAll(lines(weightless, "given no weight"));
        return lines;
    }

    /** The commonest first. */
    private static List<String> lines(Map<String, Integer> counts, String fate) {
        List<Map.Entry<String, Integer>> ordered = new ArrayList<>(counts.entrySet());
        ordered.sort(Map.Entry.<String, Integer>comparingByValue().reversed());
        List<String> lines = new ArrayList<>();
        ordered.stream()
                .limit(MOST_REASONS)
                .forEach(reason ->
                        lines.add(Tally.counted(reason.getValue(), "arrival", fate + ": " + reason.getKey())));
        int rest = ordered.stream()
                .skip(MOST_REASONS)
                .mapToInt(Map.Entry::getValue)
                .sum();
        if (rest > 0) {
            lines.add(Tally.counted(rest, "arrival", fate + " for other reasons, which --arrivals lists"));
        }
        return lines;
    }
}
