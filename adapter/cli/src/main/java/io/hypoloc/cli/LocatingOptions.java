package io.hypoloc.cli;

import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.pipeline.internal.session.Terminal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code relocate} and {@code external} share. */
final class LocatingOptions {
    static final int MOST_THREADS = 1024;

    @Mixin
    private ProfileOptions profile;

    @Mixin
    private RequestOptions requesting;

    @Mixin
    private EngineOptions engine;

    @Option(
            names = "--keep-runs",
            paramLabel = "FOLDER",
            order = 42,
            description = "Keep the deck and output of every run, each event alone. Slower.")
    private @Nullable Path runsFolder;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 43,
            description = "Batches to locate at once (default: one per core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    int threads() {
        return NumberOption.within("--threads", threads, MOST_THREADS);
    }

    Requests.Constraints constraints() {
        return requesting.constraints();
    }

    LocatorOptions options(Terminal terminal, @Nullable String against) {
        return profile.options(engine.choice(terminal, against, runsFolder));
    }
}
