package io.hypoloc.robust.internal;

import static io.hypoloc.robust.internal.Events.CENTRE;
import static io.hypoloc.robust.internal.Events.LAYERED;
import static io.hypoloc.robust.internal.Events.NOON;
import static io.hypoloc.robust.internal.Events.network;
import static io.hypoloc.robust.internal.Events.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.traveltime.Ray;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.BackEnds;
import io.hypoloc.traveltime.internal.tau.TauTimes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same search at every scale and place, and on every kind of back end. */
class GeometryTest {
    private static final TravelTimes IASP91 = TauTimes.open("iasp91");
    /** The picks are made in the very model, which these settings say. */
    private static final String[] RIGHT_MODEL = {
        "pathError=0", "stretchSpread=0", "sStretchSpread=0", "degreesOfFreedom=31"
    };

    /** {@code limitKm} is two to three times the usual error of the layout. */
    record Layout(
            String name,
            TravelTimes model,
            Hypocenter truth,
            List<Station> stations,
            double errorS,
            double limitKm,
            String... phases) {
        @Override
        public String toString() {
            return name;
        }
    }

    /** A back end of someone else's, which offers rays one by one, and only within a degree of the network. */
    private record Foreign() implements TravelTimes {
        @Override
        public double minDepthKm() {
            return 0;
        }

        @Override
        public double maxDepthKm() {
            return 30;
        }

        @Override
        public boolean covers(double latitudeDeg, double longitudeDeg) {
            return Math.abs(latitudeDeg - 43) < 1 && Math.abs(longitudeDeg - 12.5) < 1;
        }

        @Override
        public Optional<Ray> ray(
                String phase,
                double latitudeDeg,
                double longitudeDeg,
                double depthKm,
                Station station,
                boolean ellipticity) {
            assertThat(covers(latitudeDeg, longitudeDeg) && depthKm >= 0 && depthKm <= 30)
                    .isTrue();
            return LAYERED.ray(phase, latitudeDeg, longitudeDeg, depthKm, station, ellipticity);
        }
    }

    private static Layout around(String name, double latitudeDeg, double longitudeDeg) {
        Hypocenter centre = new Hypocenter(NOON, latitudeDeg, longitudeDeg, 0);
        return new Layout(
                name, LAYERED, source(centre, 6, 80, 9), network(centre, 10, 35, i -> 100 * i), 0.03, 0.5, "P", "S");
    }

    static Stream<Layout> localLayouts() {
        TravelTimes rock = BackEnds.layered(Crust.of(List.of(0.0, 1.1), List.of(5.2, 6.0), 1.7, -1));
        TravelTimes basin = BackEnds.layered(Crust.of(List.of(0.0, 0.23, 1.2), List.of(1.7, 2.9, 4.8), 2.2, 0));
        return Stream.of(
                around("astride the date line", -17, 179.99),
                around("around the North Pole", 89.95, 40),
                around("centred on the South Pole", -90, 0),
                new Layout("ten radii outside", LAYERED, source(CENTRE, 350, 200, 12), network(), 0.03, 12, "P", "S"),
                new Layout(
                        "deep beneath a small network",
                        LAYERED,
                        source(CENTRE, 30, 10, 180),
                        network(),
                        0.03,
                        2.5,
                        "P",
                        "S"),
                new Layout("P only", LAYERED, Events.SOURCE, network(CENTRE, 14, 35, i -> 0), 0.03, 1, "P"),
                new Layout(
                        "on the sea floor",
                        LAYERED,
                        Events.SOURCE,
                        network(CENTRE, 10, 30, i -> -2500 - 310 * i),
                        0.03,
                        0.5,
                        "P",
                        "S"),
                new Layout(
                        "in a volcano above sea level",
                        LAYERED,
                        source(CENTRE, 1, 0, -1.2),
                        network(CENTRE, 10, 6, i -> 2900 - 230 * i),
                        0.01,
                        0.15,
                        "P",
                        "S"),
                new Layout(
                        "boreholes in soft sediments",
                        basin,
                        source(CENTRE, 2, 0, 3),
                        network(CENTRE, 12, 9, i -> -50 - 33 * i),
                        0.005,
                        0.05,
                        "P",
                        "S"),
                new Layout(
                        "a mine, above most sensors",
                        rock,
                        source(CENTRE, 0.1, 30, 0.85),
                        network(CENTRE, 10, 0.4, i -> -800 - 137 * (i % 5)),
                        0.0003,
                        0.004,
                        "P",
                        "S"));
    }

    static Stream<Layout> wideLayouts() {
        return Stream.of(
                new Layout(
                        "2,000 picks at 1,000 elevations",
                        LAYERED,
                        Events.SOURCE,
                        network(CENTRE, 1000, 120, i -> 2.3 * i),
                        0.05,
                        0.1,
                        "P",
                        "S"),
                new Layout("a foreign back end", new Foreign(), Events.SOURCE, network(), 0.03, 0.5, "P", "S"),
                new Layout(
                        "regional",
                        IASP91,
                        source(CENTRE, 150, 300, 14),
                        network(CENTRE, 14, 600, i -> 0),
                        0.2,
                        4,
                        "P",
                        "S"),
                new Layout(
                        "global and deep",
                        IASP91,
                        source(CENTRE, 2500, 100, 560),
                        network(CENTRE, 24, 8000, i -> 0),
                        0.5,
                        20,
                        "P",
                        "pP"),
                new Layout(
                        "a teleseism on a regional network",
                        IASP91,
                        source(CENTRE, 7000, 40, 30),
                        network(CENTRE, 14, 400, i -> 0),
                        0.1,
                        80,
                        "P",
                        "S",
                        "pP"));
    }

    @ParameterizedTest
    @MethodSource({"localLayouts", "wideLayouts"})
    void findsTheSourceDespiteTwoBlundersAndHoldsItWithinTwiceItsRegions(Layout layout) {
        List<Observation> picks =
                Events.picks(layout.model, layout.truth, layout.stations, layout.errorS, new Random(3), layout.phases);
        picks.set(0, Events.late(picks.get(0), -60 * layout.errorS));
        picks.set(7, Events.late(picks.get(7), 3600));

        Origin origin = Events.locate(Events.locator(layout.model, RIGHT_MODEL), picks);

        assertThat(Events.errorKm(origin, layout.truth)).isLessThan(layout.limitKm);
        assertThat(Events.ellipsesOff(origin, layout.truth)).isLessThan(2);
        assertThat(origin.hypocenter().depthKm())
                .isCloseTo(
                        layout.truth.depthKm(), within(2 * origin.uncertainty().depthKm()));
        assertThat(origin.uncertainty().region().majorKm()).isLessThan(3 * layout.limitKm);
        assertThat(IntStream.range(0, picks.size())
                        .filter(i -> origin.arrivals().get(i).solverWeight() == 0))
                .contains(0, 7)
                .allMatch(i -> Math.abs(origin.arrivals().get(i).residualS()) > 3 * layout.errorS);
    }

    /** The stations lie to one side, so the ellipse is long across their direction, wherever the meridians point. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 60, 89.5})
    void theEllipseHasItsTrueAzimuthAtAnyLatitude(double latitudeDeg) {
        Hypocenter truth = new Hypocenter(NOON, latitudeDeg, 20, 10);
        List<Station> stations = network(source(truth, 90, 60, 0), 12, 12, i -> 0);
        List<Observation> picks = Events.picks(LAYERED, truth, stations, 0.005, new Random(1), "P", "S");

        Origin origin = Events.locate(
                Events.locator(LAYERED, RIGHT_MODEL), new LocationRequest("event", picks, null, 10.0, null));

        double thinness = origin.uncertainty().region().minorKm()
                / origin.uncertainty().region().majorKm();
        assertThat(origin.uncertainty().region().majorAzimuthDeg()).isCloseTo(150, within(3.0));
        assertThat(origin.uncertainty().latitudeKm() / origin.uncertainty().longitudeKm())
                .isCloseTo(Math.hypot(Math.sqrt(3), thinness) / Math.hypot(1, Math.sqrt(3) * thinness), within(0.15));
    }

    @Test
    void aPickNamedPgCountsAsTheFirstArrivalWhereTheModelHasNoPg() {
        Hypocenter truth = source(CENTRE, 10, 0, 60);
        List<Observation> picks = new ArrayList<>();
        for (Observation pick :
                Events.picks(IASP91, truth, network(CENTRE, 8, 80, i -> 0), 0.05, new Random(1), "P", "S")) {
            picks.add(new Observation(pick.pickId(), pick.phase() + "g", pick.pick(), pick.station(), null));
        }

        Origin origin = Events.locate(Events.locator(IASP91, RIGHT_MODEL), picks);

        assertThat(Events.errorKm(origin, truth)).isLessThan(1.5);
        assertThat(origin.arrivals()).allMatch(Arrival::used);
    }

    @Test
    void saysSoIfTheModelCoversNoPlaceNearTheStations() {
        Hypocenter elsewhere = new Hypocenter(NOON, -30, 100, 5);
        List<Observation> picks =
                Events.picks(LAYERED, elsewhere, network(elsewhere, 6, 20, i -> 0), 0.03, new Random(1), "P");

        assertThat(Events.locator(new Foreign()).locate(new LocationRequest("event", picks)))
                .isInstanceOfSatisfying(Outcome.NotLocated.class, failed -> {
                    assertThat(failed.reason()).isEqualTo(Outcome.Reason.NO_SOLUTION);
                    assertThat(failed.explanation()).contains("covers");
                });
    }
}
