package io.hypoloc.calibration.internal.decomposition;

import static io.hypoloc.calibration.internal.linear.Equation.UNKNOWNS;

import io.hypoloc.calibration.internal.linear.Block;
import io.hypoloc.calibration.internal.linear.Equation;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Locates the cluster as a whole, from each group's mean residual. It inherits the path errors that calibration removes. */
final class HypocentroidStep {
    /** A group's mean is far off if it is this many times the others' spread, and the blunder limit. */
    private static final double FAR_OFF = 5;

    private final Tuning.Hypocentroid settings;
    private final double blunderS;
    private final Set<ClusterPick.Group> chosen = new HashSet<>();
    private final Set<ClusterPick.Group> farOff = new LinkedHashSet<>();

    HypocentroidStep(Tuning tuning) {
        settings = tuning.hypocentroid();
        blunderS = tuning.blunderS();
    }

    /** Chooses the groups anew. A wrong clock or station position does the cluster vectors no harm, but would here. */
    void choose(List<Source> sources) {
        Map<ClusterPick.Group, Double> mediansS = new LinkedHashMap<>();
        sources.stream()
                .flatMap(Source::used)
                .collect(Collectors.groupingBy(reading -> reading.group, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, readings) -> {
                    double distanceDeg = Statistics.median(readings.stream().mapToDouble(ClusterPick::distanceDeg));
                    if ((settings.phases().isEmpty() || settings.phases().contains(group.phase()))
                            && distanceDeg >= settings.nearestDeg()
                            && distanceDeg <= settings.farthestDeg()) {
                        mediansS.put(
                                group, Statistics.median(readings.stream().mapToDouble(reading -> reading.residualS)));
                    }
                });
        double centreS = Statistics.median(mediansS.values().stream().mapToDouble(Double::doubleValue));
        double limitS = FAR_OFF
                * Math.max(
                        blunderS,
                        Statistics.robustSigma(mediansS.values().stream().mapToDouble(medianS -> medianS - centreS)));
        chosen.clear();
        farOff.clear();
        mediansS.forEach((group, medianS) -> (Math.abs(medianS - centreS) > limitS ? farOff : chosen).add(group));
        if (settings.freedom() != Tuning.Freedom.FIXED && chosen.size() < UNKNOWNS - 1) {
            throw new InputException("the hypocentroid has " + Text.count(chosen.size(), "station-phase")
                    + " of the chosen phases and distances; expected at least " + (UNKNOWNS - 1)
                    + ", or --hypocentroid fixed");
        }
    }

    Set<ClusterPick.Group> farOff() {
        return farOff;
    }

    /** The move of all events, given their {@code moves} within the cluster. Those alone set the depths of an anchored one. */
    double[] solve(List<Source> sources, boolean anchored, double[] moves, double damping) {
        // Shortened steps do not sum to zero, so a mean that is to stay must be brought back.
        double[] back = new double[UNKNOWNS];
        for (int axis : keptAxes()) {
            back[axis] = -sources.stream()
                    .filter(source -> axis != Equation.DEPTH || source.depthIsFree())
                    .mapToDouble(source -> source.travelledKm(axis))
                    .average()
                    .orElse(0);
        }
        Map<ClusterPick.Group, List<Equation>> groups = new LinkedHashMap<>();
        for (int event = 0; event < sources.size(); event++) {
            Source source = sources.get(event);
            for (ClusterPick reading : source.readings) {
                if (reading.isUsed() && chosen.contains(reading.group)) {
                    double weight =
                            1 / (reading.errorS * reading.errorS + settings.modelErrorS() * settings.modelErrorS());
                    groups.computeIfAbsent(reading.group, group -> new ArrayList<>())
                            .add(reading.equation(event, 0, weight, source.depthIsFree()));
                }
            }
        }
        List<Equation> means = groups.values().stream()
                .map(equations -> mean(equations, anchored, moves, back))
                .toList();
        double[] sums = new double[UNKNOWNS];
        means.forEach(mean -> mean.addTo(sums, 0, mean.weight() * mean.residualS()));
        double[] move = new Block(means, damping).solve(sums);
        keptAxes().forEach(axis -> move[axis] = back[axis]);
        return move;
    }

    private List<Integer> keptAxes() {
        return switch (settings.freedom()) {
            case FREE -> List.of();
            case EPICENTRE -> List.of(Equation.DEPTH);
            case FIXED -> List.of(Equation.NORTH, Equation.EAST, Equation.DEPTH);
        };
    }

    private Equation mean(List<Equation> equations, boolean anchored, double[] moves, double[] back) {
        double weight = equations.stream().mapToDouble(Equation::weight).sum();
        double[] derivatives = new double[UNKNOWNS];
        double residualS = 0;
        for (Equation equation : equations) {
            equation.addTo(derivatives, 0, equation.weight() / weight);
            residualS += equation.weight()
                    / weight
                    * (equation.residualS()
                            - equation.changeS(back, 0)
                            - equation.changeS(moves, UNKNOWNS * equation.event()));
        }
        keptAxes().forEach(axis -> derivatives[axis] = 0);
        if (anchored) {
            derivatives[Equation.DEPTH] = 0;
        }
        return new Equation(0, 0, derivatives, residualS, weight);
    }
}
