package io.hypoloc.cli;

import io.hypoloc.pipeline.internal.session.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where SeisComP is. */
final class RootOption {
    @Option(
            names = "--seiscomp-root",
            paramLabel = "FOLDER",
            order = 62,
            description = "SeisComP's folder (default: SEISCOMP_ROOT).")
    private @Nullable String folder;

    Terminal applyTo(Terminal terminal) {
        return folder == null ? terminal : terminal.withVariable("SEISCOMP_ROOT", folder);
    }
}
