package io.hypoloc.report.internal;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.model.internal.Wave;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The Vp/Vs of the crust that events were located in, from the times that it gave for P and S at the same stations. So it is
 * known for any locator and for a stored result, and where the layers' ratios differ it is the one along the rays.
 */
final class ModelRatio {
    private static final int LEAST_PAIRS = 3;

    private final DoubleStream.Builder ratios = DoubleStream.builder();

    void add(Origin origin) {
        Map<SensorId, double[]> computedS = new HashMap<>();
        for (Arrival arrival : origin.arrivals()) {
            Pick pick = arrival.observation().pick();
            Wave wave = Wave.firstArrivalOf(arrival.observation().phase());
            Double residualS = arrival.residualS();
            if (pick != null && wave != null && residualS != null && arrival.used()) {
                computedS.computeIfAbsent(Stations.siteOf(pick), site -> new double[2])[wave == Wave.P ? 0 : 1] =
                        Durations.secondsBetween(origin.hypocenter().time(), pick.time())
                                - residualS
                                - requireNonNullElse(arrival.delayS(), 0.0);
            }
        }
        computedS.values().stream()
                .filter(pair -> pair[0] > 0 && pair[1] > 0)
                .forEach(pair -> ratios.add(pair[1] / pair[0]));
    }

    /** Null if too few stations have residuals of both waves. To be called once. */
    @Nullable
    Double vpVs() {
        double[] all = ratios.build().toArray();
        return all.length < LEAST_PAIRS ? null : Statistics.median(DoubleStream.of(all));
    }
}
