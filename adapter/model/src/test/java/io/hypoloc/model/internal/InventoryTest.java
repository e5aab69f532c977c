package io.hypoloc.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class InventoryTest {
    private static final SensorId SENSOR = new SensorId("XX", "AAA", "00");
    private static final Instant MOVED = Instant.parse("2020-01-01T00:00:00Z");
    private static final Station BEFORE = new Station(SENSOR, 1, 1, 10);
    private static final Station AFTER = new Station(SENSOR, 2, 2, 20);

    private final Inventory inventory = new Inventory(List.of(
            new Inventory.Epoch(BEFORE, Instant.EPOCH, MOVED, false),
            new Inventory.Epoch(AFTER, MOVED, Instant.MAX, false),
            new Inventory.Epoch(new Station(new SensorId("XX", "BBB", ""), 3, 3, 30), Instant.MIN, Instant.MAX, true)));

    @Test
    void anEpochHoldsItsStartButNotItsEnd() {
        assertThat(inventory.find(SENSOR, MOVED.minusNanos(1))).isEqualTo(BEFORE);
        assertThat(inventory.find(SENSOR, MOVED)).isEqualTo(AFTER);
    }

    @Test
    void aStationWithoutSensorLocationsServesAnyLocationCode() {
        assertThat(inventory.find(new SensorId("XX", "BBB", "10"), MOVED).elevationM())
                .isEqualTo(30);
        assertThat(inventory.find(new SensorId("XX", "AAA", "10"), MOVED)).isNull();
    }

    @Test
    void anAbsenceIsExplainedByItsCause() {
        assertThat(inventory.explainAbsence(new SensorId("XX", "CCC", ""))).contains("XX.CCC is not in");
        assertThat(inventory.explainAbsence(new SensorId("XX", "AAA", "10"))).contains("no location code \"10\"");
        assertThat(inventory.explainAbsence(SENSOR)).contains("no epoch");
    }
}
