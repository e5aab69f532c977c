package io.hypoloc.hypo71;

import static io.hypoloc.hypo71.Events.NOON;
import static io.hypoloc.hypo71.Events.TRUTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.hypoloc.hypo71.internal.uncertainty.DepthMarks;
import io.hypoloc.model.Arrival;
import io.hypoloc.model.DepthSearch;
import io.hypoloc.model.DepthSearch.Mark;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.Uncertainty;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an origin says about its own quality. */
class TrustTest {
    private static Origin locate(LocationRequest request, String... settings) {
        try (Locator locator = Events.locator(Events.profile(false, settings))) {
            return Events.origin(locator.locate(request));
        }
    }

    private static Origin locate(List<Observation> observations, String... settings) {
        return locate(new LocationRequest("e", observations), settings);
    }

    private static List<Observation> seenFrom(int... azimuthsDeg) {
        return withNoise(0.2, azimuthsDeg);
    }

    /** A P and an S at 15 and 22 km in turn. */
    private static List<Observation> withNoise(double noiseS, int... azimuthsDeg) {
        Random random = new Random(9);
        List<Observation> observations = new ArrayList<>();
        for (int i = 0; i < azimuthsDeg.length; i++) {
            double rangeDeg = (i % 2 == 0 ? 15 : 22) / 111.2;
            Station station = new Station(
                    new SensorId("XX", "S" + i, ""),
                    46 + rangeDeg * Math.cos(Math.toRadians(azimuthsDeg[i])),
                    7 + rangeDeg * Math.sin(Math.toRadians(azimuthsDeg[i])) / Math.cos(Math.toRadians(46)),
                    0);
            observations.add(Events.observe(TRUTH, station, "P", noiseS * random.nextGaussian()));
            observations.add(Events.observe(TRUTH, station, "S", noiseS * random.nextGaussian()));
        }
        return observations;
    }

    private static Uncertainty.Region region(Origin origin) {
        return origin.uncertainty().region();
    }

    @Test
    void theEllipseLiesAcrossTheLineOfTheStationsAndAgreesWithErh() {
        Origin origin = locate(seenFrom(10, 25, 35, 50, 190, 205, 215, 230), "TEST(03)=0", "TEST(01)=9");
        Uncertainty.Region region = region(origin);

        assertThat(region.majorAzimuthDeg()).isCloseTo(120, within(5.0));
        // 2 F(2, 12) is 5.614 at 90 %. ERH is printed to 0.1 km.
        assertThat(Math.hypot(region.majorKm(), region.minorKm()) / Math.sqrt(5.614))
                .isCloseTo(origin.uncertainty().latitudeKm() * Math.sqrt(2), within(0.06));
        assertThat(region.confidencePct()).isEqualTo(90);
        assertThat(origin.uncertainty().positionConfidencePct()).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"99", "0.99", "99 %"})
    void anotherLevelScalesTheRegionByFishersF(String level) {
        List<Observation> observations = seenFrom(0, 50, 90, 130, 180, 220, 270, 320);
        Uncertainty.Region usual = region(locate(observations));
        Uncertainty.Region wide = region(locate(observations, "CONFIDENCE_LEVEL=" + level));

        // From a table of F with 12 degrees of freedom.
        assertThat(wide.majorKm() / usual.majorKm()).isCloseTo(Math.sqrt(6.927 / 2.807), withinPercentage(0.3));
        assertThat(wide.ellipsoid().majorKm() / usual.ellipsoid().majorKm())
                .isCloseTo(Math.sqrt(5.953 / 2.606), withinPercentage(0.3));
        assertThat(wide.confidencePct()).isEqualTo(99);
    }

    @ParameterizedTest
    @ValueSource(strings = {"100", "1", "0.9 %", "high", "68,3"})
    void aLevelThatIsNoneIsRefused(String level) {
        assertThatThrownBy(() -> Events.profile(false, "CONFIDENCE_LEVEL=" + level))
                .hasMessageContainingAll("CONFIDENCE_LEVEL", level, "from 50 to 99.99");
    }

    @Test
    void aFixedDepthHasAnEllipseAndNeitherEllipsoidNorTrials() {
        Origin origin = locate(new LocationRequest("e", seenFrom(0, 90, 180, 270), null, 8.0, null));

        assertThat(region(origin).majorKm()).isBetween(0.3, 3.0);
        assertThat(region(origin).ellipsoid()).isNull();
        assertThat(origin.depthSearch()).isEqualTo(DepthSearch.NONE);
    }

    @Test
    void fourReadingsLeaveTheDepthStuckAndTheRegionWide() {
        List<Observation> onlyP = seenFrom(0, 80, 170, 290).stream()
                .filter(observation -> observation.phase().equals("P"))
                .toList();
        Origin origin = locate(onlyP);

        assertThat(origin.depthSearch().marks()).contains(Mark.STUCK);
        assertThat(region(origin).ellipsoid().majorKm()).isGreaterThan(10);
    }

    @Test
    void theSecondaryGapOpensWhereAStationStandsAlone() {
        Origin.Quality quality =
                locate(withNoise(0, 0, 30, 60, 150, 250, 300, 330)).quality();

        assertThat(quality.gapDeg()).isCloseTo(100, within(1.0));
        assertThat(quality.secondaryGapDeg()).isCloseTo(190, within(1.0));
    }

    @Test
    void theUnweightedRmsShowsAnOutlierThatTheSolverSetAside() {
        List<Observation> observations = Events.around(TRUTH, "S", 18);
        observations.set(4, Events.observe(TRUTH, observations.get(4).station(), "P", 3));
        Origin origin = locate(observations, "TEST(01)=0");

        assertThat(origin.arrivals().get(4).solverWeight()).isZero();
        assertThat(origin.quality().rmsS()).isLessThan(0.02);
        assertThat(origin.quality().unweightedRmsS()).isCloseTo(3 / Math.sqrt(36), within(0.01));
    }

    @Test
    void aWeightTooLargeToPrintIsRecovered() {
        int[] azimuthsDeg = new int[21];
        for (int i = 1; i < azimuthsDeg.length; i++) {
            azimuthsDeg[i] = 150 + i;
        }
        List<Observation> observations = seenFrom(azimuthsDeg);
        observations.remove(1);
        List<Arrival> arrivals = locate(observations, "KAZ=1", "TEST(01)=9").arrivals();

        // Two quadrants are occupied, and one of them by this pick alone.
        assertThat(arrivals.get(0).solverWeight()).isCloseTo(41 / 2.0, within(0.5));
    }

    @Test
    void everyTrialIsKeptAndAClearDepthHasNoMark() {
        DepthSearch search =
                locate(Events.around(TRUTH, "S", 8), "ZTR=2, 15, 30").depthSearch();

        assertThat(search.trials()).extracting(DepthSearch.Trial::startKm).containsExactly(2.0, 15.0, 30.0, 8.0);
        assertThat(search.trials().get(3).stage()).isEqualTo(DepthSearch.Stage.FINAL);
        assertThat(search.trials())
                .allSatisfy(trial -> assertThat(trial.end().depthKm()).isCloseTo(8, within(0.2)));
        assertThat(search.trials()).filteredOn(DepthSearch.Trial::best).hasSize(1);
        assertThat(search.marks()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 6", "-1.5, 0"})
    void aSourceAboveTheCeilingIsMarked(double depthKm, String ceilingKm) {
        Hypocenter source = new Hypocenter(NOON, 46, 7, depthKm);
        List<Observation> observations = new ArrayList<>();
        for (Observation low : Events.around(source, "S", 12)) {
            Station at = low.station();
            Station high = new Station(at.id(), at.latitudeDeg(), at.longitudeDeg(), 4000);
            observations.add(Events.observe(source, high, low.phase(), 0));
        }

        assertThat(locate(observations, "TEST(15)=" + ceilingKm).depthSearch().marks())
                .contains(Mark.CEILING);
        assertThat(locate(observations, "TEST(15)=-3.5").depthSearch().marks()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0.05, 10.01, 0.06, true",
        "0.05, 10.00, 0.05, false",
        "0.05, 20, 0.07, false",
        "0.30, 5.99, 0.33, true",
        "0.30, 5.99, 0.34, false"
    })
    void aRivalEndsOverTwoKilometresAwayAndFitsNearlyAsWell(
            double bestS, double otherKm, double otherS, boolean marked) {
        List<DepthSearch.Trial> trials = List.of(
                new DepthSearch.Trial(5, new DepthSearch.End(46, 7, 8, bestS, null, null), true, null),
                new DepthSearch.Trial(15, new DepthSearch.End(46, 7, otherKm, otherS, null, null), false, null),
                new DepthSearch.Trial(30, null, false, "diverged"));

        assertThat(DepthMarks.of(Events.profile(false), trials, 8, bestS, null, 0)
                        .markWords())
                .isEqualTo(marked ? "rival" : "");
        assertThat(DepthMarks.of(Events.profile(false), trials.subList(0, 1), 12, bestS, null, 0)
                        .marks())
                .as("a final run that ends far from the winner")
                .containsExactly(Mark.RIVAL);
    }

    @ParameterizedTest
    @CsvSource({"1, 4.9, ''", "1, 5, wide", "9, 8.9, ''", "9, 9, wide", "100, 14.9, ''", "100, 15, wide"})
    void anErrorThatReachesTheSurfaceOrSpansTheCrustIsWide(double depthKm, double reachKm, String marks) {
        DepthSearch.End end = new DepthSearch.End(46, 7, depthKm, 0.05, null, null);
        List<DepthSearch.Trial> agreeing = List.of(new DepthSearch.Trial(5, end, true, null));

        assertThat(DepthMarks.of(Events.profile(false), agreeing, depthKm, 0.05, null, reachKm)
                        .markWords())
                .isEqualTo(marks);
    }
}
