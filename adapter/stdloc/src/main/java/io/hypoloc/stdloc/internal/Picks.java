package io.hypoloc.stdloc.internal;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.Observation;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.traveltime.internal.curve.StationPhase;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The picks of one event that have a station, the used ones first, as arrays. Times count from the first of them. */
final class Picks {
    private final List<Integer> observations = new ArrayList<>();
    private final List<StationPhase> phases = new ArrayList<>();
    private final double[] timeS;
    private final double[] weight;
    private final Instant zero;

    /** The mean position of the arrivals' stations. One with two arrivals counts twice. */
    record Centroid(double latitudeDeg, double longitudeDeg, double depthKm) {}

    Picks(List<Observation> all, StdLocSettings settings) {
        List<Pick> picks = new ArrayList<>();
        for (boolean used : List.of(true, false)) {
            for (int i = 0; i < all.size(); i++) {
                Pick pick = all.get(i).pick();
                Station station = all.get(i).station();
                if (pick != null && station != null && all.get(i).used() == used) {
                    observations.add(i);
                    picks.add(pick);
                    phases.add(new StationPhase(tableName(all.get(i).phase(), settings.psTableOnly()), station));
                }
            }
        }
        zero = picks.isEmpty() ? Instant.EPOCH : picks.get(0).time();
        timeS = picks.stream().mapToDouble(pick -> secondsOf(pick.time())).toArray();
        weight = picks.stream()
                .limit(all.stream().filter(Observation::used).count())
                .mapToDouble(pick -> weightOf(pick, settings.classLimitsS()))
                .toArray();
    }

    /** Depth phases, which start in lower case, keep their names. */
    private static String tableName(String phase, boolean psTableOnly) {
        return psTableOnly && (phase.startsWith("P") || phase.startsWith("S")) ? phase.substring(0, 1) : phase;
    }

    /** Each class halves the weight. A pick outside the limits, or without an uncertainty, is of the last. */
    private static double weightOf(Pick pick, List<Double> limitsS) {
        if (limitsS.isEmpty()) {
            return 1;
        }
        Double uncertaintyS = pick.uncertainty().eitherSideS();
        int last = limitsS.size() - 1;
        int rank =
                uncertaintyS == null || uncertaintyS < limitsS.get(0) || uncertaintyS >= limitsS.get(last) ? last : 0;
        while (rank < last && requireNonNull(uncertaintyS) > limitsS.get(rank + 1)) {
            rank++;
        }
        return Math.scalb(1.0, -rank);
    }

    int used() {
        return weight.length;
    }

    List<StationPhase> usedPhases() {
        return phases.subList(0, used());
    }

    List<StationPhase> allPhases() {
        return phases;
    }

    /** The position in the request of a pick. */
    int observation(int pick) {
        return observations.get(pick);
    }

    double[] timesS() {
        return timeS;
    }

    double[] weights() {
        return weight;
    }

    double secondsOf(Instant time) {
        return Durations.secondsBetween(zero, time);
    }

    Instant instantOf(double seconds) {
        return Durations.plusSeconds(zero, seconds);
    }

    Centroid centroid() {
        double latitudeDeg = 0;
        double x = 0;
        double y = 0;
        double elevationM = 0;
        for (StationPhase phase : phases) {
            latitudeDeg += phase.station().latitudeDeg();
            x += Math.cos(Math.toRadians(phase.station().longitudeDeg()));
            y += Math.sin(Math.toRadians(phase.station().longitudeDeg()));
            elevationM += phase.station().elevationM();
        }
        return new Centroid(
                latitudeDeg / phases.size(), Math.toDegrees(Math.atan2(y, x)), -elevationM / phases.size() / 1000);
    }
}
