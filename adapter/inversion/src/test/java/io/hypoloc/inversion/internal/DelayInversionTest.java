package io.hypoloc.inversion.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.Wave;
import java.util.List;
import org.junit.jupiter.api.Test;

class DelayInversionTest {
    private static DerivedDelays derive(List<LocationRequest> events, Crust crust, PickRule rule) throws TooFewEvents {
        DelayInversion inversion = new DelayInversion(crust, rule, new DelayInversion.Options(null, false, 10, 2, 10));
        events.forEach(inversion::offer);
        return inversion.solve(1);
    }

    private static double statedErrorS(DerivedDelays found) {
        return Math.sqrt(found.delays().stream()
                .mapToDouble(delay -> Math.pow(delay.pErrorS(), 2))
                .average()
                .orElseThrow());
    }

    @Test
    void moreStationsThanCholeskyTakesGetDelaysTo15MillisecondsAndErrorsWithinAFactorOfTwo() throws TooFewEvents {
        Planted planted = new Planted(Planted.ONE_RATIO, 600, 0.15);
        DerivedDelays found = derive(planted.events(800), Planted.ONE_RATIO, PickRule.ALL);

        assertThat(found.delays().size()).isGreaterThan(NormalEquations.MOST_FOR_CHOLESKY);
        assertThat(found.settled()).isTrue();
        assertThat(planted.delayErrorS(found.delays(), Wave.P))
                .isLessThan(0.015)
                .isBetween(statedErrorS(found) / 2, 2 * statedErrorS(found));
        assertThat(found.clusterShift()).isNull();
    }

    @Test
    void theRightCrustDrawsNoWarningAndAWrongOneErrorsWithinAFactorOfTwo() throws TooFewEvents {
        Planted planted = new Planted(Planted.ONE_RATIO, 16, 0.1);
        List<LocationRequest> events = planted.events(120);
        DerivedDelays right = derive(events, Planted.ONE_RATIO, PickRule.ALL);
        DerivedDelays wrong = derive(events, Planted.START, PickRule.ALL);

        assertThat(right.otherCrust()).isNull();
        assertThat(right.clusterShift()).isNull();
        assertThat(wrong.otherCrust()).isNotNull();
        assertThat(planted.delayErrorS(wrong.delays(), Wave.P))
                .isGreaterThan(5 * statedErrorS(right))
                .isBetween(statedErrorS(wrong) / 2, 2 * statedErrorS(wrong));
    }

    @Test
    void aCompactClusterIsNamedAndItsErrorsAreAtLeastHalfTheTrueOnes() throws TooFewEvents {
        Planted planted = new Planted(Planted.ONE_RATIO, 16, 0.1).withSourcesWithin(0.5);
        DerivedDelays found = derive(planted.events(100), Planted.ONE_RATIO, PickRule.ALL);

        assertThat(found.clusterShift()).isNotNull();
        assertThat(statedErrorS(found))
                .isGreaterThan(0.02)
                .isGreaterThan(planted.delayErrorS(found.delays(), Wave.P) / 2);
    }

    @Test
    void onlyThePicksThatHypo71WouldWeighAreCounted() throws TooFewEvents {
        List<LocationRequest> events = new Planted(Planted.ONE_RATIO, 16, 0.1).events(40);

        assertThat(derive(events, Planted.ONE_RATIO, PickRule.ALL).delays().stream()
                        .mapToInt(SiteDelay::pCount)
                        .sum())
                .isEqualTo(12 * 40);
        DerivedDelays near = derive(events, Planted.ONE_RATIO, new PickRule(false, 20, 35));
        assertThat(near.delays()).allMatch(delay -> delay.sCount() == 0);
        assertThat(near.delays().stream().mapToInt(SiteDelay::pCount).sum()).isBetween(6 * 40, 11 * 40);
    }
}
