package io.hypoloc.robust.internal;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.BackEnds;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Events with known hypocentres, whose picks are a back end's exact times plus Gaussian errors. */
final class Events {
    static final Instant NOON = Instant.parse("2024-03-01T12:00:00Z");
    static final Hypocenter SOURCE = new Hypocenter(NOON, 43.02, 12.53, 8.3);
    static final Hypocenter CENTRE = new Hypocenter(NOON, 43, 12.5, 0);

    /** Each layer has its own Vp/Vs. */
    static final Crust CRUST = new Crust(
            List.of(
                    new Crust.Layer(0, 4.8, 2.6),
                    new Crust.Layer(3.3, 5.9, 3.4),
                    new Crust.Layer(17, 6.6, 3.85),
                    new Crust.Layer(31, 8, 4.5)),
            -3);

    static final TravelTimes LAYERED = BackEnds.layered(CRUST);

    private Events() {}

    /** {@code settings} are such as "confLevel=0.68". */
    static RobustLocator locator(TravelTimes model, String... settings) {
        return new RobustLocator(settings(settings), model);
    }

    static RobustSettings settings(String... settings) {
        return new RobustSettings(Arrays.stream(settings)
                .map(text -> Setting.of(text.split("=")[0], text.split("=")[1], "--set"))
                .toList());
    }

    /** Spread evenly over a disc, like the seeds of a sunflower. */
    static List<Station> network(Hypocenter centre, int count, double radiusKm, IntToDoubleFunction elevationM) {
        return IntStream.range(0, count)
                .mapToObj(i -> station(
                        centre,
                        "S" + i,
                        radiusKm * Math.sqrt((i + 0.5) / count),
                        137.5 * i,
                        elevationM.applyAsDouble(i)))
                .toList();
    }

    static List<Station> network() {
        return network(CENTRE, 10, 35, i -> 173 * i);
    }

    static Station station(Hypocenter from, String code, double distanceKm, double azimuthDeg, double elevationM) {
        Station site =
                Geodesy.stationFrom(from, new SensorId("XX", code, ""), new Geodesy.Course(distanceKm, azimuthDeg));
        return new Station(site.id(), site.latitudeDeg(), site.longitudeDeg(), elevationM);
    }

    static Hypocenter source(Hypocenter from, double distanceKm, double azimuthDeg, double depthKm) {
        Station above = station(from, "", distanceKm, azimuthDeg, 0);
        return new Hypocenter(NOON, above.latitudeDeg(), above.longitudeDeg(), depthKm);
    }

    /** Each phase at each station that has a time for it, with errors of {@code errorS} that are stated. */
    static List<Observation> picks(
            TravelTimes model,
            Hypocenter source,
            List<Station> stations,
            double errorS,
            Random random,
            String... phases) {
        List<Observation> picks = new ArrayList<>();
        for (Station station : stations) {
            for (String phase : phases) {
                model.ray(phase, source.latitudeDeg(), source.longitudeDeg(), source.depthKm(), station, true)
                        .ifPresent(ray -> picks.add(new Observation(
                                station.id().station() + "." + phase,
                                phase,
                                new Pick(
                                        station.id(),
                                        "HHZ",
                                        Durations.plusSeconds(
                                                source.time(), ray.timeS() + errorS * random.nextGaussian()),
                                        new Pick.TimeUncertainty(errorS, null, null),
                                        Pick.Polarity.UNKNOWN),
                                station,
                                null)));
            }
        }
        return picks;
    }

    /** P and S of {@link #SOURCE} at the ten stations of {@link #network()}. */
    static List<Observation> picks() {
        return picks(LAYERED, SOURCE, network(), 0.03, new Random(1), "P", "S");
    }

    static Observation late(Observation observation, double seconds) {
        Pick pick = observation.pick();
        return changed(observation, seconds, pick.uncertainty(), pick.weightCode(), pick.probability());
    }

    static Observation changed(
            Observation observation, double lateS, Pick.TimeUncertainty uncertainty, Integer code, Double probability) {
        Pick pick = observation.pick();
        Instant time = Durations.plusSeconds(pick.time(), lateS);
        return new Observation(
                observation.pickId(),
                observation.phase(),
                new Pick(pick.sensor(), pick.channel(), time, uncertainty, pick.polarity(), code, probability),
                observation.station(),
                null);
    }

    static Origin locate(Locator locator, List<Observation> picks) {
        return locate(locator, new LocationRequest("event", picks));
    }

    static Origin locate(Locator locator, LocationRequest request) {
        Outcome outcome = locator.locate(request);
        if (outcome instanceof Outcome.Located located) {
            return located.origin();
        }
        throw new AssertionError(outcome.toString());
    }

    static Geodesy.Course miss(Origin origin, Hypocenter truth) {
        Hypocenter found = origin.hypocenter();
        return Geodesy.course(found.latitudeDeg(), found.longitudeDeg(), truth.latitudeDeg(), truth.longitudeDeg());
    }

    static double errorKm(Origin origin, Hypocenter truth) {
        return Math.hypot(miss(origin, truth).distanceKm(), origin.hypocenter().depthKm() - truth.depthKm());
    }

    /** How many times the ellipse must be enlarged to reach the true epicentre. */
    static double ellipsesOff(Origin origin, Hypocenter truth) {
        Geodesy.Course miss = miss(origin, truth);
        Uncertainty.Region region = origin.uncertainty().region();
        double angle = Math.toRadians(miss.azimuthDeg() - region.majorAzimuthDeg());
        return miss.distanceKm() * Math.hypot(Math.cos(angle) / region.majorKm(), Math.sin(angle) / region.minorKm());
    }
}
