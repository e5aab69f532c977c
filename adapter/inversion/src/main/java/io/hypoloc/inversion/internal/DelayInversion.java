package io.hypoloc.inversion.internal;

import io.hypoloc.model.InputException;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.Wave;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds station delays for a crust in Hypo71's form, which is held. It takes the events one by one, and then solves, once.
 *
 * <p>A delay common to all stations lengthens every S-P time, so it is no mere shift of the origin times. Holding the
 * mean or one station at 0 while solving would bend the other delays to make up for it. The zero is set afterward.
 */
public final class DelayInversion {
    public static final int MOST_EVENTS = 10_000;

    /** Without S picks the mean of the delays is free, so even undamped ones are taken to be within some minutes. */
    private static final double LEAST_DAMPING_PER_S = 0.01;

    private static final int NAMED_STATIONS = 30;

    private final Crust crust;
    private final Options options;
    private final Network network = new Network(StationDelays.NONE);
    private final EventSelection selection;

    /**
     * How to solve.
     *
     * @param reference the station whose delay is 0; absent for a mean of 0
     * @param keepsCommon set no zero, but keep the common delay that the S picks give
     * @param leastCount of picks, for a station to get a delay
     * @param dampingPerS a delay of its inverse costs as much as one typical residual
     * @param mostRounds of solving
     */
    public record Options(
            StationDelays.@Nullable Codes reference,
            boolean keepsCommon,
            int leastCount,
            double dampingPerS,
            int mostRounds) {}

    public DelayInversion(Crust crust, PickRule picks, Options options) {
        this.crust = crust;
        this.options = options;
        selection = new EventSelection(network, picks, 0, MOST_EVENTS);
    }

    public void offer(LocationRequest request) {
        selection.offer(request);
    }

    /** Throws {@link InputException} if the reference is no station with a delay. */
    public DerivedDelays solve(int threads) throws TooFewEvents {
        try (Workers workers = new Workers(threads)) {
            Earth start = Earth.of(crust, Earth.Form.HYPO71, StationDelays.NONE, network);
            Solution before = new Solution(start, selection.locate(start, workers), ErrorModel.FIRST, 0, true);
            WaveCounts picks = WaveCounts.picksBySite(before);
            Map<StationDelays.Codes, Integer> tooFew = SiteDelay.tooFew(network, picks, options.leastCount);
            BitSet free = Unknowns.delaysOf(start, picks, options.leastCount);
            if (free.isEmpty()) {
                throw new TooFewEvents(
                        tooFew.isEmpty()
                                ? "no event has more readings than its own hypocentre takes up"
                                : "no station has " + Text.count(options.leastCount, "reading")
                                        + " (--min-count); the most is " + Collections.max(tooFew.values()));
            }
            Unknowns unknowns = new Unknowns(start, free);
            double[] zeroWeights = zeroWeights(start, unknowns);
            double deviationS = 1 / Math.max(options.dampingPerS, LEAST_DAMPING_PER_S);
            Damping damping = Damping.WEAK.withDelayS(deviationS);
            Solver solver = new Solver(unknowns, damping.terms(start, unknowns, false), Bounds.NONE, workers);
            Solution solution = solver.solve(before, options.mostRounds);

            NormalEquations equations = solver.equations(solution);
            ClusterTradeOff tradeOff = new ClusterTradeOff(before.fits(), solution, unknowns, equations);
            double[] errorsS = tradeOff.widen(equations.standardErrors(zeroWeights), zeroWeights);
            CrustCheck check = new CrustCheck(solution, solver, free, damping, start);
            double commonS = NormalEquations.dot(zeroWeights, unknowns.valuesIn(solution.earth()));
            return new DerivedDelays(
                    selection.offered(),
                    solution.fits().size(),
                    SiteDelay.of(network, solution, unknowns, check.widen(errorsS, unknowns, zeroWeights), commonS),
                    tooFew,
                    commonS,
                    check.otherCrust(),
                    tradeOff.shift(),
                    solution.rounds(),
                    solution.settled());
        }
    }

    private double[] zeroWeights(Earth earth, Unknowns unknowns) {
        StationDelays.Codes reference = options.reference;
        if (reference == null) {
            return unknowns.meanOfDelays(earth, site -> !options.keepsCommon);
        }
        IntPredicate isNamed =
                site -> reference.names(network.sites().get(site).station().id());
        int[] solved = Arrays.stream(network.inCodeOrder())
                .filter(site -> unknowns.isFree(earth.delayParameter(site, Wave.P)))
                .toArray();
        int[] named = Arrays.stream(solved).filter(isNamed).toArray();
        if (named.length != 1) {
            throw new InputException("the reference " + Text.quote(reference.toString())
                    + (named.length == 0
                            ? " is no station with " + Text.count(options.leastCount, "reading")
                            : " is in several networks")
                    + "; expected one of "
                    + Arrays.stream(named.length == 0 ? solved : named)
                            .limit(NAMED_STATIONS)
                            .mapToObj(site -> network.sites().get(site).codes().toString())
                            .collect(Collectors.joining(", ")));
        }
        return unknowns.meanOfDelays(earth, isNamed);
    }
}
