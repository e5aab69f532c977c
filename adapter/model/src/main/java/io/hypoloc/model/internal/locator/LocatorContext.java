package io.hypoloc.model.internal.locator;

import static java.util.Objects.requireNonNullElse;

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
 * @param listedDelays those of station files without a crust; they serve where nothing else brings delays
 */
public record LocatorContext(
        LocatorOptions options,
        Settings settings,
        Map<String, String> environment,
        @Nullable NetworkSetup deck,
        StationDelays listedDelays,
        FileAccess files,
        Log log) {

    /** A crust with the delays that belong to it. */
    public record CrustAndDelays(Crust crust, StationDelays delays) {}

    /** Reads and writes for the locators, which know no file format. A bad file gives an InputException. */
    public interface FileAccess {
        /** A file of key = value lines, or a bundled one: profiles/NAME.cfg beside the provider's class. */
        Optional<Settings> profile(String name, LocatorProvider provider, List<String> bundled);

        Table csv(Path file);

        LayerTable layers(Path file);

        /** Null if the file is neither a deck nor a station file of a kind that can bring a crust or delays. */
        @Nullable
        NetworkSetup setup(Path file);

        /** Tells of a file that a locator has read by itself, so that no result replaces it. */
        void wasRead(Path file);

        /** That of a table of layers, of a {@link NetworkSetup}, or of a Hypo71 profile, by its name or file. */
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

    /** The delays of a run: those of the options, else the crust's own, else those of the stations' files. */
    public StationDelays delays(StationDelays ofCrust) {
        return requireNonNullElse(readDelays(), ofCrust.isEmpty() ? listedDelays : ofCrust);
    }

    /** Reads the delays of the options, from CSV or from a station file; null if they name none. */
    public @Nullable StationDelays readDelays() {
        String file = options.delays();
        if (file == null || DelayTable.meansNone(file)) {
            return file == null ? null : StationDelays.NONE;
        }
        NetworkSetup stations = files.setup(Path.of(file));
        return stations != null
                ? stations.delays()
                : DelayTable.read(
                        files.csv(Path.of(file)),
                        (place, message) -> log.warn("station delays", place + ": " + message));
    }

    /** With the keys of a profile file, which may define a homogeneous model. */
    public LocatorContext overlaidBy(Settings file) {
        return new LocatorContext(options, settings.overlaidBy(file), environment, deck, listedDelays, files, log);
    }

    public LocatorContext withOptions(LocatorOptions other) {
        return new LocatorContext(other, settings, environment, deck, listedDelays, files, log);
    }

    public LocatorContext withLog(Log other) {
        return new LocatorContext(options, settings, environment, deck, listedDelays, files, other);
    }
}
