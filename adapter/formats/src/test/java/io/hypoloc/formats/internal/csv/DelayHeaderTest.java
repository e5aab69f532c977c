package io.hypoloc.formats.internal.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.DelayTable;
import io.hypoloc.model.internal.StationDelays;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DelayHeaderTest {
    private final List<String> warnings = new ArrayList<>();

    private StationDelays read(String text) {
        return DelayTable.read(new CsvSource("f", text), (place, message) -> warnings.add(message));
    }

    @ParameterizedTest
    @ValueSource(strings = {"# columns: delay (s), station\n# of 2024\n0.25 A", "Station   P delay [s]\nA 0.25"})
    void aHeaderIsReadAsPeopleWriteIt(String text) {
        assertThat(read(text).delayS(new SensorId("", "A", ""))).isEqualTo(0.25);
    }

    @Test
    void whatIsNotUnderstoodIsQuoted() {
        assertThatThrownBy(() -> read("station,delay_ms\nA,4")).hasMessageContaining("\"station,delay_ms\"");
        assertThatThrownBy(() -> read("# all in ms\nstation,delay\nA,4"))
                .hasMessageContaining("f:1: found \"# all in ms");
        read("station,delay,s_corr,readings\nA,0.1,0.3,7");
        assertThat(warnings).singleElement().asString().contains("scorr is not used");
    }
}
