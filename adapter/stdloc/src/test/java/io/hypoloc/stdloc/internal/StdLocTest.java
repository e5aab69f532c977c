package io.hypoloc.stdloc.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.InputException;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Prior;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.BackEnds;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** StdLoc on exact picks, whose times are straight rays in a half-space. */
class StdLocTest {
    private static final Instant NOON = Instant.parse("2024-03-01T12:00:00Z");
    private static final TravelTimes HALF_SPACE = BackEnds.layered(Crust.of(List.of(0.0), List.of(6.0), 1.75, -2));
    private static final Hypocenter TRUTH = new Hypocenter(NOON, 46, 7, 8);

    private static StdLocSettings settings(String... assignments) {
        return StdLocSettings.of(
                "",
                Stream.concat(
                                Stream.of(
                                        "GridSearch.center=auto,auto,14",
                                        "GridSearch.size=40,40,26",
                                        "GridSearch.numPoints=5,5,4",
                                        "OctTree.maxIterations=3000",
                                        "OctTree.minCellSize=0.02"),
                                Stream.of(assignments))
                        .map(text -> Setting.of(text.split("=")[0], text.split("=")[1], "test"))
                        .toList());
    }

    /** A P and an S at each of 8 stations, on a spiral from 4 to 25 km around the source. */
    private static List<Observation> picks(Hypocenter source, double errorS) {
        List<Observation> picks = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            SpherePoint at = new SpherePoint()
                    .setOffset(
                            SpherePoint.of(source.latitudeDeg(), source.longitudeDeg()),
                            (4 + 3 * i) * Math.sin(2.4 * i),
                            (4 + 3 * i) * Math.cos(2.4 * i));
            Station station =
                    new Station(new SensorId("XX", "S" + i, ""), at.latitudeDeg(), at.longitudeDeg(), 100.0 * i);
            double pS = Math.hypot(Geodesy.course(source, station).distanceKm(), source.depthKm() + 0.1 * i) / 6;
            for (String phase : List.of("P", "S")) {
                Instant time = Durations.plusSeconds(
                        source.time(), (phase.equals("P") ? pS : 1.75 * pS) + errorS * Math.sin(7 * picks.size()));
                Pick pick = new Pick(station.id(), "HHZ", time, Pick.TimeUncertainty.NONE, Pick.Polarity.UNKNOWN);
                picks.add(new Observation(phase + i, phase, pick, station, null));
            }
        }
        return picks;
    }

    private static Origin locate(List<Observation> picks, String... assignments) {
        return origin(new StdLoc(settings(assignments), HALF_SPACE).locate(new LocationRequest("e", picks)));
    }

    private static Origin origin(Outcome outcome) {
        assertThat(outcome).isInstanceOf(Outcome.Located.class);
        return ((Outcome.Located) outcome).origin();
    }

    private static double apartKm(Hypocenter a, Hypocenter b) {
        return Math.hypot(
                Geodesy.course(a.latitudeDeg(), a.longitudeDeg(), b.latitudeDeg(), b.longitudeDeg())
                        .distanceKm(),
                a.depthKm() - b.depthKm());
    }

    @Test
    void aLaterPhaseThatIsTimedAsTheFirstIsToldOf() {
        // At 280 km, Pn leads Pg by some 7 s. The bundled Earth models ask nothing of their context.
        TravelTimes earth = BackEnds.open("libtau", "iasp91", null);
        Station far = Geodesy.stationFrom(TRUTH, new SensorId("XX", "FAR", ""), new Geodesy.Course(280, 0));
        Pick direct = new Pick(
                far.id(),
                "HHZ",
                Durations.plusSeconds(NOON, Math.hypot(280, 8) / 6),
                Pick.TimeUncertainty.NONE,
                Pick.Polarity.UNKNOWN);
        List<Observation> picks = new ArrayList<>(picks(TRUTH, 0));
        picks.add(new Observation("far", "Pg", direct, far, null));

        for (boolean psTableOnly : List.of(true, false)) {
            Outcome outcome =
                    new StdLoc(settings("PSTableOnly=" + psTableOnly), earth).locate(new LocationRequest("e", picks));
            assertThat(((Outcome.Located) outcome).notices().contains(StdLoc.LATER_PHASES))
                    .isEqualTo(psTableOnly);
        }
    }

    @Property(seed = "1", tries = 60)
    void leastSquaresFindsASourceAnywhereToFiveMetres(
            @ForAll @IntRange(min = -85, max = 85) int latitudeDeg,
            @ForAll @IntRange(min = -180, max = 180) int longitudeDeg,
            @ForAll @IntRange(min = 2, max = 25) int depthKm) {
        Hypocenter truth = new Hypocenter(NOON, latitudeDeg, longitudeDeg, depthKm);
        Hypocenter found = locate(picks(truth, 0)).hypocenter();
        assertThat(apartKm(found, truth)).isLessThan(0.005);
        assertThat(Durations.secondsBetween(NOON, found.time())).isCloseTo(0, within(0.002));
    }

    /** The grid's nodes are 10 km apart, so its bound is half a cell's diagonal. */
    @ParameterizedTest
    @CsvSource({"GridSearch,8.3", "OctTree,0.3", "GridSearch+LeastSquares,0.005", "OctTree+LeastSquares,0.005"})
    void eachSearchEndsWithinItsBoundInKm(String method, double boundKm) {
        assertThat(apartKm(
                        locate(picks(TRUTH, 0), "method=" + method, "GridSearch.travelTimeError=0.02")
                                .hypocenter(),
                        TRUTH))
                .isLessThan(boundKm);
    }

    @Property(seed = "2", tries = 25)
    void theOrderOfNoisyPicksMovesTheSourceByLessThanAMetre(@ForAll long seed) {
        List<Observation> shuffled = picks(TRUTH, 0.05);
        Collections.shuffle(shuffled, new Random(seed));
        assertThat(apartKm(
                        locate(shuffled).hypocenter(),
                        locate(picks(TRUTH, 0.05)).hypocenter()))
                .isLessThan(0.001);
    }

    @Test
    void anUnreadablePickCostsOnlyItsArrival() {
        List<Observation> picks = picks(TRUTH, 0);
        picks.add(0, new Observation("bad", "P", null, null, "its time is unreadable"));
        Origin origin = locate(picks);
        assertThat(apartKm(origin.hypocenter(), TRUTH)).isLessThan(0.005);
        assertThat(origin.arrivals().get(0).exclusion()).isEqualTo("its time is unreadable");
    }

    @Test
    void anInputWithNothingButAFixedDepthIsLocatedFromItsPicks() {
        Prior depthAlone = new Prior(null, null, null, 8.0, Uncertainty.NONE, Origin.Remarks.NONE);
        Origin origin = origin(new StdLoc(settings(), HALF_SPACE)
                .locate(new LocationRequest("e", picks(TRUTH, 0), depthAlone, 8.0, null)));
        assertThat(apartKm(origin.hypocenter(), TRUTH)).isLessThan(0.005);
        assertThat(origin.fixed()).containsExactly(Origin.Fixed.DEPTH);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "method=Simplex",
                "confLevel=0.3",
                "confLevel=1",
                "GridSearch.travelTimeError=0",
                "pickUncertaintyClasses=0.2,0.1",
                "pickUncertaintyClasses=0.1",
                "GridSearch.numPoints=1,5,5",
                "GridSearch.numPoints=900,900,900",
                "GridSearch.center=auto,auto",
                "GridSearch.size=1,x,1",
                "GridSearch.misfitType=L3",
                "LeastSquares.solverType=SVD",
                "PSTableOnly=perhaps",
                "LeastSquares.iterations=2.5"
            })
    void aBadSettingIsRefusedByName(String setting) {
        assertThatThrownBy(() -> settings("method=OctTree", setting))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(setting.split("="));
    }
}
