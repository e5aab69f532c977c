package io.hypoloc.hypo71.internal.search;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.hypo71.internal.card.Start;
import io.hypoloc.hypo71.internal.deck.Aliases;
import io.hypoloc.hypo71.internal.deck.DeckEvent;
import io.hypoloc.hypo71.internal.deck.EventCards;
import io.hypoloc.hypo71.internal.deck.Notices;
import io.hypoloc.hypo71.internal.deck.Run;
import io.hypoloc.hypo71.internal.deck.Templates;
import io.hypoloc.hypo71.internal.engine.Engine;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.StationDelays;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Locates as SeisComP's plugin does: a run per trial depth, then one from the best. An event that this leaves with a poor
 * fit gets a {@link SecondSearch}. Each process serves a whole batch.
 */
public final class Hypo71Locator implements Locator {
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(30);

    private static final int CLASSIC_LAYERS = 20;
    private static final int MOST_TRIALS_TOGETHER = 64;

    private final Profile profile;
    private final Engine engine;
    private final UserFiles files;
    private final Duration timeLimit;
    private final Log log;
    private final Templates templates = Templates.SHARED;
    private final BatchRunner runner;
    private final OriginMapper mapper;

    /** Takes over the engine, and closes it when it is closed. */
    public Hypo71Locator(Profile profile, Engine engine, Duration timeLimit, UserFiles files, Log log) {
        if (engine.isClassic() && profile.layers().size() > CLASSIC_LAYERS) {
            engine.close();
            throw new InputException(
                    "the profile has " + profile.layers().size() + " layers, and the classic engine takes "
                            + CLASSIC_LAYERS + "; hypoloc's own engine has no such limit");
        }
        this.profile = profile;
        this.engine = engine;
        this.files = files;
        this.timeLimit = timeLimit;
        this.log = log;
        runner = new BatchRunner(engine, profile, templates, timeLimit, log);
        mapper = new OriginMapper(profile, engine.isClassic());
    }

    @Override
    public List<Outcome> locate(List<LocationRequest> requests) {
        return locate(requests, run -> {});
    }

    /** Locates an event, and repeats only the run that decided it to leave that for the user. */
    public Outcome locateAndLeaveFiles(LocationRequest request) {
        List<Run> deciding = new ArrayList<>();
        Outcome outcome = locate(List.of(request), deciding::add).get(0);
        if (!(outcome instanceof Outcome.NotLocated failure && failure.reason() == Outcome.Reason.ENGINE_FAILED)) {
            files.leaveLastRun(recorder -> runner.run(deciding, Engine.Detail.FULL, recorder));
        }
        return outcome;
    }

    private List<Outcome> locate(List<LocationRequest> requests, Consumer<Run> decidingRuns) {
        List<Outcome> outcomes = new ArrayList<>(requests.size());
        int size = files.keepsRuns() ? 1 : DeckEvent.MOST_PER_BATCH;
        for (int from = 0; from < requests.size(); from += size) {
            List<LocationRequest> batch = requests.subList(from, Math.min(from + size, requests.size()));
            SearchLog searchLog = files.keepsLog() ? new SearchLog(templates) : null;
            outcomes.addAll(locateBatch(batch, files.runKeeper(batch.get(0).id()), searchLog, decidingRuns));
            if (searchLog != null) {
                files.appendToLog(searchLog.text());
            }
        }
        return outcomes;
    }

    /** Locates an event again, alone and with the profile's print settings, and leaves its final run for the user. */
    public void leaveFilesOf(LocationRequest request) {
        files.leaveLastRun(recorder -> locateBatch(List.of(request), recorder, null, run -> {}));
    }

    public StationDelays delays() {
        return profile.delays();
    }

    /** The same search with other delays. It leaves no files, and only borrows the engine: closing it does nothing. */
    public Locator withDelays(StationDelays delays) {
        Hypo71Locator other = new Hypo71Locator(profile.withDelays(delays), engine, timeLimit, UserFiles.none(), log);
        return requests -> other.locate(requests);
    }

    public Profile profile() {
        return profile;
    }

    @Override
    public void close() {
        engine.close();
    }

    private List<Outcome> locateBatch(
            List<LocationRequest> requests,
            @Nullable Recorder recorder,
            @Nullable SearchLog searchLog,
            Consumer<Run> decidingRuns) {
        List<EventCards> events = new ArrayList<>(requests.size());
        requests.forEach(request -> events.add(new EventCards(request, profile)));
        Aliases aliases = new Aliases(events);
        List<Outcome.@Nullable NotLocated> refusals = new ArrayList<>();
        List<EventSearch> searches = new ArrayList<>();
        for (EventCards event : events) {
            Outcome.NotLocated refusal = Screening.refusal(event, profile, engine.isClassic());
            refusals.add(refusal);
            if (refusal == null) {
                searches.add(new EventSearch(DeckEvent.of(event, searches.size(), aliases, templates), profile));
            }
        }
        runTrials(searches, recorder);
        round(searches, EventSearch::finalRun, Engine.Detail.TABLES, recorder);
        round(searches, EventSearch::fallbackRun, Engine.Detail.TABLES, recorder);

        List<Outcome> outcomes = new ArrayList<>(requests.size());
        Iterator<SecondSearch> searched = searchAgain(searches, recorder).iterator();
        for (int i = 0; i < events.size(); i++) {
            Outcome.NotLocated refusal = refusals.get(i);
            SecondSearch search = refusal == null ? searched.next() : null;
            Outcome outcome = search == null ? requireNonNull(refusal) : outcome(search);
            outcomes.add(outcome);
            if (search != null) {
                decidingRuns.accept(
                        new Run(search.first().event(), search.standing().start()));
            }
            if (searchLog != null) {
                searchLog.add(events.get(i), aliases, search, outcome);
            }
        }
        return outcomes;
    }

    private void runTrials(List<EventSearch> searches, @Nullable Recorder recorder) {
        if (recorder == null && !engine.isClassic() && runTrialsTogether(searches)) {
            return;
        }
        for (double depthKm : profile.search().trialDepthsKm()) {
            round(searches, search -> search.trialRun(depthKm), Engine.Detail.SUMMARIES, recorder);
        }
    }

    /** For a few events, starting a process costs more than their runs. False if the trials are still to be made. */
    private boolean runTrialsTogether(List<EventSearch> searches) {
        List<Double> depthsKm = profile.search().trialDepthsKm();
        if (depthsKm.size() < 2 || searches.size() * depthsKm.size() > MOST_TRIALS_TOGETHER) {
            return false;
        }
        List<EventSearch> waiting = new ArrayList<>();
        List<Run> runs = new ArrayList<>();
        for (double depthKm : depthsKm) {
            for (EventSearch search : searches) {
                Run run = search.trialRun(depthKm);
                if (run != null) {
                    waiting.add(search);
                    runs.add(run);
                }
            }
        }
        if (runs.stream().map(Run::frame).distinct().count() != 1) {
            return false;
        }
        List<RunResult> results = runner.tryInOneProcess(runs);
        for (int i = 0; i < results.size(); i++) {
            waiting.get(i).addTrial(runs.get(i).start(), results.get(i));
        }
        return !results.isEmpty();
    }

    /** One run for each event that has one to make. An event that broke the engine before gets a process of its own. */
    private void round(
            List<EventSearch> searches,
            Function<EventSearch, @Nullable Run> next,
            Engine.Detail detail,
            @Nullable Recorder recorder) {
        List<List<EventSearch>> groups = new ArrayList<>();
        groups.add(searches.stream().filter(search -> !search.isSuspect()).toList());
        searches.stream().filter(EventSearch::isSuspect).forEach(search -> groups.add(List.of(search)));
        for (List<EventSearch> group : groups) {
            List<EventSearch> waiting = new ArrayList<>(group.size());
            List<Run> runs = new ArrayList<>(group.size());
            for (EventSearch search : group) {
                Run run = next.apply(search);
                if (run != null) {
                    waiting.add(search);
                    runs.add(run);
                }
            }
            List<RunResult> results = runner.run(runs, detail, recorder);
            for (int i = 0; i < runs.size(); i++) {
                if (detail == Engine.Detail.SUMMARIES) {
                    waiting.get(i).addTrial(runs.get(i).start(), results.get(i));
                } else {
                    waiting.get(i).setLast(runs.get(i).start(), results.get(i));
                }
            }
        }
    }

    /** Each round has one run for every event that still needs one, so a batch of sound events starts no process. */
    private List<SecondSearch> searchAgain(List<EventSearch> searches, @Nullable Recorder recorder) {
        List<SecondSearch> all = searches.stream()
                .map(search -> new SecondSearch(search, profile))
                .toList();
        for (List<SecondSearch> open = all; !open.isEmpty(); ) {
            List<SecondSearch> waiting = new ArrayList<>();
            List<Run> runs = new ArrayList<>();
            for (SecondSearch search : open) {
                Start start = search.nextStart();
                if (start != null) {
                    waiting.add(search);
                    runs.add(new Run(search.first().event(), start));
                }
            }
            List<RunResult> results = runner.run(runs, Engine.Detail.TABLES, recorder);
            for (int i = 0; i < runs.size(); i++) {
                waiting.get(i).add(runs.get(i).start(), results.get(i));
            }
            open = waiting;
        }
        // Users take the last run that is kept for the result.
        for (SecondSearch search : all) {
            if (recorder != null && search.endedOnDiscardedRun()) {
                runner.run(
                        List.of(new Run(
                                search.first().event(), search.standing().start())),
                        Engine.Detail.TABLES,
                        recorder);
            }
        }
        return all;
    }

    private Outcome outcome(SecondSearch second) {
        EventSearch search = second.first();
        EventCards event = search.event().cards();
        EventSearch.Trial last = second.standing();
        if (second.isSuccessful()) {
            search.notices().add(Notices.SECOND_SEARCH);
        }
        if (last.result() instanceof RunResult.Solved solved) {
            Origin origin = mapper.origin(search.event(), solved, last.start().fixesDepth(), StoredTrials.of(second));
            mapper.addNotices(event, solved.printed().summary(), origin, search.notices());
            return new Outcome.Located(origin, List.copyOf(search.notices()));
        }
        Outcome.NotLocated tooFew = Screening.tooFewPicks(event, profile);
        if (tooFew != null) {
            return tooFew;
        }
        RunResult.Failed failure = requireNonNullElse(search.engineFailure(), (RunResult.Failed) last.result());
        search.notices().remove(Notices.FAILED_RUN);
        return new Outcome.NotLocated(failure.reason(), failure.explanation(), List.copyOf(search.notices()));
    }
}
