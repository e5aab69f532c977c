package io.hypoloc.hypo71;

import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.hypo71.internal.search.Hypo71Locator;
import io.hypoloc.model.EngineException;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Locator;
import io.hypoloc.model.internal.Log;
import java.nio.file.Path;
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
        return Hypo71Locator.embedded(
                Profiles.embedded().load(profileFile, Map.of()).require(Log.SILENT), engine);
    }
}
