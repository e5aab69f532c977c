package io.hypoloc.pipeline.internal.locators;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.catalog.NetworkSetups;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.NetworkSetup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The files of stations that bring more than positions, in the order in which they are read.
 *
 * @param withCrust decks and the like, whose delays and settings count only together with their crust
 * @param withDelays those that have no crust
 */
record StationFiles(List<Path> withCrust, List<Path> withDelays) {
    static final StationFiles NONE = new StationFiles(List.of(), List.of());

    static StationFiles among(List<Path> sources) {
        Map<Boolean, List<Path>> byCrust = NetworkSetups.among(sources).stream()
                .collect(Collectors.partitioningBy(file -> NetworkSetups.kind(file) == NetworkSetups.Kind.CRUST));
        return new StationFiles(requireNonNull(byCrust.get(true)), requireNonNull(byCrust.get(false)));
    }

    /** Of several, the last counts, as it does for a station's position. */
    Optional<Path> crust() {
        return withCrust.stream().reduce((earlier, later) -> later);
    }

    /** Those of the files without a crust. Where two of them list a station, the later one counts. */
    StationDelays delays(LocatorFiles files) {
        Map<StationDelays.Codes, List<StationDelays.Entry>> byStation = new LinkedHashMap<>();
        for (Path file : withDelays) {
            byStation.putAll(requireNonNull(files.setup(file)).delays().entries().stream()
                    .collect(Collectors.groupingBy(
                            StationDelays.Entry::codes, LinkedHashMap::new, Collectors.toList())));
        }
        return new StationDelays(
                byStation.values().stream().flatMap(List::stream).toList());
    }

    /**
     * Says what a run took from these files, and from one of their kind that an option names.
     *
     * @param crust the file whose crust is used; absent if that is no such file
     * @param usesSettings whether that file's settings are used too
     */
    List<String> summary(@Nullable NetworkSetup crust, boolean usesSettings, StationDelays used, LocatorFiles files) {
        List<String> lines = new ArrayList<>();
        if (crust != null) {
            String settings = crust.layers() == null
                    ? "Hypo71's settings"
                    : crust.profile().containsKey("XFAR") ? "the trial depth, XNEAR and XFAR" : "the trial depth";
            lines.add(crust.file() + " gives the crust"
                    + (usesSettings ? ", and " + settings + "." : "; not used: " + settings + "."));
            lines.addAll(crust.remarks());
            summariseDelays(crust, used, lines);
        }
        for (Path file : withCrust) {
            if (crust == null || !crust.file().equals(file)) {
                lines.add(
                        file
                                + " gives the stations; its crust is not used, nor are the delays and settings that belong to that.");
            }
        }
        withDelays.forEach(file -> summariseDelays(requireNonNull(files.setup(file)), used, lines));
        return lines;
    }

    private static void summariseDelays(NetworkSetup setup, StationDelays used, List<String> lines) {
        List<StationDelays.Entry> own = setup.delays().entries();
        long count = own.stream()
                .filter(entry -> entry.delayS() != 0)
                .map(StationDelays.Entry::codes)
                .distinct()
                .count();
        if (count > 0) {
            lines.add(
                    Collections.disjoint(new HashSet<>(used.entries()), own)
                            ? "The station delays of " + setup.file()
                                    + " are not used, since others are named, or none."
                            : setup.file() + " gives the delays of " + Text.count(count, "station") + ".");
        }
    }
}
