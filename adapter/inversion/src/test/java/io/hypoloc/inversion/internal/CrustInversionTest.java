package io.hypoloc.inversion.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.InputException;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Wave;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrustInversionTest {
    private static final CrustInversion.Options ONE_START = options(Set.of(), false, false, 1);

    private final Planted planted = new Planted(Planted.TRUTH, 16, 0.1);

    private static CrustInversion.Options options(
            Set<Integer> fixed, boolean fixesDelays, boolean forbidsSlowLayers, int starts) {
        return new CrustInversion.Options(fixed, false, fixesDelays, forbidsSlowLayers, starts, null, 5, PickRule.ALL);
    }

    private static Inversion invert(
            List<LocationRequest> events, Crust start, CrustInversion.Options options, int threads)
            throws TooFewEvents {
        CrustInversion inversion = new CrustInversion(start, StationDelays.NONE, options);
        events.forEach(inversion::offer);
        return inversion.solve(threads, stage -> {});
    }

    private Inversion invert(Crust start, CrustInversion.Options options) throws TooFewEvents {
        return invert(planted.events(150), start, options, 1);
    }

    /** The largest in the three layers that rays reach. */
    private static double errorKmS(Crust found, Crust truth, ToDoubleFunction<Crust.Layer> speed) {
        return IntStream.range(0, 3)
                .mapToDouble(i -> Math.abs(speed.applyAsDouble(found.layers().get(i))
                        - speed.applyAsDouble(truth.layers().get(i))))
                .max()
                .orElseThrow();
    }

    private static double vpErrorKmS(Inversion found) {
        return errorKmS(found.general().crust(), Planted.TRUTH, Crust.Layer::vpKmS);
    }

    @Test
    void findsSpeedsTo60MetresASecondAndDelaysTo15MillisecondsAndLeavesALayerWithoutRays() throws TooFewEvents {
        CrustInversion.Options options = options(Set.of(), false, false, 5);
        Inversion found = invert(Planted.START, options);

        assertThat(vpErrorKmS(found)).isLessThan(0.06);
        assertThat(errorKmS(found.general().crust(), Planted.TRUTH, Crust.Layer::vsKmS))
                .isLessThan(0.06);
        assertThat(planted.delayErrorS(found.general().delays(), Wave.P)).isLessThan(0.015);
        assertThat(planted.delayErrorS(found.general().delays(), Wave.S)).isLessThan(0.015);
        assertThat(found.general().heldOut().medianRmsS()).isBetween(0.02, 0.03);
        assertThat(found.before().medianRmsS()).isGreaterThan(0.1);
        assertThat(found.otherCrusts()).hasSizeGreaterThan(1);
        assertThat(found.range(1, Crust.Layer::vpKmS).getMax()
                        - found.range(1, Crust.Layer::vpKmS).getMin())
                .isLessThan(0.05);
        assertThat(found.layers().get(3).vp()).isEqualTo(Inversion.Status.UNRESOLVED);
        assertThat(found.general().crust().layers().get(3).vpKmS()).isCloseTo(7.8, within(1e-9));
        assertThat(found.general().crust().layers().get(3).vpVs()).isCloseTo(1.73, within(1e-9));
        assertThat(InversionSummary.warnings(found, options))
                .singleElement()
                .asString()
                .contains("too few rays cross layer 4");
    }

    @Test
    void hypo71sFormIsSolvedAnewAndFitsWithinAFifthOfTheNoiseWhereItIsTrue() throws TooFewEvents {
        Planted oneRatio = new Planted(Planted.ONE_RATIO, 16, 0.1);
        Inversion.Model found =
                invert(oneRatio.events(150), Planted.START, ONE_START, 1).hypo71();

        assertThat(found.crust().layers())
                .allSatisfy(layer ->
                        assertThat(layer.vpVs()).isCloseTo(found.crust().vpVs(), within(1e-9)));
        assertThat(found.crust().vpVs()).isCloseTo(1.75, within(0.003));
        assertThat(found.delays())
                .allSatisfy(delay -> assertThat(delay.sDelayS()).isCloseTo(1.75 * delay.pDelayS(), within(0.003)));
        assertThat(found.heldOut().medianRmsS()).isLessThan(1.2 * 0.027);
    }

    @Test
    void pPicksAloneGiveVpTo150MetresASecondAndLeaveEachRatio() throws TooFewEvents {
        planted.withoutS();
        Inversion found = invert(Planted.START, options(Set.of(), false, false, 3));

        assertThat(vpErrorKmS(found)).isLessThan(0.15);
        assertThat(found.layers()).allMatch(layer -> layer.vpVs() == Inversion.Status.UNRESOLVED);
        assertThat(found.general().crust().vpVs()).isCloseTo(1.73, within(1e-9));
        assertThat(found.hypo71().crust().vpVs()).isCloseTo(1.73, within(1e-9));
    }

    @Test
    void withATenthOfThePicksWrongVpIsGoodTo100MetresASecondAndTheWarningExplainsTheRms() throws TooFewEvents {
        planted.withBlunders(0.1);
        Inversion found = invert(Planted.START, ONE_START);

        assertThat(vpErrorKmS(found)).isLessThan(0.1);
        assertThat(found.general().heldOut().medianResidualS())
                .isLessThan(found.before().medianResidualS() / 2);
        assertThat(InversionSummary.warnings(found, ONE_START)).noneMatch(warning -> warning.contains("keep it"));
    }

    @Test
    void aClockThatIsFourSecondsLateIsFoundTo30Milliseconds() throws TooFewEvents {
        planted.delaysS.put("S005", new double[] {4, 4});
        Inversion found = invert(Planted.START, ONE_START);

        assertThat(planted.delayErrorS(found.general().delays(), Wave.P)).isLessThan(0.03);
        assertThat(vpErrorKmS(found)).isLessThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({"5.2, 6.3, 4.8", "6.8, 7.0, 7.3", "3.4, 3.8, 4.4"})
    void aStartWithASlowLayerOrAThirdOffStillGivesVpTo100MetresASecond(double first, double second, double third)
            throws TooFewEvents {
        Crust start = Crust.of(Planted.TOPS_KM, List.of(first, second, third, 7.8), 1.73, -2);

        Inversion found = invert(start, options(Set.of(), false, false, 3));

        assertThat(vpErrorKmS(found)).isLessThan(0.1);
        assertThat(found.otherCrusts()).isNotEmpty();
    }

    @Test
    void aSingleLayerIsFoundTo20MetresASecond() throws TooFewEvents {
        Planted halfSpace = new Planted(Planted.crust(6.1, 3.5), 16, 0.1);
        Inversion found = invert(halfSpace.events(60), Planted.crust(5.5, 3.3), options(Set.of(), false, false, 3), 1);

        assertThat(found.general().crust().layers().get(0).vpKmS()).isCloseTo(6.1, within(0.02));
        assertThat(found.general().crust().layers().get(0).vsKmS()).isCloseTo(3.5, within(0.02));
    }

    @Test
    void aTrueSlowLayerIsKeptUnlessForbiddenAndTheBoundThenFitsBetterThanResettingIt() throws TooFewEvents {
        Crust truth = Planted.crust(5.8, 3.35, 5.4, 3.1, 6.2, 3.6, 8.0, 4.6);
        List<LocationRequest> events = new Planted(truth, 16, 0).events(150);
        Inversion free = invert(events, truth, options(Set.of(), true, false, 1), 1);
        Inversion bound = invert(events, truth, options(Set.of(), true, true, 1), 1);
        Crust reset = Planted.crust(5.8, 3.35, 5.8, 3.35, 6.2, 3.6, 8.0, 4.6);

        assertThat(errorKmS(free.general().crust(), truth, Crust.Layer::vpKmS)).isLessThan(0.06);
        for (Crust crust : List.of(bound.general().crust(), bound.hypo71().crust())) {
            for (int i = 1; i < 4; i++) {
                assertThat(crust.layers().get(i).vpKmS())
                        .isGreaterThan(crust.layers().get(i - 1).vpKmS() - 1e-6);
                assertThat(crust.layers().get(i).vsKmS())
                        .isGreaterThan(crust.layers().get(i - 1).vsKmS() - 1e-6);
            }
        }
        assertThat(bound.layers().get(1).atLimit()).isTrue();
        assertThat(bound.general().heldOut().medianRmsS())
                .isLessThan(invert(events, reset, options(Set.of(), true, true, 1), 1)
                        .before()
                        .medianRmsS());
    }

    @Test
    void fixedLayersAndDelaysStayAsTheyWere() throws TooFewEvents {
        Inversion found = invert(planted.events(40), Planted.START, options(Set.of(1), true, false, 2), 1);

        assertThat(found.general().delays()).isEmpty();
        assertThat(found.layers().get(1).vp()).isEqualTo(Inversion.Status.FIXED);
        assertThat(found.general().crust().layers().get(1).vsKmS()).isCloseTo(5.4 / 1.73, within(1e-9));
        assertThat(found.hypo71().crust().layers().get(1).vpKmS()).isCloseTo(5.4, within(1e-9));
        assertThat(found.general().crust().layers().get(2).vpKmS()).isGreaterThan(6);
    }

    @Test
    void fromTheTruthFewEventsAreDampedToWithinAPercentAndTheRmsIsSaidNotToFall() throws TooFewEvents {
        Inversion found = invert(new Planted(Planted.TRUTH, 16, 0).events(30), Planted.TRUTH, ONE_START, 1);

        assertThat(vpErrorKmS(found)).isLessThan(0.05);
        assertThat(found.damping().delayS()).isLessThan(Damping.WEAK.delayS());
        assertThat(InversionSummary.warnings(found, ONE_START))
                .anyMatch(warning -> warning.startsWith("only 30 events"))
                .anyMatch(warning -> warning.startsWith("the held-out RMS does not fall ("));
    }

    @Test
    void neitherThreadsNorASecondOriginOfEachEventChangeADigit() throws TooFewEvents {
        List<LocationRequest> events = planted.events(30);
        Inversion alone = invert(events, Planted.START, options(Set.of(), false, false, 2), 1);
        Inversion shared = invert(
                Stream.concat(events.stream(), events.stream()).toList(),
                Planted.START,
                options(Set.of(), false, false, 2),
                3);

        assertThat(shared.general()).isEqualTo(alone.general());
        assertThat(shared.hypo71()).isEqualTo(alone.hypo71());
        assertThat(shared.events()).isEqualTo(60);
    }

    @Test
    void whatCannotBeSolvedIsRefusedWithTheReason() {
        assertThatThrownBy(() -> invert(planted.events(11), Planted.START, ONE_START, 1))
                .isInstanceOf(TooFewEvents.class)
                .hasMessageContaining("11 of 11 events can be used, and an inversion needs 12");
        assertThatThrownBy(() -> invert(List.of(), Planted.START, options(Set.of(0, 1, 2, 3), true, false, 1), 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("nothing to solve for");
        assertThatThrownBy(() -> invert(
                        planted.events(12),
                        Planted.crust(6, 3.5, 5.8, 3.3, 5.5, 3.2),
                        options(Set.of(0, 2), false, true, 1),
                        1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("slower than the one above");
    }
}
