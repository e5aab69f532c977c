package io.hypoloc.cli;

import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.model.internal.locator.LocatorOptions.EngineChoice;
import io.hypoloc.pipeline.internal.locators.Providers;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which locator and profile, and how to read it. */
final class ProfileOptions {
    @Option(
            names = "--locator",
            paramLabel = "NAME",
            order = 10,
            completionCandidates = Names.class,
            description = "The method: ${COMPLETION-CANDIDATES}. The first is the default.")
    private @Nullable String locator;

    @Option(
            names = "--profile",
            paramLabel = "NAME|FILE",
            order = 11,
            description =
                    "A configured profile, a bundled one (share/profiles) or a file; for FixedHypocenter also BACKEND/MODEL.")
    private @Nullable String name;

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 12,
            description = "A profile value for this run, such as --set POS=1.73. Repeatable.")
    private Map<String, String> overrides = new LinkedHashMap<>();

    @Option(
            names = "--legacy",
            order = 13,
            description = "Build decks as the SeisComP plugin does, faults included, for a regression run.")
    private boolean legacy;

    LocatorOptions options(EngineChoice engine) {
        return new LocatorOptions(locator, name, model.file, model.delays, overrides, legacy, engine);
    }

    /** For the help and the shell's completion. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Providers.names().iterator();
        }
    }
}
