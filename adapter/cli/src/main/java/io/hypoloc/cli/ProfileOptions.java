package io.hypoloc.cli;

import io.hypoloc.formats.internal.cards.DeckSetup;
import io.hypoloc.hypo71.internal.profile.Key;
import io.hypoloc.hypo71.internal.profile.LoadedProfile;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which locator and profile, and how to read it. */
final class ProfileOptions {
    static final String HYPO71 = "Hypo71";

    private static final List<String> LOCATORS = List.of(HYPO71, NativeLocators.STDLOC, NativeLocators.FIXED);

    @Option(
            names = "--locator",
            paramLabel = "NAME",
            order = 10,
            description = "The method: Hypo71 (default), StdLoc or FixedHypocenter.")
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

    /** The profile that the options or the configuration ask for; null for the default. */
    @Nullable
    String asked(Settings settings) {
        return name != null
                ? name
                : settings.find("reloc.profile").map(Setting::text).orElse(null);
    }

    String locator(Settings settings) {
        Setting chosen = locator != null
                ? new Setting("the locator", List.of(locator), "--locator", null)
                : settings.find("reloc.locator").orElse(new Setting("", List.of(HYPO71), "", null));
        return LOCATORS.stream()
                .filter(chosen.text()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> chosen.refusal(String.join(", ", LOCATORS)));
    }

    NativeLocators.Prepared prepare(String locatorName, NativeLocators locators, @Nullable String asked) {
        String layered = model.travelTimes();
        if (locatorName.equals(NativeLocators.STDLOC)) {
            Map<String, String> all = new LinkedHashMap<>();
            if (layered != null) {
                String[] parts = layered.split("/", 2);
                all.put("tableType", parts[0]);
                all.put("tableModel", parts[1]);
            }
            all.putAll(overrides);
            return locators.stdLoc(asked, all);
        }
        if (layered != null && name != null) {
            throw new InputException(
                    "--model and --profile both name FixedHypocenter's travel times; expected one of them, and --set for other settings");
        }
        return locators.fixedHypocenter(layered != null ? layered : asked, overrides);
    }

    /** Delays are derived anew, and their file may not exist yet. The last override wins. */
    void withoutDelays() {
        overrides.remove(Key.STATION_DELAYS.name());
        overrides.put(Key.STATION_DELAYS.name(), "");
    }

    boolean isLegacy() {
        return legacy;
    }

    boolean isNamed() {
        return name != null;
    }

    LoadedProfile load(Settings settings, @Nullable String asked) {
        return model.over(new Profiles(settings, legacy), Log.SILENT).load(asked, overrides);
    }

    /** The profile of a run. A deck among the inputs brings its own, unless --profile names another. */
    Profile require(Settings settings, @Nullable Inputs inputs, Log log) {
        Profiles profiles = new Profiles(settings, legacy);
        DeckSetup deck = inputs == null ? null : inputs.deck();
        if (inputs != null && deck != null && name == null) {
            Profile own = model.over(profiles.with(Path.of(inputs.name()), deck.profile()), log)
                    .loadBundled(overrides)
                    .require(log);
            return overrides.keySet().stream().anyMatch(Key.STATION_DELAYS.name()::equalsIgnoreCase)
                    ? own
                    : own.withDelays(deck.delays());
        }
        if (deck != null && !deck.delays().isEmpty()) {
            log.warn("decks", "the deck's station delays belong to its crust, and are not used with --profile");
        }
        return model.over(profiles, log).load(asked(settings), overrides).require(log);
    }
}
