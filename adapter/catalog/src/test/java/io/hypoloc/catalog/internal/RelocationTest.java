package io.hypoloc.catalog.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RelocationTest {
    private static final SensorId KNOWN = new SensorId("XX", "AAA", "");
    private static final Inventory INVENTORY =
            new Inventory(List.of(new Inventory.Epoch(new Station(KNOWN, 0, 0, 0), Instant.MIN, Instant.MAX, false)));

    private static EventArrival phase(SensorId sensor, String channel, boolean used) {
        Pick pick = new Pick(sensor, channel, Instant.EPOCH, Pick.TimeUncertainty.NONE, Pick.Polarity.UNKNOWN);
        return EventArrival.of(EventPick.of("p", pick, "P", used, EventPick.Onset.UNKNOWN, List.of()), "P");
    }

    private static Event event(EventOrigin origin) {
        return Event.of("", origin, true, null);
    }

    /** It adopts fixed depths. */
    private static Requests requests(boolean keepFlags, boolean keepsInputDepth, String... unusedStreams) {
        Requests.Constraints constraints = new Requests.Constraints(null, keepsInputDepth, null, false);
        return new Requests(
                INVENTORY, new Requests.Policy(keepFlags, List.of(unusedStreams), true, constraints), Log.SILENT);
    }

    private static List<String> explanations(Locator locator, int threads, int batchSize) {
        List<Supplier<Event>> entries = new ArrayList<>();
        IntStream.range(0, 50).forEach(i -> entries.add(() -> event(EventOrigin.blank("e" + i))));
        List<String> seen = new ArrayList<>();
        new Relocation(List.of(locator), threads, batchSize)
                .run(
                        entries,
                        requests(true, false)::job,
                        result -> seen.add(result.job().origin().id() + "="
                                + ((Outcome.NotLocated) result.outcomes().get(0)).explanation()));
        return seen;
    }

    private static List<Outcome> echo(List<LocationRequest> batch) {
        return batch.stream()
                .<Outcome>map(request -> new Outcome.NotLocated(Outcome.Reason.NO_SOLUTION, request.id()))
                .toList();
    }

    @Property(seed = "11", tries = 40)
    void outcomesComeInTheCataloguesOrder(
            @ForAll @IntRange(min = 1, max = 6) int threads, @ForAll @IntRange(min = 1, max = 60) int batchSize) {
        assertThat(explanations(RelocationTest::echo, threads, batchSize))
                .isEqualTo(
                        IntStream.range(0, 50).mapToObj(i -> "e" + i + "=e" + i).toList());
    }

    @Test
    void anEventThatTripsTheLocatorCostsNoOther() {
        List<String> seen = explanations(
                batch -> {
                    if (batch.stream().anyMatch(request -> request.id().equals("e17"))) {
                        throw new ArithmeticException("tripped");
                    }
                    return echo(batch);
                },
                2,
                50);
        assertThat(seen)
                .filteredOn(line -> !line.matches("(.*)=\\1"))
                .singleElement()
                .asString()
                .startsWith("e17=")
                .contains("tripped");
    }

    @Test
    void flagsCountOnlyWhenAskedForAndStreamsAlways() {
        Event entry = event(EventOrigin.blank("e")
                .withArrivals(List.of(
                        phase(KNOWN, "HHZ", false),
                        phase(KNOWN, "BHN", true),
                        phase(new SensorId("XX", "BBB", ""), "HHZ", true))));
        Requests screloc = requests(false, false, "XX.A??..B*");
        assertThat(screloc.job(entry).request().observations())
                .extracting(Observation::exclusion)
                .containsExactly(null, "its stream is set unused", "station XX.BBB is not in the inventory");
        assertThat(screloc.switchedOn()).isEqualTo(1);
        assertThat(requests(true, false).job(entry).request().observations())
                .extracting(Observation::used)
                .containsExactly(false, true, false);
    }

    @Test
    void aDepthIsAdoptedOnlyWhereItWasFixed() {
        Position at = new Position(Instant.EPOCH, 0.0, 0.0, 7.5);
        Event free = event(EventOrigin.of(at, false, OriginErrors.NONE, null));
        assertThat(requests(true, false)
                        .job(event(EventOrigin.of(at, true, OriginErrors.NONE, null)))
                        .request()
                        .fixedDepthKm())
                .isEqualTo(7.5);
        assertThat(requests(true, false).job(free).request().fixedDepthKm()).isNull();
        assertThat(requests(true, true).job(free).request().fixedDepthKm()).isEqualTo(7.5);
        assertThat(requests(true, true)
                        .job(event(EventOrigin.blank("e")))
                        .refusal()
                        .explanation())
                .contains("has none");
    }
}
