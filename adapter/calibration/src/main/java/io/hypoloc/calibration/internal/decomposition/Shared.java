package io.hypoloc.calibration.internal.decomposition;

import io.hypoloc.calibration.internal.linear.Block;
import io.hypoloc.calibration.internal.linear.ClusterStep;
import io.hypoloc.calibration.internal.linear.Equation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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

    ClusterStep step(double damping) {
        return new ClusterStep(equations, sources.size(), groups, damping);
    }
}
