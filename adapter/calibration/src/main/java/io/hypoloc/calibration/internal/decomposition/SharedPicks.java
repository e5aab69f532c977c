package io.hypoloc.calibration.internal.decomposition;

import io.hypoloc.calibration.internal.linear.Block;
import io.hypoloc.calibration.internal.linear.ClusterStep;
import io.hypoloc.calibration.internal.linear.Equation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The picks of the cluster step: those in use whose station and phase two or more events have. */
final class SharedPicks {
    final List<Source> sources;
    final List<ClusterPick> readings = new ArrayList<>();
    final List<Equation> equations = new ArrayList<>();
    final int groups;

    /** Where each event's picks start in the lists, and where the last one's end. */
    private final int[] starts;

    /** Takes those of the events that have not failed. */
    SharedPicks(List<Source> all) {
        sources = all.stream().filter(source -> source.failure == null).toList();
        Map<ClusterPick.Group, Integer> events = new HashMap<>();
        sources.forEach(source -> source.used()
                .map(reading -> reading.group)
                .distinct()
                .forEach(group -> events.merge(group, 1, Integer::sum)));
        Map<ClusterPick.Group, Integer> numbers = new HashMap<>();
        starts = new int[sources.size() + 1];
        for (int event = 0; event < sources.size(); event++) {
            Source source = sources.get(event);
            for (ClusterPick reading : source.readings) {
                if (reading.isUsed() && events.getOrDefault(reading.group, 0) > 1) {
                    readings.add(reading);
                    equations.add(reading.equation(
                            event,
                            numbers.computeIfAbsent(reading.group, group -> numbers.size()),
                            reading.weight(),
                            source.depthIsFree()));
                }
            }
            starts[event + 1] = readings.size();
        }
        groups = numbers.size();
    }

    int start(int event) {
        return starts[event];
    }

    List<Equation> equationsOf(int event) {
        return equations.subList(starts[event], starts[event + 1]);
    }

    /** An event's own normal equations, as if the path errors were known. */
    Block alone(int event, boolean withDepth) {
        return new Block(
                readings.subList(starts[event], starts[event + 1]).stream()
                        .map(reading -> reading.equation(0, 0, reading.weight(), withDepth))
                        .toList(),
                0);
    }

    /**
     * Whether the free depths are found relative to the fixed ones. Otherwise they alone would absorb the model's error, and
     * one free depth among twenty would move twenty times too far. True if most depths are fixed, or if the events whose depth
     * the user gave have, beyond their unknowns, half as many picks as an average event.
     */
    boolean isAnchored() {
        long free = sources.stream().filter(Source::depthIsFree).count();
        if (free == 0 || sources.get(0).keepsMeanDepth) {
            return false;
        }
        int spare = IntStream.range(0, sources.size())
                .filter(event -> sources.get(event).depth == Source.Depth.GIVEN)
                .map(event -> equationsOf(event).size() - (Equation.UNKNOWNS - 1))
                .sum();
        return 2 * free < sources.size() || 2L * spare * sources.size() >= readings.size();
    }

    ClusterStep step(double damping) {
        return new ClusterStep(equations, sources.size(), groups, damping, isAnchored());
    }
}
