package io.hypoloc.testkit;

import java.util.Arrays;
import java.util.List;

/** Flat layers, the first without a top. Its times are exact and share no code with the engine, so they can judge it. */
public record Crust(List<Double> speedsKmS, List<Double> topsKm) {
    /** The earliest P wave. */
    public double travelTimeS(double distanceKm, double sourceKm, double stationKm) {
        double[] direct = crossedKm(Math.min(sourceKm, stationKm), Math.max(sourceKm, stationKm) + 1e-9);
        double fastestKmS = 0;
        for (int i = 0; i < direct.length; i++) {
            fastestKmS = direct[i] > 0 ? Math.max(fastestKmS, speedsKmS.get(i)) : fastestKmS;
        }
        // The time is the largest value of p x + tau(p), which is reached where the ray's reach is the distance.
        double slowness = 0;
        for (double step = 0.5 / fastestKmS; step > 1e-12; step /= 2) {
            slowness += reachKm(direct, slowness + step) <= distanceKm ? step : 0;
        }
        double earliestS = slowness * distanceKm + delayS(direct, slowness);
        for (int m = 1; m < topsKm.size(); m++) {
            double[] legs = crossedKm(sourceKm, topsKm.get(m));
            double[] up = crossedKm(stationKm, topsKm.get(m));
            Arrays.setAll(legs, i -> legs[i] + up[i]);
            double along = 1 / speedsKmS.get(m);
            if (topsKm.get(m) > Math.max(sourceKm, stationKm) && reachKm(legs, along) <= distanceKm) {
                earliestS = Math.min(earliestS, along * distanceKm + delayS(legs, along));
            }
        }
        return earliestS;
    }

    private double[] crossedKm(double fromKm, double toKm) {
        double[] crossed = new double[topsKm.size()];
        for (int i = 0; i < crossed.length; i++) {
            double bottomKm = i + 1 < crossed.length ? Math.min(toKm, topsKm.get(i + 1)) : toKm;
            crossed[i] = Math.max(0, bottomKm - (i == 0 ? fromKm : Math.max(fromKm, topsKm.get(i))));
        }
        return crossed;
    }

    /** NaN if a layer turns the ray back. */
    private double reachKm(double[] crossedKm, double slowness) {
        double reach = 0;
        for (int i = 0; i < crossedKm.length; i++) {
            reach += crossedKm[i] > 0 ? crossedKm[i] * slowness / verticalSlowness(i, slowness) : 0;
        }
        return reach;
    }

    private double delayS(double[] crossedKm, double slowness) {
        double delay = 0;
        for (int i = 0; i < crossedKm.length; i++) {
            delay += crossedKm[i] > 0 ? crossedKm[i] * verticalSlowness(i, slowness) : 0;
        }
        return delay;
    }

    private double verticalSlowness(int layer, double slowness) {
        return Math.sqrt(1 / (speedsKmS.get(layer) * speedsKmS.get(layer)) - slowness * slowness);
    }
}
