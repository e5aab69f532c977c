package io.hypoloc.pipeline.internal.locators;

import io.hypoloc.hypo71.internal.Hypo71Provider;
import io.hypoloc.hypo71.internal.profile.Key;
import io.hypoloc.hypo71.internal.profile.LoadedProfile;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.hypo71.internal.profile.Profiles;
import io.hypoloc.hypo71.internal.profile.Value;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.LayerTable;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.locator.LocatorContext;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.model.internal.locator.NetworkSetup;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where an inversion starts.
 *
 * @param crust with a Vs for each layer, if a table gave them
 * @param profile Hypo71's settings, with the same crust and with the delays
 * @param isTableOnly no profile or deck was named, so that the settings are mere defaults
 * @param files that it was read from
 */
public record StartModel(Crust crust, Profile profile, List<Value> values, boolean isTableOnly, List<Path> files) {
    /** Whether --set gave the key its value. */
    public boolean isSetForThisRun(Key key) {
        return isSet(values, key);
    }

    private static boolean isSet(List<Value> values, Key key) {
        return values.stream()
                .anyMatch(value -> value.key() == key && value.place().equals(Profiles.SET_OPTION));
    }

    static StartModel of(LocatorContext given) {
        LocatorOptions options = given.options();
        Path model = options.model();
        LayerTable table = layers(given);
        LoadedProfile loaded = Hypo71Provider.loaded(withoutRatioWarning(given));
        Profile profile = loaded.candidate();
        Crust crust = table != null && table.statesS() && !isSet(loaded.values(), Key.POS)
                ? new Crust(table.crust().layers(), profile.ceilingKm())
                : profile.crust();
        Stream<String> delayFiles = profile.delays().entries().stream()
                .map(entry -> entry.place().replaceFirst(":\\d+$", ""))
                .distinct();
        return new StartModel(
                crust,
                profile,
                loaded.values(),
                model != null && options.profile() == null && given.deck() == null,
                Stream.concat(Stream.of(model == null ? "" : model.toString(), loaded.source()), delayFiles)
                        .filter(name -> !name.isEmpty())
                        .map(Path::of)
                        .toList());
    }

    /** Null if the crust is that of a profile, with its one Vp/Vs. */
    private static @Nullable LayerTable layers(LocatorContext given) {
        Path model = given.options().model();
        String profile = given.options().profile();
        Path file = model != null || profile == null ? model : Path.of(profile);
        NetworkSetup setup = file == null ? given.deck() : given.files().setup(file);
        return setup != null && setup.hasCrust()
                ? setup.layers()
                : model == null ? null : given.files().layers(model);
    }

    /** That Hypo71 takes one Vp/Vs from a table is no loss here, where each layer keeps its own. */
    private static LocatorContext withoutRatioWarning(LocatorContext given) {
        Log log = new Log() {
            @Override
            public void warn(String topic, String message) {
                if (!topic.equals(Profiles.ONE_RATIO_TOPIC)) {
                    given.log().warn(topic, message);
                }
            }

            @Override
            public void info(String message) {
                given.log().info(message);
            }

            @Override
            public boolean wantsInfo() {
                return given.log().wantsInfo();
            }
        };
        return given.withLog(log);
    }
}
