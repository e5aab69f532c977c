package io.hypoloc.pipeline.internal.locators;

import static java.util.Objects.requireNonNull;

import io.hypoloc.fixedhypocenter.internal.FixedProvider;
import io.hypoloc.hypo71.internal.Hypo71Provider;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.locator.LocatorProvider;
import io.hypoloc.robust.internal.RobustProvider;
import io.hypoloc.stdloc.internal.StdLocProvider;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one list of locators. */
public final class Providers {
    /** The first is the default. */
    public static final List<LocatorProvider> ALL =
            List.of(new Hypo71Provider(), new StdLocProvider(), new FixedProvider(), new RobustProvider());

    private Providers() {}

    public static List<String> names() {
        return ALL.stream().map(LocatorProvider::name).toList();
    }

    /** The one that {@code option} or else the configuration names, in any case. Refuses an unknown name. */
    public static LocatorProvider chosen(@Nullable String option, Settings settings) {
        Setting name = option != null
                ? Setting.of("the locator", option, "--locator")
                : ExternalEntry.resolved(settings)
                        .find(ExternalEntry.LOCATOR_KEY)
                        .orElse(null);
        return ALL.stream()
                .filter(provider -> name == null || provider.name().equalsIgnoreCase(name.text()))
                .findFirst()
                .orElseThrow(() -> requireNonNull(name).refusal(String.join(", ", names())));
    }
}
