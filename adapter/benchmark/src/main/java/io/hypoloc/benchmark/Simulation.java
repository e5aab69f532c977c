package io.hypoloc.benchmark;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Prior;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Events with known hypocentres, whose picks are a model's own times plus Gaussian errors of a stated size. */
final class Simulation {
    private static final Instant NOON = Instant.parse("2024-03-01T12:00:00Z");
    private static final SpherePoint CENTRE = SpherePoint.of(Models.LATITUDE_DEG, Models.LONGITUDE_DEG);
    private static final int STATIONS = 12;

    private final TravelTimes model;
    private final Network network;
    private final Random random;
    private final List<Station> stations = new ArrayList<>();

    /** Twelve stations in a disc, and sources in a smaller one. Three stations in four have an S. */
    record Network(double radiusKm, double sourceRadiusKm, double topKm, double bottomKm, double errorS) {
        static final Network LOCAL = new Network(28, 10, 3, 18, 0.03);
        static final Network REGIONAL = new Network(220, 40, 4, 22, 0.08);
    }

    /** An event and where it really was. Those of this class have the truth as their prior. */
    record Event(Hypocenter truth, LocationRequest request) {}

    Simulation(TravelTimes model, Network network, long seed) {
        this.model = model;
        this.network = network;
        random = new Random(seed);
        for (int i = 0; i < STATIONS; i++) {
            // A sunflower spreads them evenly.
            SpherePoint site = offset(network.radiusKm() * Math.sqrt((i + 0.5) / STATIONS), 2.4 * i);
            stations.add(new Station(
                    new SensorId("XX", "S" + i, ""),
                    site.latitudeDeg(),
                    site.longitudeDeg(),
                    1500 * random.nextDouble()));
        }
    }

    List<Event> events(int count) {
        return IntStream.range(0, count).mapToObj(this::event).toList();
    }

    private Event event(int number) {
        SpherePoint epicentre =
                offset(network.sourceRadiusKm() * Math.sqrt(random.nextDouble()), 2 * Math.PI * random.nextDouble());
        Hypocenter truth = new Hypocenter(
                NOON,
                epicentre.latitudeDeg(),
                epicentre.longitudeDeg(),
                random.nextDouble(network.topKm(), network.bottomKm()));
        List<Observation> observations = new ArrayList<>();
        for (int i = 0; i < STATIONS; i++) {
            for (String phase : i % 4 == 3 ? List.of("P") : List.of("P", "S")) {
                observations.add(observe(truth, stations.get(i), phase));
            }
        }
        return new Event(truth, new LocationRequest("event " + number, observations, Prior.of(truth), null, null));
    }

    private Observation observe(Hypocenter truth, Station station, String phase) {
        double sigmaS = network.errorS() * (phase.equals("S") ? 1.6 : 1) * random.nextDouble(0.5, 1.5);
        double travelS = model.ray(phase, truth.latitudeDeg(), truth.longitudeDeg(), truth.depthKm(), station, true)
                .orElseThrow()
                .timeS();
        Instant onset = NOON.plusNanos(Math.round(1e9 * (travelS + sigmaS * random.nextGaussian())));
        Pick pick = new Pick(
                station.id(), "HHZ", onset, new Pick.TimeUncertainty(sigmaS, null, null), Pick.Polarity.UNKNOWN);
        return new Observation(station.id() + "." + phase, phase, pick, station, null);
    }

    private static SpherePoint offset(double distanceKm, double bearing) {
        return new SpherePoint().setOffset(CENTRE, distanceKm * Math.sin(bearing), distanceKm * Math.cos(bearing));
    }
}
