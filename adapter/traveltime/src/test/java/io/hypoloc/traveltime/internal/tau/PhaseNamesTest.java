package io.hypoloc.traveltime.internal.tau;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhaseNamesTest {
    private final TauTimes times = TauTimes.open("ak135");

    @ParameterizedTest
    @CsvSource({"Pdif,110,Pdiff", "Sdif,110,Sdiff", "PKIKP,150,PKPdf", "SKS,95,SKSac", "SKS,160,SKSdf"})
    void aBulletinsNameGivesTheRayOfItsBranch(String name, double distanceDeg, String branch) {
        Station station = new Station(new SensorId("", "A", ""), 0, distanceDeg, 0);
        assertThat(times.ray(name, 0, 0, 10, station, true).orElseThrow())
                .isEqualTo(times.ray(branch, 0, 0, 10, station, true).orElseThrow());
    }
}
