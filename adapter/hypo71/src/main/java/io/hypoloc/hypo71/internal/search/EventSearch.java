package io.hypoloc.hypo71.internal.search;

import io.hypoloc.hypo71.internal.card.Start;
import io.hypoloc.hypo71.internal.deck.DeckEvent;
import io.hypoloc.hypo71.internal.deck.Notices;
import io.hypoloc.hypo71.internal.deck.Run;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Notice;
import io.hypoloc.model.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The search over trial depths for one event: which run comes next, and what the runs so far gave. */
final class EventSearch {
    /** The RMS that a trial must beat. */
    private static final double WORST_RMS_S = 10;

    private final DeckEvent event;
    private final Profile profile;
    private final List<Trial> trials = new ArrayList<>();
    private final Set<Notice> notices;
    private @Nullable Trial best;
    private @Nullable Trial finalResult;
    private @Nullable Trial last;
    private RunResult.@Nullable Failed engineFailure;

    /**
     * A finished run.
     *
     * @param leads it was the best so far
     */
    record Trial(Start start, RunResult result, boolean leads) {}

    EventSearch(DeckEvent event, Profile profile) {
        this.event = event;
        this.profile = profile;
        notices = new LinkedHashSet<>(event.cards().notices());
    }

    /** The run from a depth of the profile's list; none if the depth is fixed. */
    @Nullable
    Run trialRun(double depthKm) {
        return event.cards().request().fixedDepthKm() != null
                ? null
                : run(new Start(depthKm, profile.search().fixesDepth(), null));
    }

    void addTrial(Start start, RunResult result) {
        RunResult.Solved leader = best == null ? null : (RunResult.Solved) best.result();
        boolean leads = result instanceof RunResult.Solved solved
                && solved.beats(
                        leader == null ? WORST_RMS_S : leader.rmsS(),
                        leader == null ? RunResult.Solved.HUGE_ERROR_KM : leader.errorKm());
        trials.add(new Trial(start, result, leads));
        best = leads ? trials.get(trials.size() - 1) : best;
        noteFailure(result);
    }

    /** From the best trial's solution, or from the fixed depth. None if every trial failed. */
    @Nullable
    Run finalRun() {
        Profile.Search search = profile.search();
        Double fixedKm = event.cards().request().fixedDepthKm();
        if (fixedKm != null) {
            double depthKm = Math.rint(fixedKm * 100) / 100;
            if (depthKm != Math.rint(fixedKm)) {
                notices.add(Notices.DEPTH_ROUNDING);
            }
            return run(search.startFixedAt(fixedKm, profile.legacy()));
        }
        if (best == null) {
            return bestThatWorked() == null ? null : run(new Start(0, search.fixesDepth(), null));
        }
        Hypocenter at = ((RunResult.Solved) best.result()).hypocenter();
        Run run = run(new Start(
                (search.roundsFinalStart() ? Math.rint(at.depthKm()) : at.depthKm()) + 0.0,
                search.fixesDepth(),
                search.useTrialPosition() ? new Start.Epicentre(at.latitudeDeg(), at.longitudeDeg()) : null));
        if (run != null && run.needsAnchor()) {
            notices.add(Notices.TRIAL_HEMISPHERE);
        }
        return run;
    }

    /** If the final run failed, the best trial again, now with its station table. */
    @Nullable
    Run fallbackRun() {
        Trial trial = bestThatWorked();
        return trial == null || (last != null && last.result() instanceof RunResult.Solved) ? null : run(trial.start());
    }

    void setLast(Start start, RunResult result) {
        last = new Trial(start, result, false);
        finalResult = finalResult == null ? last : finalResult;
        noteFailure(result);
    }

    /** The final run, also if it failed and the best trial took its place; null if none was made. */
    @Nullable
    Trial finalResult() {
        return finalResult;
    }

    /** The run that decides the outcome, unless a second search replaces it. */
    Trial last() {
        return last != null ? last : trials.get(trials.size() - 1);
    }

    /** Whether the event has broken the engine, so that it is better run alone. */
    boolean isSuspect() {
        return engineFailure != null;
    }

    RunResult.@Nullable Failed engineFailure() {
        return engineFailure;
    }

    DeckEvent event() {
        return event;
    }

    List<Trial> trials() {
        return trials;
    }

    @Nullable
    Trial best() {
        return best;
    }

    Set<Notice> notices() {
        return notices;
    }

    private @Nullable Run run(Start start) {
        return engineFailure != null && engineFailure.hung() ? null : new Run(event, start);
    }

    private void noteFailure(RunResult result) {
        if (result instanceof RunResult.Failed failed) {
            notices.add(Notices.FAILED_RUN);
            if (failed.reason() == Outcome.Reason.ENGINE_FAILED) {
                engineFailure = failed;
                notices.add(Notices.DEAD_ENGINE);
            }
        }
    }

    @Nullable
    Trial bestThatWorked() {
        int winner = bestPosition();
        return winner < 0 ? null : trials.get(winner);
    }

    /** The position of the best trial, however poor; -1 if all failed. */
    int bestPosition() {
        int chosen = -1;
        RunResult.Solved leader = null;
        for (int i = 0; i < trials.size(); i++) {
            if (trials.get(i).result() instanceof RunResult.Solved solved
                    && (leader == null || solved.beats(leader.rmsS(), leader.errorKm()))) {
                chosen = i;
                leader = solved;
            }
        }
        return chosen;
    }
}
