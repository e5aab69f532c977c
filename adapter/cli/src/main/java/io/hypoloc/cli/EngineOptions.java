package io.hypoloc.cli;

import io.hypoloc.hypo71.internal.engine.BinaryEngine;
import io.hypoloc.hypo71.internal.engine.Engine;
import io.hypoloc.hypo71.internal.engine.ExecRunner;
import io.hypoloc.hypo71.internal.engine.ScriptEngine;
import io.hypoloc.hypo71.internal.search.Hypo71Locator;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which Hypo71PC to run. */
final class EngineOptions {
    static final String TIME_LIMIT = "hypoloc.engineTimeout";

    private static final String SCRIPT = "script";
    private static final double LONGEST_S = 1e6;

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

    boolean isBundled() {
        return engine == null;
    }

    /** {@code bundledOptions} go to the bundled engine only. */
    Engine open(Terminal terminal, Settings settings, List<String> bundledOptions) {
        if (engine == null) {
            return BinaryEngine.bundled(terminal.bundledEngine(), bundledOptions, new ExecRunner());
        }
        return users(engine, settings);
    }

    static Engine users(String pathOrScript, Settings settings) {
        return pathOrScript.equals(SCRIPT)
                ? new ScriptEngine(settings, new ExecRunner())
                : BinaryEngine.classic(
                        settings.path(new Setting("the engine", List.of(pathOrScript), "option", null)),
                        new ExecRunner());
    }

    Duration timeLimit(Settings settings) {
        Optional<Setting> setting = timeLimit != null
                ? Optional.of(new Setting("the time limit", List.of(timeLimit), "--engine-timeout", null))
                : settings.find(TIME_LIMIT);
        if (setting.isEmpty()) {
            return Hypo71Locator.DEFAULT_TIME_LIMIT;
        }
        double seconds = setting.get().number();
        if (seconds < 0.01 || seconds > LONGEST_S) {
            throw setting.get().refusal("seconds from 0.01 to " + Numbers.format(LONGEST_S));
        }
        return Duration.ofMillis(Math.round(seconds * 1000));
    }
}
