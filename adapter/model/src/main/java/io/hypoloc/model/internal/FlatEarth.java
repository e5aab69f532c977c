package io.hypoloc.model.internal;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Doubt;
import java.util.List;

/** Where travel times in flat layers no longer hold. */
public final class FlatEarth {
    /** At this distance the Earth's curvature brings a wave along the Moho about half a second earlier. */
    private static final double FARTHEST_KM = 800;

    private FlatEarth() {}

    /** One doubt if a far pick had weight or most picks are far; otherwise none. */
    public static List<Doubt> doubts(List<Arrival> arrivals) {
        int used = 0;
        int far = 0;
        boolean farHasWeight = false;
        double farthestKm = 0;
        for (Arrival arrival : arrivals) {
            Double distanceDeg = arrival.distanceDeg();
            if (arrival.used() && distanceDeg != null) {
                used++;
                double distanceKm = distanceDeg * Geodesy.KM_PER_DEG;
                farthestKm = Math.max(farthestKm, distanceKm);
                far += distanceKm > FARTHEST_KM ? 1 : 0;
                farHasWeight |= distanceKm > FARTHEST_KM && arrival.hasWeight();
            }
        }
        return farHasWeight || 2 * far > used
                ? List.of(new Doubt(
                        Doubt.UNSUITED_GEOMETRY,
                        "flat layers do not suit stations up to " + Numbers.fixed(farthestKm, 0) + " km away"))
                : List.of();
    }
}
