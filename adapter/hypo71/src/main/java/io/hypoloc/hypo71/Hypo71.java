package io.hypoloc.hypo71;

import io.hypoloc.hypo71.internal.engine.BinaryEngine;
import io.hypoloc.hypo71.internal.engine.ExecRunner;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.hypo71.internal.search.Hypo71Locator;
import io.hypoloc.hypo71.internal.search.UserFiles;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Locator;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Creates Hypo71 locators for programs that use hypoloc as a library. */
public final class Hypo71 {
    private Hypo71() {}

    /**
     * A locator with a profile laid over the built-in defaults. Close it to remove its work folder.
     *
     * @param profileFile in the format of SeisComP's plugin
     * @param engine {@code bin/Hypo71PC} of the hypoloc installation
     * @throws InputException if the profile cannot be read or has an error
     * @throws EngineException if the engine is not an executable file
     */
    public static Locator locator(Path profileFile, Path engine) {
        Settings none = new Settings(Map.of(), setting -> {
            if (setting.text().startsWith("@") || setting.text().startsWith("~/")) {
                throw new InputException(
                        setting.place() + ": " + setting.key() + " needs a plain path when hypoloc is a library");
            }
            return Path.of(setting.text());
        });
        Profile profile = new Profiles(none, false).load(profileFile, Map.of()).require(Log.SILENT);
        return new Hypo71Locator(
                profile,
                BinaryEngine.bundled(engine, List.of("--quiet"), new ExecRunner()),
                Hypo71Locator.DEFAULT_TIME_LIMIT,
                UserFiles.none(),
                Log.SILENT);
    }
}
