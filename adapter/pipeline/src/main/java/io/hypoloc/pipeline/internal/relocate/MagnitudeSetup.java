package io.hypoloc.pipeline.internal.relocate;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.catalog.internal.magnitudes.MagnitudeSettings;
import io.hypoloc.catalog.internal.magnitudes.Magnitudes;
import io.hypoloc.formats.internal.cards.DeckSetup;
import io.hypoloc.formats.internal.catalog.InventoryFolder;
import io.hypoloc.formats.internal.catalog.MagnitudeTerms;
import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.csv.CsvSource;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.hypo71.internal.Hypo71Provider;
import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.pipeline.internal.inputs.Inputs;
import io.hypoloc.pipeline.internal.inputs.StationInput;
import io.hypoloc.pipeline.internal.locators.ExternalEntry;
import io.hypoloc.pipeline.internal.session.Session;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the coefficients of magnitudes. Each of these overrides those before it: the default Hypo71 profile, the
 * configuration, the files of stations, a deck of events, the named profile or model, and {@code --set}.
 */
final class MagnitudeSetup {
    private final List<String> types;
    private final List<Setting> given = new ArrayList<>();
    private final Map<String, Double> corrections = new HashMap<>();

    /** Refuses an unknown type. */
    MagnitudeSetup(List<String> types) {
        this.types = MagnitudeSettings.types(types);
    }

    boolean isAsked() {
        return !types.isEmpty();
    }

    private boolean owns(String key) {
        return MagnitudeSettings.hasPrefix(key) || (isAsked() && MagnitudeSettings.knows(key));
    }

    /** The options without the settings that are meant for magnitudes. */
    LocatorOptions forLocator(LocatorOptions all) {
        Map<String, String> own = new LinkedHashMap<>(all.overrides());
        own.keySet().removeIf(this::owns);
        return new LocatorOptions(
                all.locator(), all.profile(), all.model(), all.delays(), own, all.legacy(), all.engine());
    }

    /** For a command. */
    Magnitudes open(
            LocatorOptions options, Inputs inputs, StationInput stations, Inventory inventory, Session session) {
        if (!isAsked()) {
            options.overrides().keySet().stream()
                    .filter(this::owns)
                    .forEach(key ->
                            session.messages().warn("options", "--set " + key + " has no effect without --magnitudes"));
            return open(Map.of(), inventory);
        }
        Settings settings = ExternalEntry.resolved(session.settings());
        DeckSetup deck = inputs.deck();
        if (deck == null) {
            addProfile(null, settings);
        }
        addConfigured(session.settings(), session.messages());
        stations.paths(session).forEach(path -> addStations(path, session.messages()));
        if (stations.sources().contains("-")) {
            warnOfStream("standard input", session.messages());
        }
        if (deck != null) {
            add(MagnitudeTerms.of(deck));
        }
        for (String name : namedCrusts(options, session.settings())) {
            if (Profiles.configuredNames(settings).contains(name) || isHypo71Profile(Path.of(name))) {
                addProfile(name, settings);
            } else if (Files.isRegularFile(Path.of(name))) {
                add(MagnitudeTerms.read(Path.of(name)));
            }
        }
        return open(options.overrides(), inventory);
    }

    /** {@code name} is null for the default profile. */
    private void addProfile(@Nullable String name, Settings settings) {
        if (types.contains(Magnitude.DURATION)) {
            given.addAll(Hypo71Provider.durationTests(name, settings, CsvSource::read));
        }
    }

    /** Any locator may take its crust from a Hypo71 profile or a deck. */
    private static List<String> namedCrusts(LocatorOptions options, Settings settings) {
        List<String> names = new ArrayList<>();
        names.add(requireNonNullElse(options.profile(), settings.text("reloc.profile", "")));
        options.overrides().forEach((key, value) -> names.add(key.equalsIgnoreCase("tableModel") ? value.strip() : ""));
        names.add(options.model() == null ? "" : options.model().toString());
        names.removeIf(String::isEmpty);
        return names;
    }

    private static boolean isHypo71Profile(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputFile input = InputFile.open(file)) {
            return input.firstLines().stream()
                    .anyMatch(line -> line.text().matches("(?i)\\s*TEST ?\\( ?\\d+ ?\\)\\s*=.*"));
        }
    }

    /** SeisComP's own keys share the prefix, so an unknown one is no error there. */
    private void addConfigured(Settings settings, Log log) {
        for (Setting setting : settings.all()) {
            String key = setting.key();
            if (MagnitudeSettings.hasPrefix(key) && MagnitudeSettings.knows(key)) {
                given.add(setting);
            } else if (MagnitudeSettings.hasPrefix(key)) {
                log.warn(
                        "magnitude settings",
                        setting.place() + ": " + key
                                + " is not one of hypoloc's settings, and has no effect on its magnitudes");
            }
        }
    }

    /** A file or a folder. */
    private void addStations(Path path, Log log) {
        if (Files.isDirectory(path)) {
            new InventoryFolder(path).files().forEach(file -> add(MagnitudeTerms.read(file)));
        } else if (Files.isRegularFile(path)) {
            add(MagnitudeTerms.read(path));
        } else {
            warnOfStream(path.toString(), log);
        }
    }

    private static void warnOfStream(String name, Log log) {
        log.warn(
                "magnitude settings",
                name + " can be read only once, so any coefficients or corrections of magnitudes in it are not used");
    }

    void add(MagnitudeTerms terms) {
        terms.tests().stream()
                .filter(test -> MagnitudeSettings.knows(test.key()))
                .forEach(given::add);
        corrections.putAll(terms.durationCorrections());
    }

    /** For the library, which reads no configuration. {@code sources} are files of stations or of a crust, or folders. */
    Magnitudes open(List<Path> sources, Map<String, String> settings, Inventory inventory, Log log) {
        for (Path path : isAsked() ? sources : List.<Path>of()) {
            if (isHypo71Profile(path)) {
                addProfile(path.toAbsolutePath().toString(), new Configuration(Map.of()).settings());
            } else {
                addStations(path, log);
            }
        }
        settings.forEach((key, value) -> given.add(Setting.of(key, value.strip(), "the program")));
        return open(Map.of(), inventory);
    }

    /** {@code overrides} may hold a locator's settings too. */
    private Magnitudes open(Map<String, String> overrides, Inventory inventory) {
        overrides.forEach((key, value) -> {
            if (owns(key)) {
                given.add(Setting.of(key, Text.plain(value).strip(), "--set"));
            }
        });
        return new Magnitudes(types, given, corrections, inventory);
    }
}
