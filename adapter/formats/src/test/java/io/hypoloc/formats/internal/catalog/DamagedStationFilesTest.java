package io.hypoloc.formats.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.DateOrder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The station files of other programs, with a few characters changed. */
class DamagedStationFilesTest {
    private static final List<String> JUNK = List.of(
            "",
            " ",
            "\n",
            "\n\n",
            "\t",
            "9",
            "-",
            ".",
            ",",
            "x",
            "1e300",
            "99999999999",
            "#",
            "!",
            "(",
            ")",
            "NaN",
            "0");

    private static final Map<StationFormat, String> FILES = new EnumMap<>(Map.of(
            StationFormat.SEISAN, SeisanStationFileTest.FILE,
            StationFormat.HYPOINVERSE, HypoinverseStationsTest.FILE,
            StationFormat.VELEST, VelestTest.STATIONS,
            StationFormat.REAL,
                    "10.02 45.1 XX ALFA HHZ 0.250\n10.17 45.05 XX BRAV HHZ 0.410\n9.99 44.88 XX DELT HHZ 0.300\n"));

    @Test
    void eachIsKnownAsStationsOfItsOwnFormatWhichIsNotWritten() {
        FILES.forEach((format, text) -> {
            assertThat(SeisanStationFileTest.formatOf(text)).isEqualTo(format).isNotIn(StationFormat.written());
            assertThat(StationFormat.isAllThatIsIn(new FileStart(new Sample(text).file())))
                    .isTrue();
        });
    }

    @Property(seed = "18", tries = 400)
    void itIsReadAsItsOwnFormatOrRefusedWithItsName(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StationFormat format = List.copyOf(FILES.keySet()).get(random.nextInt(FILES.size()));
        StringBuilder text = new StringBuilder(FILES.get(format));
        for (int i = random.nextInt(2); i >= 0; i--) {
            int at = random.nextInt(text.length());
            text.replace(at, Math.min(text.length(), at + random.nextInt(4)), JUNK.get(random.nextInt(JUNK.size())));
        }
        Path file = Files.writeString(Files.createTempFile("stations", ""), text);

        try {
            new Inventories(DateOrder.UNKNOWN, Log.SILENT).add(file);
            assertThat(SeisanStationFileTest.formatOf(text.toString()))
                    .as(text.toString())
                    .isEqualTo(format);
            NetworkSetups.seisanTests(file);
            NetworkSetups.read(file, Log.SILENT);
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith(file + ":");
        } finally {
            Files.delete(file);
        }
    }
}
