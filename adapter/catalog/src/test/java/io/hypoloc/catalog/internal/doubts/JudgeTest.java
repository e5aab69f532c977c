package io.hypoloc.catalog.internal.doubts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Doubt;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.DoubtText;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Residuals;
import io.hypoloc.model.internal.Setting;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
    private static final Hypocenter SOURCE = new Hypocenter(Instant.parse("2024-03-01T12:00:00Z"), 46, 7, 8);

    /** A P and an S at each station of a spiral out to {@code reachKm}, in a half-space, with these residuals. */
    private static List<Arrival> spiral(int stations, double reachKm, IntToDoubleFunction residualS) {
        List<Arrival> arrivals = new ArrayList<>();
        for (int i = 0; i < 2 * stations; i++) {
            int station = i / 2;
            arrivals.add(arrival(
                    station,
                    i % 2 == 0 ? "P" : "S",
                    new Geodesy.Course(reachKm * (0.3 + 0.7 * station / stations), 137.5 * station % 360),
                    residualS.applyAsDouble(i)));
        }
        return arrivals;
    }

    private static Arrival arrival(int number, String phase, Geodesy.Course course, double residualS) {
        Station station = Geodesy.stationFrom(SOURCE, new SensorId("XX", "S" + number, ""), course);
        double travelS = Math.hypot(course.distanceKm(), SOURCE.depthKm()) / speedKmS(phase);
        Pick pick = new Pick(
                station.id(),
                "HHZ",
                Durations.plusSeconds(SOURCE.time(), travelS + residualS),
                Pick.TimeUncertainty.NONE,
                Pick.Polarity.UNKNOWN);
        return new Arrival(
                new Observation(number + phase, phase, pick, station, null),
                null,
                1,
                course.distanceKm() / Geodesy.KM_PER_DEG,
                course.azimuthDeg(),
                Math.toDegrees(Math.atan2(course.distanceKm(), -SOURCE.depthKm())),
                residualS,
                1.0);
    }

    private static double speedKmS(String phase) {
        return phase.equals("P") ? 5.5 : 3.1;
    }

    private static Origin origin(List<Arrival> arrivals, Origin.Fixed... fixed) {
        return new Origin(
                SOURCE,
                Uncertainty.NONE,
                Set.of(fixed),
                new Origin.Method("", ""),
                new Origin.Quality(Residuals.unweightedRmsS(arrivals), null, null, null, 0, 0, 0, "GT1"),
                Origin.Remarks.NONE,
                arrivals);
    }

    private static Judge judge(String... settings) {
        return new Judge(DoubtLimits.of(Stream.of(settings)
                .map(text -> new Setting(text.split("=")[0], List.of(text.split("=")[1]), "--set", null))
                .toList()));
    }

    private static String doubts(List<Arrival> arrivals, String... settings) {
        return DoubtText.write(judge(settings).judged(origin(arrivals)).doubts());
    }

    /** Residuals of one size, which no hypocentre explains. */
    private static IntToDoubleFunction scatter(double sizeS) {
        return i -> i / 2 % 2 == i % 2 ? sizeS : -sizeS;
    }

    @ParameterizedTest
    @CsvSource({"true, 4, 5, false", "true, 5, 5, true", "true, 1, 31, true", "false, 1, 5, true"})
    void whereOutliersAreUsualOnlyOverAQuarterOfThePicksOrOneOver30SecondsOffIsADoubt(
            boolean areUsual, int wrong, double offS, boolean isDoubt) {
        List<Arrival> good = spiral(8, 40, scatter(0.05));
        List<Arrival> arrivals = new ArrayList<>(good);
        for (int i = 0; i < 3 * wrong; i += 3) {
            Arrival was = good.get(i);
            arrivals.set(
                    i,
                    new Arrival(
                            was.observation(),
                            null,
                            1,
                            was.distanceDeg(),
                            was.azimuthDeg(),
                            was.takeOffDeg(),
                            offS,
                            0.0));
        }
        Origin fitted = origin(good);
        Origin origin = new Origin(
                SOURCE, Uncertainty.NONE, Set.of(), fitted.method(), fitted.quality(), Origin.Remarks.NONE, arrivals);

        assertThat(judge().expectingOutliers(areUsual).judged(origin).doubts())
                .map(Doubt::kind)
                .isEqualTo(isDoubt ? List.of(Doubt.CONTRADICTING_PICKS) : List.of());
    }

    @Test
    void aSoundOriginComesBackAsItIs() {
        Origin origin = origin(spiral(8, 40, scatter(0.1)));

        assertThat(judge().judged(origin)).isSameAs(origin);
    }

    @ParameterizedTest
    @CsvSource({
        "40, 0.45, false",
        "40, 0.55, true",
        "300, 0.9, false",
        "300, 1.1, true",
        "8000, 2.9, false",
        "8000, 3.1, true"
    })
    void theLimitOfTheRmsGrowsWithTheDistance(double reachKm, double rmsS, boolean isPoor) {
        assertThat(doubts(spiral(30, reachKm, scatter(rmsS))).contains(Doubt.POOR_FIT))
                .isEqualTo(isPoor);
    }

    @Test
    void aGivenLimitHoldsAtAnyDistanceAndNoneTurnsItOff() {
        assertThat(doubts(spiral(30, 8000, scatter(0.3)), "doubts.maxRMS=0.2")).isEqualTo("poor fit: RMS 0.30 s");
        assertThat(doubts(spiral(30, 40, scatter(0.7)), "DOUBTS.MAXRMS=None")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"doubts.maxRMS=0, seconds above 0", "doubts.maxError=far, km above 0", "doubts.rms=1, doubts.maxRMS"})
    void aBadSettingIsRefused(String setting, String expected) {
        assertThatThrownBy(() -> judge(setting)).hasMessageContainingAll("--set", expected);
    }

    @Property(seed = "13", tries = 100)
    void theOneBadPickIsNamedAlthoughLeastSquaresSpreadItsError(
            @ForAll @IntRange(max = 13) int bad, @ForAll @IntRange(min = 2, max = 9) int sizeS, @ForAll long seed) {
        Random random = new Random(seed);
        double errorS = random.nextBoolean() ? sizeS : -sizeS;
        List<Arrival> atTruth = spiral(7, 40, i -> 0.05 * random.nextGaussian() + (i == bad ? errorS : 0));
        double[] spreadS = afterLeastSquares(atTruth);

        assertThat(judge().judged(origin(spiral(7, 40, i -> spreadS[i]))).doubts())
                .filteredOn(doubt -> doubt.kind().equals(Doubt.CONTRADICTING_PICKS))
                .singleElement()
                .extracting(Doubt::detail)
                .asString()
                .matches("XX.S" + bad / 2 + (bad % 2 == 0 ? " P" : " S") + "( about)? [0-9.]+ s "
                        + (errorS > 0 ? "late" : "early"));
    }

    private static double[] afterLeastSquares(List<Arrival> arrivals) {
        RealMatrix slopes = new Array2DRowRealMatrix(arrivals.stream()
                .map(arrival -> {
                    double slowness = 1 / speedKmS(arrival.observation().phase());
                    double across = slowness * Math.sin(Math.toRadians(arrival.takeOffDeg()));
                    return new double[] {
                        across * Math.sin(Math.toRadians(arrival.azimuthDeg())),
                        across * Math.cos(Math.toRadians(arrival.azimuthDeg())),
                        slowness * Math.cos(Math.toRadians(arrival.takeOffDeg())),
                        1
                    };
                })
                .toArray(double[][]::new));
        ArrayRealVector residuals = new ArrayRealVector(
                arrivals.stream().mapToDouble(Arrival::residualS).toArray());
        return residuals
                .subtract(slopes.operate(new QRDecomposition(slopes).getSolver().solve(residuals)))
                .toArray();
    }

    @Test
    void amongAHundredPicksOnlyAGrossOutlierIsWorthADoubt() {
        assertThat(doubts(spiral(50, 40, i -> i == 4 ? 2 : 0))).isEmpty();
        assertThat(doubts(spiral(50, 40, i -> i == 4 ? 4.5 : 0))).isEqualTo("contradicting picks: XX.S2 P 4.5 s late");
        assertThat(doubts(spiral(50, 40, i -> i == 4 ? 2 : 0), "doubts.maxResidual=1"))
                .contains("XX.S2 P 2.0 s late");
    }

    @Test
    void aGoodFitToAFewPicksIsPoorIfMostOthersMiss() {
        Origin few = origin(spiral(3, 40, i -> 0));
        List<Arrival> arrivals = new ArrayList<>(few.arrivals());
        for (Arrival far : spiral(4, 700, i -> 30)) {
            arrivals.add(new Arrival(
                    far.observation(), null, 1, far.distanceDeg(), 0.0, 0.0, 30.0, 0.0, null, "XFAR", null));
        }
        Origin all = new Origin(
                SOURCE, few.uncertainty(), few.fixed(), few.method(), few.quality(), few.remarks(), arrivals);

        assertThat(judge().judged(all).doubts())
                .containsExactly(new Doubt(Doubt.POOR_FIT, "8 of its 14 picks have large residuals"));
    }

    @Test
    void anAbsurdFitIsRejectedAndIsNoGroundTruth() {
        Origin origin =
                origin(spiral(8, 40, i -> i / 2 == 3 ? 3150 : -450), Origin.Fixed.EPICENTER, Origin.Fixed.DEPTH);
        Origin judged = judge().judged(origin);

        assertThat(judged.remarks().isRejected()).isTrue();
        assertThat(judged.quality().grade()).isNull();
        assertThat(judged.hypocenter()).isEqualTo(SOURCE);
        assertThat(DoubtText.write(judged.doubts()))
                .startsWith("absurd solution: RMS 1191 s; contradicting picks: ")
                .contains("XX.S3 P 3600 s late", "XX.S3 S 3600 s late");
        assertThat(judge("doubts.rejectRMS=none").judged(origin).remarks().isRejected())
                .isFalse();
    }

    @Test
    void aPickThatWasLeftOutForItsDateIsNamed() {
        List<Arrival> arrivals = spiral(8, 40, i -> i == 6 ? 86_400 : 0);
        Arrival stray = arrivals.get(6);
        arrivals.set(6, new Arrival(stray.observation(), "too far in time", 0, null, null, null, null, 0.0));

        assertThat(doubts(arrivals)).matches("contradicting picks: XX.S3 P at least 8639. s late");
    }

    @Test
    void asManyPicksAsUnknownsConstrainNothingHoweverWellTheyFit() {
        List<Arrival> three = spiral(3, 40, i -> 0);

        assertThat(doubts(three.subList(0, 4))).isEqualTo("poorly constrained: only 2 stations with weight");
        assertThat(doubts(three.subList(1, 5)))
                .isEqualTo("poorly constrained: only 4 picks with weight for 4 unknowns");
        assertThat(judge().judged(origin(three.subList(0, 1), Origin.Fixed.EPICENTER, Origin.Fixed.DEPTH))
                        .doubts())
                .isEmpty();
    }

    @Test
    void errorsAreEstimatedWhereTheLocatorStatesNone() {
        List<Arrival> oneSided = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            oneSided.add(arrival(i, "P", new Geodesy.Course(80 + 3 * i, 40 + i * 5 % 8), i % 2 == 0 ? 0.1 : -0.1));
        }

        assertThat(doubts(oneSided)).startsWith("poorly constrained: epicentre uncertain by about ");
        assertThat(doubts(oneSided, "doubts.maxError=none")).isEmpty();
    }

    @Test
    void aLocatorsOwnDoubtsAreKeptAndJudgingTwiceAddsNothing() {
        Doubt rival = new Doubt(Doubt.RIVAL_SOLUTION, "12 km away");
        Origin judged = judge().judged(origin(spiral(30, 40, scatter(0.7))).withDoubts(List.of(rival)));

        assertThat(judged.doubts()).containsExactly(new Doubt(Doubt.POOR_FIT, "RMS 0.70 s"), rival);
        assertThat(judge().judged(judged)).isEqualTo(judged);
    }

    @Property(seed = "5", tries = 200)
    void anyFewArrivalsCanBeJudged(@ForAll @IntRange(max = 9) int count, @ForAll long seed) {
        Random random = new Random(seed);
        double sizeS = Math.pow(10, random.nextInt(9) - 3);
        List<Arrival> arrivals = spiral(5, random.nextInt(3) * 50, i -> sizeS * random.nextGaussian())
                .subList(0, count);

        assertThat(doubts(arrivals)).doesNotContain("NaN", "Infinity");
    }
}
