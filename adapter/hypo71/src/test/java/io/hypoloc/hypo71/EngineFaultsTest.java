package io.hypoloc.hypo71;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.hypo71.internal.print.PrintFile;
import io.hypoloc.hypo71.internal.print.Printed;
import io.hypoloc.hypo71.internal.print.StationLine;
import io.hypoloc.hypo71.internal.print.Summary;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A test per fault of the classic program. Its stored output is the evidence, and the target only where a test says so. */
class EngineFaultsTest {
    private static String stored(int number, String file) {
        try {
            String name = TestData.cases("engine-faults").get(number - 1);
            assertThat(Integer.parseInt(name.substring(0, 2))).isEqualTo(number);
            return EngineRun.read(TestData.reference("engine-faults/" + name + "/HYPO71." + file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static EngineRun run(int number) {
        EngineRun run = EngineRun.of(stored(number, "INP"));
        assertThat(run.status()).as(run.errors()).isZero();
        assertThat(run.print()).doesNotContain("NaN", "\0");
        return run;
    }

    private static List<Summary> summaries(String print) {
        return EngineRun.solutions(print).stream().map(Printed.Solved::summary).toList();
    }

    private static void assertNear(Summary summary, double latitudeDeg, double longitudeDeg, double depthKm) {
        // The expected values are given to a tenth of a minute and a whole km.
        assertThat(Geodesy.course(summary.latitudeDeg(), summary.longitudeDeg(), latitudeDeg, longitudeDeg)
                        .distanceKm())
                .isLessThan(0.3);
        assertThat(summary.depthKm()).isCloseTo(depthKm, within(0.5));
    }

    @Test
    void f01SouthernAzimuthsAreTrue() {
        run(1).assertEqualButUnmirrored(stored(1, "PRT"));
    }

    @ParameterizedTest
    @CsvSource({"2,157", "3,239"})
    void f02AndF03TheGapIsTrueAcrossTheEquatorAndGreenwich(int number, double gapDeg) {
        EngineRun run = run(number);
        assertThat(run.summary(0).gapDeg()).isEqualTo(gapDeg);
        assertThat(run.summary(0).hypocenter(Instant.EPOCH))
                .isEqualTo(summaries(stored(number, "PRT")).get(0).hypocenter(Instant.EPOCH));
        assertThat(run.solutions().get(0).table()).allMatch(line -> line.azimuthDeg() >= 0 && line.azimuthDeg() <= 360);
    }

    @Test
    void f04StationsAcrossTheDateLineAreNear() {
        Summary summary = run(4).summary(0);
        assertThat(summary.usedReadings()).isEqualTo(20);
        assertNear(summary, 51 + 49.6 / 60, -179 - 58.9 / 60, 8);
    }

    @Test
    void f05MissingWesternStationsHaveTrueAzimuths() {
        assertThat(run(5).print()).contains("S003   22.9  253.6");
    }

    @Test
    void f06AFixedSolutionTakesTheNetworksHemispheres() {
        Summary summary = run(6).summary(0);
        assertThat(summary.longitudeDeg()).isNegative();
        assertThat(summary.rmsS()).isLessThan(0.1);
    }

    @Test
    void f07ASecondModelIsUsedAsIfItWereTheFirst() {
        assertThat(summaries(run(7).print()))
                .endsWith(summaries(stored(8, "PRT")).toArray(Summary[]::new));
    }

    @ParameterizedTest
    @CsvSource({
        "8,",
        "22,",
        "13,TEST(10) is written",
        "16,no instruction card",
        "27,fill both columns",
        "28,asterisks",
        "29,--true-take-off",
        "30,60.00",
        "34,is ignored"
    })
    void whatIsKeptIsAsStoredAndDrawsAWarning(int number, String warning) {
        EngineRun run = run(number);
        assertThat(run.print()).isEqualTo(stored(number, "PRT"));
        assertThat(run.punch()).isEqualTo(stored(number, "OUT"));
        assertThat(run.errors())
                .matches(
                        warning == null
                                ? ""
                                : "(?s).*warning: HYPO71.INP:\\d+: [^\n]*" + Pattern.quote(warning) + ".*");
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 10})
    void f09AndF10NoFalseSolutionFollowsInsufficientData(int number) {
        assertThat(run(number).print())
                .contains("INSUFFICIENT")
                .isEqualTo(EngineRun.withoutFalseLines(stored(number, "PRT")));
    }

    @Test
    void f11ASourceInASlowLayerIsLocated() {
        assertNear(run(11).summary(0), 44 + 19.1 / 60, 11 + 26.3 / 60, 11);
    }

    @Test
    void f12AnOriginBeforeMidnightHasTheDayBefore() {
        EngineRun run = run(12);
        assertThat(run.print())
                .contains(" 240229 2359 58.98", "ES 0  3.86  4.88 -0.02")
                .doesNotContain("******");
        assertThat(run.summary(1)).isEqualTo(summaries(stored(12, "PRT")).get(1));
    }

    @Test
    void f14AnSCodeAboveFourHasNoWeight() {
        assertThat(run(14).summary(0).usedReadings()).isEqualTo(15);
    }

    @Test
    void f15AnEventWithoutAWeightedPIsLocatedFromItsS() {
        assertThat(summaries(run(15).print())).hasSize(2).allMatch(summary -> summary.rmsS() < 0.1);
    }

    @Test
    void f17ABadNumberCostsOneEventAndNamesItsLine() {
        EngineRun run = run(17);
        assertThat(PrintFile.parse("print", run.print()).events())
                .extracting(event -> event.getClass().getSimpleName())
                .containsExactly("Solved", "Skipped", "Solved");
        assertThat(run.errors()).contains("HYPO71.INP:29: phase card: P seconds in columns 20-24 is \"1x.50\"");
    }

    @Test
    void f18FourHundredReadingsAreLocatedNormally() {
        EngineRun run = run(18);
        assertThat(summaries(run.print())).hasSize(2).isEqualTo(summaries(stored(18, "PRT")));
        assertThat(run.punch().lines().skip(1)).allMatch(line -> line.endsWith("A1"));
    }

    @Test
    void f19ThreeHundredStationsAreAccepted() {
        String deck = stored(19, "INP");
        String onlyThoseRead = deck.lines()
                .filter(line -> !line.startsWith("  S") || deck.contains("\n" + line.substring(2, 6)))
                .collect(Collectors.joining("\n"));
        assertThat(deck.lines().count() - onlyThoseRead.lines().count()).isGreaterThan(250);
        assertThat(run(19).summary(0)).isEqualTo(EngineRun.of(onlyThoseRead).summary(0));
    }

    @Test
    void f20AFixedDepthStaysFixed() {
        assertThat(run(20).punch()).contains(" -1.00*");
    }

    @Test
    void f21NoCardInheritsFromAnEarlierEvent() {
        assertThat(run(21).punch())
                .endsWith("240301  211 11.62 44-21.53  11-17.86   3.10         6 154  7.1 0.00  0.0  0.3 B1\n");
    }

    @ParameterizedTest
    @CsvSource({"23,variable first layer", "24,gradient model", "31,gradient model"})
    void modelsThatNeverWorkedAreRefused(int number, String name) {
        EngineRun run = EngineRun.of(stored(number, "INP"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.errors()).hasLineCount(1).contains("error: HYPO71.INP:", name);
    }

    @Test
    void f25TheNewStationListHasTheCardsCoordinates() {
        List<String> cards = stored(25, "INP")
                .lines()
                .filter(line -> line.startsWith("  S0"))
                .map(line -> line.substring(0, 23).replace(' ', '0'))
                .toList();
        assertThat(run(25).punch()
                        .lines()
                        .filter(line -> line.startsWith("  S0"))
                        .map(line -> line.substring(0, 23).replace(' ', '0')))
                .hasSize(8)
                .isEqualTo(cards);
    }

    @Test
    void f26EqualResidualsGiveASolutionWithoutErrors() {
        EngineRun run = run(26);
        assertThat(run.print()).contains(" C A|D");
        assertThat(run.summary(0).erhKm()).isNull();
    }

    @Test
    void f29TheTrueTakeOffAngleIsAnOption() {
        List<StationLine> classic = run(29).solutions().get(0).table();
        List<StationLine> physical = EngineRun.of(stored(29, "INP"), "--true-take-off")
                .solutions()
                .get(0)
                .table();
        assertThat(classic.get(0).takeOffDeg()).isGreaterThan(90);
        assertThat(physical.get(0).takeOffDeg())
                .isLessThanOrEqualTo(180 - classic.get(0).takeOffDeg());
    }

    @Test
    void f32EqualMagnitudesHaveNoSpread() {
        assertThat(run(32).print()).isEqualTo(stored(32, "PRT").replace("NaN", "0.0"));
    }

    @Test
    void f33AnEmptyLastDataSetEndsNormally() {
        List<String> classic = stored(33, "PRT").lines().toList();
        assertThat(run(33).print().lines()).isEqualTo(classic.subList(0, classic.size() - 5));
    }

    @Test
    void f35TheProjectionChangesNothing() {
        String without = EngineRun.of(stored(35, "INP").replaceFirst("RESET TEST\\(16\\).*\n", ""))
                .print();
        assertThat(run(35).print())
                .endsWith(without.substring(without.indexOf("    L     STN")))
                .doesNotContain("INSUFFICIENT");
    }

    @Test
    void f36NoStrayByteFollowsLeaving() {
        assertThat(run(36).print()).isEqualTo(stored(36, "PRT").replace('\0', ' '));
    }

    @Test
    void f37OutlierWeightingNeverRejectsAGoodEvent() {
        assertThat(run(37).punch()).containsPattern("16- 6.14  61-36.75   1.15 +8 .* 0.01 ");
    }
}
