package io.hypoloc.traveltime.internal.curve;

import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.traveltime.Ray;
import io.hypoloc.traveltime.TravelTimes;
import java.util.List;

/** For any back end: one call per pick and point. */
final class RayEventTimes implements EventTravelTimes {
    private final TravelTimes model;
    private final List<StationPhase> phases;
    private final double[] unwanted;
    private double latitudeDeg;
    private double longitudeDeg;

    RayEventTimes(TravelTimes model, List<StationPhase> phases) {
        this.model = model;
        this.phases = phases;
        unwanted = new double[phases.size()];
    }

    @Override
    public boolean moveTo(SpherePoint epicentre) {
        latitudeDeg = epicentre.latitudeDeg();
        longitudeDeg = epicentre.longitudeDeg();
        return model.covers(latitudeDeg, longitudeDeg);
    }

    @Override
    public void times(double depthKm, double[] timeS) {
        rays(depthKm, timeS, unwanted, unwanted);
    }

    @Override
    public void rays(double depthKm, double[] timeS, double[] perDistance, double[] perDepth) {
        for (int i = 0; i < phases.size(); i++) {
            Ray ray = model.ray(
                            phases.get(i).phase(),
                            latitudeDeg,
                            longitudeDeg,
                            depthKm,
                            phases.get(i).station(),
                            true)
                    .orElse(null);
            timeS[i] = ray == null ? Double.NaN : ray.timeS();
            perDistance[i] = ray == null ? 0 : ray.slownessSDeg() / Geodesy.KM_PER_DEG;
            perDepth[i] = ray == null ? 0 : ray.perDepthSKm();
        }
    }
}
