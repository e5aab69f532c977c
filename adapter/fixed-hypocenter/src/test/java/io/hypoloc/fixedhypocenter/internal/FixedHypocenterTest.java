package io.hypoloc.fixedhypocenter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.Arrival;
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
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.BackEnds;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A source 6 km straight below every station, in rock of 6 km/s, so that each P takes 1 s. */
class FixedHypocenterTest {
    private static final Instant NOON = Instant.parse("2024-03-01T12:00:00Z");

    private static FixedSettings settings(String... assignments) {
        return FixedSettings.of(
                Stream.of(assignments)
                        .map(text -> Setting.of(text.split("=")[0], text.split("=")[1], "test"))
                        .toList(),
                Instant::parse);
    }

    private static List<Observation> lateBy(double... lateS) {
        List<Observation> picks = new ArrayList<>();
        for (double seconds : lateS) {
            Station station = new Station(new SensorId("XX", "S" + picks.size(), ""), 46, 7, 0);
            Pick pick = new Pick(
                    station.id(),
                    "HHZ",
                    Durations.plusSeconds(NOON, 1 + seconds),
                    Pick.TimeUncertainty.NONE,
                    Pick.Polarity.UNKNOWN);
            picks.add(new Observation("P" + picks.size(), "P", pick, station, null));
        }
        return picks;
    }

    private static Origin locate(List<Observation> picks, String... assignments) {
        TravelTimes model = BackEnds.layered(Crust.of(List.of(0.0), List.of(6.0), 1.75, -2));
        Outcome outcome = new FixedHypocenter(settings(assignments), model, "rock", Log.SILENT)
                .locate(new LocationRequest("e", picks, Prior.of(new Hypocenter(Instant.EPOCH, 46, 7, 6)), null, null));
        assertThat(outcome).isInstanceOf(Outcome.Located.class);
        return ((Outcome.Located) outcome).origin();
    }

    @Property(seed = "1", tries = 100)
    void theTimeIsTheMeanOfThePicksEstimatesToTwoMicroseconds(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int count) {
        double[] lateS = new Random(seed).doubles(count, -0.5, 0.5).toArray();
        double meanS = Arrays.stream(lateS).average().orElseThrow();
        Origin origin = locate(lateBy(lateS));
        assertThat(Durations.secondsBetween(NOON, origin.hypocenter().time())).isCloseTo(meanS, within(2e-6));
        assertThat(origin.arrivals().get(0).residualS()).isCloseTo(lateS[0] - meanS, within(2e-6));
    }

    /** Five picks with a standard deviation of sqrt(0.025) s; the tables give 2.132 for 90 % and 4 degrees of freedom. */
    @Test
    void withoutPriorFreedomTheIntervalIsStudentsToAMillisecond() {
        assertThat(locate(lateBy(-0.2, -0.1, 0, 0.1, 0.2), "degreesOfFreedom=0")
                        .uncertainty()
                        .timeS())
                .isCloseTo(2.132 * Math.sqrt(0.025 / 5), within(0.001));
    }

    @Test
    void anUnreadablePickCostsOnlyItsArrival() {
        List<Observation> picks = lateBy(0, 0);
        picks.add(0, new Observation("bad", "P", null, null, "its time is unreadable"));
        Origin origin = locate(picks);
        assertThat(origin.hypocenter().time()).isEqualTo(NOON);
        assertThat(origin.arrivals())
                .extracting(Arrival::exclusion)
                .containsExactly("its time is unreadable", null, null);
    }

    @ParameterizedTest
    @ValueSource(strings = {"confLevel=0.3", "defaultTimeError=0", "degreesOfFreedom=-1", "lat=91"})
    void aBadSettingIsRefusedByName(String setting) {
        assertThatThrownBy(() -> settings(setting))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(setting.split("="));
    }
}
