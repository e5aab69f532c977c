package io.hypoloc.formats.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimestampsTest {
    @Property(seed = "5")
    void aFormattedTimeReadsBackAsItself(
            @ForAll @LongRange(min = -3_000_000_000_000_000L, max = 5_000_000_000_000_000L) long micros) {
        Instant time = Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
        assertThat(Instant.parse(Timestamps.format(time))).isEqualTo(time);
        assertThat(Timestamps.parse(Timestamps.format(time))).isEqualTo(time);
        assertThat(Timestamps.parse(
                        time.atOffset(ZoneOffset.ofHoursMinutes(-3, -30)).toString()))
                .isEqualTo(time);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-21T04:05:06.5Z",
                "2024-03-21T04:05:06.5000",
                "2024-03-21 04:05:06,5",
                "2024/3/21 4:05:06.50 UTC",
                "21.03.2024 04:05:06.5",
                "21/03/2024 04:05:06.5",
                "3/21/2024 4:05:06.5",
                "2024-03-21t06:05:06.5+02:00"
            })
    void everyUnambiguousSpellingIsTheSameTime(String text) {
        assertThat(Timestamps.parse(text)).isEqualTo("2024-03-21T04:05:06.500Z");
    }

    @ParameterizedTest
    @CsvSource({
        "01/02/2024 04:05:06,ambiguous",
        "2023-02-29T00:00:00Z,calendar",
        "2024-03-21T25:00:00Z,calendar",
        "24-03-21 04:05:06,expected",
        "45372.17,expected"
    })
    void otherTextIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> Timestamps.parse(text))
                .hasMessageContaining(text)
                .hasMessageContaining(cause);
    }
}
