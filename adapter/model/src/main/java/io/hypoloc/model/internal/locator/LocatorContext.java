package io.hypoloc.model.internal.locator;

import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.DelayTable;
import io.hypoloc.model.internal.LayerTable;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that a locator is set up from.
 *
 * @param deck the set-up of the events' file, if that is a Hypo71 deck
 */
public record LocatorContext(
        LocatorOptions options,
        Settings settings,
        Map<String, String> environment,
        @Nullable Deck deck,
        FileAccess files,
        Log log) {
    /** A deck's values, under the keys of a Hypo71 profile, and the delays on its station cards. */
    public record Deck(Path file, Map<String, String> profile, StationDelays delays) {}

    /** A crust with the delays that belong to it. */
    public record CrustAndDelays(Crust crust, StationDelays delays) {}

    /** Reads and writes for the locators, which know no file format. A bad file gives an InputException. */
    public interface FileAccess {
        /** A file of key = value lines, or a bundled one: profiles/NAME.cfg beside the provider's class. */
        Optional<Settings> profile(String name, LocatorProvider provider, List<String> bundled);

        Table csv(Path file);

        LayerTable layers(Path file);

        /** Null if the file is no deck. */
        @Nullable
        Deck deck(Path file);

        /** Tells of a file that a locator has read by itself, so that no result replaces it. */
        void wasRead(Path file);

        /** That of a table of layers, of a deck, or of a Hypo71 profile, by its name or file. */
        CrustAndDelays crust(Setting name, LocatorContext context);

        /** In any common spelling. Throws IllegalArgumentException. */
        Instant time(String text);

        /** Writes a file whole or not at all. */
        void save(Path file, byte[] content) throws IOException;
    }

    /** The profile that the options or the configuration ask for; null for the default. */
    public @Nullable String askedProfile() {
        String named = options.profile();
        return named != null
                ? named
                : settings.find("reloc.profile").map(Setting::text).orElse(null);
    }

    /** Reads the delays of the options; null if they name none. */
    public @Nullable StationDelays readDelays() {
        String file = options.delays();
        if (file == null || DelayTable.meansNone(file)) {
            return file == null ? null : StationDelays.NONE;
        }
        return DelayTable.read(
                files.csv(Path.of(file)), (place, message) -> log.warn("station delays", place + ": " + message));
    }

    /** With the keys of a profile file, which may define a homogeneous model. */
    public LocatorContext overlaidBy(Settings file) {
        return new LocatorContext(options, settings.overlaidBy(file), environment, deck, files, log);
    }
}
