package io.hypoloc.traveltime.internal.curve;

import io.hypoloc.traveltime.TravelTimes;
import java.util.List;

/** The travel times of one event's picks from many trial sources, with ellipticity and station delays. For one thread. */
public interface EventTravelTimes {
    /** Sets the epicentre for the calls that follow; false if it is outside the model. */
    boolean moveTo(SpherePoint epicentre);

    /** A time per phase, NaN where there is none. The depth must be within the model. */
    void times(double depthKm, double[] timeS);

    /** The same with the derivatives by distance and by depth, both in s/km. */
    void rays(double depthKm, double[] timeS, double[] perDistance, double[] perDepth);

    static EventTravelTimes of(TravelTimes model, List<StationPhase> phases) {
        TravelTimes base = model instanceof DelayedTimes delayed ? delayed.model() : model;
        double[] delaysS = model instanceof DelayedTimes delayed ? delayed.delaysS(phases) : new double[phases.size()];
        return base instanceof CurveModel curves
                ? new CurveEventTimes(curves, phases, delaysS)
                : new RayEventTimes(model, phases);
    }
}
