package io.hypoloc.calibration.internal.decomposition;

import static io.hypoloc.calibration.internal.linear.Equation.UNKNOWNS;
import static java.util.Objects.requireNonNull;

import io.hypoloc.calibration.internal.linear.ClusterStep;
import io.hypoloc.calibration.internal.linear.Equation;
import io.hypoloc.model.InputException;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.model.internal.Text;
import io.hypoloc.traveltime.TravelTimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Relocates a cluster: approaches the solution while screening for blunders, then solves and removes outliers in turn. */
public final class Decomposition {
    public static final int MOST_EVENTS = 5000;
    public static final int MOST_PICKS = 500_000;

    /** The order of the matrix that the covariances need: the station-phases, or four per event if that is less. */
    public static final int MOST_ORDER = 4000;

    /** Shortens only steps that the picks hardly determine, to some 30 km. It does not move the solution. */
    private static final double DAMPING = 1e-3;

    /** Once moves are this small, the screening for blunders no longer depends on the starting positions. */
    private static final double NEAR_KM = 0.05;

    /** A depth is held if its error exceeds this, or exceeds both {@link #POOR_DEPTH_ERROR_KM} and ten times the median. */
    private static final double USELESS_DEPTH_ERROR_KM = 100;

    private static final double POOR_DEPTH_ERROR_KM = 5;

    private static final int MOST_SOLUTIONS = 30;
    private static final int NAMED_EVENTS = 20;

    private final List<Source> sources;
    private final Tuning tuning;
    private final HypocentroidStep hypocentroid;
    private final Log log;
    private int rounds;
    private double lastMoveKm;

    private Decomposition(List<LocationRequest> requests, TravelTimes model, Tuning tuning, Log log) {
        this.tuning = tuning;
        this.log = log;
        Starts starts = new Starts(requests);
        sources = requests.stream()
                .map(request -> new Source(request, starts.of(request), model, tuning))
                .toList();
        hypocentroid = new HypocentroidStep(tuning);
    }

    /** Refuses with an InputException a cluster that is too large, or that its picks do not hold together. */
    public static Decomposed of(
            List<LocationRequest> requests, TravelTimes model, Tuning tuning, int threads, Log log) {
        requireWithinLimits(
                requests.size(),
                requests.stream()
                        .mapToLong(request -> request.observations().size())
                        .sum());
        if (requests.size() < 2) {
            throw new InputException(
                    "found " + Text.count(requests.size(), "event") + " with picks; a cluster needs at least 2");
        }
        // Parallel streams run in the pool of their caller. They only map, so no sum depends on the number of threads.
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return CompletableFuture.supplyAsync(() -> solve(requests, model, tuning, log), pool)
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdown();
        }
    }

    /** An event that drops out on the way has already moved the others, so the solution starts again without it. */
    private static Decomposed solve(List<LocationRequest> requests, TravelTimes model, Tuning given, Log log) {
        SortedMap<Integer, Outcome.NotLocated> leftOut = BadEvents.alone(requests, model, given);
        while (true) {
            int[] positions = IntStream.range(0, requests.size())
                    .filter(position -> !leftOut.containsKey(position))
                    .toArray();
            // An event that was tied to the cluster only by a bad one goes with it.
            Tuning tuning = leftOut.isEmpty() ? given : given.droppingWeak();
            HeldWarnings warnings = new HeldWarnings(log);
            Decomposition attempt = new Decomposition(
                    Arrays.stream(positions).mapToObj(requests::get).toList(), model, tuning, warnings);
            int started = attempt.approach();
            BadEvents.together(attempt.sources, tuning)
                    .forEach((event, why) -> attempt.sources.get(event).failure = why);
            if (attempt.remaining().sources.size() == started) {
                return atBetterDepth(attempt, model, warnings, log).with(leftOut);
            }
            for (int event = 0; event < positions.length; event++) {
                Outcome.NotLocated failure = attempt.sources.get(event).failure;
                if (failure != null) {
                    leftOut.put(positions[event], failure);
                }
            }
        }
    }

    /**
     * The model's errors can lift a shallow cluster against the model's top, which flattens it. It is then solved again at the
     * input's mean depth, and the picks decide between the two.
     */
    private static Decomposed atBetterDepth(Decomposition first, TravelTimes model, HeldWarnings ofFree, Log log) {
        List<LocationRequest> requests =
                first.sources.stream().map(source -> source.request).toList();
        Tuning tuning = first.tuning;
        Decomposed free = first.finish();
        long pressed = first.sources.stream()
                .filter(source -> source.depth == Source.Depth.AT_LIMIT)
                .count();
        if (tuning.hypocentroid().freedom() == Tuning.Freedom.FREE && 4 * pressed > requests.size()) {
            HeldWarnings ofKept = new HeldWarnings(log);
            try {
                Decomposition second = new Decomposition(requests, model, tuning.keepingMeanDepth(), ofKept);
                second.approach();
                Decomposed kept = second.finish();
                if (kept.isBetterThan(free)) {
                    log.warn(
                            "the mean depth",
                            "the model's errors press " + pressed + " of " + requests.size()
                                    + " events against its limit; the input's mean depth fits better and is kept, as by --hypocentroid epicentre");
                    ofKept.release();
                    return kept;
                }
            } catch (InputException e) {
                log.info("no solution at the input's mean depth: " + e.getMessage());
            }
        }
        ofFree.release();
        return free;
    }

    public static void requireWithinLimits(long events, long picks) {
        if (events > MOST_EVENTS || picks > MOST_PICKS) {
            throw new InputException("the cluster is over the limit of "
                    + (events > MOST_EVENTS ? MOST_EVENTS + " events" : MOST_PICKS + " picks")
                    + "; split it into clusters that share their paths");
        }
    }

    /** Moves the events near their solution while screening for blunders. Returns how many took part at the start. */
    private int approach() {
        SharedPicks shared = Linkage.prune(sources);
        refuseFailures(sources);
        if (Math.min(shared.groups, UNKNOWNS * shared.sources.size()) > MOST_ORDER) {
            throw new InputException("the cluster has " + shared.sources.size() + " events and " + shared.groups
                    + " station-phases; over " + MOST_ORDER / UNKNOWNS + " events the limit is " + MOST_ORDER
                    + " station-phases");
        }
        refuseLooseParts(shared);
        int started =
                (int) sources.stream().filter(source -> source.failure == null).count();
        iterate(Math.max(NEAR_KM, tuning.toleranceKm()), true);
        if (recallStranded()) {
            iterate(Math.max(NEAR_KM, tuning.toleranceKm()), true);
        }
        return started;
    }

    private Decomposed finish() {
        // A rough solution is enough to find outliers, so only the last one is iterated to the full tolerance.
        boolean isRough = true;
        for (int solution = 1; ; solution++) {
            remaining();
            boolean converged =
                    iterate(isRough ? Math.max(NEAR_KM / 5, tuning.toleranceKm()) : tuning.toleranceKm(), false);
            SharedPicks shared = remaining();
            if (holdDepths(shared, POOR_DEPTH_ERROR_KM)) {
                continue;
            }
            if (solution < MOST_SOLUTIONS && converged && removeOutliers()) {
                continue;
            }
            if (isRough && converged) {
                isRough = false;
                continue;
            }
            ClusterStep step = shared.step(0);
            List<double[][]> covariances = step.covariances();
            if (!Linkage.markLoose(shared, step, covariances, log)) {
                return new ClusterResultBuilder(shared, step.remaindersS(step.moves()), covariances, log)
                        .of(sources, hypocentroid.farOff(), rounds, lastMoveKm, converged);
            }
            refuseFailures(shared.sources);
        }
    }

    /** An event that starts above the stations can converge on its mirror image above ground. Restarts those at the median depth. */
    private boolean recallStranded() {
        List<Source> located = new SharedPicks(sources).sources;
        List<Source> stranded = located.stream()
                .filter(source -> source.depth == Source.Depth.AT_LIMIT)
                .toList();
        if (stranded.isEmpty() || 2 * stranded.size() >= located.size()) {
            return false;
        }
        double usualKm = Statistics.median(
                located.stream().mapToDouble(source -> source.at().depthKm()));
        stranded.forEach(source -> source.restartAt(usualKm));
        return true;
    }

    /** Checked before iterating: an undetermined part would drift away, and its picks would then be taken for blunders. */
    private void refuseLooseParts(SharedPicks shared) {
        holdDepths(shared, USELESS_DEPTH_ERROR_KM);
        SharedPicks judged = new SharedPicks(sources);
        ClusterStep step = judged.step(0);
        Linkage.markLoose(judged, step, step.covariances(), Log.SILENT);
        refuseFailures(judged.sources);
        // The starting position may be all that was wrong with those depths.
        sources.stream()
                .filter(source -> source.depth == Source.Depth.UNDETERMINED)
                .forEach(source -> source.depth = Source.Depth.FREE);
    }

    /** One outlier may hide another. The moves that follow from removing them are small, so the linear solution shows it. */
    private boolean removeOutliers() {
        for (int pass = 0; pass < MOST_SOLUTIONS; pass++) {
            SharedPicks shared = remaining();
            ClusterStep step = shared.step(DAMPING);
            if (!Screening.outliers(shared, step.remaindersS(step.moves()), tuning)) {
                return pass > 0;
            }
        }
        return true;
    }

    /** An event with too few shared picks after the screening is left out, and the others go on. */
    private SharedPicks remaining() {
        SharedPicks shared = Linkage.prune(sources);
        if (shared.sources.size() < 2) {
            throw new InputException("fewer than 2 events remain; " + failures(sources));
        }
        return shared;
    }

    private void refuseFailures(List<Source> among) {
        long failed = among.stream().filter(source -> source.failure != null).count();
        boolean othersRemain = among.size() - failed >= 2;
        if (failed > 0 && !(tuning.dropsWeak() && othersRemain)) {
            throw new InputException(Text.count(failed, "event") + " cannot be located relative to the others: "
                    + failures(among) + (othersRemain ? ". --drop-weak leaves such events out" : ""));
        }
    }

    private static String failures(List<Source> among) {
        Map<String, List<String>> ids = new LinkedHashMap<>();
        List<Source> failed =
                among.stream().filter(source -> source.failure != null).toList();
        failed.stream()
                .limit(NAMED_EVENTS)
                .forEach(source -> ids.computeIfAbsent(
                                requireNonNull(source.failure).explanation(), key -> new ArrayList<>())
                        .add(source.request.id()));
        return ids.entrySet().stream()
                        .map(cause -> String.join(", ", cause.getValue()) + " (" + cause.getKey() + ")")
                        .collect(Collectors.joining("; "))
                + (failed.size() > NAMED_EVENTS ? "; and " + (failed.size() - NAMED_EVENTS) + " more" : "");
    }

    /** Returns whether it converged. */
    private boolean iterate(double toleranceKm, boolean screens) {
        sources.forEach(Source::forgetSteps);
        for (int round = 0; round < tuning.mostRounds(); round++) {
            if (screens) {
                Screening.blunders(sources, tuning);
            }
            SharedPicks shared = new SharedPicks(sources);
            if (shared.groups == 0) {
                return false;
            }
            if (screens) {
                hypocentroid.choose(shared.sources);
            }
            long free = shared.sources.stream().filter(Source::depthIsFree).count();
            lastMoveKm = move(shared);
            rounds++;
            log.info("round " + rounds + ": " + Text.count(shared.readings.size(), "shared pick") + ", largest move "
                    + Numbers.fixed(lastMoveKm, 4) + " km");
            // A depth that has just reached the model's limit was still free in this round's equations.
            if (lastMoveKm < toleranceKm
                    && free
                            == shared.sources.stream()
                                    .filter(Source::depthIsFree)
                                    .count()) {
                return true;
            }
        }
        return false;
    }

    private double move(SharedPicks shared) {
        ClusterStep step = shared.step(DAMPING);
        double[] moves = step.moves();
        double[] common = hypocentroid.solve(shared.sources, shared.isAnchored(), moves, DAMPING);
        return IntStream.range(0, shared.sources.size())
                .parallel()
                .mapToDouble(event -> {
                    double[] wanted = common.clone();
                    Arrays.setAll(wanted, j -> common[j] + moves[UNKNOWNS * event + j]);
                    return shared.sources.get(event).move(wanted, step.block(event));
                })
                .max()
                .orElse(0);
    }

    /**
     * Fixes the depths that the picks do not determine, and returns whether there were any. Their uncertainty would reach all
     * other events through the mean.
     */
    private static boolean holdDepths(SharedPicks shared, double toleratedKm) {
        double[] errorsKm = IntStream.range(0, shared.sources.size())
                .mapToObj(event -> shared.alone(event, true))
                .mapToDouble(block ->
                        block.isRegular(true) ? Math.sqrt(block.variance(Equation.DEPTH)) : Double.POSITIVE_INFINITY)
                .toArray();
        double limitKm = Math.min(
                USELESS_DEPTH_ERROR_KM, Math.max(toleratedKm, 10 * Statistics.median(Arrays.stream(errorsKm))));
        List<Source> vague = IntStream.range(0, errorsKm.length)
                .filter(event -> errorsKm[event] > limitKm)
                .mapToObj(shared.sources::get)
                .filter(Source::depthIsFree)
                .toList();
        vague.forEach(source -> source.depth = Source.Depth.UNDETERMINED);
        return !vague.isEmpty();
    }
}
