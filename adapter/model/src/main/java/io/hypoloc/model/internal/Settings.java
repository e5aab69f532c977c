package io.hypoloc.model.internal;

import io.hypoloc.model.InputException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The configuration in force. */
public final class Settings {
    private final Map<String, Setting> byKey;
    private final Function<Setting, Path> paths;

    /** {@code paths} expands the variables of a path and finds a relative one, or throws {@link InputException}. */
    public Settings(Map<String, Setting> byKey, Function<Setting, Path> paths) {
        this.byKey = new LinkedHashMap<>(byKey);
        this.paths = paths;
    }

    /** An empty value counts as not set. */
    public Optional<Setting> find(String key) {
        Setting setting = byKey.get(key);
        return setting == null || setting.text().isEmpty() ? Optional.empty() : Optional.of(setting);
    }

    public Settings overlaidBy(Settings later) {
        Map<String, Setting> both = new LinkedHashMap<>(byKey);
        both.putAll(later.byKey);
        return new Settings(both, paths);
    }

    public Collection<Setting> all() {
        return Collections.unmodifiableCollection(byKey.values());
    }

    /** Those whose keys start with a prefix, in any case, each without it. */
    public List<Setting> under(String prefix) {
        return all().stream()
                .filter(found -> found.key().regionMatches(true, 0, prefix, 0, prefix.length()))
                .map(found -> new Setting(
                        found.key().substring(prefix.length()), found.items(), found.place(), found.folder()))
                .toList();
    }

    public String text(String key, String fallback) {
        return find(key).map(Setting::text).orElse(fallback);
    }

    /** "PLACE: KEY: " for the first of the keys that has this value, to start a message about it; empty if none has. */
    public String whoNames(String value, String... keys) {
        return Stream.of(keys)
                .flatMap(key -> find(key).stream())
                .filter(setting -> setting.text().equals(value))
                .map(setting -> setting.place() + ": " + setting.key() + ": ")
                .findFirst()
                .orElse("");
    }

    public List<String> list(String key) {
        return find(key).map(Setting::items).orElse(List.of());
    }

    public boolean flag(String key) {
        return find(key).map(Setting::flag).orElse(false);
    }

    public Path path(Setting setting) {
        return paths.apply(setting);
    }

    /** The path of a key, or its default. */
    public Path path(String key, String fallback) {
        return path(find(key).orElseGet(() -> Setting.of(key, fallback, "default")));
    }
}
