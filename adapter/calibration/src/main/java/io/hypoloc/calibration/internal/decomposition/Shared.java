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
final class Shared {
    final List<Source> sources;
    final List<Reading> readings = new ArrayList<>();
    final List<Equation> equations = new ArrayList<>();
    final int groups;

    /** Where each event's picks start in the lists, and where the last one's end. */
    private final int[] starts;

    /** Takes those of the events that have not failed. */
    Shared(List<Source> all) {
        sources = all.stream().filter(source -> source.failure == null).toList();
        Map<Reading.Group, Integer> events = new HashMap<>();
        sources.forEach(source -> source.used()
                .map(reading -> reading.group)
                .distinct()
                .forEach(group -> events.merge(group, 1, Integer::sum)));
        Map<Reading.Group, Integer> numbers = new HashMap<>();
        starts = new int[sources.size() + 1];
        for (int event = 0; event < sources.size(); event++) {
            Source source = sources.get(event);
            for (Reading reading : source.readings) {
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

    /** What an event's own picks would say of it, if the path errors were known. */
    Block alone(int event, boolean withDepth) {
        return new Block(
                readings.subList(starts[event], starts[event + 1]).stream()
                        .map(reading -> reading.equation(0, 0, reading.weight(), withDepth))
                        .toList(),
                0);
    }

    /**
     * Whether the free depths are found relative to those that are not. Else they would have to make up for the model's
     * errors in the others' place, and one free depth among twenty fixed ones would go twenty times too far. Depths that the
     * user gave serve if they have half an event's worth of picks to spare; those that are only held, once they are the most.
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
