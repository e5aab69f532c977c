package io.hypoloc.formats.internal.catalog;

import static io.hypoloc.formats.internal.catalog.SeisanStationFileTest.positions;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.StationFinder;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** HYPOINVERSE's station format 2. */
class HypoinverseStationsTest {
    static final String FILE = """
            ALFA  XX ZHHZ  45  6.0000N 10  1.2000E 250     1  0.25
            ALFA  XX NHHN 045  6.0000N 10  1.2000E 250     1  0.25
            BRAVO XX  EHZ  33 30.0000S120  300000 1410       -0.10
            CHAR  XX  HHZ *44 55.8000N 10  9.0000E 120
            DELT  XX  HHZ  44 52.8000N  9 59.4000E 300        0.00                          00
            DELT  XX  HHZ 544 52.8000N  9 59.4000E1300          12                          10   -
            DELT  XX  HHZ  44 50.0000N  9 59.4000E 300        0.00                          00
            """;

    @TempDir
    private Path folder;

    /** The elevation that a pick on NET.STA.LOC.CHA gets, or why it gets none. */
    private static String find(String label, List<String> warnings) {
        String[] codes = label.split("\\.", -1);
        SensorId sensor = new SensorId(codes[0], codes[1], codes[2]);
        StationFinder finder = new StationFinder(new Sample(FILE).inventory(), Log.of(warnings::add));
        Station found = finder.find(sensor, codes[3], Instant.EPOCH);
        return found == null
                ? finder.explainAbsence(sensor, codes[3], Instant.EPOCH)
                : Numbers.format(found.elevationM());
    }

    @Test
    void aBlankLongitudeIsWestAndColumn86NegatesTheElevation() {
        Sample sample = new Sample(FILE);

        assertThat(positions(sample))
                .contains(
                        "XX.ALFA 45.10000 10.02000 250",
                        "XX.BRAVO -33.50000 -120.50000 1410",
                        "XX.DELT.10 44.88000 9.99000 -1300")
                .noneMatch(position -> position.contains("44.833"));
        assertThat(sample.warnings())
                .contains(
                        "f:7: XX.DELT.00 has another position at f:5",
                        "f:6: XX.DELT has the weight 0.5, but counts in full");
        assertThat(Sample.savings(FILE)).map(SeisanStationFileTest::positions).containsOnly(positions(sample));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "XX.ALFA..HHZ|250",
                "XX.ALFA..BHZ|250",
                ".ALFA..|250",
                ".BRAVO..SHZ|1410",
                "XX.DELT.10.HHZ|-1300",
                "XX.DELT..EHZ|300",
                "XX.ALFA..HHN|station XX.ALFA is switched off in the inventory, for the channel HHN",
                ".ALFA.01.H?N|station .ALFA.01 is switched off in the inventory, for the channel H?N",
                "XX.CHAR..|station XX.CHAR is switched off in the inventory",
                "XX.CHAR..EHZ|station XX.CHAR is switched off in the inventory, for the channel EHZ",
                "XX.ECHO..HHZ|station XX.ECHO is not in the inventory"
            })
    void aPickFallsBackOnItsStationUnlessItsChannelIsSwitchedOff(String label, String expected) {
        assertThat(find(label, new ArrayList<>())).isEqualTo(expected);
    }

    @Test
    void onlyInThisFormatAPickOfAnotherNetworkFallsBackOnTheStationAndIsNamed() {
        List<String> warnings = new ArrayList<>();

        assertThat(find("YY.BRAVO..EHZ", warnings)).isEqualTo("1410");
        assertThat(warnings).singleElement().asString().contains("YY.BRAVO", "the position of XX.BRAVO");
        assertThat(new Sample("net,sta,lat,lon\nXX,BRAVO,1,2")
                        .inventory()
                        .find(new SensorId("YY", "BRAVO", ""), Instant.EPOCH))
                .isNull();
    }

    @Test
    void eachSensorHasItsDelayAndTheVerticalsServesItsOtherChannels() throws IOException {
        String text =
                "ECHO  XX  HHE  44 57.0000N  9 50.4000E 520\nECHO  XX  HHZ  44 57.0000N  9 50.4000E 520        0.40\n"
                        + FILE;
        StationDelays delays = NetworkSetups.read(Files.writeString(folder.resolve("f"), text), Log.SILENT)
                .delays();
        Sample sample = new Sample(text);
        sample.inventory();

        assertThat(Stream.of("XX.ALFA", "BRAVO", "XX.DELT.00", "XX.DELT.10", "ECHO"))
                .map(label -> delays.delayS(Labels.parse(label).sensor()))
                .containsExactly(0.25, -0.1, 0.0, 0.12, 0.4);
        assertThat(sample.warnings()).contains("f:2: the channels of XX.ECHO have different delays; 0.4 s, of HHZ");
    }

    @Test
    void realsListHasItsLongitudeFirstAndSaysSoWhereThatCannotBeSeen() {
        Sample either = new Sample("10.02 45.1 XX ALFA HHZ 0.250\n10.02 45.1 XX ALFA HHN 0.250\n");
        Sample plain = new Sample("-117.5 35.5 XX ALFA HHZ 1.2\n");

        assertThat(positions(either)).containsExactly("XX.ALFA 45.10000 10.02000 250");
        assertThat(either.warnings()).contains("read as REAL's list, with longitude, latitude");
        assertThat(positions(plain)).containsExactly("XX.ALFA 35.50000 -117.50000 1200");
        assertThat(plain.warnings()).isEmpty();
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void laquilaHasItsPublishedStations() throws IOException {
        Sample sample = new Sample(Files.readAllBytes(TestData.external("public/hypoinverse/laquila.sta")));

        assertThat(sample.inventory().epochs().stream()
                        .map(epoch -> epoch.stationId().station())
                        .distinct())
                .hasSize(177);
        assertThat(positions(sample)).contains("SI.ABSI 46.72850 11.32050 1801");
        assertThat(sample.warnings()).doesNotContain("left out");
    }
}
