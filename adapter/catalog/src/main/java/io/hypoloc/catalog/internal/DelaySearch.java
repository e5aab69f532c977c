package io.hypoloc.catalog.internal;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.InputException;
import io.hypoloc.model.Origin;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.LinearFit;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.Wave;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Locates a catalogue, solves for the delays, and repeats until they settle. For one use.
 *
 * <p>A delay common to all stations lengthens every S-P time, so it is no mere shift of the origin times. Holding the
 * mean or one station at 0 while solving would bend the other delays to make up for it. The zero is set afterward.
 */
public final class DelaySearch {
    private static final Comparator<SensorId> BY_CODES =
            Comparator.comparing(SensorId::network).thenComparing(SensorId::station);

    /** Only the first round's event weights depend on it. */
    private static final double FIRST_TYPICAL_RMS_S = 0.2;

    private static final double LEAST_TYPICAL_RMS_S = 0.02;

    /** A change below half a card's last digit, or below this share of its standard error, is none. */
    private static final double SETTLED_S = 0.005;

    private static final double SETTLED_SHARE = 0.5;

    /** From here on twice that share will do: with few events, the engine's own jitter keeps delays moving that much. */
    private static final int PATIENT_ROUNDS = 6;

    private static final int NAMED_STATIONS = 30;

    private final Options options;
    private final Catalogue catalogue;
    private final SortedMap<SensorId, Double> delaysS = new TreeMap<>(BY_CODES);

    /** A station stays once it has had enough readings, so that one near the limit cannot keep the search going. */
    private final SortedSet<SensorId> solved = new TreeSet<>(BY_CODES);

    /**
     * How to solve.
     *
     * @param reference the station whose delay is 0; absent for a mean of 0
     * @param keepsCommon set no zero, but keep the common delay that the S picks give
     * @param leastCount of readings, for a station to get a delay
     * @param dampingPerS a delay of its inverse costs as much as one typical residual
     * @param mostRounds of solving
     */
    public record Options(
            StationDelays.@Nullable Codes reference,
            boolean keepsCommon,
            int leastCount,
            double dampingPerS,
            int mostRounds) {}

    /** The events and their locator. */
    public interface Catalogue {
        /** Hands over the origin of each event that can be located, always in the same order. */
        void locate(StationDelays delays, Consumer<Origin> receiver);

        @Nullable
        LinearFit linearise(Origin origin);
    }

    /** The delay of a station with all its sensors, and the readings behind it. */
    public record Delay(SensorId station, double delayS, double errorS, int pCount, int sCount) {}

    /**
     * How the catalogue fitted in one pass.
     *
     * @param informative the events with more readings than unknowns
     */
    public record Pass(int located, int informative, double medianRmsS) {}

    /**
     * What was found.
     *
     * @param delays none if no station had enough readings
     * @param tooFew the other stations, with their readings
     * @param commonS what was taken from every delay to set the zero
     * @param withCommon the fit before that
     * @param after the fit with {@code delays}
     */
    public record Result(
            List<Delay> delays,
            Map<SensorId, Integer> tooFew,
            double commonS,
            Pass before,
            Pass withCommon,
            Pass after,
            int rounds,
            boolean settled) {}

    public DelaySearch(Options options, Catalogue catalogue) {
        this.options = options;
        this.catalogue = catalogue;
    }

    public Result run() {
        DelayRound round = locate(FIRST_TYPICAL_RMS_S);
        Pass before = round.pass();
        for (int rounds = 0; ; rounds++) {
            boolean last = rounds == options.mostRounds();
            admit(round, last);
            if (solved.isEmpty()) {
                return new Result(List.of(), tooFew(round), 0, before, before, before, rounds, false);
            }
            boolean caught = !last && catchIgnored(round);
            if (!caught) {
                requireReference();
            }
            DelayEquations.Solution next = solve(round);
            boolean settled = rounds > 0
                    && !caught
                    && isSettled(next, rounds < PATIENT_ROUNDS ? SETTLED_SHARE : 2 * SETTLED_SHARE);
            if (settled || last) {
                return conclude(round, next, before, rounds, settled);
            }
            int i = 0;
            for (SensorId station : solved) {
                delaysS.put(station, onCard(next.delaysS()[i++]));
            }
            round = locate(Math.max(round.pass().medianRmsS(), LEAST_TYPICAL_RMS_S));
        }
    }

    private DelayRound locate(double typicalRmsS) {
        DelayRound round = new DelayRound(typicalRmsS);
        catalogue.locate(current(), origin -> round.add(origin, catalogue.linearise(origin)));
        return round;
    }

    /** It is too late for a station that has enough readings only in the last round. */
    private void admit(DelayRound round, boolean last) {
        round.sites().forEach((station, site) -> {
            if (site.count() >= options.leastCount() && (!last || delaysS.containsKey(station))) {
                solved.add(station);
            }
        });
        solved.retainAll(round.sites().keySet());
    }

    private StationDelays current() {
        return new StationDelays(delaysS.entrySet().stream()
                .map(entry -> new StationDelays.Entry(
                        new StationDelays.Codes(
                                entry.getKey().network(), entry.getKey().station(), null),
                        entry.getValue(),
                        ""))
                .toList());
    }

    /** Gives a first delay to each station whose picks were all set aside, so that the next round hears them. */
    private boolean catchIgnored(DelayRound round) {
        int before = delaysS.size();
        round.sites().forEach((station, site) -> {
            Double offsetS = site.ignoredOffsetS(options.leastCount());
            if (offsetS != null && !solved.contains(station)) {
                delaysS.putIfAbsent(station, onCard(offsetS));
            }
        });
        return delaysS.size() > before;
    }

    private void requireReference() {
        StationDelays.Codes reference = options.reference();
        if (reference == null) {
            return;
        }
        List<SensorId> named = solved.stream().filter(reference::names).toList();
        if (named.size() != 1) {
            throw new InputException("the reference " + Text.quote(reference.toString())
                    + (named.isEmpty()
                            ? " is no station with " + Text.count(options.leastCount(), "reading")
                            : " is in several networks")
                    + "; expected one of "
                    + (named.isEmpty() ? solved : named)
                            .stream()
                                    .limit(NAMED_STATIONS)
                                    .map(SensorId::toString)
                                    .collect(Collectors.joining(", ")));
        }
    }

    private DelayEquations.Solution solve(DelayRound round) {
        int[] indices = solved.stream()
                .mapToInt(station -> requireNonNull(round.sites().get(station)).index())
                .toArray();
        return round.equations().solve(indices, currentS(), options.dampingPerS());
    }

    private double[] currentS() {
        return solved.stream()
                .mapToDouble(station -> delaysS.getOrDefault(station, 0.0))
                .toArray();
    }

    private boolean isSettled(DelayEquations.Solution next, double share) {
        double[] currentS = currentS();
        double[] errorsS = next.errorsS(new double[currentS.length]);
        return IntStream.range(0, currentS.length)
                .allMatch(i -> Math.abs(next.delaysS()[i] - currentS[i]) <= Math.max(SETTLED_S, share * errorsS[i]));
    }

    /** Sets the zero, and measures the fit with exactly the delays that go into the file. */
    private Result conclude(DelayRound round, DelayEquations.Solution next, Pass before, int rounds, boolean settled) {
        StationDelays.Codes reference = options.reference();
        double[] zeroWeights = solved.stream()
                .mapToDouble(station -> options.keepsCommon()
                        ? 0
                        : reference == null ? 1.0 / solved.size() : reference.names(station) ? 1 : 0)
                .toArray();
        double[] errorsS = next.errorsS(zeroWeights);
        double commonS = MathArrays.linearCombination(zeroWeights, next.delaysS());
        delaysS.clear();
        List<Delay> delays = new ArrayList<>();
        for (SensorId station : solved) {
            DelayRound.Site site = requireNonNull(round.sites().get(station));
            double delayS = onCard(next.delaysS()[delays.size()] - commonS);
            delaysS.put(station, delayS);
            delays.add(new Delay(station, delayS, errorsS[delays.size()], site.count(Wave.P), site.count(Wave.S)));
        }
        return new Result(
                delays,
                tooFew(round),
                commonS,
                before,
                round.pass(),
                locate(FIRST_TYPICAL_RMS_S).pass(),
                rounds,
                settled);
    }

    private Map<SensorId, Integer> tooFew(DelayRound round) {
        SortedMap<SensorId, Integer> counts = new TreeMap<>(BY_CODES);
        round.sites().forEach((station, site) -> counts.put(station, site.count()));
        counts.keySet().removeAll(solved);
        return counts;
    }

    /** To a millisecond, as the file has it. */
    private static double onCard(double delayS) {
        return Math.rint(1000 * Math.max(-StationDelays.LARGEST_S, Math.min(delayS, StationDelays.LARGEST_S))) / 1000
                + 0.0;
    }
}
