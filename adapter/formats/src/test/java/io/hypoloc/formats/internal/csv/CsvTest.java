package io.hypoloc.formats.internal.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.model.internal.event.EventOrigin;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    private static final Solution EVENT =
            new Solution("e1", Instant.parse("2024-03-21T04:05:06.5Z"), 46.25, -7.5, 8.0, null, false);

    private static List<Solution> read(String text) {
        List<EventOrigin> origins = new ArrayList<>();
        assertThat(ResultCsvReader.read(TextFile.of("a.csv", text), event -> origins.addAll(event.origins())))
                .isTrue();
        return origins.stream()
                .filter(origin -> origin.position().isPlaced())
                .map(origin -> Solution.of(origin.id(), origin))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,time,latitude,longitude,depth_km\ne1,2024-03-21T04:05:06.5Z,46.25,-7.5,8\ne2,,,,\n",
                "Our catalogue;;\r\n\r\nID;Time;Lat;Lon;Depth (km)\r\n;;;;\r\ne1;21.03.2024 04:05:06,5;46,25;\u22127,5;8\r\n",
                "\"longitude\"\t\"latitude\"\tdepth_m\tdate\ttime\tid\n-7.5\t46.25\t8000\t2024/03/21\t04:05:06.5\t\"e1\"",
                "#EventID | Time | Latitude | Longitude | Depth/km\ne1 | 2024-03-21T04:05:06.50 | 46.25 | -7.5 | 8.0\n"
            })
    void everyWayOfSavingATableGivesTheSameEvent(String text) {
        assertThat(read(text)).containsExactly(EVENT);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "e,2024-03-21T04:05:06,46,25,7,5,8|decimal commas",
                "e,2024-03-21T04:05:06,north,7,8|latitude is \"north\"",
                "e,2024-03-21 04:05,46,7,8|seconds",
                "e,2024-03-21T04:05:06,46,7,8000|depth_m",
                "e,2024-03-21T04:05:06,,7,8|lacks its latitude"
            })
    void aDoubtfulRowIsRefusedWithItsLine(String row, String cause) {
        assertThatThrownBy(() -> read("title\nid,time,latitude,longitude,depth\n" + row))
                .hasMessageStartingWith("a.csv:3: ")
                .hasMessageContaining(cause);
    }

    @Property(seed = "9", tries = 300)
    void anyIdStaysTextInASpreadsheetAndComesBack(
            @ForAll @StringLength(min = 1, max = 8) @Chars({'a', '=', '+', '-', '@', '\'', '"', ',', ';', 'é'})
                    String id)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvTable table = new CsvTable(out, List.of("id", "time", "latitude", "longitude"));
        table.text(id).time(EVENT.time()).number(-1.5).number(2).endRow();
        table.flush();
        assertThat(out.toString(UTF_8)).doesNotContainPattern("\n\"?[=+@-]").contains(",-1.5,2\n");
        assertThat(read(out.toString(UTF_8)).get(0).id()).isEqualTo(id);
    }
}
