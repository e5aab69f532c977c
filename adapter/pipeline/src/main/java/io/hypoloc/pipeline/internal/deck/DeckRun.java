package io.hypoloc.pipeline.internal.deck;

import io.hypoloc.catalog.internal.Comparison;
import io.hypoloc.catalog.internal.ComparisonReport;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.hypo71.internal.Engines;
import io.hypoloc.hypo71.internal.engine.ClassicFiles;
import io.hypoloc.hypo71.internal.engine.Engine;
import io.hypoloc.hypo71.internal.engine.ProcessRunner;
import io.hypoloc.model.EngineException;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.pipeline.internal.results.CompareRun;
import io.hypoloc.pipeline.internal.session.Messages;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Runs a classic deck.
 *
 * @param engineOptions those of the bundled Hypo71PC
 * @param strict the status is negative if any event is not located
 */
public record DeckRun(
        String deckName,
        Path folder,
        LocatorOptions.EngineChoice engine,
        List<String> engineOptions,
        int pivotYear,
        boolean strict) {
    /** A deck of this size gets twice the time limit. */
    private static final int BYTES_PER_LIMIT = 500_000;

    private static final Pattern ENGINE_MESSAGE = Pattern.compile("Hypo71PC: (warning|error): (.*)");

    public Status run(Session session) {
        Settings settings = session.settings();
        String deck;
        try (InputFile file = session.open(deckName)) {
            deck = InputFile.columns(file.bytes(Limits.TABLE_FILE_BYTES));
        }
        Duration base = Engines.timeLimit(engine, settings);
        Duration timeLimit = base.plus(base.multipliedBy(deck.length()).dividedBy(BYTES_PER_LIMIT));
        List<String> options = new ArrayList<>(engineOptions);
        options.addAll(session.messages().wantsInfo() ? List.of() : List.of("--quiet"));
        String against = engine.against();
        try (Engine own = Engines.open(engine, settings, options);
                Engine other = against == null ? null : Engines.users(against, settings)) {
            DeckResult result = run(own, deck, timeLimit, folder, session);
            result.summary(folder).forEach(session.messages()::say);
            boolean agrees = other == null
                    || compare(
                            result,
                            run(other, deck, timeLimit, folder.resolve("against"), session),
                            other.name(),
                            session);
            return Status.of(result.located() > 0 && agrees && (!strict || result.located() == result.total()));
        }
    }

    /** A deck that stops at a bad set-up card still leaves the results of the data sets before it. */
    private DeckResult run(Engine runner, String deck, Duration timeLimit, Path into, Session session) {
        Engine.Printout printout = runner.run(deck, Engine.Detail.FULL, timeLimit);
        String refusal = relayMessages(printout.exit(), session.messages());
        boolean refused = refusal != null && printout.exit().status() == Status.BAD_INPUT.exitCode();
        if (!refused && (!printout.exit().succeeded() || !printout.print().endsWith("\n"))) {
            throw new EngineException("the engine " + runner.name() + " "
                    + (printout.exit().succeeded()
                            ? "left no whole print file"
                            : printout.exit().describe()));
        }
        DeckResult result = new DeckResult(deckName, deck, printout, pivotYear, session.messages());
        if (runner.isClassic()) {
            // The bundled engine says that itself.
            result.warnOfPadding(session.messages());
        }
        if (!refused || result.total() > 0) {
            result.save(into, session);
        }
        if (refused) {
            throw new InputException(refusal + (result.total() > 0 ? "; the results before it are in " + into : ""));
        }
        return result;
    }

    /** Passes on what the engine said, under the deck's own name. Returns its error, if it gave one. */
    private @Nullable String relayMessages(ProcessRunner.Exit exit, Messages messages) {
        exit.output().forEach(line -> messages.info("Hypo71PC: " + line));
        String error = null;
        for (String line : exit.errors()) {
            Matcher message = ENGINE_MESSAGE.matcher(line);
            if (!message.matches()) {
                messages.warn("the engine's messages", "Hypo71PC: " + line);
            } else if (message.group(1).equals("error")) {
                error = message.group(2).replace(ClassicFiles.DECK, deckName);
            } else {
                messages.warnAlways(message.group(2).replace(ClassicFiles.DECK + ":", deckName + ":"));
            }
        }
        return error;
    }

    private static boolean compare(DeckResult own, DeckResult other, String otherName, Session session) {
        Comparison comparison = Comparison.of(
                own.solutions(), other.solutions(), Comparison.Tolerances.DEFAULT, false, CompareRun.DEFAULT_WINDOW_S);
        List<String> lines =
                new ArrayList<>(ComparisonReport.lines(comparison, "hypoloc", otherName, CompareRun.DEFAULT_WORST));
        lines.addAll(List.of("", own.compareText(other)));
        session.terminal().print(lines);
        return comparison.agrees();
    }
}
