package io.hypoloc.traveltime.internal;

import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.traveltime.LayeredCrust;
import io.hypoloc.traveltime.internal.curve.Curve;
import io.hypoloc.traveltime.internal.curve.CurveModel;
import io.hypoloc.traveltime.internal.curve.Reading;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** First arrivals in flat layers, exactly: the direct wave or a head wave, with elevations and low-velocity layers. */
final class Layered extends CurveModel {
    private static final double DEEPEST_KM = 800;
    /** The time is stationary in the ray parameter, so a miss of a millimetre leaves no error. */
    private static final double MISS_KM = 1e-6;

    private final LayeredCrust crust;
    private final double[] speedKmS;
    private final double[] topKm;

    Layered(LayeredCrust crust) {
        this.crust = crust;
        speedKmS = crust.speedsKmS().stream().mapToDouble(Double::doubleValue).toArray();
        topKm = DoubleStream.concat(
                        crust.topsKm().stream().mapToDouble(Double::doubleValue),
                        DoubleStream.of(Double.POSITIVE_INFINITY))
                .toArray();
        topKm[0] = Double.NEGATIVE_INFINITY;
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
        double scale = wave == Wave.P ? 1 : crust.vpVs();
        double stationKm = -station.elevationM() / 1000;
        return (distanceDeg, depthKm, derivatives, into) -> {
            direct(distanceDeg * Geodesy.KM_PER_DEG, depthKm, stationKm, into);
            preferHeadWaves(distanceDeg * Geodesy.KM_PER_DEG, depthKm, stationKm, into);
            into.timeS *= scale;
            into.slownessSDeg *= scale;
            into.perDepthSKm *= scale;
            return true;
        };
    }

    /** Newton's method on the tangent of the angle in the fastest layer. The reach is concave in it, so it cannot overshoot. */
    private void direct(double distanceKm, double sourceKm, double stationKm, Reading into) {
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
            into.timeS += crossedKm(i, upperKm, lowerKm) * vertical(i, slowness);
        }
        into.slownessSDeg = slowness * Geodesy.KM_PER_DEG;
        into.perDepthSKm = sourceKm > stationKm ? vertical(last, slowness) : -vertical(first, slowness);
    }

    private void preferHeadWaves(double distanceKm, double sourceKm, double stationKm, Reading into) {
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
                double vertical = vertical(i, slowness);
                timeS += legsKm * vertical;
                criticalKm += legsKm > 0 ? legsKm * slowness / vertical : 0;
            }
            if (timeS < into.timeS && criticalKm <= distanceKm) {
                into.timeS = timeS;
                into.slownessSDeg = slowness * Geodesy.KM_PER_DEG;
                into.perDepthSKm = -vertical(Math.min(layerOf(sourceKm), refractor - 1), slowness);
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

    private double vertical(int layer, double slowness) {
        return Math.sqrt(Math.max(0, 1 / (speedKmS[layer] * speedKmS[layer]) - slowness * slowness));
    }
}
