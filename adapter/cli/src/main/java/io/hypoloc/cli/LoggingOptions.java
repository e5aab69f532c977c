package io.hypoloc.cli;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Help and logging, spelled as SeisComP's programs spell them. */
final class LoggingOptions {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 100,
            description = "Show this help.")
    boolean help;

    @Option(names = "-v", order = 101, description = "Say more, including the engine's output.")
    private boolean[] verbose = {};

    @Option(
            names = {"-q", "--quiet"},
            order = 102,
            description = "Show errors only.")
    private boolean quiet;

    @Option(
            names = "--verbosity",
            paramLabel = "N",
            order = 103,
            description = "1 errors, 2 warnings (default), 3 information, 4 debugging.")
    private @Nullable Integer verbosity;

    @Option(names = "--debug", order = 104, description = "Say most, and show the stack trace of an error.")
    private boolean debug;

    /** The options win over {@code configured}. */
    void apply(Console console, int configured) {
        console.setLevel(
                debug
                        ? Console.DEBUG
                        : quiet ? Console.ERRORS : requireNonNullElse(verbosity, configured) + verbose.length);
    }
}
