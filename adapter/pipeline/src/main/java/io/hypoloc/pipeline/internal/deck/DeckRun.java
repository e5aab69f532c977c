package io.hypoloc.pipeline.internal.deck;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.hypoloc.catalog.internal.Comparison;
import io.hypoloc.catalog.internal.ComparisonReport;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.hypo71.internal.Engines;
import io.hypoloc.hypo71.internal.engine.ClassicFiles;
import io.hypoloc.hypo71.internal.engine.Engine;
import io.hypoloc.hypo71.internal.engine.ProcessRunner;
import io.hypoloc.model.EngineException;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.pipeline.internal.results.CompareRun;
import io.hypoloc.pipeline.internal.session.Messages;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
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
        try (TempBuffer deck = new TempBuffer()) {
            try (InputFile file = session.open(deckName)) {
                Writer out = new OutputStreamWriter(deck, ISO_8859_1);
                file.columnReader().transferTo(out);
                out.flush();
            } catch (IOException e) {
                throw InputFile.unreadable(deckName, e);
            }
            return run(deck, session);
        }
    }

    private Status run(TempBuffer deck, Session session) {
        Settings settings = session.settings();
        Duration base = Engines.timeLimit(engine, settings);
        Duration timeLimit = base.plus(base.multipliedBy(deck.size()).dividedBy(BYTES_PER_LIMIT));
        List<String> options = new ArrayList<>(engineOptions);
        options.addAll(session.messages().wantsInfo() ? List.of() : List.of("--quiet"));
        String against = engine.against();
        try (Engine own = Engines.open(engine, settings, options);
                Engine other = against == null ? null : Engines.users(against, settings)) {
            DeckResult result = run(own, deck, timeLimit, folder, session);
            result.summary().forEach(session.messages()::say);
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
    private DeckResult run(Engine runner, TempBuffer deck, Duration timeLimit, Path into, Session session) {
        return runner.run(
                deck.stream(), Engine.Detail.FULL, timeLimit, left -> keep(runner, deck, left, into, session));
    }

    private DeckResult keep(Engine runner, TempBuffer deck, Engine.LeftFiles left, Path into, Session session)
            throws IOException {
        String refusal = relayMessages(left.exit(), session.messages());
        boolean refused = refusal != null && left.exit().status() == Status.BAD_INPUT.exitCode();
        if (!refused && (!left.exit().succeeded() || !endsWithLine(left.print()))) {
            throw new EngineException("the engine " + runner.name() + " "
                    + (left.exit().succeeded()
                            ? "left no whole print file"
                            : left.exit().describe()));
        }
        DeckResult result = new DeckResult(deckName, into, session);
        try (result) {
            Iterable<String> cards = () -> new BufferedReader(new InputStreamReader(deck.stream(), ISO_8859_1))
                    .lines()
                    .iterator();
            // The bundled engine warns of padding itself.
            result.read(left.print(), cards, pivotYear, runner.isClassic());
            if (!refused || result.total() > 0) {
                result.save(left);
            }
        }
        if (refused) {
            throw new InputException(refusal + (result.total() > 0 ? "; the results before it are in " + into : ""));
        }
        return result;
    }

    private static boolean endsWithLine(Path print) throws IOException {
        if (!Files.isRegularFile(print) || Files.size(print) == 0) {
            return false;
        }
        try (InputStream in = Files.newInputStream(print)) {
            in.skipNBytes(Files.size(print) - 1);
            return in.read() == '\n';
        }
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
