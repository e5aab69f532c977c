package io.hypoloc.model.internal.locator;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.InputException;
import io.hypoloc.model.Locator;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The provider of a locator that runs in Java, and whose profiles are files of key = value lines. */
public abstract class KeyValueProvider implements LocatorProvider {
    /** A locator, and its settings with their values and places. */
    public record Ready(Locator open, StationDelays delays, List<Setting> effective) implements Prepared {
        @Override
        public Optional<String> crust() {
            List<String> parts = effective.stream()
                    .filter(setting -> setting.key().matches("table(Type|Model)"))
                    .map(Setting::text)
                    .toList();
            return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", parts));
        }
    }

    /**
     * A profile's settings, of which the later ones win.
     *
     * @param name empty if none was asked for
     * @param context where its travel times are opened
     */
    public record Profile(String name, List<Setting> given, LocatorContext context) {}

    /** The names of the files profiles/NAME.cfg beside the provider's class. */
    protected abstract List<String> bundled();

    /** {@code asked} is null for the defaults. */
    protected abstract Ready prepare(LocatorContext context, @Nullable String asked);

    @Override
    public final Prepared prepare(LocatorContext context) {
        return prepare(context, context.askedProfile());
    }

    @Override
    public final void check(LocatorContext context, boolean chosen, CheckReport report) {
        boolean all = context.options().profile() == null;
        Set<@Nullable String> names = new LinkedHashSet<>(all ? listed(context) : List.of());
        if (chosen) {
            names.add(context.askedProfile());
        }
        for (String asked : names) {
            report.heading(name() + (asked == null ? ", when no profile is asked for:" : " profile " + asked + ":"));
            report.attempt(() -> prepare(context, asked)
                    .effective()
                    .forEach(setting -> report.value(setting.key(), setting.text(), setting.place())));
        }
        if (all) {
            checkUnreadKeys(context, !names.isEmpty(), report);
        }
    }

    /** Warns of each profile that has keys but is not listed. */
    protected void checkUnreadKeys(LocatorContext context, boolean anyProfile, CheckReport report) {
        String prefix = name() + ".profile.";
        Set<String> seen = new HashSet<>();
        for (Setting setting : context.settings().under(prefix)) {
            if (listed(context).stream().noneMatch(name -> setting.key().startsWith(name + "."))
                    && seen.add(setting.key().replaceFirst("\\..*", ""))) {
                report.add(Finding.warning(
                        setting.place(),
                        prefix + setting.key() + " is ignored, since " + name()
                                + ".profiles does not name its profile"));
            }
        }
    }

    /** A configured profile, a bundled one or a file; over it --model, as tableType and tableModel; over that --set. */
    protected final Profile profile(LocatorContext context, @Nullable String asked) {
        String name = requireNonNullElse(asked, "");
        List<String> listed = listed(context);
        List<Setting> given = new ArrayList<>();
        LocatorContext own = context;
        if (listed.contains(name)) {
            given.addAll(context.settings().under(name() + ".profile." + name + "."));
            // A profile named "a" must not take the keys of one named "a.b".
            given.removeIf(setting -> listed.stream()
                    .anyMatch(other ->
                            (name + "." + setting.key()).startsWith(other + ".") && other.length() > name.length()));
        } else if (asked != null) {
            Settings file = context.files()
                    .profile(name, this, bundled())
                    .orElseThrow(() -> new InputException(context.settings().whoNames(name, "reloc.profile")
                            + "unknown " + name() + " profile " + Text.quote(name)
                            + "; expected a file, one in " + name() + ".profiles ("
                            + (listed.isEmpty() ? "none" : String.join(", ", listed)) + ") or a bundled one ("
                            + String.join(", ", bundled()) + ")"));
            given.addAll(ownKeys(file));
            own = context.overlaidBy(file);
        }
        Path model = context.options().model();
        if (model != null) {
            given.add(Setting.of("tableType", "layered", "--model"));
            given.add(Setting.of("tableModel", model.toString(), "--model"));
        }
        given.addAll(overrides(context));
        return new Profile(listed.contains(name) ? name : name.replaceAll(".*/|\\.(cfg|conf)$", ""), given, own);
    }

    protected final List<String> listed(LocatorContext context) {
        return context.settings().list(name() + ".profiles");
    }

    /** Without the keys that define travel-time models. */
    protected static List<Setting> ownKeys(Settings file) {
        return file.all().stream()
                .filter(setting -> !setting.key().startsWith("ttt."))
                .toList();
    }

    protected static List<Setting> overrides(LocatorContext context) {
        return context.options().overrides().entrySet().stream()
                .map(entry -> Setting.of(entry.getKey(), entry.getValue().strip(), "--set"))
                .toList();
    }
}
