package io.hypoloc.api;

import io.hypoloc.fixedhypocenter.internal.FixedHypocenter;
import io.hypoloc.fixedhypocenter.internal.FixedSettings;
import io.hypoloc.formats.internal.cards.DeckSetup;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.velocity.ModelTable;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.hypo71.internal.search.Hypo71Locator;
import io.hypoloc.model.EngineException;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Locator;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.stdloc.internal.StdLoc;
import io.hypoloc.stdloc.internal.StdLocSettings;
import io.hypoloc.traveltime.LayeredCrust;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.BackEnds;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Creates the locators on a layered crust. That is a file of any of three kinds: a table of layers (top, Vp and perhaps
 * Vs), a Hypo71 profile, or a Hypo71 deck. Settings have the names and values that the manual gives for {@code --set}.
 */
public final class Locators {
    private Locators() {}

    /**
     * Creates Hypo71, with its search over trial depths.
     *
     * @param crust a table, a profile or a deck
     * @param engine {@code bin/Hypo71PC} of the hypoloc installation
     * @param settings laid over the profile, such as {@code ZTR} with {@code "2, 6, 12"}
     * @return a locator, to be closed so that its work folder goes
     * @throws InputException if the crust cannot be read or a setting is wrong
     * @throws EngineException if the engine is not an executable file
     */
    public static Locator hypo71(Path crust, Path engine, Map<String, String> settings) {
        return Hypo71Locator.embedded(profile(crust, settings), engine);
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
        Profile profile = profile(crust, Map.of());
        Map<String, String> all = new LinkedHashMap<>(settings);
        all.put("tableType", "layered");
        all.put("tableModel", profile.method().earthModelId());
        return new StdLoc(StdLocSettings.of("", given(all)), layered(profile));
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
        Profile profile = profile(crust, Map.of());
        return new FixedHypocenter(
                FixedSettings.of(given(settings), Timestamps::parse),
                layered(profile),
                profile.method().earthModelId(),
                Log.SILENT);
    }

    private static Profile profile(Path crust, Map<String, String> settings) {
        Profiles profiles = Profiles.embedded();
        try (InputFile file = InputFile.open(crust)) {
            List<String> lines =
                    file.firstLines().stream().map(TextFile.Line::text).toList();
            try (TextFile text = new TextFile(file)) {
                if (DeckSetup.recognises(lines)) {
                    DeckSetup deck = new DeckSetup(text.name(), text.lines().iterator(), Log.SILENT);
                    Profile own = profiles.with(crust, deck.profile())
                            .loadBundled(settings)
                            .require(Log.SILENT);
                    return own.delays().isEmpty() ? own.withDelays(deck.delays()) : own;
                }
                return (ModelTable.recognises(lines)
                                ? profiles.with(
                                                crust,
                                                ModelTable.read(text, Log.SILENT)
                                                        .profile())
                                        .loadBundled(settings)
                                : profiles.load(crust, settings))
                        .require(Log.SILENT);
            }
        }
    }

    private static TravelTimes layered(Profile profile) {
        return BackEnds.layered(
                new LayeredCrust(profile.speedsKmS(), profile.topsKm(), profile.vpVs(), profile.ceilingKm()));
    }

    private static List<Setting> given(Map<String, String> settings) {
        return settings.entrySet().stream()
                .map(entry ->
                        new Setting(entry.getKey(), List.of(entry.getValue().strip()), "settings", null))
                .toList();
    }
}
