package io.hypoloc.hypo71.internal.search;

import static java.util.Objects.requireNonNull;

import io.hypoloc.hypo71.internal.deck.DeckEvent;
import io.hypoloc.hypo71.internal.deck.DeckWriter;
import io.hypoloc.hypo71.internal.deck.EventCards;
import io.hypoloc.hypo71.internal.deck.PhaseCard;
import io.hypoloc.hypo71.internal.deck.Run;
import io.hypoloc.hypo71.internal.deck.Templates;
import io.hypoloc.hypo71.internal.engine.ClassicFiles;
import io.hypoloc.hypo71.internal.engine.Engine;
import io.hypoloc.hypo71.internal.engine.SelfTest;
import io.hypoloc.hypo71.internal.print.PrintFile;
import io.hypoloc.hypo71.internal.print.Printed;
import io.hypoloc.hypo71.internal.print.Summary;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts many runs through few processes, and makes sure that each result is its event's own. */
final class BatchRunner {
    /** A failed deck is cut into this many, so that two rounds find the event at fault among some hundreds. */
    private static final int PARTS = 16;

    /** A deck of this many phase cards gets twice the time limit. */
    private static final int CARDS_PER_LIMIT = 20_000;

    private final Engine engine;
    private final Profile profile;
    private final DeckWriter writer;
    private final Duration timeLimit;
    private final Log log;

    /** The engine did not deliver a deck's results. */
    private static final class BrokenRun extends Exception {
        private final boolean hung;

        BrokenRun(String completesTheEngine, boolean hung) {
            super("the engine " + completesTheEngine);
            this.hung = hung;
        }
    }

    BatchRunner(Engine engine, Profile profile, Templates templates, Duration timeLimit, Log log) {
        this.engine = engine;
        this.profile = profile;
        this.writer = new DeckWriter(profile, templates);
        this.timeLimit = timeLimit;
        this.log = log;
    }

    /** A result per run, in the same order. */
    List<RunResult> run(List<Run> runs, Engine.Detail detail, @Nullable Recorder recorder) {
        Map<Run.Frame, List<Run>> byFrame = new LinkedHashMap<>();
        for (Run run : runs) {
            byFrame.computeIfAbsent(run.frame(), frame -> new ArrayList<>()).add(run);
        }
        IdentityHashMap<Run, RunResult> results = new IdentityHashMap<>();
        for (List<Run> group : byFrame.values()) {
            Deque<List<Run>> decks = new ArrayDeque<>(engine.isClassic() ? withinClassicLimits(group) : List.of(group));
            while (!decks.isEmpty()) {
                List<Run> deck = decks.remove();
                List<RunResult> done =
                        runOrSplit(deck, recorder == null ? detail : Engine.Detail.FULL, recorder, decks);
                for (int i = 0; i < done.size(); i++) {
                    results.put(deck.get(i), done.get(i));
                }
            }
        }
        List<RunResult> ordered = new ArrayList<>(runs.size());
        runs.forEach(run -> ordered.add(requireNonNull(results.get(run))));
        return ordered;
    }

    /** The summaries of runs that share a frame, from one process of hypoloc's own engine; none if that fails. */
    List<RunResult> tryInOneProcess(List<Run> runs) {
        try {
            return runDeck(runs, Engine.Detail.SUMMARIES, null);
        } catch (BrokenRun broken) {
            SelfTest.run(engine, timeLimit);
            log.info(broken.getMessage() + " on a deck of all trial depths; running them one by one");
            return List.of();
        }
    }

    /** The results of the first runs of a deck. Those that remain go back into the queue. */
    private List<RunResult> runOrSplit(
            List<Run> deck, Engine.Detail detail, @Nullable Recorder recorder, Deque<List<Run>> queue) {
        try {
            List<RunResult> done = runDeck(deck, detail, recorder);
            if (done.size() < deck.size()) {
                queue.add(deck.subList(done.size(), deck.size()));
            }
            return done;
        } catch (BrokenRun broken) {
            SelfTest.run(engine, timeLimit);
            if (deck.size() == 1) {
                return List.of(new RunResult.Failed(
                        Outcome.Reason.ENGINE_FAILED, String.valueOf(broken.getMessage()), broken.hung));
            }
            log.info(broken.getMessage() + " on a deck of " + deck.size() + " events; running them in smaller decks");
            int size = (deck.size() + PARTS - 1) / PARTS;
            for (int from = 0; from < deck.size(); from += size) {
                queue.add(deck.subList(from, Math.min(from + size, deck.size())));
            }
            return List.of();
        }
    }

    private List<RunResult> runDeck(List<Run> runs, Engine.Detail detail, @Nullable Recorder recorder)
            throws BrokenRun {
        // IPUN 3 would carry station delays from one event to the next.
        Profile.Printing plain =
                new Profile.Printing(profile.printing().iq(), 0, 0, engine.isClassic() ? 1 : 0, 0, 0, 0);
        String deck = writer.write(runs, detail == Engine.Detail.FULL ? profile.printing() : plain);
        long cards = 0;
        for (Run run : runs) {
            cards += run.event().cards().cards().size();
        }
        Engine.Printout printout = engine.run(
                deck, detail, timeLimit.plus(timeLimit.multipliedBy(cards).dividedBy(CARDS_PER_LIMIT)));
        if (recorder != null) {
            recorder.record(deck, printout);
        }
        if (log.wantsInfo()) {
            printout.exit().output().forEach(line -> log.info("Hypo71PC: " + line));
            printout.exit()
                    .errors()
                    .forEach(line -> log.info(line.startsWith("Hypo71PC: ") ? line : "Hypo71PC: " + line));
        }
        if (!printout.exit().succeeded()) {
            throw new BrokenRun(printout.exit().describe(), printout.exit().timedOut());
        }
        if (!printout.print().endsWith("\n")) {
            throw new BrokenRun(
                    printout.print().isEmpty() ? "wrote no print file" : "left its print file unfinished", false);
        }
        try {
            return match(runs, PrintFile.parse(ClassicFiles.PRINT, printout.print()), detail);
        } catch (InputException | IllegalArgumentException e) {
            throw new BrokenRun("wrote a broken print file (" + e.getMessage() + ")", false);
        }
    }

    private List<RunResult> match(List<Run> runs, PrintFile file, Engine.Detail detail) throws BrokenRun {
        if (!file.deletedCards().isEmpty()) {
            throw new BrokenRun(
                    "deleted the card " + Text.quote(file.deletedCards().get(0).card()), false);
        }
        List<RunResult> results = new ArrayList<>(runs.size());
        for (int i = 0; i < Math.min(runs.size(), file.events().size()); i++) {
            DeckEvent event = runs.get(i).event();
            Printed printed = file.events().get(i);
            if (printed instanceof Printed.Solved solved && belongsTo(event, solved, detail)) {
                results.add(solution(event, solved));
            } else if (printed instanceof Printed.Insufficient insufficient && insufficient.lists(event.firstCard())) {
                results.add(new RunResult.Failed(
                        Outcome.Reason.NO_SOLUTION,
                        "fewer than 4 readings lie within XFAR ("
                                + Numbers.format(writer.farKm(event.cards().request()))
                                + " km) of the point that the search reached",
                        false));
                // After that message the classic program overwrites its memory, so nothing later can be trusted.
                if (engine.isClassic()) {
                    return results;
                }
            } else {
                throw new BrokenRun("printed a result that is incomplete or is not this event's", false);
            }
        }
        if (file.events().size() != runs.size()) {
            throw new BrokenRun(
                    "printed " + Text.count(file.events().size(), "result") + " for "
                            + Text.count(runs.size(), "event"),
                    false);
        }
        return results;
    }

    private boolean belongsTo(DeckEvent event, Printed.Solved solved, Engine.Detail detail) {
        Double readings = solved.readings();
        if (!solved.tag().equals(event.tag())
                || hourStart(event, solved.summary()) == null
                || (readings != null && readings.intValue() != event.cards().readingCount())) {
            return false;
        }
        if (detail == Engine.Detail.SUMMARIES && !engine.isClassic()) {
            return true;
        }
        Set<String> stations = new HashSet<>();
        solved.table().forEach(line -> stations.add(line.station()));
        return solved.table().size() == event.cards().cards().size()
                && event.cards().cards().stream()
                        .allMatch(card -> stations.contains(event.aliases().of(card.station())));
    }

    private static RunResult solution(DeckEvent event, Printed.Solved solved) {
        Hypocenter at = solved.summary().hypocenter(requireNonNull(hourStart(event, solved.summary())));
        return at != null
                ? new RunResult.Solved(solved, at)
                : new RunResult.Failed(
                        Outcome.Reason.NO_SOLUTION, "the search diverged beyond what the engine can print", false);
    }

    /** The cards' hour or the one before it; null if the line has another. The cards, not the line, know the century. */
    private static @Nullable Instant hourStart(DeckEvent event, Summary summary) {
        Instant cards = event.cards().hourStart();
        for (Instant start : List.of(cards, cards.minusSeconds(3600))) {
            LocalDateTime hour = LocalDateTime.ofInstant(start, ZoneOffset.UTC);
            // The classic program prints hour -1 with the cards' date, not 23 with the day before.
            LocalDateTime dated = summary.hour() == -1 ? hour.plusHours(1) : hour;
            if (Math.floorMod(summary.hour(), 24) == hour.getHour()
                    && summary.date() % 10_000 == dated.getMonthValue() * 100 + dated.getDayOfMonth()) {
                return start;
            }
        }
        return null;
    }

    /** One card of a deck is kept free for the anchor of a trial epicentre. */
    private static List<List<Run>> withinClassicLimits(List<Run> runs) {
        List<List<Run>> decks = new ArrayList<>();
        Set<Station> stations = new HashSet<>();
        for (Run run : runs) {
            List<Station> own =
                    run.event().cards().cards().stream().map(PhaseCard::station).toList();
            stations.addAll(own);
            if (decks.isEmpty() || stations.size() >= EventCards.CLASSIC_STATIONS) {
                decks.add(new ArrayList<>());
                stations = new HashSet<>(own);
            }
            decks.get(decks.size() - 1).add(run);
        }
        return decks;
    }
}
