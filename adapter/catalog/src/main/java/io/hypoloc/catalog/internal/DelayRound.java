package io.hypoloc.catalog.internal;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Origin;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.LinearFit;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.model.internal.Wave;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one pass over the catalogue shows of each station. */
final class DelayRound {
    private final double typicalRmsS;
    private final DelayEquations equations = new DelayEquations();
    private final Map<SensorId, Site> sites = new LinkedHashMap<>();
    private final Map<SensorId, Site> bySensor = new HashMap<>();
    private final List<Double> rmsS = new ArrayList<>();
    private int informative;

    /** A station, with all its sensors. */
    static final class Site {
        private final int index;
        private final List<Double> ignoredS = new ArrayList<>();
        private int pCount;
        private int sCount;

        private Site(int index) {
            this.index = index;
        }

        int index() {
            return index;
        }

        /** Of the readings with weight, in events that have readings to spare. */
        int count(Wave wave) {
            return wave == Wave.P ? pCount : sCount;
        }

        int count() {
            return pCount + sCount;
        }

        /**
         * A station that is very late or early loses its picks as outliers, and the equations would never hear of it.
         * Absent unless most of its picks had no weight, and their P residuals agree.
         */
        @Nullable
        Double ignoredOffsetS(int leastCount) {
            if (ignoredS.size() < leastCount || ignoredS.size() <= pCount) {
                return null;
            }
            double offsetS = median(ignoredS);
            double scatterS =
                    median(ignoredS.stream().map(s -> Math.abs(s - offsetS)).toList());
            return Math.abs(offsetS) > 4 * scatterS ? offsetS : null;
        }
    }

    /** Events that fit much worse than {@code typicalRmsS} count for little; they hold wrong picks. */
    DelayRound(double typicalRmsS) {
        this.typicalRmsS = typicalRmsS;
    }

    void add(Origin origin, @Nullable LinearFit fit) {
        Double eventS = origin.quality().rmsS();
        if (eventS == null) {
            return;
        }
        rmsS.add(eventS);
        // An event with no reading to spare absorbs any delay.
        int unknowns = LinearFit.UNKNOWNS - (origin.fixed().contains(Origin.Fixed.DEPTH) ? 1 : 0);
        if (fit == null || fit.rows().size() <= unknowns) {
            return;
        }
        informative++;
        equations.add(fit, 2 / (1 + Math.pow(eventS / typicalRmsS, 2)), reading -> siteOf(reading.arrival()).index);
        for (Arrival arrival : origin.arrivals()) {
            Double residualS = arrival.residualS();
            Double weight = arrival.solverWeight();
            if (arrival.used() && residualS != null && weight != null) {
                Site site = siteOf(arrival);
                boolean isP = Wave.firstArrivalOf(arrival.observation().phase()) == Wave.P;
                site.pCount += weight > 0 && isP ? 1 : 0;
                site.sCount += weight > 0 && !isP ? 1 : 0;
                if (weight == 0 && isP) {
                    site.ignoredS.add(residualS);
                }
            }
        }
    }

    DelayEquations equations() {
        return equations;
    }

    /** By codes without a location. */
    Map<SensorId, Site> sites() {
        return sites;
    }

    DelaySearch.Pass pass() {
        return new DelaySearch.Pass(rmsS.size(), informative, rmsS.isEmpty() ? 0 : median(rmsS));
    }

    private Site siteOf(Arrival arrival) {
        return bySensor.computeIfAbsent(
                requireNonNull(arrival.observation().station()).id(),
                sensor -> sites.computeIfAbsent(new SensorId(sensor.network(), sensor.station(), ""), id -> {
                    equations.grow(sites.size() + 1);
                    return new Site(sites.size());
                }));
    }

    private static double median(List<Double> values) {
        return Statistics.median(values.stream().mapToDouble(Double::doubleValue));
    }
}
