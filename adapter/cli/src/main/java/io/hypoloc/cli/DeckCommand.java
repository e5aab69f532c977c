package io.hypoloc.cli;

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
import io.hypoloc.model.internal.locator.LocatorOptions.EngineChoice;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a classic deck. */
@Command(
        name = "deck",
        sortOptions = false,
        customSynopsis = "hypoloc deck HYPO71.INP -o FOLDER [OPTION]...",
        description = "Run a classic deck. Writes HYPO71.PRT, HYPO71.OUT, solutions.csv and deleted-cards.csv.")
final class DeckCommand implements Subcommand {
    /** A deck of this size gets twice the time limit. */
    private static final int BYTES_PER_LIMIT = 500_000;

    private static final Pattern ENGINE_MESSAGE = Pattern.compile("Hypo71PC: (warning|error): (.*)");

    /** The variants of Hypo71. */
    enum Dialect {
        SEISCOMP,
        USGS
    }

    @Parameters(paramLabel = "HYPO71.INP", description = "The deck; - is standard input.")
    private String deckName;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            order = 1,
            description = "Where the results go. It is created if need be.")
    private @Nullable Path folder;

    @Option(
            names = "--dialect",
            paramLabel = "seiscomp|usgs",
            order = 2,
            description = "usgs solves as the USGS program of 1985 does: no elevations, unsigned coordinates.")
    private Dialect dialect = Dialect.SEISCOMP;

    @Option(
            names = "--true-take-off",
            order = 3,
            description = "Print the physical AIN for a station below the source.")
    private boolean trueTakeOff;

    @Option(names = "--strict", order = 4, description = "End with status 1 if any event is not located.")
    private boolean strict;

    @Mixin
    private PivotOption pivot;

    @Mixin
    private EngineOptions engine;

    @Option(
            names = "--against",
            paramLabel = "PATH|script",
            order = 45,
            description =
                    "Also run this Hypo71PC, into FOLDER/against, and print the comparison; status 1 if they differ.")
    private @Nullable String against;

    @Mixin
    private ConfigOptions config;

    @Override
    public int run(Session session) {
        Path into = folder;
        if (into == null) {
            throw new InputException("-o is missing; name a folder for the results");
        }
        EngineChoice choice = engine.choice(session.terminal(), against, null);
        if (choice.program() != null && (dialect == Dialect.USGS || trueTakeOff)) {
            throw new InputException(
                    "--dialect and --true-take-off are options of the bundled engine, and cannot go with --engine");
        }
        Settings settings = config.load(session, "screloc").settings();
        String deck;
        try (InputFile file = session.terminal().open(deckName)) {
            deck = InputFile.columns(file.bytes(Limits.TABLE_FILE_BYTES));
        }
        Duration base = Engines.timeLimit(choice, settings);
        Duration timeLimit = base.plus(base.multipliedBy(deck.length()).dividedBy(BYTES_PER_LIMIT));
        List<String> options = new ArrayList<>(List.of("--dialect=" + dialect.name()));
        options.addAll(trueTakeOff ? List.of("--true-take-off") : List.of());
        options.addAll(session.console().wantsInfo() ? List.of() : List.of("--quiet"));
        try (Engine own = Engines.open(choice, settings, options);
                Engine other = against == null ? null : Engines.users(against, settings)) {
            DeckResult result = run(own, deck, timeLimit, into, session);
            result.summary(into).forEach(session.console()::say);
            boolean agrees = other == null
                    || compare(
                            result,
                            run(other, deck, timeLimit, into.resolve("against"), session),
                            other.name(),
                            session);
            return result.located() == 0 || !agrees || (strict && result.located() < result.total())
                    ? Status.NEGATIVE
                    : Status.DONE;
        }
    }

    /** A deck that stops at a bad set-up card still leaves the results of the data sets before it. */
    private DeckResult run(Engine runner, String deck, Duration timeLimit, Path into, Session session) {
        Engine.Printout printout = runner.run(deck, Engine.Detail.FULL, timeLimit);
        String refusal = relayMessages(printout.exit(), session.console());
        boolean refused = refusal != null && printout.exit().status() == Status.BAD_INPUT;
        if (!refused && (!printout.exit().succeeded() || !printout.print().endsWith("\n"))) {
            throw new EngineException("the engine " + runner.name() + " "
                    + (printout.exit().succeeded()
                            ? "left no whole print file"
                            : printout.exit().describe()));
        }
        DeckResult result = new DeckResult(deckName, deck, printout, pivot.year(), session.console());
        if (!refused || result.total() > 0) {
            result.save(into, session.terminal());
        }
        if (refused) {
            throw new InputException(refusal + (result.total() > 0 ? "; the results before it are in " + into : ""));
        }
        return result;
    }

    /** Passes on what the engine said, under the deck's own name. Returns its error, if it gave one. */
    private @Nullable String relayMessages(ProcessRunner.Exit exit, Console console) {
        exit.output().forEach(line -> console.info("Hypo71PC: " + line));
        String error = null;
        for (String line : exit.errors()) {
            Matcher message = ENGINE_MESSAGE.matcher(line);
            if (!message.matches()) {
                console.warn("the engine's messages", "Hypo71PC: " + line);
            } else if (message.group(1).equals("error")) {
                error = message.group(2).replace(ClassicFiles.DECK, deckName);
            } else if (!line.contains("for its padding") && !line.contains("for their padding")) {
                console.warnAlways(message.group(2).replace(ClassicFiles.DECK + ":", deckName + ":"));
            }
        }
        return error;
    }

    private static boolean compare(DeckResult own, DeckResult other, String otherName, Session session) {
        Comparison comparison = Comparison.of(
                own.solutions(),
                other.solutions(),
                Comparison.Tolerances.DEFAULT,
                false,
                CompareCommand.DEFAULT_WINDOW_S);
        List<String> lines =
                new ArrayList<>(ComparisonReport.lines(comparison, "hypoloc", otherName, CompareCommand.DEFAULT_WORST));
        lines.add("");
        lines.add(own.compareText(other));
        session.terminal().print(lines);
        return comparison.agrees();
    }
}
