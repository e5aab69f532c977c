package io.hypoloc.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StationFinderTest {
    private static final Instant MOVED = Instant.parse("2020-01-01T00:00:00Z");
    private static final List<Inventory.Epoch> EPOCHS = List.of(
            new Inventory.Epoch(at("XX.AAA.00", 1), Instant.EPOCH, MOVED, false),
            new Inventory.Epoch(at("XX.AAA.00", 2), MOVED, Instant.MAX, false),
            always("XX.BBB.", 3, true, ""),
            always("YY.BBB.", 4, true, ""),
            always("XX.FAR.", 5, true, ""),
            always("XX.FAR.00", 5.1, false, "HHZ"),
            always(".NCCCO.", 6, true, ""),
            always(".LONE.", 7, true, ""));

    private final List<String> warnings = new ArrayList<>();

    private static SensorId id(String codes) {
        String[] parts = codes.split("\\.", -1);
        return new SensorId(parts[0], parts[1], parts[2]);
    }

    private static Station at(String codes, double latitudeDeg) {
        return new Station(id(codes), latitudeDeg, 0, 0);
    }

    private static Inventory.Epoch always(String codes, double latitudeDeg, boolean isSite, String channel) {
        return new Inventory.Epoch(at(codes, latitudeDeg), Instant.MIN, Instant.MAX, isSite, channel);
    }

    private StationFinder finder(Inventory.Preference preference) {
        return new StationFinder(new Inventory(EPOCHS, preference), Log.of(warnings::add));
    }

    @Test
    void anEpochHoldsItsStartButNotItsEnd() {
        StationFinder finder = finder(Inventory.Preference.AUTO);
        assertThat(finder.find(id("XX.AAA.00"), "", MOVED.minusNanos(1))).isEqualTo(at("XX.AAA.00", 1));
        assertThat(finder.find(id("XX.AAA.00"), "", MOVED)).isEqualTo(at("XX.AAA.00", 2));
        assertThat(finder.find(id("XX.AAA.00"), "", MOVED.minusNanos(1))).isEqualTo(at("XX.AAA.00", 1));
    }

    @ParameterizedTest
    @CsvSource({"XX.BBB.10,3", ".XXBBB.,3", ".yy_bbb.,4", "NC.CCO.,6", "ZZ.LONE.00,7", ".AAA.,2", "xx.bbb.,3"})
    void aLabelMeetsItsStationInAnyUsualSpelling(String codes, double latitudeDeg) {
        assertThat(finder(Inventory.Preference.AUTO).find(id(codes), "", MOVED)).isEqualTo(at(codes, latitudeDeg));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "AUTO,XX.FAR.00,HHZ,5.1,1",
        "AUTO,XX.FAR.00,HH,5.1,1",
        "AUTO,XX.FAR.00,Z,5.1,1",
        "AUTO,XX.FAR.00,P,5,2",
        "AUTO,XX.FAR.10,HHZ,5,2",
        "CHANNEL,XX.FAR.00,P,5.1,2",
        "STATION,XX.FAR.00,HHZ,5,1"
    })
    void aChannelFarFromItsStationIsNamedOnceWithThePositionUsed(
            Inventory.Preference preference, String codes, String channel, double latitudeDeg, int warningCount) {
        StationFinder finder = finder(preference);
        finder.find(id(codes), channel, MOVED);
        assertThat(finder.find(id(codes), channel, MOVED)).isEqualTo(at(codes, latitudeDeg));
        assertThat(warnings).hasSize(warningCount);
        assertThat(warnings.get(warningCount - 1))
                .contains("XX.FAR.00.HHZ lies 11.1 km", "(" + Numbers.format(latitudeDeg) + ", 0, 0 m)");
    }

    @ParameterizedTest
    @CsvSource({"XX.CCC.,XX.CCC is not in", "ZZ.BBB.,ZZ.BBB is not in", "XX.AAA.00,no epoch", ".BBB.,XX.BBB and YY.BBB"
    })
    void anAbsenceIsExplainedByItsCause(String codes, String cause) {
        StationFinder finder = finder(Inventory.Preference.AUTO);
        assertThat(finder.find(id(codes), "", Instant.EPOCH.minusSeconds(1))).isNull();
        assertThat(finder.explainAbsence(id(codes), "", Instant.EPOCH.minusSeconds(1)))
                .contains(cause);
    }
}
