package io.hypoloc.pipeline.internal.locators;

import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One profile of SeisComP's locator External, written as {@code name:"command"}.
 *
 * @param command split at blanks, as SeisComP splits it; empty if the entry has none
 */
public record ExternalEntry(String name, List<String> command) {
    public static final String KEY = "ExternalLocator.profiles";
    public static final String LOCATOR_KEY = "reloc.locator";
    public static final String PROFILE_KEY = "reloc.profile";

    /** Options that give another location, and that only the entry's own command applies. */
    private static final List<String> CHANGING_OPTIONS = List.of(
            "--set", "--model", "--delays", "--legacy", "--engine", "--config-file", "--fixed-depth", "--max-dist");

    public static List<ExternalEntry> all(Settings settings) {
        return settings.list(KEY).stream().map(ExternalEntry::parse).toList();
    }

    private static ExternalEntry parse(String item) {
        String[] parts = item.split(":", 2);
        return new ExternalEntry(
                parts[0].strip(),
                parts.length < 2 || parts[1].isBlank()
                        ? List.of()
                        : List.of(parts[1].strip().split("\\s+")));
    }

    /** Whether screloc has been switched over to External. */
    public static boolean isScrelocsLocator(Settings settings) {
        return settings.text(LOCATOR_KEY, "").equalsIgnoreCase("External");
    }

    /** The entry that screloc calls. */
    public static Optional<ExternalEntry> ofScreloc(Settings settings) {
        String name = settings.text(PROFILE_KEY, "");
        return all(settings).stream()
                .filter(entry -> isScrelocsLocator(settings) && entry.name.equals(name))
                .findFirst();
    }

    /** To hypoloc, External is hypoloc itself, so screloc's two keys stand for the locator and profile of their entry. */
    public static Settings resolved(Settings settings) {
        if (!isScrelocsLocator(settings)) {
            return settings;
        }
        Optional<ExternalEntry> entry = ofScreloc(settings).filter(ExternalEntry::runsHypoloc);
        String place = settings.find(entry.isPresent() ? KEY : PROFILE_KEY)
                .map(Setting::place)
                .orElse("");
        String locator = entry.map(own -> own.option("--locator")).orElse("");
        String profile = entry.map(own -> own.option("--profile")).orElse(settings.text(PROFILE_KEY, ""));
        return settings.overlaidBy(new Settings(
                Map.of(
                        LOCATOR_KEY, Setting.of(LOCATOR_KEY, locator, place),
                        PROFILE_KEY, Setting.of(PROFILE_KEY, profile, place)),
                settings::path));
    }

    public boolean runsHypoloc() {
        return command.size() > 1 && command.get(1).equals("external");
    }

    /** {@link #resolved} leaves all other options behind. */
    void warnOfUnusedOptions(Log log) {
        List<String> unused = CHANGING_OPTIONS.stream()
                .filter(option ->
                        command.stream().anyMatch(word -> word.equals(option) || word.startsWith(option + "=")))
                .toList();
        if (!unused.isEmpty()) {
            log.warn(
                    "options",
                    PROFILE_KEY + " names the entry " + name + " of " + KEY + ", whose --locator and --profile are"
                            + " taken, but not its " + String.join(", ", unused));
        }
    }

    /** The last value of an option; empty if it has none. */
    private String option(String option) {
        String value = "";
        for (int i = 1; i < command.size(); i++) {
            if (command.get(i - 1).equals(option)) {
                value = command.get(i);
            } else if (command.get(i).startsWith(option + "=")) {
                value = command.get(i).substring(option.length() + 1);
            }
        }
        return value;
    }

    /** As a configuration file has it. */
    @Override
    public String toString() {
        return name + ":\"" + String.join(" ", command) + "\"";
    }
}
