package io.hypoloc.traveltime.internal;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Doubt;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.FlatEarth;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.curve.DelayedTimes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a locator reports of the rays of its solution. */
public final class RayGeometry {
    private RayGeometry() {}

    /** From the downward vertical, to 0.01 degrees; absent if the phase has no ray there. */
    public static @Nullable Double takeOffDeg(TravelTimes model, String phase, Hypocenter source, Station station) {
        return model.ray(phase, source.latitudeDeg(), source.longitudeDeg(), source.depthKm(), station, false)
                .map(ray -> Math.rint(ray.takeOffDeg() * 100) / 100)
                .orElse(null);
    }

    /** A doubt if the model is flat and the rays are too long for that. */
    public static List<Doubt> doubts(TravelTimes model, List<Arrival> arrivals) {
        TravelTimes base = model instanceof DelayedTimes delayed ? delayed.model() : model;
        return base instanceof Layered || base instanceof Homogeneous ? FlatEarth.doubts(arrivals) : List.of();
    }
}
