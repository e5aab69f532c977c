package io.hypoloc.robust.internal;

import static io.hypoloc.robust.internal.Events.CENTRE;
import static io.hypoloc.robust.internal.Events.LAYERED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.BackEnds;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorModelFitTest {
    private static final RobustLocator LOCATOR = Events.locator(LAYERED);

    private final Random random = new Random(7);

    private List<LocationRequest> events(
            int count, TravelTimes truth, double errorS, UnaryOperator<Observation> change) {
        return IntStream.range(0, count)
                .mapToObj(i ->
                        Events.source(CENTRE, random.nextDouble(25), random.nextDouble(360), random.nextDouble(2, 16)))
                .map(source -> Events.picks(truth, source, Events.network(), errorS, random, "P", "S"))
                .map(picks ->
                        new LocationRequest("event", picks.stream().map(change).toList()))
                .toList();
    }

    private double blunderS(double chance) {
        return random.nextDouble() < chance ? random.nextDouble(1, 8) * (random.nextBoolean() ? 1 : -1) : 0;
    }

    @Test
    void findsTheErrorsOfPicksThatStateNoneWithinAFifthAndTheShareOfOutliersWithin3Points() {
        ErrorModel fitted = LOCATOR.tunedTo(events(
                        80,
                        LAYERED,
                        0.03,
                        pick -> Events.changed(
                                pick,
                                blunderS(0.12) + (pick.phase().equals("S") ? 0.2 * random.nextGaussian() : 0),
                                Pick.TimeUncertainty.NONE,
                                null,
                                null)))
                .errorModel();

        assertThat(fitted.pErrorS()).isCloseTo(0.03, within(0.006));
        assertThat(fitted.sErrorS()).isCloseTo(0.2, within(0.04));
        assertThat(fitted.outlierShare()).isCloseTo(0.12, within(0.03));
        assertThat(fitted.stretch()).isZero();
        assertThat(fitted.uncertaintyFactor())
                .as("no pick states an uncertainty")
                .isEqualTo(1);
        assertThat(fitted.stationErrorS()).as("no pick states an uncertainty").isZero();
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.0005", "400, 1.5"})
    void findsErrorsFarFromTheDefaultsWithinAFifth(double radiusKm, double errorS) {
        List<Station> stations = Events.network(CENTRE, 9, radiusKm, i -> -100 * (i % 4));
        List<LocationRequest> events = IntStream.range(0, 30)
                .mapToObj(i -> Events.source(CENTRE, 0.02 * i * radiusKm, 100 * i, Math.min(radiusKm, 10)))
                .map(source -> Events.picks(LAYERED, source, stations, errorS, random, "P", "S").stream()
                        .map(pick -> Events.changed(pick, 0, Pick.TimeUncertainty.NONE, null, null))
                        .toList())
                .map(picks -> new LocationRequest("event", picks))
                .toList();

        ErrorModel fitted = LOCATOR.tunedTo(events).errorModel();

        assertThat(Math.hypot(fitted.pErrorS(), fitted.pathError() * radiusKm / 8) / errorS)
                .as("%s", fitted)
                .isBetween(0.8, 1.2);
        assertThat(fitted.outlierShare()).isLessThan(0.05);
    }

    @Test
    void findsThatStatedUncertaintiesAreThreeTimesTooSmall() {
        Pick.TimeUncertainty stated = new Pick.TimeUncertainty(0.02, null, null);

        ErrorModel fitted = LOCATOR.tunedTo(
                        events(60, LAYERED, 0.06, pick -> Events.changed(pick, 0, stated, null, null)))
                .errorModel();

        assertThat(Math.sqrt(fitted.pickVariance(0.02, false))).isCloseTo(0.06, within(0.008));
        assertThat(fitted.outlierShare()).isLessThan(0.01);
        assertThat(fitted.degreesOfFreedom()).isGreaterThan(7);
    }

    @Test
    void findsThatAllTimesAre4PercentLongerThanTheModelsWithinHalfAPoint() {
        List<Crust.Layer> slower = Events.CRUST.layers().stream()
                .map(layer -> new Crust.Layer(layer.topKm(), layer.vpKmS() / 1.04, layer.vsKmS() / 1.04))
                .toList();

        ErrorModel fitted = LOCATOR.tunedTo(events(60, BackEnds.layered(new Crust(slower, -3)), 0.03, pick -> pick))
                .errorModel();

        assertThat(fitted.stretch()).isCloseTo(0.04, within(0.005));
        assertThat(fitted.sStretch()).isCloseTo(0, within(0.003));
    }

    @Test
    void learnsHowFarToBelieveThePicker() {
        ErrorModel telling = LOCATOR.tunedTo(events(60, LAYERED, 0.03, pick -> {
                    double probability = random.nextDouble(0.4, 1);
                    return Events.changed(
                            pick, blunderS(1 - probability), Pick.TimeUncertainty.NONE, null, probability);
                }))
                .errorModel();
        ErrorModel idle = LOCATOR.tunedTo(events(
                        60,
                        LAYERED,
                        0.03,
                        pick -> Events.changed(
                                pick, blunderS(0.15), Pick.TimeUncertainty.NONE, null, random.nextDouble(0.4, 1))))
                .errorModel();

        assertThat(telling.probabilityExponent()).isCloseTo(1, within(0.25));
        assertThat(idle.probabilityExponent()).isLessThan(0.25);
    }

    @Test
    void aTermThatIsSetStaysWhileTheOthersAreFitted() {
        ErrorModel fitted = Events.locator(LAYERED, "outlierShare=0.21", "pathError=0.00123456", "degreesOfFreedom=3")
                .tunedTo(events(25, LAYERED, 0.03, pick -> pick))
                .errorModel();

        assertThat(fitted.outlierShare()).isEqualTo(0.21);
        assertThat(fitted.pathError()).isEqualTo(0.00123456);
        assertThat(fitted.degreesOfFreedom()).isEqualTo(3);
        assertThat(fitted.usualDepthKm()).isBetween(14.0, 20.0);
    }

    @Test
    void tooFewEventsOrTheSettingLeaveTheModelAsItIs() {
        List<LocationRequest> events = events(ErrorModelFit.LEAST_EVENTS, LAYERED, 0.03, pick -> pick);

        assertThat(LOCATOR.tunedTo(events.subList(1, events.size())).errorModel())
                .isEqualTo(LOCATOR.errorModel());
        assertThat(Events.locator(LAYERED, "fitErrorModel=false")
                        .tunedTo(events)
                        .errorModel())
                .isEqualTo(LOCATOR.errorModel());
        assertThat(LOCATOR.tunedTo(events).errorModel()).isNotEqualTo(LOCATOR.errorModel());
    }
}
