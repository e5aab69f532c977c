package io.hypoloc.stdloc.internal;

import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.curve.EventTravelTimes;
import io.hypoloc.traveltime.internal.curve.SpherePoint;

/** How well trial points explain one event's picks. It holds the result for the last point, and allocates nothing. */
final class Likelihood {
    /** No solution rests on fewer picks. */
    static final int LEAST_PICKS = 4;

    private final TravelTimes model;
    private final EventTravelTimes travelTimes;
    private final double[] onsetS;
    private final double[] weight;
    private final double[] travelS;
    private final boolean l1;
    private final double perMisfit;
    private int explained;
    private double originS;
    private double logDensity;

    Likelihood(TravelTimes model, EventTravelTimes travelTimes, Picks picks, StdLocSettings settings) {
        this.model = model;
        this.travelTimes = travelTimes;
        onsetS = picks.timesS();
        weight = picks.weights();
        travelS = new double[picks.used()];
        l1 = settings.l1();
        double sigmaS = settings.travelTimeErrorS();
        perMisfit = l1 ? -1 / sigmaS : -1 / (2 * sigmaS * sigmaS);
    }

    /** False if the epicentre is outside the model. */
    boolean moveTo(SpherePoint epicentre) {
        return travelTimes.moveTo(epicentre);
    }

    /** Evaluates a depth below the epicentre, with the origin time that fits best. False if the point is invalid. */
    boolean evaluate(double depthKm) {
        if (!(depthKm >= model.minDepthKm() && depthKm <= model.maxDepthKm())) {
            return false;
        }
        travelTimes.times(depthKm, travelS);
        double total = 0;
        double totalS = 0;
        int count = 0;
        for (int i = 0; i < travelS.length; i++) {
            if (!Double.isNaN(travelS[i])) {
                count++;
                total += weight[i];
                totalS += weight[i] * (onsetS[i] - travelS[i]);
            }
        }
        explained = count;
        originS = totalS / total;
        logDensity = logDensityAt(originS);
        return count >= LEAST_PICKS;
    }

    /** Of the point last evaluated, with any origin time. */
    double logDensityAt(double timeS) {
        double total = 0;
        double misfit = 0;
        for (int i = 0; i < travelS.length; i++) {
            double residualS = onsetS[i] - timeS - travelS[i];
            if (!Double.isNaN(residualS)) {
                total += weight[i];
                misfit += weight[i] * (l1 ? Math.abs(residualS) : residualS * residualS);
            }
        }
        return perMisfit * misfit / total;
    }

    /** How many picks have a travel time. A point must not gain by losing picks, so this is compared first. */
    int explained() {
        return explained;
    }

    double originS() {
        return originS;
    }

    double logDensity() {
        return logDensity;
    }
}
