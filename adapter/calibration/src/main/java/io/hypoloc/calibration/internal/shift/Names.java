package io.hypoloc.calibration.internal.shift;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds a cluster's events by what ground truth calls them. */
public final class Names {
    /** What QuakeML, or a catalogue made from a table of picks, puts in front of an ID, so that one event has two spellings. */
    private static final Pattern AUTHORITY = Pattern.compile("^((smi|quakeml):[^/]+/)?(Event/)?");

    private final Map<String, List<Integer>> exact = new HashMap<>();
    private final Map<String, List<Integer>> loose = new HashMap<>();

    public Names(Cluster cluster) {
        for (int i = 0; i < cluster.rows().size(); i++) {
            Cluster.Row row = cluster.rows().get(i);
            exact.put(row.id(), List.of(i));
            for (String name :
                    new HashSet<>(List.of(bare(row.id()), bare(requireNonNullElse(row.alias(), row.id()))))) {
                loose.computeIfAbsent(name, key -> new ArrayList<>()).add(i);
            }
        }
    }

    /** The indices of the rows: that with this ID, or else all that have it as their alias or in another spelling. */
    public List<Integer> find(String name) {
        return exact.getOrDefault(name, loose.getOrDefault(bare(name), List.of()));
    }

    /** Of several names for one event, the first that the cluster knows, or else the first. */
    public String firstKnown(List<String> names) {
        return names.stream().filter(name -> !find(name).isEmpty()).findFirst().orElse(names.get(0));
    }

    private static String bare(String name) {
        return AUTHORITY.matcher(name).replaceFirst("");
    }
}
