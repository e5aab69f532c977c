package io.hypoloc.traveltime.internal.curve;

import io.hypoloc.model.Station;
import io.hypoloc.traveltime.TravelTimes;
import java.util.List;

/** The travel times of one event's picks from many trial sources, ellipticity included. For one thread. */
public interface Survey {
    /** A phase at a station. */
    record Leg(String phase, Station station) {}

    /** Sets the epicentre for the calls that follow; false if it is outside the model. */
    boolean moveTo(Direction epicentre);

    /** A time per leg, NaN where there is none. The depth must be within the model. */
    void times(double depthKm, double[] timeS);

    /** The same with the derivatives by distance and by depth, both in s/km. */
    void rays(double depthKm, double[] timeS, double[] perDistance, double[] perDepth);

    static Survey of(TravelTimes model, List<Leg> legs) {
        return model instanceof CurveModel curves ? new CurveSurvey(curves, legs) : new PlainSurvey(model, legs);
    }
}
