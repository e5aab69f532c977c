package io.hypoloc.cli;

import io.hypoloc.catalog.internal.Relocation;
import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.io.WholeFile;
import io.hypoloc.hypo71.internal.profile.Finding;
import io.hypoloc.hypo71.internal.profile.PluginKeys;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.hypo71.internal.search.Hypo71Locator;
import io.hypoloc.hypo71.internal.search.UserFiles;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Locator;
import io.hypoloc.model.internal.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code relocate} and {@code external} share. */
final class LocatingOptions {
    private static final int MOST_THREADS = 1024;
    /** These gain nothing from batches, and small ones keep all cores busy. */
    private static final int NATIVE_BATCH_SIZE = 4;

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

    /** For the command that derives them, which needs Hypo71. */
    void withoutDelays(Settings settings) {
        if (!profile.locator(settings).equals(ProfileOptions.HYPO71)) {
            throw new InputException("the locator is " + profile.locator(settings)
                    + ", but station delays are Hypo71's; give --locator Hypo71");
        }
        if (runsFolder != null) {
            throw new InputException("--keep-runs is no option of delays; relocate with the result keeps the runs");
        }
        profile.withoutDelays();
    }

    /** Reads the stations. */
    Requests requests(Inputs inputs) {
        return requesting.requests(inputs);
    }

    /** Reads the chosen locator's settings, which a deck among the inputs may supply. */
    Method method(Inputs inputs, boolean hasOtherEngine) {
        return method(inputs.configuration(), inputs.session(), inputs, hasOtherEngine);
    }

    Requests.Policy policy(boolean keepUsedFlags, List<String> unusedStreams, boolean adoptFixedDepth) {
        return requesting.policy(keepUsedFlags, unusedStreams, adoptFixedDepth);
    }

    /** Reads the chosen locator's settings, and refuses bad ones before any event is read. */
    Method method(Configuration configuration, Session session, boolean hasOtherEngine) {
        return method(configuration, session, null, hasOtherEngine);
    }

    private Method method(
            Configuration configuration, Session session, @Nullable Inputs inputs, boolean hasOtherEngine) {
        Settings settings = configuration.settings();
        Console console = session.console();
        configuration.remarks().forEach(remark -> console.warn("configuration lines", remark));
        String name = profile.locator(settings);
        if (name.equals(ProfileOptions.HYPO71)) {
            return hypo71(settings, session, inputs);
        }
        if (profile.isLegacy() || !engine.isBundled() || runsFolder != null || hasOtherEngine) {
            throw new InputException(
                    "--legacy, --engine, --against and --keep-runs are options of Hypo71, not of " + name);
        }
        if (requesting.limitsDistance()) {
            console.warn("options", "--max-dist has no effect on " + name + ", which has no distance cut-off");
        }
        Locator locator = profile.prepare(
                        name,
                        new NativeLocators(settings, session.terminal().environment(), console),
                        profile.asked(settings))
                .locator();
        return new Method(NATIVE_BATCH_SIZE, Optional.empty(), () -> locator, other -> locator);
    }

    private Method hypo71(Settings settings, Session session, @Nullable Inputs inputs) {
        Console console = session.console();
        Finding.raise(PluginKeys.unknownKeys(settings), console);
        Profile chosen = profile.require(settings, inputs, console);
        Duration timeLimit = engine.timeLimit(settings);
        return new Method(
                Relocation.DEFAULT_BATCH_SIZE,
                PluginKeys.idPattern(settings),
                () -> {
                    UserFiles files = UserFiles.of(settings, runsFolder, WholeFile::save, console);
                    return new Hypo71Locator(
                            chosen,
                            engine.open(
                                    session.terminal(), settings, console.wantsInfo() ? List.of() : List.of("--quiet")),
                            timeLimit,
                            files,
                            console);
                },
                other -> new Hypo71Locator(
                        chosen, EngineOptions.users(other, settings), timeLimit, UserFiles.none(), console));
    }
}
