package io.hypoloc.cli;

import io.hypoloc.hypo71.internal.profile.LoadedProfile;
import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which profile, and how to read it. */
final class ProfileOptions {
    @Option(
            names = "--profile",
            paramLabel = "NAME|FILE",
            order = 11,
            description = "A configured profile, a bundled one (default, tectonic, volcanic) or a file.")
    private @Nullable String name;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = 12,
            description = "A profile value for this run, such as --set POS=1.73. Repeatable.")
    private Map<String, String> overrides = new LinkedHashMap<>();

    @Option(
            names = "--legacy",
            order = 13,
            description = "Build decks as the SeisComP plugin does, faults included, for a regression run.")
    private boolean legacy;

    /** The profile that the options or the configuration ask for; null for the default. */
    @Nullable
    String asked(Settings settings) {
        return name != null
                ? name
                : settings.find("reloc.profile").map(Setting::text).orElse(null);
    }

    boolean isNamed() {
        return name != null;
    }

    LoadedProfile load(Settings settings, @Nullable String asked) {
        return new Profiles(settings, legacy).load(asked, overrides);
    }
}
