package io.hypoloc.robust.internal;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.internal.DelayTable;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.locator.KeyValueProvider;
import io.hypoloc.model.internal.locator.LocatorContext;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.ConfiguredTimes;
import io.hypoloc.traveltime.internal.curve.DelayedTimes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sets up Robust. */
public final class RobustProvider extends KeyValueProvider {
    @Override
    public String name() {
        return RobustLocator.NAME;
    }

    @Override
    public boolean limitsDistance() {
        return true;
    }

    @Override
    protected List<String> bundled() {
        return List.of("local", "regional");
    }

    @Override
    protected Ready prepare(LocatorContext context, @Nullable String asked) {
        Profile profile = profile(context, asked);
        RobustSettings settings = new RobustSettings(profile.given());
        LocatorContext own = withDelaysOf(settings, profile.context());
        TravelTimes model = ConfiguredTimes.open(settings.backEnd().text(), settings.model(), own);
        return new Ready(
                new RobustLocator(settings, model, new SavedProfile(portable(settings, own))),
                DelayedTimes.delaysOf(model),
                settings.effective());
    }

    /** The profile's delays hold unless the options name others. */
    private static LocatorContext withDelaysOf(RobustSettings settings, LocatorContext context) {
        LocatorOptions options = context.options();
        String named = settings.delays.text();
        if (options.delays() != null || named.isEmpty()) {
            return context;
        }
        return context.withOptions(new LocatorOptions(
                options.locator(),
                options.profile(),
                options.model(),
                DelayTable.meansNone(named)
                        ? named
                        : context.settings().path(settings.delays).toString(),
                options.overrides(),
                options.legacy(),
                options.engine()));
    }

    /** What a saved profile needs besides the error model. */
    private static List<Setting> portable(RobustSettings settings, LocatorContext context) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("tableType", settings.backEnd().text());
        values.put("tableModel", modelName(settings, context));
        String delays = requireNonNullElse(context.options().delays(), "");
        values.put(
                RobustSettings.DELAYS,
                delays.isEmpty() || DelayTable.meansNone(delays) ? delays : absolute(Path.of(delays)));
        values.put("confLevel", Numbers.format(settings.confidence));
        values.put("minDepth", settings.minDepth.text());
        values.put("maxDepth", settings.maxDepth.text());
        String prefix = "ttt." + settings.backEnd().text().toLowerCase(Locale.ROOT) + "."
                + settings.model().text() + ".";
        context.settings().under(prefix).forEach(setting -> values.put(prefix + setting.key(), setting.text()));
        return values.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> Setting.of(entry.getKey(), entry.getValue(), ""))
                .toList();
    }

    private static String modelName(RobustSettings settings, LocatorContext context) {
        Setting model = settings.model();
        if (model.place().equals("--model")) {
            return absolute(Path.of(model.text()));
        }
        boolean mayBeFile = settings.backEnd().text().equalsIgnoreCase("layered")
                && !context.settings().list("hypo71.profiles").contains(model.text());
        return mayBeFile && Files.isRegularFile(context.settings().path(model))
                ? absolute(context.settings().path(model))
                : model.text();
    }

    private static String absolute(Path file) {
        return file.toAbsolutePath().normalize().toString();
    }
}
