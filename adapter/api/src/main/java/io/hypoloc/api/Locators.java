package io.hypoloc.api;

import io.hypoloc.model.EngineException;
import io.hypoloc.model.InputException;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.locator.LocatorOptions.EngineChoice;
import io.hypoloc.model.internal.locator.Tunable;
import io.hypoloc.pipeline.internal.locators.LocatorSetup;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Creates the locators on a layered crust. That is a file of any of three kinds: a table of layers (top, Vp and perhaps
 * Vs), a Hypo71 profile, or a Hypo71 deck. Settings have the names and values that the manual gives for {@code --set};
 * {@code STATION_DELAYS} names a file of delays for any of them.
 */
public final class Locators {
    private Locators() {}

    /**
     * Creates Hypo71, with its search over trial depths. Its engine comes from the jar {@code hypoloc-engine}, and is
     * unpacked into a private folder under {@code java.io.tmpdir}.
     *
     * @param crust a table, a profile or a deck
     * @param settings laid over the profile, such as {@code ZTR} with {@code "2, 6, 12"}
     * @return a locator, to be closed so that its folder goes
     * @throws InputException if the crust cannot be read or a setting is wrong
     * @throws EngineException if the class path has no engine for this platform, or it cannot be run
     */
    public static Locator hypo71(Path crust, Map<String, String> settings) {
        return hypo71(crust, settings, warning -> {});
    }

    /**
     * The same, with warnings.
     *
     * @param crust a table, a profile or a deck
     * @param settings as above
     * @param warnings takes what is doubtful in the crust or the settings
     * @return a locator
     */
    public static Locator hypo71(Path crust, Map<String, String> settings, Consumer<String> warnings) {
        return hypo71(crust, EngineChoice.IN_JAR, settings, warnings);
    }

    /**
     * Creates Hypo71 with an installed engine, so that nothing is unpacked.
     *
     * @param crust a table, a profile or a deck
     * @param engine {@code bin/Hypo71PC} of the hypoloc installation
     * @param settings laid over the profile, such as {@code ZTR} with {@code "2, 6, 12"}
     * @return a locator, to be closed so that its work folder goes
     * @throws InputException if the crust cannot be read or a setting is wrong
     * @throws EngineException if the engine is not an executable file
     */
    public static Locator hypo71(Path crust, Path engine, Map<String, String> settings) {
        return hypo71(crust, engine, settings, warning -> {});
    }

    /**
     * The same, with warnings.
     *
     * @param crust a table, a profile or a deck
     * @param engine {@code bin/Hypo71PC} of the hypoloc installation
     * @param settings as above
     * @param warnings takes what is doubtful in the crust or the settings
     * @return a locator
     */
    public static Locator hypo71(Path crust, Path engine, Map<String, String> settings, Consumer<String> warnings) {
        return LocatorSetup.open("Hypo71", crust, engine, settings, Log.of(warnings));
    }

    /**
     * Creates StdLoc.
     *
     * @param crust a table, a profile or a deck
     * @param settings such as {@code method} with {@code "OctTree+LeastSquares"}
     * @return a locator
     * @throws InputException if the crust cannot be read or a setting is wrong
     */
    public static Locator stdLoc(Path crust, Map<String, String> settings) {
        return stdLoc(crust, settings, warning -> {});
    }

    /**
     * The same, with warnings.
     *
     * @param crust a table, a profile or a deck
     * @param settings as above
     * @param warnings takes what is doubtful in the crust or the settings
     * @return a locator
     */
    public static Locator stdLoc(Path crust, Map<String, String> settings, Consumer<String> warnings) {
        return LocatorSetup.open("StdLoc", crust, EngineChoice.IN_JAR, settings, Log.of(warnings));
    }

    /**
     * Creates FixedHypocenter, which finds only the origin time.
     *
     * @param crust a table, a profile or a deck
     * @param settings such as {@code confLevel} with {@code "0.9"}
     * @return a locator
     * @throws InputException if the crust cannot be read or a setting is wrong
     */
    public static Locator fixedHypocenter(Path crust, Map<String, String> settings) {
        return fixedHypocenter(crust, settings, warning -> {});
    }

    /**
     * The same, with warnings.
     *
     * @param crust a table, a profile or a deck
     * @param settings as above
     * @param warnings takes what is doubtful in the crust or the settings
     * @return a locator
     */
    public static Locator fixedHypocenter(Path crust, Map<String, String> settings, Consumer<String> warnings) {
        return LocatorSetup.open("FixedHypocenter", crust, EngineChoice.IN_JAR, settings, Log.of(warnings));
    }

    /**
     * Creates Robust, the locator for automatic picks, with the error model of the settings or else the default one.
     *
     * @param crust a table, a profile or a deck
     * @param settings such as {@code outlierShare} with {@code "0.1"}
     * @return a locator
     * @throws InputException if the crust cannot be read or a setting is wrong
     */
    public static Locator robust(Path crust, Map<String, String> settings) {
        return robust(crust, settings, warning -> {});
    }

    /**
     * The same, with warnings.
     *
     * @param crust a table, a profile or a deck
     * @param settings as above
     * @param warnings takes what is doubtful in the crust or the settings
     * @return a locator
     */
    public static Locator robust(Path crust, Map<String, String> settings, Consumer<String> warnings) {
        return LocatorSetup.open("Robust", crust, EngineChoice.IN_JAR, settings, Log.of(warnings));
    }

    /**
     * The same, with the error model fitted to a catalogue as {@code hypoloc relocate} fits it.
     *
     * @param crust a table, a profile or a deck
     * @param settings as above; a term of the error model that they set is not fitted
     * @param catalogue an even sample of it is used; with under 20 events of 6 picks or more, nothing is fitted
     * @param warnings takes what is doubtful in the crust or the settings
     * @return a locator, for these events or any others
     */
    public static Locator robust(
            Path crust, Map<String, String> settings, List<LocationRequest> catalogue, Consumer<String> warnings) {
        return Tunable.tune(robust(crust, settings, warnings), catalogue.size(), catalogue::get);
    }
}
