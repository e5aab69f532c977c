package io.hypoloc.cli;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.locator.LocatorOptions.EngineChoice;
import io.hypoloc.pipeline.internal.deck.DeckRun;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    public Status run(Session session, Console console) {

        Path into = folder;
        if (into == null) {
            throw new InputException("-o is missing; name a folder for the results");
        }
        EngineChoice choice = engine.choice(session.terminal(), against, null);
        if (choice.program() != null && (dialect == Dialect.USGS || trueTakeOff)) {
            throw new InputException(
                    "--dialect and --true-take-off are options of the bundled engine, and cannot go with --engine");
        }
        config.load(session, console, "screloc");
        List<String> options = new ArrayList<>(List.of("--dialect=" + dialect.name()));
        options.addAll(trueTakeOff ? List.of("--true-take-off") : List.of());
        return new DeckRun(deckName, into, choice, options, pivot.year(), strict).run(session);
    }
}
