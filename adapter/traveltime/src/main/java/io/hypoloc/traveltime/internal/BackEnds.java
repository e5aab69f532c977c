package io.hypoloc.traveltime.internal;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.Text;
import io.hypoloc.traveltime.BackEnd;
import io.hypoloc.traveltime.LayeredCrust;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.tau.TauTimes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;

/** The built-in back ends and those that {@link ServiceLoader} finds. */
public final class BackEnds {
    private BackEnds() {}

    /** Throws {@link InputException}, which names what is available. */
    public static TravelTimes open(String backEnd, String model, BackEnd.Context context) {
        return switch (backEnd.toLowerCase(Locale.ROOT)) {
            case "homogeneous" -> Homogeneous.open(model, context);
            case "layered" -> layered(context.crust(model));
            case "locsat" -> Locsat.open(model, context);
            case "libtau" -> TauTimes.open(model);
            default -> provided(backEnd).open(model, context);
        };
    }

    public static TravelTimes layered(LayeredCrust crust) {
        return layered(Crust.of(crust.topsKm(), crust.speedsKmS(), crust.vpVs(), crust.ceilingKm()));
    }

    /** {@link io.hypoloc.traveltime.internal.curve.DelayedTimes#of} adds station delays. */
    public static TravelTimes layered(Crust crust) {
        return new Layered(crust);
    }

    private static BackEnd provided(String name) {
        List<String> names = new ArrayList<>(List.of("homogeneous", "layered", "LOCSAT", "libtau"));
        for (BackEnd backEnd : ServiceLoader.load(BackEnd.class)) {
            if (backEnd.name().equals(name)) {
                return backEnd;
            }
            names.add(backEnd.name());
        }
        throw new InputException(
                "unknown travel-time back end " + Text.quote(name) + "; expected one of " + String.join(", ", names));
    }
}
