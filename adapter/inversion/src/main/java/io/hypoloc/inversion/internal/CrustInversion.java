package io.hypoloc.inversion.internal;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.InputException;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Text;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds a layered crust and station delays from a catalogue. It takes the events one by one, and then solves, once. */
public final class CrustInversion {
    public static final int LEAST_EVENTS = 12;
    public static final int MOST_LAYERS = 60;

    /** Four are spent on the hypocentre, and with one more a wrong pick could not be told from a right one. */
    private static final int LEAST_PICKS = 6;

    private static final int USUAL_EVENTS = 1000;
    private static final int EVENTS_FOR_STARTS = 200;
    private static final int EVENTS_PER_STATION = 2;
    private static final int USUAL_CANDIDATES = 3000;

    private final Crust crust;
    private final StationDelays delays;
    private final Options options;
    private final Network network;
    private final EventSelection selection;

    /**
     * How to solve.
     *
     * @param fixedLayers counted from 0; they keep both speeds
     * @param fixesVpVs every layer keeps its Vp/Vs
     * @param starts the given one included
     * @param mostEvents absent for a number that suits the network
     * @param leastCount of picks, for a station to get a delay
     * @param hypo71Picks those that Hypo71 will use
     */
    public record Options(
            Set<Integer> fixedLayers,
            boolean fixesVpVs,
            boolean fixesDelays,
            boolean forbidsSlowLayers,
            int starts,
            @Nullable Integer mostEvents,
            int leastCount,
            PickRule hypo71Picks) {}

    /** Throws {@link InputException} if the options do not suit the crust. */
    public CrustInversion(Crust crust, StationDelays delays, Options options) {
        int layers = crust.layers().size();
        if (layers > MOST_LAYERS) {
            throw new InputException("the start has " + layers + " layers, and an inversion takes " + MOST_LAYERS
                    + "; first arrivals resolve 5 to 15, so merge some");
        }
        for (int layer : options.fixedLayers) {
            if (layer < 0 || layer >= layers) {
                throw new InputException(
                        "layer " + (layer + 1) + " is to be fixed, but the start has " + Text.count(layers, "layer"));
            }
        }
        if (options.fixesDelays && options.fixedLayers.size() == layers) {
            throw new InputException("all layers and the delays are fixed, which leaves nothing to solve for");
        }
        this.crust = crust;
        this.delays = delays;
        this.options = options;
        network = new Network(delays);
        Integer most = options.mostEvents;
        selection = new EventSelection(
                network, PickRule.ALL, LEAST_PICKS, Math.max(USUAL_CANDIDATES, most == null ? 0 : 2 * most));
    }

    public void offer(LocationRequest request) {
        selection.offer(request);
    }

    /** {@code progress} hears the name of each stage. */
    public Inversion solve(int threads, Consumer<String> progress) throws TooFewEvents {
        try (Workers workers = new Workers(threads)) {
            progress.accept("Choosing events");
            Earth given = Earth.of(crust, Earth.Form.GENERAL, delays, network);
            Solution before = new Solution(given, chooseEvents(given, workers), ErrorModel.FIRST, 0, true)
                    .withOwnErrors(workers)
                    .atOtherDepths(workers);
            WaveCounts picks = WaveCounts.picksBySite(before);
            Problem whole = problem(given, picks, workers);

            progress.accept("Solving from each start");
            Starts starts = new Starts(
                    whole, before.with(EventSelection.thin(before.fits(), enough(EVENTS_FOR_STARTS))), options.starts);
            Solution pilot = Solution.relocated(
                            starts.deepest().earth(),
                            before.fits(),
                            starts.deepest().errors(),
                            workers)
                    .searched(workers);
            pilot = whole.solver(Damping.WEAK).solve(pilot, Solver.MOST_ROUNDS);
            Problem problem = whole.holding(new Resolution(pilot, workers).unresolved());
            pilot = problem.solver(Damping.WEAK).solve(problem.admit(pilot), Solver.MOST_ROUNDS);

            progress.accept("Choosing the damping");
            CrossValidation validation = new CrossValidation(problem, before, pilot);
            Damping damping = validation.choose();
            Solution best = problem.solver(damping).solveFromAfar(pilot);
            Resolution resolution = new Resolution(best, workers);
            if (resolution.lacksRays().intersects(problem.free())) {
                // The new speeds have turned the rays away from a layer.
                problem = problem.holding(resolution.lacksRays());
                best = problem.solver(damping).solve(problem.admit(best), Solver.MOST_ROUNDS);
                resolution = new Resolution(best, workers);
            }

            progress.accept("Solving in Hypo71's form");
            Findings found = new Findings(network, problem.solver(damping), before.fits(), best);
            return new Inversion(
                    selection.offered(),
                    found.events(),
                    crust,
                    Inversion.HeldOut.of(validation.heldOutOf(before.fits())),
                    found.model(validation.heldOut()),
                    hypo71(problem, picks, damping, best, validation),
                    found.layers(whole.free(), resolution),
                    starts.count(),
                    starts.crusts(problem),
                    damping,
                    SearchSettings.of(best.fits()),
                    options.fixesDelays ? Map.of() : SiteDelay.tooFew(network, picks, options.leastCount),
                    found.clusterShift(),
                    best.settled());
        }
    }

    private List<EventFit> chooseEvents(Earth given, Workers workers) throws TooFewEvents {
        List<EventFit> located = selection.locate(given, workers);
        int most = requireNonNullElse(options.mostEvents, enough(USUAL_EVENTS));
        if (located.size() < LEAST_EVENTS) {
            throw new TooFewEvents(located.size() + " of " + Text.count(selection.offered(), "event")
                    + " can be used, and an inversion needs "
                    + LEAST_EVENTS + ": events with " + LEAST_PICKS
                    + " or more P and S picks from 3 stations, most of which fit one hypocentre");
        }
        return EventSelection.thin(located, most);
    }

    /** So many events, or more for a large network. */
    private int enough(int events) {
        return Math.max(events, EVENTS_PER_STATION * network.sites().size());
    }

    /** Its start is the given crust, unless that has a slow layer and those are forbidden. */
    private Problem problem(Earth given, WaveCounts picks, Workers workers) {
        BitSet free = freeDelays(given, picks);
        for (int layer = 0; layer < given.layers(); layer++) {
            free.set(given.vpParameter(layer), !options.fixedLayers.contains(layer));
            free.set(given.ratioParameter(layer), !options.fixedLayers.contains(layer) && !options.fixesVpVs);
        }
        Bounds bounds = Bounds.of(given, options.forbidsSlowLayers);
        Earth start = bounds.nearestTo(given, new Unknowns(given, free));
        if (bounds.firstBreach(start) >= 0) {
            throw new InputException("low-velocity layers are forbidden, but the fixed layers leave layer "
                    + (bounds.firstBreach(start) + 1) + " slower than the one above; fix fewer, or change the start");
        }
        return new Problem(start, free, bounds, workers);
    }

    private BitSet freeDelays(Earth earth, WaveCounts picks) {
        return options.fixesDelays ? new BitSet() : Unknowns.delaysOf(earth, picks, options.leastCount);
    }

    private Inversion.Model hypo71(
            Problem general, WaveCounts picks, Damping damping, Solution best, CrossValidation validation) {
        Earth start = Earth.of(general.start().crust(), Earth.Form.HYPO71, delays, network);
        BitSet free = freeDelays(start, picks);
        free.or(general.free().get(0, start.layers()));
        int firstRatio = start.ratioParameter(0);
        free.set(
                firstRatio,
                firstRatio + start.layers(),
                !general.free().get(firstRatio, firstRatio + start.layers()).isEmpty());
        Problem problem = new Problem(start, free, Bounds.of(start, options.forbidsSlowLayers), general.workers());
        UnaryOperator<Solution> convert = solution -> inHypo71Form(solution, problem);
        Solver solver = problem.solver(damping);
        Solution solution = solver.solveFromAfar(convert.apply(best));
        return new Findings(network, solver, solution.fits(), solution).model(validation.heldOut(problem, convert));
    }

    private Solution inHypo71Form(Solution solution, Problem problem) {
        Earth start = problem.start();
        double[] values = solution.earth().values();
        Arrays.fill(
                values,
                start.ratioParameter(0),
                start.ratioParameter(0) + start.layers(),
                Math.log(solution.earth().crust().vpVs()));
        List<EventFit> fits = solution.fits().stream()
                .map(fit -> fit.under(options.hypo71Picks, solution.earth(), solution.errors()))
                .filter(Objects::nonNull)
                .map(Objects::requireNonNull)
                .toList();
        // A profile whose distances leave next to no picks still gets the crust of all of them.
        return problem.admit(new Solution(
                start.with(values),
                2 * fits.size() < LEAST_EVENTS ? solution.fits() : fits,
                solution.errors(),
                0,
                true));
    }
}
