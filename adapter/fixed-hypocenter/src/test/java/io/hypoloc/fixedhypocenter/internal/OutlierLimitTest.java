package io.hypoloc.fixedhypocenter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Prior;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.traveltime.LayeredCrust;
import io.hypoloc.traveltime.internal.BackEnds;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutlierLimitTest {
    private static final Hypocenter BLAST = new Hypocenter(Instant.parse("2024-03-01T12:00:00Z"), 46, 7, 0);

    /** From P picks 12 km away, each late by so much. */
    private static Origin time(String limit, double... lateS) {
        List<Observation> observations = new ArrayList<>();
        for (int i = 0; i < lateS.length; i++) {
            Station station =
                    Geodesy.stationFrom(BLAST, new SensorId("XX", "S" + i, ""), new Geodesy.Course(12, 70 * i));
            Instant time = Durations.plusSeconds(BLAST.time(), 2 + lateS[i]);
            Pick pick = new Pick(station.id(), "HHZ", time, Pick.TimeUncertainty.NONE, Pick.Polarity.UNKNOWN);
            observations.add(new Observation("pick" + i, "P", pick, station, null));
        }
        Outcome outcome = new FixedHypocenter(
                        FixedSettings.of(
                                List.of(new Setting("outlierLimit", List.of(limit), "--set", null)), Instant::parse),
                        BackEnds.layered(new LayeredCrust(List.of(6.0), List.of(0.0), 1.73, -2)),
                        "half-space",
                        Log.SILENT)
                .locate(new LocationRequest("blast", observations, Prior.of(BLAST), null, null));
        return ((Outcome.Located) outcome).origin();
    }

    @Test
    void aClockThatIsAnHourLateCostsUnderAMillisecond() {
        Origin origin = time("1", 0.02, -0.02, 3600, 0);

        assertThat(origin.hypocenter().time()).isCloseTo(BLAST.time(), within(1, ChronoUnit.MILLIS));
        assertThat(origin.arrivals().get(2).exclusion()).isEqualTo("its residual is over the outlierLimit of 1 s");
        assertThat(origin.arrivals().get(2).residualS()).isCloseTo(3600, within(0.001));
        assertThat(origin.quality().unweightedRmsS()).isCloseTo(0.02 * Math.sqrt(2.0 / 3), within(1e-4));
    }

    @Test
    void nothingIsLeftOutWithoutTheLimitOrWithoutAMajority() {
        assertThat(time("none", 0.02, -0.02, 3600, 0).arrivals()).allMatch(Arrival::used);
        assertThat(time("1", 0, 0, 3600, 3600).arrivals()).allMatch(Arrival::used);
    }

    @Test
    void aLimitThatIsNoneIsRefused() {
        assertThatThrownBy(() -> time("0", 0)).hasMessageContainingAll("outlierLimit", "seconds above 0, or none");
    }
}
