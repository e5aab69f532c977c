package io.hypoloc.pipeline.internal.seiscomp;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.pipeline.internal.locators.ExternalEntry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which lines go into which of SeisComP's files. A later file overrides an earlier one, so the plan reads the files as each
 * program would, with the lines in place, and adds more where they would not take effect. It starts from the files without
 * any earlier lines of setup.
 */
final class SetupPlan {
    private static final String PLUGINS = "plugins";
    private static final String PLUGIN = "locext";

    private final Map<String, String> environment;
    private final Map<Path, EditedFile> files = new LinkedHashMap<>();

    SetupPlan(Map<String, String> environment) {
        this.environment = environment;
        for (String module : List.of(ModuleProfile.SCOLV, ModuleProfile.SCRELOC)) {
            layers(module).forEach(path -> files.computeIfAbsent(path, EditedFile::read));
        }
    }

    static boolean loadsExternal(Settings settings) {
        return settings.list(PLUGINS).contains(PLUGIN)
                || settings.list("core.plugins").contains(PLUGIN);
    }

    Collection<EditedFile> files() {
        return files.values();
    }

    /** What a program would read. */
    Configuration configurationOf(String module) {
        return readUpTo(layers(module));
    }

    /** Puts the entries in a global.cfg: the user's own if it has such keys, and otherwise the installation's. */
    void offerToAll(List<ExternalEntry> entries) {
        List<Path> globals = layers("global");
        Path own = globals.get(globals.size() - 1);
        boolean ownDecides = readUpTo(List.of(own)).settings().all().stream()
                .anyMatch(setting -> setting.key().startsWith("hypo71.")
                        || setting.key().equals(PLUGINS)
                        || setting.key().equals(ExternalEntry.KEY));
        List<Path> read = globals.subList(0, globals.size() - (ownDecides ? 0 : 1));
        add(read.get(read.size() - 1), readUpTo(read).settings(), entries);
    }

    /** Adds to a program's own file whatever it would still lack. */
    void offerTo(String module, List<ExternalEntry> entries) {
        List<Path> layers = layers(module);
        int last = layers.size() - 1;
        boolean userHasFiles = !file(layers.get(last)).text().isEmpty()
                || !file(layers.get(last - 1)).text().isEmpty();
        add(layers.get(userHasFiles ? last : last - 2), configurationOf(module).settings(), entries);
    }

    /** {@code before} are the settings at the end of the file. */
    private void add(Path path, Settings before, List<ExternalEntry> entries) {
        List<String> lines = new ArrayList<>();
        if (!loadsExternal(before)) {
            lines.add(PLUGINS + " = ${" + PLUGINS + "}, " + PLUGIN);
        }
        List<ExternalEntry> present = ExternalEntry.all(before);
        if (!present.containsAll(entries)) {
            List<ExternalEntry> kept = present.stream()
                    .filter(old ->
                            entries.stream().noneMatch(entry -> entry.name().equals(old.name())))
                    .toList();
            // A list cannot drop an item, so where one is replaced the others are spelled out.
            Stream<?> others =
                    !kept.isEmpty() && kept.equals(present) ? Stream.of("${" + ExternalEntry.KEY + "}") : kept.stream();
            lines.add(ExternalEntry.KEY + " = "
                    + Stream.concat(others, entries.stream())
                            .map(Object::toString)
                            .collect(Collectors.joining(", ")));
        }
        if (!lines.isEmpty()) {
            files.put(path, file(path).with(lines));
        }
    }

    private Configuration readUpTo(List<Path> layers) {
        Configuration configuration = new Configuration(environment);
        layers.forEach(path -> configuration.read(path.toString(), file(path).text()));
        return configuration;
    }

    private List<Path> layers(String module) {
        return new Configuration(environment).layers(module);
    }

    private EditedFile file(Path path) {
        return requireNonNull(files.get(path));
    }
}
