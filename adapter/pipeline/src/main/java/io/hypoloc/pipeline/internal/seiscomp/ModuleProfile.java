package io.hypoloc.pipeline.internal.seiscomp;

import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the files of one SeisComP program say about a Hypo71 profile. The keys may stand in global.cfg, scolv.cfg or
 * screloc.cfg, so the two programs can know different things by one name.
 *
 * @param name empty for the default control file
 * @param keys the values that make up the profile
 */
record ModuleProfile(String name, boolean isConfigured, Map<String, String> keys) {
    static final String SCOLV = "scolv";
    static final String SCRELOC = "screloc";

    /** {@code asked} is empty if no profile is asked for. */
    static ModuleProfile of(Settings settings, String asked) {
        String name = asked.isEmpty() ? settings.text(Profiles.DEFAULT_PROFILE, "") : asked;
        Map<String, String> keys = new TreeMap<>();
        for (Setting setting : settings.all()) {
            String key = setting.key();
            if (!setting.text().isEmpty()
                    && (key.equals(Profiles.DEFAULT_FILE) || key.startsWith(Profiles.PREFIX + name + "."))) {
                keys.put(key, setting.text());
            }
        }
        return new ModuleProfile(name, Profiles.configuredNames(settings).contains(name), keys);
    }

    /** The settings of a SeisComP program, from its six files. */
    static Settings settingsOf(String module, Map<String, String> environment) {
        Configuration configuration = new Configuration(environment);
        configuration.readLayers(module);
        return configuration.settings();
    }

    static String otherThan(String module) {
        return module.equals(SCOLV) ? SCRELOC : SCOLV;
    }

    /** A control file counts most, then being listed at all, then a default control file. */
    boolean saysMoreThan(ModuleProfile other) {
        return rank() > other.rank();
    }

    boolean contradicts(ModuleProfile other) {
        return (isConfigured && other.isConfigured && !name.equals(other.name))
                || keys.entrySet().stream()
                        .anyMatch(own -> !other.keys
                                .getOrDefault(own.getKey(), own.getValue())
                                .equals(own.getValue()));
    }

    private int rank() {
        return (keys.containsKey(Profiles.PREFIX + name + ".controlFile") ? 4 : 0)
                + (isConfigured ? 2 : 0)
                + (keys.containsKey(Profiles.DEFAULT_FILE) ? 1 : 0);
    }
}
