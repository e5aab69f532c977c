package io.hypoloc.catalog.internal.magnitudes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Parameters;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.StationMagnitude;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** ML by IASPEI's formula, from the ground's displacement A in nm and the hypocentral distance R in km. */
final class LocalScale implements Scale {
    /** IASPEI's limit for the formula. */
    private static final double FURTHEST_KM = 1000;
    /** The logarithm must stay finite for a source at its sensor. */
    private static final double NEAREST_KM = 0.001;
    /** A longer period is that of a surface wave. */
    private static final double LONGEST_PERIOD_S = 5;
    /** With fewer stations, nothing shows which one is wrong. */
    private static final int STATIONS_FOR_OUTLIERS = 3;
    /** Sites alone explain a factor of up to ten in amplitude. */
    private static final double LEAST_OUTLIER = 1;

    private static final double OUTLIER_SIGMAS = 3;

    private final Formula formula;
    private final GroundMotion motion;

    LocalScale(Parameters parameters) {
        formula = new Formula()
                .plus(parameters.get(MagnitudeSettings.ML_LOG_AMPLITUDE, "1"), "log A")
                .plus(parameters.get(MagnitudeSettings.ML_LOG_DISTANCE, "1.11"), "log R")
                .plus(parameters.get(MagnitudeSettings.ML_DISTANCE, "0.00189"), "R")
                .plus(parameters.get(MagnitudeSettings.ML_CONSTANT, "-2.09"), "");
        motion = new GroundMotion(parameters);
    }

    @Override
    public String type() {
        return Magnitude.LOCAL;
    }

    @Override
    public String noun() {
        return "amplitude";
    }

    @Override
    public boolean concerns(Amplitude measured) {
        return !DurationScale.isDuration(measured);
    }

    @Override
    public @Nullable String objection(Amplitude measured, Distances distances) {
        String objection = motion.objection(measured);
        if (objection != null) {
            return objection;
        }
        if (measured.type().matches("A?") && requireNonNullElse(measured.periodS(), 0.0) > LONGEST_PERIOD_S) {
            return "of no type and with a period above " + Numbers.format(LONGEST_PERIOD_S) + " s";
        }
        return distances.hypocentralKm() > FURTHEST_KM ? "beyond " + Numbers.format(FURTHEST_KM) + " km" : null;
    }

    @Override
    public double magnitude(Amplitude measured, Distances distances) {
        double distanceKm = Math.max(NEAREST_KM, distances.hypocentralKm());
        return formula.sum(Math.log10(motion.nanometres(measured)), Math.log10(distanceKm), distanceKm, 1);
    }

    /** The readings of a station share a weight of 1, unless their mean lies far from the median of the stations. */
    @Override
    public List<StationMagnitude> weighted(List<StationMagnitude> readings) {
        Map<String, DoubleSummaryStatistics> stations = readings.stream()
                .collect(Collectors.groupingBy(
                        StationMagnitude::station, Collectors.summarizingDouble(StationMagnitude::value)));
        double[] means = stations.values().stream()
                .mapToDouble(DoubleSummaryStatistics::getAverage)
                .toArray();
        double median = Statistics.median(DoubleStream.of(means));
        double limit = means.length < STATIONS_FOR_OUTLIERS
                ? Double.POSITIVE_INFINITY
                : Math.max(
                        LEAST_OUTLIER,
                        OUTLIER_SIGMAS
                                * Statistics.robustSigma(DoubleStream.of(means).map(mean -> mean - median)));
        return readings.stream()
                .map(reading -> {
                    DoubleSummaryStatistics own = requireNonNull(stations.get(reading.station()));
                    return reading.withWeight(Math.abs(own.getAverage() - median) > limit ? 0 : 1.0 / own.getCount());
                })
                .toList();
    }

    @Override
    public String formula() {
        return formula.describe("IASPEI's standard");
    }
}
