package io.hypoloc.calibration.internal.decomposition;

import static java.util.Objects.requireNonNull;

import io.hypoloc.calibration.internal.linear.Block;
import io.hypoloc.calibration.internal.linear.Equation;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.traveltime.TravelTimes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the events whose picks fit no hypocentre, as when P and S are swapped or two earthquakes are mixed. The screening for
 * blunders needs most of an event's picks to be right, so such an event would keep its picks and move all the others.
 */
final class BadEvents {
    /** An event's misfit is the residual that this share of its picks stay within. */
    private static final double SHARE_OF_PICKS = 0.6;

    /** The same for a fit that ignores blunders, and so can explain a bare majority of any picks. */
    private static final double SHARE_WITHOUT_BLUNDERS = 0.75;

    /** A bad event's misfit is this many times that of the median event. */
    private static final double TIMES_USUAL = 5;

    private static final double CAUCHY_ERRORS = 3;
    private static final int MOST_ROUNDS = 40;
    private static final double NEAR_KM = 0.05;
    private static final double DAMPING = 1e-3;

    private static final Outcome.NotLocated SWAPPED = new Outcome.NotLocated(
            Outcome.Reason.NO_SOLUTION, "its S precedes its P at most stations; are the two swapped?");

    private BadEvents() {}

    /**
     * The grossly bad ones, by position. Each event is located on its own for this, since in a small cluster a bad one can
     * spoil the joint solution until no event fits.
     */
    static SortedMap<Integer, Outcome.NotLocated> alone(
            List<LocationRequest> requests, TravelTimes model, Tuning tuning) {
        Starts starts = new Starts(requests);
        List<Source> sources = new ArrayList<>(requests.parallelStream()
                .map(request -> locateAlone(new Source(request, starts.of(request), model, tuning), BadEvents::huber))
                .toList());
        for (Source source : sources) {
            source.failure = isSwapped(source) ? SWAPPED : source.failure;
        }
        SortedMap<Integer, Outcome.NotLocated> bad = misfitting(sources, model, tuning);
        IntStream.range(0, sources.size())
                .filter(event -> SWAPPED.equals(sources.get(event).failure))
                .forEach(event -> bad.put(event, SWAPPED));
        return bad;
    }

    private static boolean isSwapped(Source source) {
        Map<Station, Instant> pTimes = new HashMap<>();
        source.readings.stream()
                .filter(pick -> Wave.firstArrivalOf(pick.group.phase()) == Wave.P)
                .forEach(pick -> pTimes.putIfAbsent(pick.station, pick.time));
        List<ClusterPick> paired = source.readings.stream()
                .filter(pick -> Wave.firstArrivalOf(pick.group.phase()) == Wave.S && pTimes.containsKey(pick.station))
                .toList();
        long early = paired.stream()
                .filter(pick -> pick.time.isBefore(requireNonNull(pTimes.get(pick.station))))
                .count();
        return early > 1 && 2 * early > paired.size();
    }

    /** Replaces those of the sources that it locates again. */
    private static SortedMap<Integer, Outcome.NotLocated> misfitting(
            List<Source> sources, TravelTimes model, Tuning tuning) {
        SortedMap<Integer, Outcome.NotLocated> bad = among(sources, tuning, SHARE_OF_PICKS, tuning.blunderS());
        if (bad.isEmpty()) {
            return bad;
        }
        // A wrong input origin, or a few blunders at far stations, may be all that is wrong with an event. From among
        // the
        // others it is near enough for Cauchy's weights, which leave a blunder no pull at all.
        Hypocenter centre = Starts.amid(sources);
        for (int event : bad.keySet()) {
            sources.set(
                    event,
                    locateAlone(new Source(sources.get(event).request, centre, model, tuning), BadEvents::cauchy));
        }
        bad.keySet()
                .retainAll(among(sources, tuning, SHARE_WITHOUT_BLUNDERS, tuning.blunderS())
                        .keySet());
        return bad;
    }

    /** The bad ones of a joint solution, by position. The path errors are known there, so smaller misfits show. */
    static SortedMap<Integer, Outcome.NotLocated> together(List<Source> sources, Tuning tuning) {
        return among(sources, tuning, SHARE_OF_PICKS, 0);
    }

    /** A misfit below {@code leastS} is never bad. */
    private static SortedMap<Integer, Outcome.NotLocated> among(
            List<Source> sources, Tuning tuning, double share, double leastS) {
        int[] positions = IntStream.range(0, sources.size())
                .filter(position -> sources.get(position).failure == null)
                .toArray();
        List<List<Screening.Cell>> events = Screening.polished(sources);
        double[] misfits = events.stream()
                .mapToDouble(cells -> misfit(cells, share, Screening.Cell::inErrors))
                .toArray();
        double limit = Math.max(tuning.outlierSigmas(), TIMES_USUAL * Statistics.median(Arrays.stream(misfits)));
        SortedMap<Integer, Outcome.NotLocated> bad = new TreeMap<>();
        for (int event = 0; event < misfits.length; event++) {
            double misfitS = misfits[event] > limit ? misfit(events.get(event), share, Screening.Cell::leftS) : 0;
            if (misfitS > leastS) {
                bad.put(
                        positions[event],
                        new Outcome.NotLocated(
                                Outcome.Reason.NO_SOLUTION,
                                "many of its picks miss by " + Numbers.fixed(misfitS, 2)
                                        + " s or more, unlike the other events'; are phases confused, or two events mixed?"));
            }
        }
        return bad;
    }

    private static double misfit(List<Screening.Cell> cells, double share, ToDoubleFunction<Screening.Cell> residual) {
        double[] sizes =
                cells.stream().mapToDouble(residual).map(Math::abs).sorted().toArray();
        return sizes.length == 0 ? 0 : Statistics.quantile(sizes, share);
    }

    private static double huber(double errors) {
        return 1 / Math.max(1, Math.abs(errors));
    }

    private static double cauchy(double errors) {
        return 1 / (1 + errors * errors / CAUCHY_ERRORS / CAUCHY_ERRORS);
    }

    /** {@code robustness} gives the factor of a pick's weight from its residual in standard errors. */
    private static Source locateAlone(Source source, DoubleUnaryOperator robustness) {
        for (int round = 0; round < MOST_ROUNDS && source.failure == null; round++) {
            List<Equation> equations = source.used()
                    .map(pick -> pick.equation(
                            0,
                            0,
                            pick.weight() * robustness.applyAsDouble(pick.residualS / pick.errorS),
                            source.depthIsFree()))
                    .toList();
            double[] sums = new double[Equation.UNKNOWNS];
            equations.forEach(equation -> equation.addTo(sums, 0, equation.weight() * equation.residualS()));
            Block block = new Block(equations, DAMPING);
            if (source.move(block.solve(sums), block) < NEAR_KM) {
                break;
            }
        }
        return source;
    }
}
