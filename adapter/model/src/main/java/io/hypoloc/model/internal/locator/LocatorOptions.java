package io.hypoloc.model.internal.locator;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user chose. What is absent comes from the configuration or a default.
 *
 * @param model a table of layers, in place of the profile's crust
 * @param delays a file of station delays, or "none", in place of the profile's
 * @param overrides settings for this run, of which the later ones win
 */
public record LocatorOptions(
        @Nullable String locator,
        @Nullable String profile,
        @Nullable Path model,
        @Nullable String delays,
        Map<String, String> overrides,
        boolean legacy,
        EngineChoice engine) {
    /**
     * Which Hypo71PC runs, and how.
     *
     * @param program the user's binary, or "script"; absent for the bundled one
     * @param against a second one, to compare with
     * @param timeLimit seconds, as the user wrote them
     */
    public record EngineChoice(
            Path bundled,
            @Nullable String program,
            @Nullable String against,
            @Nullable String timeLimit,
            @Nullable Path runsFolder) {
        /** In place of a path, for a program that takes the engine from its class path. */
        public static final Path IN_JAR = Path.of("");

        public static EngineChoice of(Path bundled) {
            return new EngineChoice(bundled, null, null, null, null);
        }
    }

    public LocatorOptions {
        overrides = Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
    }
}
