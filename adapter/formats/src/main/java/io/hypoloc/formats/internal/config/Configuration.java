package io.hypoloc.formats.internal.config;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.Text;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** SeisComP's configuration: files read one over the other, then the command line. The last assignment wins. */
public final class Configuration {
    private static final int MOST_FILES = 200;
    /** A line that starts like one of our keys must be an assignment; others may be anything. */
    private static final Pattern OURS = Pattern.compile("(?i)(hypo71|hypoloc|reloc|picks)\\..*|agencyID.*|author.*");

    private final Map<String, String> environment;
    private final PathVariables paths;
    private final Map<String, Setting> byKey = new LinkedHashMap<>();
    private final List<Path> files = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final Set<Path> beingRead = new HashSet<>();

    public Configuration(Map<String, String> environment) {
        this.environment = environment;
        paths = new PathVariables(environment);
    }

    /** Reads those of the six usual files that exist. */
    public void readLayers(String module) {
        layers(module).stream().filter(Files::exists).forEach(this::read);
    }

    /** Where a program looks for its files, in the order of reading. */
    public List<Path> layers(String module) {
        List<Path> layers = new ArrayList<>();
        for (String variable : List.of("DEFAULTCONFIGDIR", "SYSTEMCONFIGDIR", "CONFIGDIR")) {
            String folder = paths.folder(variable);
            for (String name : new LinkedHashSet<>(List.of("global", module))) {
                if (folder != null) {
                    layers.add(Path.of(folder, name + ".cfg"));
                }
            }
        }
        return layers;
    }

    public void read(Path file) {
        String text;
        try (InputFile input = InputFile.open(file.toString(), InputStream.nullInputStream())) {
            text = Text.decode(input.bytes(Limits.SETTINGS_FILE_BYTES));
        }
        Path identity = file.toAbsolutePath().normalize();
        if (!beingRead.add(identity) || files.size() >= MOST_FILES) {
            throw new InputException(
                    file + ": includes itself, or is past the limit of " + MOST_FILES + " configuration files");
        }
        files.add(file);
        parse(new CfgScanner(file.toString(), text), file);
        beingRead.remove(identity);
    }

    /** Reads a text that is no file, such as a bundled profile. */
    public void read(String name, String text) {
        parse(new CfgScanner(name, text), Path.of(name));
    }

    /** A value from the command line. The shell has dealt with its quotes, so only commas are special. */
    public void set(String key, String value, String place) {
        byKey.put(
                key,
                new Setting(
                        key,
                        Arrays.stream(value.split(","))
                                .map(String::strip)
                                .filter(item -> !item.isEmpty())
                                .toList(),
                        place,
                        null));
    }

    /** A value from the command line that is one text, commas and all. */
    public void setText(String key, String value, String place) {
        byKey.put(key, new Setting(key, List.of(value), place, null));
    }

    /** A value from another configuration. */
    public void put(Setting setting) {
        byKey.put(setting.key(), setting);
    }

    public Settings settings() {
        return new Settings(byKey, paths::resolve);
    }

    public List<Path> files() {
        return List.copyOf(files);
    }

    /** Lines that were ignored and keys that one file repeats, each with its place. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    private void parse(CfgScanner scanner, Path file) {
        Deque<String> blocks = new ArrayDeque<>();
        Map<String, String> assignedAt = new HashMap<>();
        while (scanner.findStatement()) {
            String place = scanner.place();
            if (scanner.accept('}')) {
                if (blocks.poll() == null) {
                    throw new InputException(place + ": found } with no block to close");
                }
                continue;
            }
            String scope = blocks.isEmpty() ? "" : blocks.peek();
            String name = scanner.name();
            String key = scope + name;
            if (!name.isEmpty() && scanner.accept('=')) {
                byKey.put(
                        key,
                        new Setting(
                                key,
                                scanner.value(!blocks.isEmpty(), found -> variable(found, scope, key, file)),
                                place,
                                folderOf(file)));
                String earlier = assignedAt.put(key, place);
                if (earlier != null && OURS.matcher(key).matches()) {
                    remarks.add(place + ": " + key + " is repeated; this value replaces that of " + earlier);
                }
            } else if (name.equals("include")) {
                include(
                        new Setting(
                                name,
                                scanner.value(!blocks.isEmpty(), found -> variable(found, scope, "", file)),
                                place,
                                null),
                        file);
            } else if (name.equals("del")) {
                scanner.value(!blocks.isEmpty(), found -> List.of()).forEach(deleted -> byKey.remove(scope + deleted));
            } else if (!name.isEmpty() && scanner.acceptOpeningBrace()) {
                blocks.push(key + ".");
            } else {
                ignoreOrRefuse(
                        key,
                        Text.withoutPasswords((name + " " + scanner.restOfLine().strip()).strip()),
                        place);
            }
        }
        if (!blocks.isEmpty()) {
            throw new InputException(
                    scanner.place() + ": the file ends inside the block " + blocks.peek() + " expected }");
        }
    }

    private void ignoreOrRefuse(String key, String line, String place) {
        if (OURS.matcher(key).matches() || line.startsWith("<") || line.indexOf('\0') >= 0) {
            throw new InputException(place + ": found " + Text.quote(line) + "; expected name = value");
        }
        remarks.add(place + ": " + Text.quote(line) + " is no assignment, and is ignored");
    }

    private void include(Setting statement, Path includer) {
        Path file = folderOf(includer).resolve(paths.expand(statement));
        if (!Files.isRegularFile(file)) {
            throw new InputException(statement.place() + ": the included file " + file + " does not exist");
        }
        read(file);
    }

    /** An unknown name stays as it is, so that a path with it is refused; only a list that extends itself may start empty. */
    private @Nullable List<String> variable(String name, String scope, String beingAssigned, Path file) {
        if (name.startsWith("@")) {
            return content(name.substring(1), file);
        }
        Setting earlier = byKey.getOrDefault(scope + name, byKey.get(name));
        if (earlier != null) {
            return earlier.items();
        }
        if (environment.containsKey(name)) {
            return List.of(environment.get(name));
        }
        return beingAssigned.equals(name) || beingAssigned.equals(scope + name) ? List.of() : null;
    }

    /** Of a file in one of the configuration's folders, or beside the file that names it; null if there is none. */
    private @Nullable List<String> content(String name, Path namer) {
        List<Path> folders = new ArrayList<>();
        Stream.of("CONFIGDIR", "SYSTEMCONFIGDIR", "DEFAULTCONFIGDIR")
                .map(paths::folder)
                .filter(Objects::nonNull)
                .forEach(folder -> folders.add(Path.of(folder)));
        folders.add(folderOf(namer));
        for (Path folder : folders) {
            if (Files.isRegularFile(folder.resolve(name))) {
                try (InputFile input = InputFile.open(folder.resolve(name))) {
                    return List.of(
                            Text.decode(input.bytes(Limits.SETTINGS_FILE_BYTES)).strip());
                }
            }
        }
        remarks.add(namer + ": found no file " + name + " for ${@" + name + "}, which stays as it is");
        return null;
    }

    private static Path folderOf(Path file) {
        return requireNonNullElse(file.getParent(), Path.of(""));
    }
}
