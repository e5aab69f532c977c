package io.hypoloc.hypo71.internal.profile;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.locator.Finding;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Judges the {@code hypo71.*} keys of a configuration. */
public final class PluginKeys {
    public static final String INPUT_FILE = "hypo71.inputFile";
    public static final String OUTPUT_FILE = "hypo71.outputFile";
    public static final String LOG_FILE = "hypo71.logFile";
    public static final String SCRIPT_FILE = "hypo71.hypo71ScriptFile";

    private static final String ID_PATTERN = "hypo71.publicID";
    private static final List<String> ID_SWITCHES = List.of("hypo71.useHypo71PatternID", "hypo71.useHypo71PublicID");
    private static final List<String> FILES = List.of(INPUT_FILE, OUTPUT_FILE, LOG_FILE, SCRIPT_FILE);
    private static final List<String> OTHERS =
            List.of(Profiles.LIST, Profiles.DEFAULT_FILE, Profiles.DEFAULT_PROFILE, ID_PATTERN);
    private static final List<String> PER_PROFILE =
            List.of("controlFile", "earthModelID", "methodID", "fixStartDepthOnly");

    private PluginKeys() {}

    /** The pattern for origin IDs, if the configuration asks for Hypo71's own. */
    public static Optional<String> idPattern(Settings settings) {
        return ID_SWITCHES.stream().anyMatch(settings::flag)
                ? Optional.of(settings.text(ID_PATTERN, "Hypo71.@time/%Y%m%d%H%M%S.%f@.@id@"))
                : Optional.empty();
    }

    /** A key that chooses the profile is an error if only its case is wrong, or events would get another crust. */
    public static List<Finding> unknownKeys(Settings settings) {
        List<Finding> findings = new ArrayList<>();
        for (Setting setting : settings.all()) {
            String key = setting.key();
            if (!key.toLowerCase(Locale.ROOT).startsWith("hypo71.")) {
                continue;
            }
            List<String> known = new ArrayList<>(OTHERS);
            known.addAll(ID_SWITCHES);
            int dot = key.lastIndexOf('.');
            if (dot > Profiles.PREFIX.length()) {
                PER_PROFILE.forEach(
                        last -> known.add(Profiles.PREFIX + key.substring(Profiles.PREFIX.length(), dot + 1) + last));
            }
            Optional<String> meant =
                    known.stream().filter(key::equalsIgnoreCase).findFirst();
            if (meant.isPresent()
                    && !meant.get().equals(key)
                    && settings.find(meant.get()).isEmpty()) {
                findings.add(Finding.error(
                        setting.place(),
                        "found the key " + key + "; expected " + meant.get() + " (names are case-sensitive)"));
            } else if (!known.contains(key) && !FILES.contains(key)) {
                findings.add(Finding.warning(
                        setting.place(), "unknown key " + key + " is ignored (names are case-sensitive)"));
            }
        }
        return findings;
    }

    /** For a configured profile that names no file, and so is the default one under another name. */
    static Optional<Finding> missingFile(Settings settings, String name, String defaultFile) {
        String key = Profiles.PREFIX + name + ".controlFile";
        if (settings.find(key).isPresent()) {
            return Optional.empty();
        }
        String hint = settings.all().stream()
                .filter(setting ->
                        setting.key().equalsIgnoreCase(key) && !setting.key().equals(key))
                .map(setting -> "; " + setting.place() + " has " + setting.key() + ", but names are case-sensitive")
                .findFirst()
                .orElse("");
        return Optional.of(Finding.warning(
                settings.find(Profiles.LIST).map(Setting::place).orElse(""),
                "profile " + name + (settings.list(Profiles.LIST).contains(name) ? " is listed but" : "") + " has no "
                        + key + ", so it is the default control file, " + defaultFile + hint));
    }

    public static List<Finding> judge(Settings settings) {
        List<Finding> findings = unknownKeys(settings);
        List<String> listed = settings.list(Profiles.LIST);
        Set<String> withKeys = Profiles.namesWithKeys(settings);
        String place = settings.find(Profiles.LIST).map(Setting::place).orElse("");
        for (String name : listed) {
            if (withKeys.contains(name)
                    && settings.find(Profiles.PREFIX + name + ".methodID").isEmpty()) {
                findings.add(Finding.note(place, "profile " + name + " has no methodID, so its origins get Hypo71"));
            }
        }
        for (String name : withKeys) {
            if (!listed.contains(name)) {
                findings.add(Finding.warning(
                        place,
                        "profile " + name + " has keys but is not in " + Profiles.LIST
                                + "; the plugin does not offer it, though hypoloc does"));
            }
        }
        FILES.forEach(key -> settings.find(key).ifPresent(setting -> judgePath(settings, setting, findings)));
        try {
            idPattern(settings)
                    .ifPresentOrElse(
                            pattern ->
                                    findings.add(Finding.note("", "new origins are named by the pattern " + pattern)),
                            () -> settings.find(ID_PATTERN)
                                    .ifPresent(setting -> findings.add(Finding.note(
                                            setting.place(),
                                            "the pattern " + setting.text() + " is not used, since "
                                                    + ID_SWITCHES.get(0) + " is not true"))));
        } catch (InputException e) {
            findings.add(Finding.error("", String.valueOf(e.getMessage())));
        }
        return findings;
    }

    private static void judgePath(Settings settings, Setting setting, List<Finding> findings) {
        Path path;
        try {
            path = settings.path(setting).toAbsolutePath();
        } catch (InputException e) {
            findings.add(Finding.warning("", String.valueOf(e.getMessage())));
            return;
        }
        String stated = setting.key() + " = " + setting.text() + " is " + path;
        if (setting.key().equals(SCRIPT_FILE)) {
            findings.add(Finding.note(
                    setting.place(),
                    stated + (Files.isExecutable(path) ? ", which" : ", which is missing or not executable; it")
                            + " runs only with --engine script"));
            return;
        }
        Path existing = path;
        while (existing.getParent() != null && !Files.exists(existing)) {
            existing = existing.getParent();
        }
        findings.add(
                Files.isWritable(existing)
                        ? Finding.note(setting.place(), stated)
                        : Finding.warning(setting.place(), stated + ", which cannot be written"));
    }
}
