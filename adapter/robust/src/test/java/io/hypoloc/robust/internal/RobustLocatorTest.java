package io.hypoloc.robust.internal;

import static io.hypoloc.robust.internal.Events.CENTRE;
import static io.hypoloc.robust.internal.Events.LAYERED;
import static io.hypoloc.robust.internal.Events.SOURCE;
import static io.hypoloc.robust.internal.Events.errorKm;
import static io.hypoloc.robust.internal.Events.late;
import static io.hypoloc.robust.internal.Events.locate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Doubt;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.InputException;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Prior;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.curve.DelayedTimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RobustLocatorTest {
    private static final RobustLocator LOCATOR = Events.locator(LAYERED);

    @Test
    void aQuarterOfThePicksMayBeWrongAndMoveTheEventByUnder300Metres() {
        List<Observation> picks = Events.picks();
        Origin sound = locate(LOCATOR, picks);
        List<Integer> wrong = List.of(0, 3, 8, 13, 18);
        wrong.forEach(i -> picks.set(i, late(picks.get(i), i % 2 == 0 ? -2 - 0.4 * i : 1 + i)));

        Origin origin = locate(LOCATOR, picks);

        assertThat(errorKm(origin, sound.hypocenter())).isLessThan(0.3);
        assertThat(origin.quality().rmsS()).isLessThan(0.06);
        assertThat(origin.quality().unweightedRmsS()).isGreaterThan(3);
        assertThat(origin.doubts()).isEmpty();
        for (int i = 0; i < picks.size(); i++) {
            assertThat(origin.arrivals().get(i).outlierProbability())
                    .isCloseTo(wrong.contains(i) ? 1 : 0, within(0.05));
        }
    }

    @Test
    void residualsFollowFromTheOriginAndTheModelWithItsDelays() {
        List<StationDelays.Entry> entries = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            entries.add(new StationDelays.Entry(StationDelays.Codes.parse("S" + i), Wave.P, 0.2 * (i % 4), ""));
            entries.add(new StationDelays.Entry(StationDelays.Codes.parse("S" + i), Wave.S, -0.3 * (i % 3), ""));
        }
        TravelTimes delayed = DelayedTimes.of(LAYERED, new StationDelays(entries));

        Origin origin = locate(
                Events.locator(delayed),
                Events.picks(delayed, SOURCE, Events.network(), 0.01, new Random(1), "P", "S"));

        assertThat(errorKm(origin, SOURCE)).isLessThan(0.15);
        assertThat(origin.arrivals().get(5).delayS()).isEqualTo(-0.6);
        Hypocenter at = origin.hypocenter();
        for (Arrival arrival : origin.arrivals()) {
            Observation pick = arrival.observation();
            double travelS = delayed.ray(
                            pick.phase(), at.latitudeDeg(), at.longitudeDeg(), at.depthKm(), pick.station(), true)
                    .orElseThrow()
                    .timeS();
            assertThat(arrival.residualS())
                    .isCloseTo(Durations.secondsBetween(at.time(), pick.pick().time()) - travelS, within(2e-6));
        }
    }

    @Test
    void theResultDependsNeitherOnTheOrderOfThePicksNorOnTheInputOrigin() {
        List<Observation> shuffled = Events.picks();
        Collections.shuffle(shuffled, new Random(5));
        Prior farOff = Prior.of(new Hypocenter(Events.NOON, -40, 100, 300));

        Origin origin = locate(LOCATOR, new LocationRequest("another name", shuffled, farOff, null, null));

        Origin plain = locate(LOCATOR, Events.picks());
        assertThat(origin.hypocenter()).isEqualTo(plain.hypocenter());
        assertThat(origin.uncertainty()).isEqualTo(plain.uncertainty());
    }

    @Test
    void threadsTheOrderOfEventsAndDroppedTablesChangeNothing() {
        Random random = new Random(2);
        List<LocationRequest> requests = IntStream.range(0, 12)
                .mapToObj(i -> new LocationRequest(
                        "event",
                        Events.picks(
                                LAYERED,
                                Events.source(CENTRE, 5 * i, 70 * i, 1 + 2 * i),
                                Events.network(),
                                0.05,
                                random,
                                "P",
                                "S")))
                .toList();
        RobustSettings settings = Events.settings();
        RobustLocator forgetful = new RobustLocator(
                settings,
                LAYERED,
                new SavedProfile(List.of()),
                new EventSolver(LAYERED, new DepthRange(-3, 800), 1_500_000),
                null);

        assertThat(requests.parallelStream().map(forgetful::locate).toList()).isEqualTo(LOCATOR.locate(requests));
    }

    @Test
    void aFixedDepthIsKeptAndHasNoError() {
        Origin origin = locate(LOCATOR, new LocationRequest("event", Events.picks(), null, 8.3, null));

        assertThat(origin.hypocenter().depthKm()).isEqualTo(8.3);
        assertThat(origin.fixed()).containsExactly(Origin.Fixed.DEPTH);
        assertThat(origin.uncertainty().depthKm()).isZero();
        assertThat(errorKm(origin, SOURCE)).isLessThan(0.15);
    }

    @Test
    void stationsBeyondTheMaximumDistanceChangeNothing() {
        List<Observation> picks = Events.picks();
        List<Observation> near = picks.stream()
                .filter(pick -> Geodesy.course(SOURCE, pick.station()).distanceKm() < 25)
                .toList();

        Origin origin = locate(LOCATOR, new LocationRequest("event", picks, null, null, 25.0));

        assertThat(near).hasSizeBetween(8, 14);
        assertThat(origin.hypocenter()).isEqualTo(locate(LOCATOR, near).hypocenter());
        assertThat(origin.arrivals())
                .filteredOn(arrival -> !near.contains(arrival.observation()))
                .allSatisfy(arrival -> {
                    assertThat(arrival.exclusion()).contains("25 km");
                    assertThat(arrival.residualS()).isBetween(-0.3, 0.3);
                });
    }

    @Test
    void aPickMadeTwiceCountsOnceAndOfTwoThatDisagreeTheWrongOneIsAnOutlier() {
        List<Observation> picks = Events.picks();
        Origin once = locate(LOCATOR, picks);
        List<Observation> twice = new ArrayList<>(picks);
        picks.forEach(pick -> twice.add(late(pick, 0.01)));
        picks.add(late(picks.get(4), 1.5));

        Origin repeated = locate(LOCATOR, twice);

        assertThat(repeated.uncertainty()).isEqualTo(once.uncertainty());
        assertThat(repeated.arrivals().get(20).exclusion()).isEqualTo("it repeats pick S0.P");
        assertThat(locate(LOCATOR, picks).arrivals())
                .filteredOn(arrival -> arrival.observation().pickId().equals("S2.P"))
                .extracting(arrival -> arrival.solverWeight() > 0.9)
                .containsExactly(true, false);
    }

    @Test
    void aWeightCodeStandsForAnUncertaintyAndCode4IsUnused() {
        List<Observation> coded = new ArrayList<>();
        List<Observation> stated = new ArrayList<>();
        for (Observation pick : Events.picks()) {
            Pick.TimeUncertainty uncertainty =
                    new Pick.TimeUncertainty(pick.phase().equals("P") ? 0.1 : 0.2, null, null);
            coded.add(Events.changed(pick, 0, Pick.TimeUncertainty.NONE, 2, null));
            stated.add(Events.changed(pick, 0, uncertainty, null, null));
        }
        coded.add(Events.changed(coded.get(0), 0.3, Pick.TimeUncertainty.NONE, 4, null));

        Origin origin = locate(LOCATOR, coded);

        assertThat(origin.uncertainty()).isEqualTo(locate(LOCATOR, stated).uncertainty());
        assertThat(origin.arrivals().get(20).exclusion()).contains("weight code");
    }

    /** The residual is one at which a pick without a probability is as likely right as wrong. */
    @Test
    void theLowerThePickersProbabilityTheLikelierAnOutlier() {
        List<Double> outlierProbabilities = new ArrayList<>();
        for (Double probability : Arrays.asList(0.1, 0.5, null, 0.98)) {
            List<Observation> picks = Events.picks();
            picks.set(4, Events.changed(picks.get(4), 0.45, picks.get(4).pick().uncertainty(), null, probability));
            outlierProbabilities.add(locate(LOCATOR, picks).arrivals().get(4).outlierProbability());
        }

        assertThat(outlierProbabilities).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(outlierProbabilities.get(0)).isGreaterThan(0.9);
        assertThat(outlierProbabilities.get(3)).isLessThan(0.2);
    }

    @Test
    void stationsOnALineLeaveARivalSolutionOnItsOtherSide() {
        List<Station> line = IntStream.range(0, 7)
                .mapToObj(i -> Events.station(CENTRE, "S" + i, 8 * i - 24, 0, 0))
                .toList();
        Hypocenter truth = Events.source(CENTRE, 15, 90, 8);
        List<Observation> picks = Events.picks(LAYERED, truth, line, 0.03, new Random(1), "P", "S");

        Origin origin = locate(LOCATOR, new LocationRequest("event", picks, null, 8.0, null));

        assertThat(Math.min(errorKm(origin, truth), errorKm(origin, Events.source(CENTRE, 15, 270, 8))))
                .isLessThan(2);
        assertThat(Events.ellipsesOff(origin, truth)).isLessThan(1.05);
        assertThat(origin.doubts()).singleElement().satisfies(doubt -> {
            assertThat(doubt.kind()).isEqualTo(Doubt.RIVAL_SOLUTION);
            assertThat(doubt.detail()).matches("(2[89]|3[01])\\.\\d km away, with a probability of [45]\\d %");
        });
    }

    @Test
    void aDepthLimitHoldsAndIsADoubtIfThePicksPressAgainstIt() {
        Origin origin = locate(Events.locator(LAYERED, "maxDepth=6"), Events.picks());

        assertThat(origin.hypocenter().depthKm()).isBetween(5.0, 6.0);
        assertThat(origin.doubts()).extracting(Doubt::kind).containsExactly(OriginBuilder.DEPTH_AT_LIMIT);
    }

    @Test
    void aLowerLevelGivesSmallerRegions() {
        Origin usual = locate(LOCATOR, Events.picks());
        Origin lower = locate(Events.locator(LAYERED, "confLevel=0.68"), Events.picks());

        assertThat(lower.uncertainty().positionConfidencePct()).isEqualTo(68);
        // For a Gaussian the ratios would be 0.60 and 0.70.
        assertThat(lower.uncertainty().depthKm() / usual.uncertainty().depthKm())
                .isBetween(0.5, 0.68);
        assertThat(lower.uncertainty().region().majorKm()
                        / usual.uncertainty().region().majorKm())
                .isBetween(0.6, 0.78);
    }

    @Test
    void fourPicksLocateAndThreeDoNot() {
        List<Observation> picks =
                Events.picks(LAYERED, SOURCE, Events.network(CENTRE, 4, 25, i -> 0), 0.03, new Random(1), "P");
        Observation depthPhase =
                new Observation("x", "pP", picks.get(3).pick(), picks.get(3).station(), null);

        assertThat(Events.ellipsesOff(locate(LOCATOR, picks), SOURCE)).isLessThan(1);
        picks.set(3, depthPhase);
        assertThat(LOCATOR.locate(new LocationRequest("event", picks)))
                .isEqualTo(new Outcome.NotLocated(
                        Outcome.Reason.TOO_FEW_PICKS,
                        "3 of 4 arrivals can be used, and Robust needs 4 (1: the model has no travel time for \"pP\" at this"
                                + " distance and depth)"));
    }

    @Property(seed = "1", tries = 60)
    void picksWithoutAnySenseStillGiveFiniteNumbers(@ForAll long seed) {
        Random random = new Random(seed);
        double spreadS = Math.pow(10, random.nextInt(-2, 9));
        List<Station> stations =
                Events.network(CENTRE, random.nextInt(2, 7), Math.pow(10, random.nextInt(-3, 5)), i -> 0);
        List<Observation> picks =
                Events.picks(LAYERED, SOURCE, stations, Math.pow(10, random.nextInt(-6, 2)), random, "P", "S").stream()
                        .map(pick -> late(pick, spreadS * random.nextGaussian()))
                        .toList();

        Origin origin = locate(LOCATOR, picks);

        assertThat(origin.toString()).doesNotContain("NaN", "Infinity");
    }

    @ParameterizedTest
    @CsvSource({
        "confLevel=90, 0.5 to 0.99",
        "degreesOfFreedom=4, '3, 7, 15 or 31'",
        "pError=0, a number from",
        "outlierShare=10, 0.001 to 0.5",
        "minDepth=-5, range of -3 to 800 km",
        "maxDepth=deep, a number",
        "outliers=0.1, has no setting outliers"
    })
    void aBadSettingIsRefusedWithWhatWasExpected(String setting, String expected) {
        assertThatThrownBy(() -> Events.locator(LAYERED, setting))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--set")
                .hasMessageContaining(expected);
    }
}
