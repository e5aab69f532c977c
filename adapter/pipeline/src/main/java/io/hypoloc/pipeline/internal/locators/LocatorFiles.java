package io.hypoloc.pipeline.internal.locators;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.catalog.NetworkSetups;
import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.csv.CsvSource;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.io.WholeFile;
import io.hypoloc.formats.internal.velocity.ModelFiles;
import io.hypoloc.hypo71.internal.Hypo71Provider;
import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.LayerTable;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Table;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.LocatorContext;
import io.hypoloc.model.internal.locator.LocatorContext.CrustAndDelays;
import io.hypoloc.model.internal.locator.LocatorProvider;
import io.hypoloc.model.internal.locator.NetworkSetup;
import io.hypoloc.pipeline.internal.session.InputGuard;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The formats, as the locators use them.
 *
 * @param table a file that is read as a table of layers whatever it looks like, since --model names it
 */
record LocatorFiles(
        Map<String, String> environment, @Nullable Path table, InputGuard guard, Log log)
        implements LocatorContext.FileAccess {
    @Override
    public Optional<Settings> profile(String name, LocatorProvider provider, List<String> bundled) {
        Configuration file = new Configuration(environment);
        if (bundled.contains(name)) {
            try (InputStream in = provider.getClass().getResourceAsStream("profiles/" + name + ".cfg")) {
                file.read(
                        "bundled " + name + ".cfg",
                        Text.decode(requireNonNull(in).readAllBytes()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        } else if (Files.isRegularFile(Path.of(name))) {
            file.read(Path.of(name));
            file.files().forEach(guard::reads);
        } else {
            return Optional.empty();
        }
        if (!file.remarks().isEmpty()) {
            throw new InputException(file.remarks().get(0).replace(", and is ignored", ""));
        }
        return Optional.of(file.settings());
    }

    @Override
    public Table csv(Path file) {
        guard.reads(file);
        return CsvSource.read(file);
    }

    @Override
    public LayerTable layers(Path file) {
        if (isProfileWithCrust(file)) {
            throw new InputException(
                    file + ": found a Hypo71 profile; expected a table of layers here, so give it as --profile");
        }
        guard.reads(file);
        try (InputFile input = InputFile.open(file);
                TextFile text = new TextFile(InputFile.of(input.name(), input.bytes(Limits.SETTINGS_FILE_BYTES)))) {
            return ModelFiles.read(text, log);
        }
    }

    @Override
    public void wasRead(Path file) {
        guard.reads(file);
    }

    /** A configured profile goes before a file of its name. A file is found like any path of the configuration. */
    @Override
    public CrustAndDelays crust(Setting name, LocatorContext context) {
        String text = name.text();
        boolean named = table != null && text.equals(table.toString());
        if (!named && Profiles.configuredNames(context.settings()).contains(text)) {
            return Hypo71Provider.crust(null, text, context);
        }
        Path file = !named && text.matches(".*[/.].*") ? context.settings().path(name) : Path.of(text);
        NetworkSetup setup = Hypo71Provider.withCrust(file, context);
        if (setup != null || isProfileWithCrust(file) || !(named || startsLike(file, ModelFiles::recognises))) {
            return Hypo71Provider.crust(setup, file.toString(), context);
        }
        Crust crust = layers(file).crust();
        crust.doubt().ifPresent(doubt -> log.warn("velocity models", file + ": " + doubt));
        return new CrustAndDelays(crust, StationDelays.NONE);
    }

    @Override
    public @Nullable NetworkSetup setup(Path file) {
        NetworkSetup setup = NetworkSetups.read(file, log);
        if (setup != null) {
            guard.reads(file);
        }
        return setup;
    }

    /** Whether a file is no table of layers, and has a line of the form KEY = value. */
    static boolean looksLikeProfile(Path file) {
        return startsLike(
                file,
                lines -> !ModelFiles.recognises(lines) && lines.stream().anyMatch(line -> line.matches("[^#]*=.*")));
    }

    static boolean isProfileWithCrust(Path file) {
        return startsLike(file, lines -> lines.stream().anyMatch(line -> line.matches("(?i)\\s*CRUSTAL_\\w+\\s*=.*")));
    }

    /** Whether a file is a deck, or a station file with a crust. */
    static boolean bringsCrust(Path file) {
        return NetworkSetups.kind(file) == NetworkSetups.Kind.CRUST;
    }

    static boolean startsLike(Path file, Predicate<List<String>> format) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputFile input = InputFile.open(file)) {
            return format.test(
                    input.firstLines().stream().map(TextFile.Line::text).toList());
        }
    }

    @Override
    public Instant time(String text) {
        return Timestamps.parse(text);
    }

    @Override
    public void save(Path file, byte[] content) throws IOException {
        if (guard.isInput(file)) {
            throw new FileSystemException(file.toString(), null, "it is an input of this run");
        }
        WholeFile.save(file, content);
    }
}
