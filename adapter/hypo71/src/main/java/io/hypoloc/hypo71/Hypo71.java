package io.hypoloc.hypo71;

import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.csv.CsvSource;
import io.hypoloc.hypo71.internal.Engines;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.hypo71.internal.profile.Profiles.Precision;
import io.hypoloc.hypo71.internal.search.Hypo71Locator;
import io.hypoloc.hypo71.internal.search.UserFiles;
import io.hypoloc.model.EngineException;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Locator;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.locator.LocatorOptions.EngineChoice;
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
     * @throws InputException if the profile cannot be read or has an error
     * @throws EngineException if the class path has no engine for this platform, or it cannot be run
     */
    public static Locator locator(Path profileFile) {
        return locator(profileFile, EngineChoice.IN_JAR);
    }

    /**
     * The same, with an installed engine in place of the one on the class path.
     *
     * @param profileFile in the format of SeisComP's plugin
     * @param engine {@code bin/Hypo71PC} of the hypoloc installation
     * @throws InputException if the profile cannot be read or has an error
     * @throws EngineException if the engine is not an executable file
     */
    public static Locator locator(Path profileFile, Path engine) {
        Settings none = new Configuration(Map.of()).settings();
        Profile profile = new Profiles(none, Precision.CARDS, CsvSource::read)
                .load(profileFile, Map.of())
                .require(Log.SILENT);
        return new Hypo71Locator(
                profile,
                Engines.open(EngineChoice.of(engine), none, List.of("--quiet")),
                Hypo71Locator.DEFAULT_TIME_LIMIT,
                UserFiles.none(),
                Log.SILENT);
    }
}
