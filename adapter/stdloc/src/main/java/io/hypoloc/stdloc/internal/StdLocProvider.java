package io.hypoloc.stdloc.internal;

import io.hypoloc.model.internal.locator.KeyValueProvider;
import io.hypoloc.model.internal.locator.LocatorContext;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.ConfiguredTimes;
import io.hypoloc.traveltime.internal.curve.DelayedTimes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sets up StdLoc. */
public final class StdLocProvider extends KeyValueProvider {
    @Override
    public String name() {
        return "StdLoc";
    }

    @Override
    protected List<String> bundled() {
        return List.of("quick", "local", "regional");
    }

    @Override
    protected Ready prepare(LocatorContext context, @Nullable String asked) {
        Profile profile = profile(context, asked);
        StdLocSettings settings = StdLocSettings.of(profile.name(), profile.given());
        TravelTimes model = ConfiguredTimes.open(settings.backEnd().text(), settings.model(), profile.context());
        return new Ready(new StdLoc(settings, model), DelayedTimes.delaysOf(model), settings.effective());
    }
}
