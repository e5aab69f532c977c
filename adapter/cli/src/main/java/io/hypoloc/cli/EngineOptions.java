package io.hypoloc.cli;

import io.hypoloc.model.internal.locator.LocatorOptions.EngineChoice;
import io.hypoloc.pipeline.internal.session.Terminal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which Hypo71PC to run. */
final class EngineOptions {
    @Option(
            names = "--engine",
            paramLabel = "PATH|script",
            order = 40,
            description =
                    "Run your own Hypo71PC, or the script that hypo71.hypo71ScriptFile names, in place of the bundled engine.")
    private @Nullable String engine;

    @Option(
            names = "--engine-timeout",
            paramLabel = "SECONDS",
            order = 41,
            description = "Stop an engine that runs longer (default: 30, more for a large deck).")
    private @Nullable String timeLimit;

    EngineChoice choice(Terminal terminal, @Nullable String against, @Nullable Path runsFolder) {
        return new EngineChoice(terminal.bundledEngine(), engine, against, timeLimit, runsFolder);
    }
}
