package io.hypoloc.hypo71.internal.search;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.hypo71.internal.card.Start;
import io.hypoloc.hypo71.internal.deck.EventCards;
import io.hypoloc.hypo71.internal.deck.Onset;
import io.hypoloc.hypo71.internal.deck.PhaseCard;
import io.hypoloc.hypo71.internal.print.StationLine;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.hypo71.internal.search.EventSearch.Trial;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Prior;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs an event again from other starts when its final run failed, fits poorly, or is clearly worse than the best trial.
 * The picks and their weight codes stay the same, and only a clearly better fit replaces the final run.
 */
final class SecondSearch {
    private static final double WORSE_FACTOR = 1.5;
    private static final double WORSE_BY_S = 0.05;
    private static final int OTHER_STATIONS = 3;

    /** The engine starts this far north of a station too, because a source right beneath one has no azimuth to it. */
    private static final double BESIDE_STATION_DEG = 0.1 / 60;

    private static final double LARGE_RESIDUAL_S = 0.5;

    /** Stands for a residual that is too large to print. */
    private static final double UNPRINTABLE_S = 1000;

    private final EventSearch first;
    private final Profile profile;
    private final Trial finalRun;
    private final Deque<Start> starts = new ArrayDeque<>();
    private final List<Trial> runs = new ArrayList<>();
    private Trial standing;

    SecondSearch(EventSearch first, Profile profile) {
        this.first = first;
        this.profile = profile;
        finalRun = first.last();
        standing = finalRun;
        if (profile.search().secondSearchRmsS() != null && !first.isSuspect() && isUnsatisfying()) {
            if (isWorseThanBestTrial()) {
                addBestTrial();
            }
            addInputOrigin();
            addStations();
        }
    }

    /** Where the next run starts; null once the fit is good or every start has been tried. */
    @Nullable
    Start nextStart() {
        return starts.isEmpty() || !isUnsatisfying() ? null : starts.remove();
    }

    void add(Start start, RunResult result) {
        boolean wins = result instanceof RunResult.Solved solved && replaces(solved);
        runs.add(new Trial(start, result, wins));
        standing = wins ? runs.get(runs.size() - 1) : standing;
        if (result instanceof RunResult.Failed failed && failed.reason() == Outcome.Reason.ENGINE_FAILED) {
            starts.clear();
        }
    }

    /** In the order in which they were made. */
    List<Trial> runs() {
        return runs;
    }

    EventSearch first() {
        return first;
    }

    /** The run that decides the outcome. */
    Trial standing() {
        return standing;
    }

    /** Whether one of its runs replaced the final one. */
    boolean isSuccessful() {
        return runs.stream().anyMatch(Trial::leads);
    }

    boolean endedOnDiscardedRun() {
        return !runs.isEmpty() && !runs.get(runs.size() - 1).leads();
    }

    private boolean isUnsatisfying() {
        if (standing.result() instanceof RunResult.Solved solved) {
            return solved.rmsS() > requireNonNull(profile.search().secondSearchRmsS()) || isWorseThanBestTrial();
        }
        return Screening.tooFewPicks(first.event().cards(), profile) == null;
    }

    private boolean isWorseThanBestTrial() {
        Trial best = first.bestThatWorked();
        return best != null && isClearlyWorse(rmsS(standing), rmsS(best));
    }

    /**
     * A run can also lower its RMS by moving until the picks that disagree lie beyond XFAR, so all picks are compared too. In
     * place of a failure, only a good fit to most of them stands.
     */
    private boolean replaces(RunResult.Solved solved) {
        if (solved.rmsS() >= rmsS(standing) || ignoresDistance(solved)) {
            return false;
        }
        if (finalRun.result() instanceof RunResult.Solved replaced) {
            return isClearlyWorse(replaced.rmsS(), solved.rmsS())
                    && misfitOfAllPicks(solved) < misfitOfAllPicks(replaced);
        }
        double weighted = requireNonNullElse(solved.printed().summary().usedReadings(), 0.0);
        return solved.rmsS() <= requireNonNull(profile.search().secondSearchRmsS()) && 2 * weighted > onsets().count();
    }

    /** The engine weights by distance from its second iteration on, so a run that stops in the first has other weights. */
    private boolean ignoresDistance(RunResult.Solved solved) {
        double farKm = requireNonNullElse(
                profile.cutOffKm(first.event().cards().request()),
                profile.weighting().farKm());
        return solved.printed().table().stream()
                .anyMatch(line -> line.hasWeight() && requireNonNullElse(line.distanceKm(), Double.MAX_VALUE) > farKm);
    }

    /** Of all picks with a weight code below 4, however far their stations are. */
    private double misfitOfAllPicks(RunResult.Solved solved) {
        Map<String, StationLine> lines = new HashMap<>();
        solved.printed().table().forEach(line -> lines.put(line.station(), line));
        double sum = 0;
        for (PhaseCard card : first.event().cards().cards()) {
            StationLine line = requireNonNull(lines.get(first.event().aliases().of(card.station())));
            if (counts(card.p())) {
                sum += cost(line.pResidualS());
            }
            if (profile.usesS() && counts(card.s())) {
                sum += cost(line.sResidualS());
            }
        }
        return sum;
    }

    /** Cauchy's loss, under which neither one blunder nor four picks that fit exactly outweigh all the others. */
    private static double cost(@Nullable Double residualS) {
        return Math.log1p(Math.pow(requireNonNullElse(residualS, UNPRINTABLE_S) / LARGE_RESIDUAL_S, 2));
    }

    /** From where the best trial ended and, should that lead away again, exactly as it began. */
    private void addBestTrial() {
        Trial best = requireNonNull(first.bestThatWorked());
        Hypocenter at = ((RunResult.Solved) best.result()).hypocenter();
        starts.add(new Start(
                at.depthKm(), best.start().fixesDepth(), new Start.Epicentre(at.latitudeDeg(), at.longitudeDeg())));
        starts.add(best.start());
    }

    private void addInputOrigin() {
        Prior prior = first.event().cards().request().prior();
        Double latitudeDeg = prior == null ? null : prior.latitudeDeg();
        Double longitudeDeg = prior == null ? null : prior.longitudeDeg();
        if (prior == null || latitudeDeg == null || longitudeDeg == null) {
            return;
        }
        Start usual = usualStart();
        Double inputKm = prior.depthKm();
        boolean takesDepth = inputKm != null
                && inputKm > Math.max(profile.ceilingKm(), Limits.SHALLOWEST_KM)
                && inputKm < Limits.DEEPEST_KM
                && !usual.fixesDepth();
        starts.add(new Start(
                takesDepth ? Math.rint(requireNonNull(inputKm) * 100) / 100 + 0.0 : usual.depthKm(),
                usual.fixesDepth(),
                new Start.Epicentre(latitudeDeg, Geodesy.wrapDeg(longitudeDeg))));
    }

    /** Every run so far began at the station with the earliest pick, which may be the wrong one. */
    private void addStations() {
        Start usual = usualStart();
        List<Station> inOrder = onsets().sorted(
                        Comparator.comparing(onset -> onset.pick().time()))
                .map(Onset::station)
                .distinct()
                .toList();
        for (Station station : inOrder.subList(1, Math.min(inOrder.size(), 1 + OTHER_STATIONS))) {
            starts.add(new Start(
                    usual.depthKm(),
                    usual.fixesDepth(),
                    new Start.Epicentre(
                            Math.min(station.latitudeDeg() + BESIDE_STATION_DEG, 90), station.longitudeDeg())));
        }
    }

    /** A held depth stays. A free one starts where the best trial did, since a failed search may end at any depth. */
    private Start usualStart() {
        Trial best = first.bestThatWorked();
        if (best != null && !finalRun.start().fixesDepth()) {
            return best.start();
        }
        return best == null && !first.trials().isEmpty() ? first.trials().get(0).start() : finalRun.start();
    }

    private Stream<Onset> onsets() {
        EventCards event = first.event().cards();
        return event.cards().stream()
                .flatMap(card -> Stream.of(card.p(), profile.usesS() ? card.s() : null))
                .filter(SecondSearch::counts);
    }

    private static boolean counts(@Nullable Onset onset) {
        return onset != null && onset.weight() > 0;
    }

    /** The margin keeps a result from changing for a fit that is only a little better. */
    private static boolean isClearlyWorse(double rmsS, double thanRmsS) {
        return rmsS > WORSE_FACTOR * thanRmsS + WORSE_BY_S + 1e-9;
    }

    private static double rmsS(Trial run) {
        return run.result() instanceof RunResult.Solved solved ? solved.rmsS() : Double.POSITIVE_INFINITY;
    }
}
