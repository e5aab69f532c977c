package io.hypoloc.traveltime.internal;

import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.traveltime.internal.curve.Curve;
import io.hypoloc.traveltime.internal.curve.CurveModel;
import io.hypoloc.traveltime.internal.curve.TravelTimeResult;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** First arrivals in flat layers, exactly: the direct wave or a head wave, with elevations and low-velocity layers. */
final class Layered extends CurveModel {
    private static final double DEEPEST_KM = 800;
    /** The time is stationary in the ray parameter, so a miss of a millimetre leaves no error. */
    private static final double MISS_KM = 1e-6;

    private final Crust crust;
    private final double[] topKm;
    private final double[] vpKmS;
    private final double[] vsKmS;
    private final double vpVs;
    /** With one Vp/Vs in all layers, S takes the path of P. */
    private final boolean oneRatio;

    Layered(Crust crust) {
        this.crust = crust;
        vpKmS = crust.layers().stream().mapToDouble(Crust.Layer::vpKmS).toArray();
        vsKmS = crust.layers().stream().mapToDouble(Crust.Layer::vsKmS).toArray();
        topKm = DoubleStream.concat(
                        crust.layers().stream().mapToDouble(Crust.Layer::topKm),
                        DoubleStream.of(Double.POSITIVE_INFINITY))
                .toArray();
        topKm[0] = Double.NEGATIVE_INFINITY;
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
            preferHeadWaves(speedKmS, distanceDeg * Geodesy.KM_PER_DEG, depthKm, stationKm, into);
            into.timeS *= scale;
            into.slownessSDeg *= scale;
            into.perDepthSKm *= scale;
            return true;
        };
    }

    /** Newton's method on the tangent of the angle in the fastest layer. The reach is concave in it, so it cannot overshoot. */
    private void direct(
            double[] speedKmS, double distanceKm, double sourceKm, double stationKm, TravelTimeResult into) {
        double upperKm = Math.min(sourceKm, stationKm);
        double lowerKm = Math.max(Math.max(sourceKm, stationKm), upperKm + 1e-9);
        int first = layerOf(upperKm);
        int last = layerOf(Math.nextDown(lowerKm));
        double fastestKmS = 0;
        for (int i = first; i <= last; i++) {
            fastestKmS = crossedKm(i, upperKm, lowerKm) > 0 ? Math.max(fastestKmS, speedKmS[i]) : fastestKmS;
        }
        double tangent = 0;
        for (int step = 0; step < 60; step++) {
            double reachKm = 0;
            double slopeKm = 0;
            for (int i = first; i <= last; i++) {
                double ratio = Math.min(speedKmS[i] / fastestKmS, 1);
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
    }

    private void preferHeadWaves(
            double[] speedKmS, double distanceKm, double sourceKm, double stationKm, TravelTimeResult into) {
        int first = layerOf(Math.min(sourceKm, stationKm));
        double fastestKmS = 0;
        for (int refractor = first + 1; refractor < speedKmS.length; refractor++) {
            double floorKm = topKm[refractor];
            fastestKmS = floorKm > topKm[refractor - 1] ? Math.max(fastestKmS, speedKmS[refractor - 1]) : fastestKmS;
            double slowness = 1 / speedKmS[refractor];
            if (floorKm < Math.max(sourceKm, stationKm)
                    || speedKmS[refractor] <= fastestKmS
                    || floorKm == topKm[refractor + 1]) {
                continue;
            }
            double timeS = slowness * distanceKm;
            double criticalKm = 0;
            for (int i = first; i < refractor && timeS < into.timeS; i++) {
                double legsKm = crossedKm(i, sourceKm, floorKm) + crossedKm(i, stationKm, floorKm);
                double vertical = vertical(speedKmS[i], slowness);
                timeS += legsKm * vertical;
                criticalKm += legsKm > 0 ? legsKm * slowness / vertical : 0;
            }
            if (timeS < into.timeS && criticalKm <= distanceKm) {
                into.timeS = timeS;
                into.slownessSDeg = slowness * Geodesy.KM_PER_DEG;
                into.perDepthSKm = -vertical(speedKmS[Math.min(layerOf(sourceKm), refractor - 1)], slowness);
            }
        }
    }

    private int layerOf(double depthKm) {
        int layer = 0;
        while (topKm[layer + 1] <= depthKm) {
            layer++;
        }
        return layer;
    }

    private double crossedKm(int layer, double fromKm, double toKm) {
        return Math.max(0, Math.min(toKm, topKm[layer + 1]) - Math.max(fromKm, topKm[layer]));
    }

    private static double vertical(double speedKmS, double slowness) {
        return Math.sqrt(Math.max(0, 1 / (speedKmS * speedKmS) - slowness * slowness));
    }
}
