package io.hypoloc.report.internal;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.model.internal.Wave;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Vp/Vs from the picks alone. Each event's times count from their own mean, so that the located origin time, which
 * rests on an assumed ratio, plays no part.
 */
final class Wadati {
    /** Three standard deviations, in median absolute residuals. */
    private static final double OUTLIER = 3 * 1.4826;

    private static final int LEAST_PAIRS = 5;
    private static final int ROUNDS = 10;

    /** Per pair: P and S from their event's means, and that event's mean S minus P. */
    private final DoubleStream.Builder gathered = DoubleStream.builder();

    /** The ratio with its standard error, and the pairs as P travel time and S minus P. */
    record Fit(double vpVs, double error, int pairs, Sample<List<@Nullable Object>> sample) {}

    void add(Origin origin) {
        Map<SensorId, double[]> onsets = new LinkedHashMap<>();
        for (Arrival arrival : origin.arrivals()) {
            Pick pick = arrival.observation().pick();
            Wave wave = Wave.firstArrivalOf(arrival.observation().phase());
            if (pick != null && wave != null && arrival.used()) {
                double[] pair = onsets.computeIfAbsent(
                        Stations.siteOf(pick), site -> new double[] {Double.MAX_VALUE, Double.MAX_VALUE});
                int which = wave == Wave.P ? 0 : 1;
                pair[which] = Math.min(
                        pair[which],
                        Durations.secondsBetween(origin.hypocenter().time(), pick.time()));
            }
        }
        List<double[]> pairs = onsets.values().stream()
                .filter(pair -> pair[0] < pair[1] && pair[1] < Double.MAX_VALUE)
                .toList();
        if (pairs.size() < 2) {
            return;
        }
        double meanP = pairs.stream().mapToDouble(pair -> pair[0]).sum() / pairs.size();
        double meanS = pairs.stream().mapToDouble(pair -> pair[1]).sum() / pairs.size();
        pairs.forEach(pair -> gathered.add(pair[0] - meanP).add(pair[1] - meanS).add(meanS - meanP));
    }

    /** Null if the pairs are too few, or suggest no ratio. To be called once. */
    @Nullable
    Fit fit() {
        double[] pairs = gathered.build().toArray();
        int count = pairs.length / 3;
        if (count < LEAST_PAIRS) {
            return null;
        }
        double ratio = Statistics.median(IntStream.range(0, count)
                .mapToDouble(i -> pairs[3 * i + 1] / pairs[3 * i])
                .filter(Double::isFinite));
        double error = 0;
        for (int round = 0; round < ROUNDS && ratio > 1; round++) {
            double slope = ratio;
            double[] misses = IntStream.range(0, count)
                    .mapToDouble(i -> Math.abs(pairs[3 * i + 1] - slope * pairs[3 * i]))
                    .toArray();
            double limitS = OUTLIER * Statistics.median(DoubleStream.of(misses));
            double pp = 0;
            double ss = 0;
            for (int i = 0; i < count; i++) {
                pp += misses[i] <= limitS ? pairs[3 * i] * pairs[3 * i] : 0;
                ss += misses[i] <= limitS ? pairs[3 * i + 1] * pairs[3 * i + 1] : 0;
            }
            // Both times have errors, which would flatten an ordinary regression. This is the reduced major axis.
            ratio = Math.sqrt(ss / pp);
            error = limitS / 3 / Math.sqrt(pp);
        }
        return ratio > 1 && Double.isFinite(ratio) ? new Fit(ratio, error, count, sample(pairs, ratio)) : null;
    }

    private static Sample<List<@Nullable Object>> sample(double[] pairs, double ratio) {
        Sample<List<@Nullable Object>> sample = new Sample<>();
        for (int i = 0; i < pairs.length; i += 3) {
            double travelS = pairs[i] + pairs[i + 2] / (ratio - 1);
            double lagS = pairs[i + 1] - pairs[i] + pairs[i + 2];
            sample.offer(() -> Json.row(Json.rounded(travelS, 4), Json.rounded(lagS, 4)));
        }
        return sample;
    }
}
