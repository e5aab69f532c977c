package io.hypoloc.traveltime;

import io.hypoloc.model.Station;
import java.util.Optional;

/** One model of a back end. Threads may share it. */
public interface TravelTimes {
    double minDepthKm();

    double maxDepthKm();

    /** Whether a source may lie at this epicentre. */
    default boolean covers(double latitudeDeg, double longitudeDeg) {
        return true;
    }

    /** The ray of a phase; absent if there is no such phase there, or if the source is outside the model. */
    Optional<Ray> ray(
            String phase,
            double latitudeDeg,
            double longitudeDeg,
            double depthKm,
            Station station,
            boolean ellipticity);
}
