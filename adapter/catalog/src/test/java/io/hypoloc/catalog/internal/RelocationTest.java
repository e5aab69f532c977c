package io.hypoloc.catalog.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Prior;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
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

    private static CatalogEntry.Phase phase(SensorId sensor, String channel, boolean used) {
        return new CatalogEntry.Phase(
                "p",
                "P",
                new Pick(sensor, channel, Instant.EPOCH, Pick.TimeUncertainty.NONE, Pick.Polarity.UNKNOWN),
                used,
                null);
    }

    private static Requests requests(boolean keepFlags, Requests.FixedDepth depth, String... unusedStreams) {
        return new Requests(
                INVENTORY,
                new Requests.Policy(keepFlags, List.of(unusedStreams), depth, null, null, false),
                Log.SILENT);
    }

    private static List<String> explanations(Locator locator, int threads, int batchSize) {
        List<Supplier<CatalogEntry>> entries = new ArrayList<>();
        IntStream.range(0, 50)
                .forEach(i -> entries.add(() -> new CatalogEntry("e" + i, null, null, false, List.of(), null)));
        List<String> seen = new ArrayList<>();
        new Relocation(List.of(locator), threads, batchSize)
                .run(
                        entries,
                        requests(true, Requests.FixedDepth.NONE)::job,
                        result -> seen.add(result.job().entry().id() + "="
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
        CatalogEntry entry = new CatalogEntry(
                "e",
                null,
                null,
                false,
                List.of(
                        phase(KNOWN, "HHZ", false),
                        phase(KNOWN, "BHN", true),
                        phase(new SensorId("XX", "BBB", ""), "HHZ", true)),
                null);
        Requests screloc = requests(false, Requests.FixedDepth.NONE, "XX.A??..B*");
        assertThat(screloc.job(entry).request().observations())
                .extracting(Observation::exclusion)
                .containsExactly(null, "its stream is set unused", "station XX.BBB is not in the inventory");
        assertThat(screloc.switchedOn()).isEqualTo(1);
        assertThat(requests(true, Requests.FixedDepth.NONE).job(entry).request().observations())
                .extracting(Observation::used)
                .containsExactly(false, true, false);
    }

    @Test
    void aDepthIsAdoptedOnlyWhereItWasFixed() {
        CatalogEntry free =
                new CatalogEntry("e", null, Prior.of(new Hypocenter(Instant.EPOCH, 0, 0, 7.5)), false, List.of(), null);
        assertThat(requests(true, Requests.FixedDepth.ADOPTED)
                        .job(free)
                        .request()
                        .fixedDepthKm())
                .isNull();
        assertThat(requests(true, Requests.FixedDepth.INPUT).job(free).request().fixedDepthKm())
                .isEqualTo(7.5);
        assertThat(requests(true, Requests.FixedDepth.INPUT)
                        .job(new CatalogEntry("e", null, null, false, List.of(), null))
                        .refusal()
                        .explanation())
                .contains("has none");
    }
}
