package io.hypoloc.calibration.internal.decomposition;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Prior;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Log;
import io.hypoloc.traveltime.LayeredCrust;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.BackEnds;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

class BadEventsTest {
    private static final TravelTimes MODEL = BackEnds.layered(new LayeredCrust(List.of(6.0), List.of(0.0), 1.73, -2));
    private static final Hypocenter CENTRE = new Hypocenter(Instant.parse("2024-05-01T00:00:00Z"), 46, 7, 10);
    private static final int STATIONS = 10;

    /** What is wrong with one event. */
    enum Fault {
        NONE,
        SWAPPED,
        SWAPPED_AT_HALF_THE_STATIONS,
        TWO_EVENTS_MIXED,
        RANDOM_TIMES,
        STATIONS_CONFUSED
    }

    /** Events within some 3 km, with path errors of 0.1 s and pick errors of 0.03 s. The first has the fault. */
    private static List<LocationRequest> cluster(int events, Fault fault, long seed) {
        Random random = new Random(seed);
        List<Station> stations = new ArrayList<>();
        for (int i = 0; i < STATIONS; i++) {
            stations.add(Geodesy.stationFrom(
                    CENTRE, new SensorId("XX", "S" + i, ""), new Geodesy.Course(8 + 50 * random.nextDouble(), 36 * i)));
        }
        double[] pathS = random.doubles(2 * STATIONS, -0.17, 0.17).toArray();
        boolean hasOrigins = random.nextBoolean();
        double shareWithS = random.nextBoolean() ? 1 : 0.6;
        List<LocationRequest> requests = new ArrayList<>();
        for (int event = 0; event < events; event++) {
            Hypocenter at = new Hypocenter(
                    CENTRE.time().plusSeconds(3600L * event),
                    46 + 0.015 * random.nextGaussian(),
                    7 + 0.02 * random.nextGaussian(),
                    10 + 1.5 * random.nextGaussian());
            Fault own = event == 0 ? fault : Fault.NONE;
            List<Observation> observations = new ArrayList<>();
            for (int k = 0; k < 2 * STATIONS; k++) {
                int station = k / 2;
                boolean swaps = own == Fault.SWAPPED || (own == Fault.SWAPPED_AT_HALF_THE_STATIONS && station % 2 == 0);
                Station timed = stations.get(own == Fault.STATIONS_CONFUSED ? (3 * station + 1) % STATIONS : station);
                double timeS =
                        Math.hypot(Geodesy.course(at, timed).distanceKm(), at.depthKm()) / 6 * (k % 2 == 0 ? 1 : 1.73)
                                + pathS[k]
                                + 0.03 * random.nextGaussian()
                                + (own == Fault.TWO_EVENTS_MIXED && station % 2 == 0 ? 4 : 0)
                                + (own == Fault.RANDOM_TIMES ? 10 * random.nextDouble() : 0);
                if (k % 2 == 0 || random.nextDouble() < shareWithS) {
                    Pick pick = new Pick(
                            stations.get(station).id(),
                            "HHZ",
                            Durations.plusSeconds(at.time(), timeS),
                            Pick.TimeUncertainty.NONE,
                            Pick.Polarity.UNKNOWN);
                    observations.add(
                            new Observation("", (k % 2 == 0) != swaps ? "P" : "S", pick, stations.get(station), null));
                }
            }
            requests.add(new LocationRequest("e" + event, observations, hasOrigins ? Prior.of(at) : null, null, null));
        }
        return requests;
    }

    private static List<Outcome> relocate(List<LocationRequest> requests) {
        return Decomposition.of(requests, MODEL, Tuning.DEFAULT, 1, Log.SILENT).events().stream()
                .map(Decomposed.Event::outcome)
                .toList();
    }

    @Property(seed = "13", tries = 90, shrinking = ShrinkingMode.OFF)
    void noOtherEventIsLostOrMovedByHalfAKilometre(
            @ForAll Fault fault, @ForAll @IntRange(min = 5, max = 16) int events, @ForAll long seed) {
        List<LocationRequest> requests = cluster(events, fault, seed);
        List<Outcome> with = relocate(requests);
        List<Outcome> without = relocate(requests.subList(1, events));

        if (fault == Fault.NONE) {
            assertThat(with).allMatch(Outcome.Located.class::isInstance);
        }
        assertThat(with.subList(1, events)).allMatch(Outcome.Located.class::isInstance);
        for (int event = 1; event < events; event++) {
            Hypocenter one = ((Outcome.Located) with.get(event)).origin().hypocenter();
            Hypocenter other =
                    ((Outcome.Located) without.get(event - 1)).origin().hypocenter();
            double acrossKm = Geodesy.course(
                            one.latitudeDeg(), one.longitudeDeg(), other.latitudeDeg(), other.longitudeDeg())
                    .distanceKm();
            assertThat(Math.hypot(acrossKm, one.depthKm() - other.depthKm())).isLessThan(0.5);
        }
    }
}
