package io.hypoloc.calibration.internal.decomposition;

import io.hypoloc.calibration.internal.linear.ClusterStep;
import io.hypoloc.calibration.internal.linear.Equation;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the events that the shared picks do not tie to the cluster, and marks them as failed. */
final class Linkage {
    /** If the other events raise a variance this many times, its part of the cluster is hardly linked to the rest. */
    private static final double MOST_INFLATION = 1e5;

    private static final double NOTABLE_INFLATION = 25;

    private Linkage() {}

    /** Returns the picks of the events that remain. Leaving one out may leave others with too few shared picks. */
    static SharedPicks prune(List<Source> sources) {
        while (true) {
            SharedPicks shared = new SharedPicks(sources);
            if (!markWeak(shared) && !markApart(shared)) {
                return shared;
            }
        }
    }

    /** Returns whether some events are connected, but by too few stations to fix their offset from the rest. */
    static boolean markLoose(SharedPicks shared, ClusterStep step, List<double[][]> covariances, Log log) {
        double[] inflation = new double[shared.sources.size()];
        Arrays.setAll(
                inflation,
                event -> IntStream.range(0, Equation.UNKNOWNS)
                        .mapToDouble(j ->
                                covariances.get(event)[j][j] / step.block(event).variance(j))
                        .max()
                        .orElseThrow());
        double worst = Arrays.stream(inflation).max().orElse(0);
        for (int event = 0; event < inflation.length; event++) {
            // The mean is held, so the larger part's variances rise too, but less.
            if (inflation[event] > Math.max(MOST_INFLATION, worst / 2)) {
                fail(shared.sources.get(event), "its part of the cluster shares too few stations with the rest");
            } else if (worst <= MOST_INFLATION && inflation[event] > Math.max(NOTABLE_INFLATION, worst / 4)) {
                log.warn(
                        "loosely tied events",
                        shared.sources.get(event).request.id()
                                + " is loosely tied to the cluster: few stations link its part to the rest, which makes its errors "
                                + Numbers.fixed(Math.sqrt(inflation[event]), 0) + " times as large");
            }
        }
        return worst > MOST_INFLATION;
    }

    private static boolean markWeak(SharedPicks shared) {
        boolean any = false;
        for (int event = 0; event < shared.sources.size(); event++) {
            Source source = shared.sources.get(event);
            long groups = shared.equationsOf(event).stream()
                    .mapToInt(Equation::group)
                    .distinct()
                    .count();
            int needed = source.depthIsFree() ? Equation.UNKNOWNS : Equation.UNKNOWNS - 1;
            if (groups < needed) {
                long used = source.used().count();
                int all = source.request.observations().size();
                fail(
                        source,
                        "it shares " + Text.count(groups, "station-phase") + " with other events and needs " + needed
                                + (used < all
                                        ? "; " + (all - used) + " of its " + Text.count(all, "pick") + " cannot be used"
                                        : ""));
            } else if (!shared.alone(event, false).isRegular(false)) {
                fail(
                        source,
                        "the stations that it shares with other events are too few, or in one line, to fix its epicentre");
            }
            any |= source.failure != null;
        }
        return any;
    }

    /** The largest connected part is the cluster; of equal ones, the first. */
    private static boolean markApart(SharedPicks shared) {
        int events = shared.sources.size();
        int[] parent = IntStream.range(0, events + shared.groups).toArray();
        shared.equations.forEach(
                equation -> parent[root(parent, equation.event())] = root(parent, events + equation.group()));
        int[] sizes = new int[parent.length];
        IntStream.range(0, events).forEach(event -> sizes[root(parent, event)]++);
        int largest = IntStream.range(0, events)
                .map(event -> root(parent, event))
                .reduce((one, other) -> sizes[other] > sizes[one] ? other : one)
                .orElse(0);
        for (int event = 0; event < events; event++) {
            if (root(parent, event) != largest) {
                fail(
                        shared.sources.get(event),
                        "its part of the cluster is unconnected: it shares no station-phase with the rest");
            }
        }
        return events > 0 && sizes[largest] < events;
    }

    private static int root(int[] parent, int node) {
        int root = node;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    private static void fail(Source source, String explanation) {
        source.failure = new Outcome.NotLocated(Outcome.Reason.TOO_FEW_PICKS, explanation);
    }
}
