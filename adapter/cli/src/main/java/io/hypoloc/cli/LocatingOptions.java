package io.hypoloc.cli;

import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.locator.LocatorOptions;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code relocate} and {@code external} share. */
final class LocatingOptions {
    private static final int MOST_THREADS = 1024;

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
        return checked(threads);
    }

    static int checked(int threads) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads is " + threads + "; expected 1 to " + MOST_THREADS);
        }
        return threads;
    }

    /** Reads the stations. */
    Requests requests(Inputs inputs) {
        return requesting.requests(inputs);
    }

    Requests.Policy policy(boolean keepUsedFlags, List<String> unusedStreams, boolean adoptFixedDepth) {
        return requesting.policy(keepUsedFlags, unusedStreams, adoptFixedDepth);
    }

    LocatorOptions options(Terminal terminal, @Nullable String against) {
        return profile.options(engine.choice(terminal, against, runsFolder));
    }

    boolean limitsDistance() {
        return requesting.limitsDistance();
    }
}
