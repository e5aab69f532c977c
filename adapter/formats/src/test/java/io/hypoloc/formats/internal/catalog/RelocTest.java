package io.hypoloc.formats.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RelocTest {
    private static final StoredSample RESULT = StoredSample.named("reloc");

    @Test
    void errorsAreInMetresAndZeroIsNone() {
        EventOrigin origin = RESULT.origin();
        Event second = RESULT.events().get(1);

        assertThat(origin.position()).isEqualTo(StoredSample.position("2024-03-01T12:59:57.31Z", 46.1802, 7.441, 8.2));
        assertThat(List.of(
                        origin.errors().latitudeKm(),
                        origin.errors().longitudeKm(),
                        origin.errors().depthKm()))
                .extracting(OriginErrors.Margin::size)
                .containsExactly(0.015, 0.023, 0.045);
        assertThat(RESULT.first().magnitude()).isEqualTo(1.9);
        assertThat(second.toLocate().position().time()).isEqualTo("2024-03-02T00:05:00Z");
        assertThat(second.toLocate().errors()).isEqualTo(OriginErrors.NONE);
        assertThat(second.magnitudes()).isEmpty();
    }

    @Test
    void hypoDdLocHasTheSameOrigins() {
        assertThat(RESULT.with("(?m)( +\\S+){6}( +1)$", "$2").events()).isEqualTo(RESULT.events());
    }

    @Test
    void offsetsThatOverflowedLeaveTheHypocentre() {
        assertThat(RESULT.with(" +235.3 +-237.1", "*".repeat(22)).events()).isEqualTo(RESULT.events());
    }

    @Test
    void aBadLineCostsItsOwnEvent() {
        List<Event> events = RESULT.with("7.900", "NaN").events();

        assertThat(events.get(0)).isEqualTo(RESULT.first());
        assertThat(events.get(1).defect().explanation()).contains("f:2", "the depth is \"NaN\"");
    }

    @Property(seed = "18", tries = 100)
    void anyPlaceAndTimeComeBack(@ForAll long seed) {
        Random random = new Random(seed);
        Position at = new Position(
                StoredSample.someTime(random),
                random.nextInt(-90_000, 90_000) / 1e3,
                random.nextInt(-180_000, 180_000) / 1e3,
                random.nextInt(-50, 7000) / 10.0);
        String line = "7 " + at.latitudeDeg() + " " + at.longitudeDeg() + " " + at.depthKm() + " 0.0".repeat(6)
                + StoredSample.format(" yyyy M d H m s.SS", at.time()) + " 1.0 1";

        assertThat(new StoredSample(line).origin().position()).isEqualTo(at);
    }
}
