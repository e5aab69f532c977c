package io.hypoloc.hypo71.internal;

import io.hypoloc.hypo71.internal.engine.BinaryEngine;
import io.hypoloc.hypo71.internal.engine.Engine;
import io.hypoloc.hypo71.internal.engine.ExecRunner;
import io.hypoloc.hypo71.internal.engine.ScriptEngine;
import io.hypoloc.hypo71.internal.search.Hypo71Locator;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.locator.LocatorOptions.EngineChoice;
import java.time.Duration;
import java.util.List;

/** Opens the Hypo71PC that the user chose. */
public final class Engines {
    private static final double LONGEST_S = 1e6;

    private Engines() {}

    /** {@code bundledOptions} go to the bundled engine only. */
    public static Engine open(EngineChoice choice, Settings settings, List<String> bundledOptions) {
        String program = choice.program();
        if (program != null) {
            return users(program, settings);
        }
        return choice.bundled().equals(EngineChoice.IN_JAR)
                ? BinaryEngine.packed(bundledOptions, new ExecRunner())
                : BinaryEngine.bundled(choice.bundled(), bundledOptions, new ExecRunner());
    }

    public static Engine users(String pathOrScript, Settings settings) {
        return pathOrScript.equals("script")
                ? new ScriptEngine(settings, new ExecRunner())
                : BinaryEngine.classic(
                        settings.path(Setting.of("the engine", pathOrScript, "option")), new ExecRunner());
    }

    public static Duration timeLimit(EngineChoice choice, Settings settings) {
        String given = choice.timeLimit();
        Setting setting = given != null
                ? Setting.of("the time limit", given, "--engine-timeout")
                : settings.find("hypoloc.engineTimeout").orElse(null);
        if (setting != null && (setting.number() < 0.01 || setting.number() > LONGEST_S)) {
            throw setting.refusal("seconds from 0.01 to " + Numbers.format(LONGEST_S));
        }
        return setting == null
                ? Hypo71Locator.DEFAULT_TIME_LIMIT
                : Duration.ofMillis(Math.round(setting.number() * 1000));
    }
}
