package io.hypoloc.traveltime.internal;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.locator.LocatorContext;
import io.hypoloc.model.internal.locator.LocatorContext.CrustAndDelays;
import io.hypoloc.traveltime.BackEnd;
import io.hypoloc.traveltime.LayeredCrust;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.curve.DelayedTimes;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Opens the travel times that a setting names, with the station delays of the run. */
public final class ConfiguredTimes implements BackEnd.Context {
    private final LocatorContext context;

    private ConfiguredTimes(LocatorContext context) {
        this.context = context;
    }

    public static TravelTimes open(String backEnd, Setting model, LocatorContext context) {
        return backEnd.equalsIgnoreCase("layered")
                ? layered(at(model, () -> context.files().crust(model, context)), context)
                : DelayedTimes.of(
                        at(model, () -> BackEnds.open(backEnd, model.text(), new ConfiguredTimes(context))),
                        context.delays(StationDelays.NONE));
    }

    /** Adds to a refusal where the model is named. */
    private static <T> T at(Setting model, Supplier<T> opening) {
        try {
            return opening.get();
        } catch (InputException e) {
            throw model.place().matches("default|--model")
                    ? e
                    : new InputException(model.place() + ": " + e.getMessage(), e);
        }
    }

    /** The delays of the options replace the crust's own. */
    public static TravelTimes layered(CrustAndDelays model, LocatorContext context) {
        return DelayedTimes.of(BackEnds.layered(model.crust()), context.delays(model.delays()));
    }

    /** Opens BACKEND/MODEL. Absent if the setting has another form. */
    public static Optional<TravelTimes> open(Setting both, LocatorContext context) {
        String[] parts = both.text().split("/", 2);
        return parts.length < 2 || parts[1].isBlank()
                ? Optional.empty()
                : Optional.of(open(
                        parts[0], new Setting(both.key(), List.of(parts[1]), both.place(), both.folder()), context));
    }

    @Override
    public Optional<String> setting(String key) {
        return context.settings().find(key).map(Setting::text);
    }

    @Override
    public Optional<String> environment(String variable) {
        return Optional.ofNullable(context.environment().get(variable)).filter(value -> !value.isEmpty());
    }

    @Override
    public LayeredCrust crust(String name) {
        CrustAndDelays found = context.files().crust(Setting.of("the model", name, "default"), context);
        if (!found.delays().isEmpty()) {
            warn("this back end takes the crust of " + name + " without its station delays; --delays applies them");
        }
        Crust crust = found.crust();
        return new LayeredCrust(crust.vpKmS(), crust.topsKm(), crust.vpVs(), crust.ceilingKm());
    }

    @Override
    public void warn(String message) {
        context.log().warn("travel times", message);
    }
}
