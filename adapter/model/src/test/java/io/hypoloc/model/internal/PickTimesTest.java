package io.hypoloc.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.Observation;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.event.PickTimes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PickTimesTest {
    /** A P at each of a row of stations, so many degrees apart. */
    private static String check(double spacingDeg, double... timesS) {
        List<Observation> observations = new ArrayList<>();
        for (int i = 0; i < timesS.length; i++) {
            SensorId id = new SensorId("XX", "S" + i, "");
            Pick pick = new Pick(
                    id,
                    "",
                    Durations.plusSeconds(Instant.EPOCH, timesS[i]),
                    Pick.TimeUncertainty.NONE,
                    Pick.Polarity.UNKNOWN);
            observations.add(new Observation("p" + i, "P", pick, new Station(id, 0, i * spacingDeg, 0), null));
        }
        return PickTimes.check("o", observations, Log.SILENT);
    }

    @Test
    void twoGroupsAMinuteApartInALocalNetworkAreTwoEvents() {
        assertThat(check(0.1, 1, 2, 3, 4, 61, 62, 63, 64)).contains("cannot be of one event");
    }

    @Test
    void theSameTimesAcrossAContinentAreOne() {
        assertThat(check(8, 1, 2, 3, 4, 61, 62, 63, 64)).isNull();
    }

    @Test
    void wildOutliersLeaveAnEventWhole() {
        assertThat(check(0.1, 1, 2, 3, 4, 5, -300, 70, 3600, 3601, 3602, 90_000))
                .isNull();
    }
}
