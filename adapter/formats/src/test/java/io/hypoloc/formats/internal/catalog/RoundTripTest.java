package io.hypoloc.formats.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.model.InputException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RoundTripTest {
    private static final List<String> FILES = Stream.concat(
                    Stream.concat(PhaseFilesTest.files(), StationFilesTest.files()),
                    Stream.of(
                            QuakeMlTest.CATALOG,
                            new Sample(QuakeMlTest.CATALOG).as(EventFormat.SCML),
                            new Sample(PhaseFilesTest.HYPODD).as(EventFormat.PICKS)))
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

    @Property(seed = "8", tries = 150)
    void timesPhasesAndWeightsSurviveEveryFormat(@ForAll long seed, @ForAll EventFormat format) {
        Assume.that(format != EventFormat.DECK);
        Sample first = new Sample(table(seed));
        Sample back = new Sample(first.as(format));
        assertThat(back.picks()).isEqualTo(first.picks());
        assertThat(back.entries())
                .extracting(entry -> entry.phases().size())
                .isEqualTo(first.entries().stream()
                        .map(entry -> entry.phases().size())
                        .toList());
        assertThat(back.phases()).zipSatisfy(first.phases(), (one, other) -> {
            assertThat(one.pick().uncertainty()).isEqualTo(other.pick().uncertainty());
            assertThat(one.pick().weightCode())
                    .isEqualTo(format == EventFormat.NLLOC ? null : other.pick().weightCode());
        });
    }

    @Property(seed = "5", tries = 1500)
    void aDamagedFileIsReadOrRefusedWithItsName(@ForAll @IntRange(max = Integer.MAX_VALUE) int seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(FILES.get(random.nextInt(FILES.size())));
        List<String> junk =
                List.of("", " ", "\n", "9", "-", ".", ",", "x", "1e300", "99999999999", "#", "\"", "NaN", "0");
        for (int i = random.nextInt(3); i >= 0; i--) {
            int at = random.nextInt(text.length());
            text.replace(at, Math.min(text.length(), at + random.nextInt(4)), junk.get(random.nextInt(junk.size())));
        }
        Sample sample = new Sample(text.toString());
        EventFormat target = EventFormat.values()[random.nextInt(EventFormat.values().length - 1)];
        for (Runnable read : List.<Runnable>of(sample::entries, sample::inventory, () -> sample.as(target))) {
            try {
                read.run();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith("f:");
            }
        }
    }
}
