package io.hypoloc.cli;

import io.hypoloc.model.InputException;
import io.hypoloc.pipeline.internal.seiscomp.SetupRun;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import io.hypoloc.pipeline.internal.session.Terminal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Switches a SeisComP over. */
@Command(
        name = "setup",
        sortOptions = false,
        customSynopsis = "hypoloc setup [--write | --undo] [OPTION]...",
        description =
                "Print the configuration lines that offer SeisComP's Hypo71 profiles through its locator External.")
final class SetupCommand implements Subcommand {
    @Option(names = "--write", order = 0, description = "Add the lines to the configuration, and keep a backup.")
    private boolean write;

    @Option(names = "--undo", order = 1, description = "Take them out again.")
    private boolean undo;

    @Option(
            names = {"--inventory-db", "--stations"},
            paramLabel = "FILE",
            order = 2,
            description = "Let the commands read this file or folder of stations, in place of the live inventory.")
    private @Nullable Path stations;

    @Option(
            names = "--launcher",
            paramLabel = "PATH",
            order = 3,
            description = "The path by which SeisComP is to call hypoloc (default: this installation's bin/hypoloc).")
    private @Nullable Path launcher;

    @Mixin
    private RootOption root;

    @Mixin
    private LoggingOptions logging;

    @Override
    public Terminal surroundings(Terminal terminal) {
        return root.applyTo(terminal);
    }

    @Override
    public Status run(Session session, Console console) {
        logging.apply(console, Console.WARNINGS);
        if (write && undo) {
            throw new InputException("--write adds the lines and --undo removes them; give one of them");
        }
        SetupRun.Action action = write ? SetupRun.Action.WRITE : undo ? SetupRun.Action.UNDO : SetupRun.Action.PRINT;
        return new SetupRun(action, launcher, stations).run(session);
    }
}
