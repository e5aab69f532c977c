package io.hypoloc.traveltime.internal;

import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.traveltime.internal.curve.Curve;
import io.hypoloc.traveltime.internal.curve.CurveModel;
import io.hypoloc.traveltime.internal.curve.TravelTimeResult;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** First arrivals in flat layers, exactly: the direct wave or a head wave, with elevations and low-velocity layers. */
public final class Layered extends CurveModel {
    private static final double DEEPEST_KM = 800;
    /** The time is stationary in the ray parameter, so a miss of a millimetre leaves no error. */
    private static final double MISS_KM = 1e-6;

    private static final int NO_REFRACTOR = -1;

    private final Crust crust;
    private final double[] topKm;
    private final double[] vpKmS;
    private final double[] vsKmS;
    /** By refractor and layer above it, the head wave's vertical slowness. */
    private final double[][] pHeadVerticalsSKm;

    private final double[][] sHeadVerticalsSKm;
    private final double vpVs;
    /** With one Vp/Vs in all layers, S takes the path of P. */
    private final boolean oneRatio;

    public Layered(Crust crust) {
        this.crust = crust;
        vpKmS = crust.layers().stream().mapToDouble(Crust.Layer::vpKmS).toArray();
        vsKmS = crust.layers().stream().mapToDouble(Crust.Layer::vsKmS).toArray();
        topKm = DoubleStream.concat(
                        crust.layers().stream().mapToDouble(Crust.Layer::topKm),
                        DoubleStream.of(Double.POSITIVE_INFINITY))
                .toArray();
        topKm[0] = Double.NEGATIVE_INFINITY;
        pHeadVerticalsSKm = headVerticals(vpKmS);
        sHeadVerticalsSKm = headVerticals(vsKmS);
        vpVs = crust.vpVs();
        oneRatio = crust.layers().stream().allMatch(layer -> layer.vpVs() == vpVs);
    }

    @Override
    protected double vpVs() {
        return vpVs;
    }

    @Override
    public double minDepthKm() {
        return crust.ceilingKm();
    }

    @Override
    public double maxDepthKm() {
        return DEEPEST_KM;
    }

    @Override
    public Metric metric() {
        return Metric.ELLIPSOID;
    }

    @Override
    public @Nullable Curve curve(String phase, Station station) {
        Wave wave = Wave.firstArrivalOf(phase);
        if (wave == null) {
            return null;
        }
        double[] speedKmS = wave == Wave.P || oneRatio ? vpKmS : vsKmS;
        double scale = wave == Wave.S && oneRatio ? vpVs : 1;
        double stationKm = -station.elevationM() / 1000;
        return (distanceDeg, depthKm, derivatives, into) -> {
            direct(speedKmS, distanceDeg * Geodesy.KM_PER_DEG, depthKm, stationKm, into);
            preferHeadWaves(oneRatio ? Wave.P : wave, distanceDeg * Geodesy.KM_PER_DEG, depthKm, stationKm, into);
            into.timeS *= scale;
            into.slownessSDeg *= scale;
            into.perDepthSKm *= scale;
            return true;
        };
    }

    /**
     * A first arrival, for callers that measure distances themselves.
     *
     * @param inLayerS if present, gets the time spent in each layer, which is minus the derivative of the travel time by
     *     the logarithm of that layer's speed
     */
    public void trace(
            Wave wave,
            double distanceKm,
            double sourceKm,
            double stationKm,
            TravelTimeResult into,
            double @Nullable [] inLayerS) {
        double[] speedKmS = wave == Wave.P ? vpKmS : vsKmS;
        int fastest = direct(speedKmS, distanceKm, sourceKm, stationKm, into);
        int refractor = preferHeadWaves(wave, distanceKm, sourceKm, stationKm, into);
        if (inLayerS == null) {
            return;
        }
        // The ray may be horizontal in its fastest layer, so the time there is taken as what the others leave.
        fastest = refractor == NO_REFRACTOR ? fastest : refractor;
        double turnKm = refractor == NO_REFRACTOR ? Math.max(sourceKm, stationKm) : topKm[refractor];
        double slowness = into.slownessSDeg / Geodesy.KM_PER_DEG;
        double leftS = into.timeS;
        Arrays.fill(inLayerS, 0);
        for (int i = 0; i < speedKmS.length; i++) {
            double legsKm = crossedKm(i, sourceKm, turnKm) + crossedKm(i, stationKm, turnKm);
            if (legsKm > 0 && i != fastest) {
                double cosine = Math.max(speedKmS[i] * vertical(speedKmS[i], slowness), 1e-7);
                inLayerS[i] = Math.min(legsKm / speedKmS[i] / cosine, leftS);
                leftS -= inLayerS[i];
            }
        }
        inLayerS[fastest] = leftS;
    }

    /**
     * Newton's method on the tangent of the angle in the fastest layer, which is returned. The reach is concave in that
     * tangent, so the method cannot overshoot.
     */
    private int direct(double[] speedKmS, double distanceKm, double sourceKm, double stationKm, TravelTimeResult into) {
        double upperKm = Math.min(sourceKm, stationKm);
        double lowerKm = Math.max(Math.max(sourceKm, stationKm), upperKm + 1e-9);
        int first = layerOf(upperKm);
        int last = layerOf(Math.nextDown(lowerKm));
        int fastest = first;
        for (int i = first + 1; i <= last; i++) {
            fastest = speedKmS[i] > speedKmS[fastest] && crossedKm(i, upperKm, lowerKm) > 0 ? i : fastest;
        }
        double fastestKmS = speedKmS[fastest];
        double tangent = 0;
        for (int step = 0; step < 60; step++) {
            double reachKm = 0;
            double slopeKm = 0;
            for (int i = first; i <= last; i++) {
                double ratio = speedKmS[i] < fastestKmS ? speedKmS[i] / fastestKmS : 1;
                double inverse = 1 / Math.sqrt(1 + (1 - ratio * ratio) * tangent * tangent);
                double spread = crossedKm(i, upperKm, lowerKm) * ratio * inverse;
                reachKm += spread * tangent;
                slopeKm += spread * inverse * inverse;
            }
            if (distanceKm - reachKm < MISS_KM) {
                break;
            }
            tangent += (distanceKm - reachKm) / slopeKm;
        }
        double slowness = tangent / Math.sqrt(1 + tangent * tangent) / fastestKmS;
        into.timeS = slowness * distanceKm;
        for (int i = first; i <= last; i++) {
            into.timeS += crossedKm(i, upperKm, lowerKm) * vertical(speedKmS[i], slowness);
        }
        into.slownessSDeg = slowness * Geodesy.KM_PER_DEG;
        into.perDepthSKm =
                sourceKm > stationKm ? vertical(speedKmS[last], slowness) : -vertical(speedKmS[first], slowness);
        return fastest;
    }

    /** Returns the layer along whose top the earliest wave runs, if that is a head wave. */
    private int preferHeadWaves(
            Wave wave, double distanceKm, double sourceKm, double stationKm, TravelTimeResult into) {
        double[] speedKmS = wave == Wave.P ? vpKmS : vsKmS;
        double[][] headVerticalsSKm = wave == Wave.P ? pHeadVerticalsSKm : sHeadVerticalsSKm;
        int first = layerOf(Math.min(sourceKm, stationKm));
        double lowerKm = Math.max(sourceKm, stationKm);
        int earliest = NO_REFRACTOR;
        double fastestKmS = 0;
        for (int refractor = first + 1; refractor < speedKmS.length; refractor++) {
            double floorKm = topKm[refractor];
            fastestKmS = floorKm > topKm[refractor - 1] && speedKmS[refractor - 1] > fastestKmS
                    ? speedKmS[refractor - 1]
                    : fastestKmS;
            double slowness = 1 / speedKmS[refractor];
            if (floorKm < lowerKm || speedKmS[refractor] <= fastestKmS || floorKm == topKm[refractor + 1]) {
                continue;
            }
            double timeS = slowness * distanceKm;
            double[] verticalSKm = headVerticalsSKm[refractor];
            for (int i = first; i < refractor && timeS < into.timeS; i++) {
                timeS += (crossedKm(i, sourceKm, floorKm) + crossedKm(i, stationKm, floorKm)) * verticalSKm[i];
            }
            double criticalKm = 0;
            for (int i = first; i < refractor && timeS < into.timeS; i++) {
                double legsKm = crossedKm(i, sourceKm, floorKm) + crossedKm(i, stationKm, floorKm);
                criticalKm += legsKm > 0 ? legsKm * slowness / verticalSKm[i] : 0;
            }
            if (timeS < into.timeS && criticalKm <= distanceKm) {
                into.timeS = timeS;
                into.slownessSDeg = slowness * Geodesy.KM_PER_DEG;
                into.perDepthSKm = -vertical(speedKmS[Math.min(layerOf(sourceKm), refractor - 1)], slowness);
                earliest = refractor;
            }
        }
        return earliest;
    }

    private int layerOf(double depthKm) {
        int layer = 0;
        while (topKm[layer + 1] <= depthKm) {
            layer++;
        }
        return layer;
    }

    private double crossedKm(int layer, double fromKm, double toKm) {
        // Comparisons are much faster than Math.min and Math.max, which must care for NaN and the sign of 0.
        double bottomKm = toKm < topKm[layer + 1] ? toKm : topKm[layer + 1];
        double upperKm = fromKm > topKm[layer] ? fromKm : topKm[layer];
        return bottomKm > upperKm ? bottomKm - upperKm : 0;
    }

    private static double[][] headVerticals(double[] speedKmS) {
        double[][] verticalsSKm = new double[speedKmS.length][];
        for (int refractor = 0; refractor < speedKmS.length; refractor++) {
            double slowness = 1 / speedKmS[refractor];
            verticalsSKm[refractor] = Arrays.stream(speedKmS, 0, refractor)
                    .map(kmS -> vertical(kmS, slowness))
                    .toArray();
        }
        return verticalsSKm;
    }

    private static double vertical(double speedKmS, double slowness) {
        return Math.sqrt(Math.max(0, 1 / (speedKmS * speedKmS) - slowness * slowness));
    }
}
