package io.hypoloc.traveltime.internal.curve;

import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.traveltime.Ray;
import io.hypoloc.traveltime.TravelTimes;
import java.util.List;

/** For any back end: one call per pick and point. */
final class PlainSurvey implements Survey {
    private final TravelTimes model;
    private final List<Leg> legs;
    private final double[] unwanted;
    private double latitudeDeg;
    private double longitudeDeg;

    PlainSurvey(TravelTimes model, List<Leg> legs) {
        this.model = model;
        this.legs = legs;
        unwanted = new double[legs.size()];
    }

    @Override
    public boolean moveTo(Direction epicentre) {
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
        for (int i = 0; i < legs.size(); i++) {
            Ray ray = model.ray(
                            legs.get(i).phase(),
                            latitudeDeg,
                            longitudeDeg,
                            depthKm,
                            legs.get(i).station(),
                            true)
                    .orElse(null);
            timeS[i] = ray == null ? Double.NaN : ray.timeS();
            perDistance[i] = ray == null ? 0 : ray.slownessSDeg() / Geodesy.KM_PER_DEG;
            perDepth[i] = ray == null ? 0 : ray.perDepthSKm();
        }
    }
}
