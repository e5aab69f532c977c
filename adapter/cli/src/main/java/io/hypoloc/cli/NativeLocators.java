package io.hypoloc.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.fixedhypocenter.internal.FixedHypocenter;
import io.hypoloc.fixedhypocenter.internal.FixedSettings;
import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Locator;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.Text;
import io.hypoloc.stdloc.internal.StdLoc;
import io.hypoloc.stdloc.internal.StdLocSettings;
import io.hypoloc.traveltime.BackEnd;
import io.hypoloc.traveltime.LayeredCrust;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.BackEnds;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sets up StdLoc and FixedHypocenter from the configuration, a bundled profile or a file. */
final class NativeLocators implements BackEnd.Context {
    static final String STDLOC = "StdLoc";
    static final String FIXED = "FixedHypocenter";
    static final List<String> STDLOC_BUNDLED = List.of("quick", "local", "regional");
    static final List<String> FIXED_BUNDLED = List.of("blast", "teleseismic");

    private final Settings settings;
    private final Map<String, String> environment;
    private final Log log;

    /** A locator, and its settings with their places. */
    record Prepared(Locator locator, List<Setting> effective) {}

    NativeLocators(Settings settings, Map<String, String> environment, Log log) {
        this.settings = settings;
        this.environment = environment;
        this.log = log;
    }

    /** {@code asked} is null for the nameless profile, which has all defaults. */
    Prepared stdLoc(@Nullable String asked, Map<String, String> overrides) {
        String name = requireNonNullElse(asked, "");
        List<String> listed = settings.list(STDLOC + ".profiles");
        List<Setting> given = new ArrayList<>();
        NativeLocators context = this;
        if (listed.contains(name)) {
            given.addAll(under(settings, STDLOC + ".profile." + name + "."));
            // A profile named "a" must not take the keys of one named "a.b".
            given.removeIf(setting -> listed.stream()
                    .anyMatch(other ->
                            (name + "." + setting.key()).startsWith(other + ".") && other.length() > name.length()));
        } else if (asked != null) {
            Settings file = profileFile(name, "stdloc", STDLOC_BUNDLED)
                    .orElseThrow(() -> new InputException("unknown StdLoc profile " + Text.quote(name)
                            + "; expected a file, one in StdLoc.profiles ("
                            + (listed.isEmpty() ? "none" : String.join(", ", listed)) + ") or a bundled one ("
                            + String.join(", ", STDLOC_BUNDLED) + ")"));
            given.addAll(ownKeys(file));
            context = with(file);
        }
        given.addAll(forThisRun(overrides));
        StdLocSettings chosen =
                StdLocSettings.of(listed.contains(name) ? name : name.replaceAll(".*/|\\.(cfg|conf)$", ""), given);
        return new Prepared(
                new StdLoc(chosen, context.open(chosen.backEnd().text(), chosen.model())), chosen.effective());
    }

    /** The profile is BACKEND/MODEL, or a file of settings whose key "profile" is that. */
    Prepared fixedHypocenter(@Nullable String asked, Map<String, String> overrides) {
        String expected = "BACKEND/MODEL, such as " + String.join(" or ", fixedProfiles())
                + ", a file, or a bundled profile (" + String.join(", ", FIXED_BUNDLED) + ")";
        if (asked == null) {
            throw new InputException("FixedHypocenter needs --profile: " + expected);
        }
        Optional<Settings> file = profileFile(asked, "fixed-hypocenter", FIXED_BUNDLED);
        Setting profile = file.flatMap(own -> own.find("profile"))
                .orElse(new Setting("the profile", List.of(asked), "--profile", null));
        String[] parts = profile.text().split("/", 2);
        if (parts.length < 2
                || parts[1].isBlank()
                || (file.isPresent() && file.get().find("profile").isEmpty())) {
            throw profile.refusal(file.isPresent() ? "a file with the key profile = BACKEND/MODEL" : expected);
        }
        List<Setting> given = new ArrayList<>(under(settings, FIXED + "."));
        file.ifPresent(own -> given.addAll(ownKeys(own)));
        given.removeIf(
                setting -> setting.key().equals("profiles") || setting.key().equals("profile"));
        given.addAll(forThisRun(overrides));
        FixedSettings chosen = FixedSettings.of(given, Timestamps::parse);
        TravelTimes model = file.map(this::with)
                .orElse(this)
                .open(parts[0], new Setting(profile.key(), List.of(parts[1]), profile.place(), profile.folder()));
        return new Prepared(new FixedHypocenter(chosen, model, Text.withoutFolders(parts[1]), log), chosen.effective());
    }

    /** Refuses a bad one of FixedHypocenter's keys, which hold for all its profiles. */
    void requireFixedSettings() {
        FixedSettings.of(
                under(settings, FIXED + ".").stream()
                        .filter(setting -> !List.of("profiles", "profile").contains(setting.key()))
                        .toList(),
                Timestamps::parse);
    }

    /** The first key of each StdLoc profile that is not on the list. */
    List<Setting> unlistedKeys() {
        String prefix = STDLOC + ".profile.";
        List<String> listed = settings.list(STDLOC + ".profiles");
        Set<String> seen = new HashSet<>();
        return under(settings, prefix).stream()
                .filter(setting ->
                        listed.stream().noneMatch(name -> setting.key().startsWith(name + ".")))
                .filter(setting -> seen.add(setting.key().replaceFirst("\\..*", "")))
                .map(setting -> new Setting(prefix + setting.key(), setting.items(), setting.place(), setting.folder()))
                .toList();
    }

    /** The model that an option names as BACKEND/MODEL. */
    TravelTimes travelTimes(String named, String option) {
        String[] parts = named.split("/", 2);
        if (parts.length < 2 || parts[1].isBlank()) {
            throw new InputException(option + ": found " + Text.quote(named)
                    + "; expected BACKEND/MODEL, such as libtau/ak135, or layered/ and a Hypo71 profile");
        }
        return open(parts[0], new Setting(option, List.of(parts[1]), option, null));
    }

    /** Those on offer; any other may be chosen too. */
    List<String> fixedProfiles() {
        List<String> own = settings.list(FIXED + ".profiles");
        List<String> locsat = settings.list("LOCSAT.profiles");
        return !own.isEmpty()
                ? own
                : (locsat.isEmpty() ? List.of("iasp91", "tab") : locsat)
                        .stream().map(model -> "LOCSAT/" + model).toList();
    }

    /** A layered model may be a file, which is found like any path of the configuration. */
    private TravelTimes open(String backEnd, Setting model) {
        try {
            boolean isPath = backEnd.equalsIgnoreCase("layered")
                    && (model.text().contains("/") || model.text().contains("."))
                    && !new Profiles(settings, false).configuredNames().contains(model.text());
            return BackEnds.open(backEnd, isPath ? settings.path(model).toString() : model.text(), this);
        } catch (InputException e) {
            throw model.place().equals("default") ? e : new InputException(model.place() + ": " + e.getMessage(), e);
        }
    }

    private Optional<Settings> profileFile(String name, String folder, List<String> bundled) {
        Configuration file = new Configuration(environment);
        if (bundled.contains(name)) {
            try (InputStream in =
                    NativeLocators.class.getResourceAsStream("profiles/" + folder + "/" + name + ".cfg")) {
                file.read(
                        "bundled " + name + ".cfg",
                        Text.decode(requireNonNull(in).readAllBytes()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        } else if (Files.isRegularFile(Path.of(name))) {
            file.read(Path.of(name));
        } else {
            return Optional.empty();
        }
        if (!file.remarks().isEmpty()) {
            throw new InputException(
                    file.remarks().get(0).replace("is no assignment, and is ignored", "is no assignment"));
        }
        return Optional.of(file.settings());
    }

    /** A profile file may bring its own homogeneous model. */
    private NativeLocators with(Settings file) {
        return new NativeLocators(settings.overlaidBy(file), environment, log);
    }

    private static List<Setting> ownKeys(Settings file) {
        return file.all().stream()
                .filter(setting -> !setting.key().startsWith("ttt."))
                .toList();
    }

    private static List<Setting> under(Settings settings, String prefix) {
        return settings.all().stream()
                .filter(setting -> setting.key().regionMatches(true, 0, prefix, 0, prefix.length()))
                .map(setting -> new Setting(
                        setting.key().substring(prefix.length()), setting.items(), setting.place(), setting.folder()))
                .toList();
    }

    private static List<Setting> forThisRun(Map<String, String> overrides) {
        return overrides.entrySet().stream()
                .map(entry ->
                        new Setting(entry.getKey(), List.of(entry.getValue().strip()), "--set", null))
                .toList();
    }

    @Override
    public Optional<String> setting(String key) {
        return settings.find(key).map(Setting::text);
    }

    @Override
    public Optional<String> environment(String variable) {
        return Optional.ofNullable(environment.get(variable)).filter(value -> !value.isEmpty());
    }

    @Override
    public LayeredCrust crust(String name) {
        Profiles profiles = new Profiles(settings, false);
        boolean isTable = !profiles.configuredNames().contains(name) && ModelOptions.isTable(name);
        Profile profile = (isTable
                        ? ModelOptions.over(profiles, Path.of(name), log).loadBundled(Map.of())
                        : profiles.load(name, Map.of()))
                .require(log);
        return crustOf(profile, name);
    }

    /** Travel times in the crust of a profile that is loaded already. */
    TravelTimes travelTimes(Profile profile, String name) {
        return BackEnds.layered(crustOf(profile, name));
    }

    private LayeredCrust crustOf(Profile profile, String name) {
        if (!profile.delays().isEmpty()) {
            warn("the layered model " + name + " is used without its STATION_DELAYS, which only Hypo71 applies");
        }
        return new LayeredCrust(profile.speedsKmS(), profile.topsKm(), profile.vpVs(), profile.ceilingKm());
    }

    @Override
    public void warn(String message) {
        log.warn("travel times", message);
    }
}
