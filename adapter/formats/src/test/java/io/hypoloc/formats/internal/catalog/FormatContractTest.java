package io.hypoloc.formats.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.formats.internal.cards.DeckFormat;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.nonlinloc.NllocFormat;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.Position;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every format of {@link Formats} must do. A new format is tested by being listed there. */
class FormatContractTest {
    /** All but the deck, which only the Hypo71 locator can write. */
    private static final List<CatalogFormat> WRITTEN = Formats.WRITTEN.stream()
            .filter(format -> !(format instanceof DeckFormat))
            .toList();

    private static final List<String> FILES = Stream.concat(
                    Stream.concat(PhaseFilesTest.files(), StationFilesTest.files()),
                    Stream.concat(
                            Stream.of(QuakeMlTest.CATALOG, new Sample(QuakeMlTest.CATALOG).as("scml")),
                            WRITTEN.stream().map(FormatContractTest::written)))
            .toList();

    /** Events of picks to the hundredth of a second, around the turn of an hour, a day or a year. */
    private static String table(long seed) {
        Random random = new Random(seed);
        StringBuilder table = new StringBuilder("event_id,station,phase,time,weight_code\n");
        for (int event = 1; event <= 3; event++) {
            Instant start = Instant.parse("1999-12-31T23:59:30Z")
                    .plus(Duration.ofHours(random.nextInt(3) * random.nextInt(200_000)));
            for (int station = 0; station < 4; station++) {
                Instant time =
                        start.plusMillis(1000L * random.nextInt(40) + 10L * random.nextInt(2) * random.nextInt(100));
                for (String phase : List.of("P", "S").subList(random.nextInt(2), 2)) {
                    table.append(event + ",ST" + station + "," + phase + "," + time + "," + random.nextInt(5) + "\n");
                    time = time.plusMillis(10L + 10 * random.nextInt(3000));
                }
            }
        }
        return table.toString();
    }

    static List<CatalogFormat> formats() {
        return WRITTEN;
    }

    @Provide
    Arbitrary<CatalogFormat> anyFormat() {
        return Arbitraries.of(WRITTEN);
    }

    private static String written(CatalogFormat format) {
        return new Sample(PhaseFilesTest.HYPODD).as(format.names().usualOption());
    }

    @Test
    void noTwoFormatsShareANameOrAnExtension() {
        List<FormatNames> all = Stream.concat(
                        Formats.ALL.stream().map(CatalogFormat::names),
                        Stream.of(TableFormat.values()).map(TableFormat::names))
                .toList();
        assertThat(all).flatMap(names -> List.of(names.options().split(" "))).doesNotHaveDuplicates();
        assertThat(all).flatMap(names -> List.of(names.extensions().split(" "))).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void whatItWritesIsKnownAsItsOwnAndAsNoStations(CatalogFormat format) {
        Sample sample = new Sample(written(format));
        assertThat(Formats.detect(sample.file())).isSameAs(format);
        assertThat(StationFormat.isAllThatIsIn(new FileStart(sample.file()))).isFalse();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void everyWayOfSavingItGivesTheSamePicks(CatalogFormat format) throws IOException {
        String text = written(format);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        List<Sample> savings = new ArrayList<>(Sample.savings(text));
        savings.add(new Sample(packed.toByteArray()));
        assertThat(savings).map(Sample::picks).containsOnly(new Sample(text).picks());
        assertThat(new Sample(text).picks()).hasSize(3);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aHypocentreComesBackOrItsLossIsTold(CatalogFormat format) {
        Sample first = new Sample(PhaseFilesTest.HYPODD);
        Position back = new Sample(first.as(format.names().usualOption()))
                .origins()
                .get(0)
                .position();
        boolean holds = format.has(CatalogFormat.Trait.HOLDS_HYPOCENTERS);
        assertThat(back).isEqualTo(holds ? first.origins().get(0).position() : Position.UNKNOWN);
        assertThat(first.warnings().contains("origins and magnitudes")).isEqualTo(!holds);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void itsWholeEventsAreThoseToLocateAndCanBeGoneThroughTwice(CatalogFormat format) {
        Sample sample = new Sample(new Sample(table(1)).as(format.names().usualOption()));
        try (Catalog catalog = sample.catalog()) {
            Iterable<Event> events = catalog.events();
            assertThat(events).hasSize(3).map(Event::toLocate).isEqualTo(sample.origins());
            assertThat(events).map(Event::toLocate).isEqualTo(sample.origins());
        }
    }

    @Property(seed = "8", tries = 150)
    void timesPhasesAndWeightsSurviveIt(@ForAll long seed, @ForAll("anyFormat") CatalogFormat format) {
        Sample first = new Sample(table(seed));
        Sample back = new Sample(first.as(format.names().usualOption()));
        assertThat(back.picks()).isEqualTo(first.picks());
        assertThat(back.events())
                .map(event -> event.picks().size())
                .isEqualTo(first.events().stream()
                        .map(event -> event.picks().size())
                        .toList());
        assertThat(back.onsets()).zipSatisfy(first.onsets(), (one, other) -> {
            assertThat(one.uncertainty()).isEqualTo(other.uncertainty());
            assertThat(one.weightCode()).isEqualTo(format instanceof NllocFormat ? null : other.weightCode());
        });
    }

    @Property(seed = "5", tries = 1500)
    void aDamagedFileIsReadOrRefusedWithItsName(@ForAll @IntRange(max = Integer.MAX_VALUE) int seed) {
        Random random = new Random(seed);
        assertReadOrRefusedWhenDamaged(FILES.get(random.nextInt(FILES.size())), random);
    }

    static void assertReadOrRefusedWhenDamaged(String clean, Random random) {
        StringBuilder text = new StringBuilder(clean);
        List<String> junk =
                List.of("", " ", "\n", "9", "-", ".", ",", "x", "1e300", "99999999999", "#", "\"", "NaN", "0");
        for (int i = random.nextInt(3); i >= 0; i--) {
            int at = random.nextInt(text.length());
            text.replace(at, Math.min(text.length(), at + random.nextInt(4)), junk.get(random.nextInt(junk.size())));
        }
        Sample sample = new Sample(text.toString());
        String target = WRITTEN.get(random.nextInt(WRITTEN.size())).names().usualOption();
        for (Runnable read : List.<Runnable>of(sample::events, sample::inventory, () -> sample.as(target))) {
            try {
                read.run();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith("f:");
            }
        }
    }
}
