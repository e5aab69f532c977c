package io.hypoloc.formats.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.model.internal.locator.NetworkSetup;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** SEISAN's STATION0.HYP. */
class SeisanStationFileTest {
    static final String FILE = """
            RESET TEST(02)=500.0
            RESET TEST(8)= 2.5
            RESET TEST(76)=1.11

              ST044612.62N  723.89E1250  0.20 0.45
            - OB01 512345S 9830060W2410 -0.10
             FIVER46 6.00   712.00  300
              st044613.00N  724.00E 100  0.30
              ST044700.00N  800.00E   0  9.00

              5.500     0.00          ! sediments
              6.2      12.0   3.50 B
              8.05     31.0      N

            10.0 1100.2200. 1.74
            TES
            """;

    @TempDir
    private Path folder;

    private NetworkSetup setup(String text) throws IOException {
        return NetworkSetups.read(Files.writeString(folder.resolve("f"), text), Log.SILENT);
    }

    static List<String> positions(Sample sample) {
        return sample.inventory().epochs().stream()
                .map(Inventory.Epoch::station)
                .map(at -> at.id() + " " + Numbers.fixed(at.latitudeDeg(), 5) + " "
                        + Numbers.fixed(at.longitudeDeg(), 5) + " " + Numbers.format(at.elevationM()))
                .toList();
    }

    static StationFormat formatOf(String text) {
        return StationFormat.find(new FileStart(new Sample(text).file()));
    }

    @Test
    void positionsFollowSeisansRulesAndTheFirstOfACodeCounts() {
        Sample sample = new Sample(FILE);

        assertThat(positions(sample))
                .containsExactly(
                        "ST04 46.21033 7.39817 1250",
                        "OB01 -5.20575 -98.50100 -2410",
                        "FIVER 46.10000 7.20000 300",
                        "st04 46.21667 7.40000 100");
        assertThat(sample.warnings())
                .contains(
                        "f:9: ST04 has another position at f:5, which counts", "only positions are taken from a pipe");
    }

    @Test
    void everyWayOfSavingItGivesTheSameStations() {
        List<Sample> savings = new ArrayList<>(Sample.savings(FILE));
        savings.add(new Sample("Stations of 2024\n" + FILE.replace("\n\n", "\n \n\n")));
        savings.add(new Sample(
                FILE.replace("E1250  0.20 0.45", "E\t1250\t0.20\t0.45").replace("  st04", "\tst04")));

        assertThat(savings).map(SeisanStationFileTest::positions).containsOnly(positions(new Sample(FILE)));
    }

    @Test
    void aLayerWithoutVsTakesTheRatioOfTheControlLine() throws IOException {
        NetworkSetup setup = setup(FILE);

        assertThat(setup.layers().crust().layers())
                .containsExactly(
                        new Crust.Layer(0, 5.5, 5.5 / 1.74),
                        new Crust.Layer(12, 6.2, 3.5),
                        new Crust.Layer(31, 8.05, 8.05 / 1.74));
        assertThat(setup.profile())
                .containsEntry("ZTR", "10.00")
                .containsEntry("XNEAR", "1100")
                .containsEntry("XFAR", "2200")
                .doesNotContainKey("TEST(02)");
        assertThat(setup.remarks()).singleElement().asString().endsWith("are not used: 2.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "  10. 1100 2200  174",
                " 10.0 1100. 2200. 1.74",
                "10.0\t1100\t2200\t1.74",
                "10.0 1100.2200. 1.74  3 5.0 5.0"
            })
    void theControlLineIsReadInColumnsOrAtBlanks(String control) throws IOException {
        NetworkSetup setup = setup(FILE.replace("10.0 1100.2200. 1.74", control));

        assertThat(setup.profile()).isEqualTo(setup(FILE).profile());
        assertThat(setup.layers()).isEqualTo(setup(FILE).layers());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "  6.200 12.000  3.500B",
                "   6200  12000   3500",
                "6.2\t12\t3.5\tB",
                "  6.2      12.0   3.50 B    2.7  300.\n",
                "  6.20012.0000  3.500"
            })
    void aLayerIsReadAtBlanksOrInColumns(String layer) throws IOException {
        assertThat(setup(FILE.replace("  6.2      12.0   3.50 B", layer)).layers())
                .isEqualTo(setup(FILE).layers());
    }

    @Test
    void aDensityBeyondTheMarkIsNoVs() throws IOException {
        assertThat(setup(FILE.replace("31.0      N", "31.0             3.3")).layers())
                .isEqualTo(setup(FILE).layers());
    }

    @Test
    void aDelayMakesAnArrivalLaterAndABlankSDelayFollowsTheRatio() throws IOException {
        StationDelays delays = setup(FILE).delays();

        assertThat(Stream.of("ST04", "OB01", "st04", "FIVER").map(code -> new SensorId("XX", code, "")))
                .map(id -> List.of(delays.delayS(id), delays.delayS(id, Wave.S, 2)))
                .containsExactly(List.of(0.2, 0.45), List.of(-0.1, -0.2), List.of(0.3, 0.6), List.of(0.0, 0.0));
    }

    @Test
    void withTest40DepthsCountFromTheHighestStation() throws IOException {
        NetworkSetup setup = setup("RESET TEST(40)=1.0\n" + FILE);

        assertThat(setup.layers().crust().topsKm()).containsExactly(-1.25, 10.75, 29.75);
        assertThat(setup.profile()).containsEntry("ZTR", "8.75");
        assertThat(setup.remarks().get(0)).contains("ST04 at 1250 m");
        assertThat(setup("RESET TEST(40)=0.0\n" + FILE).layers())
                .isEqualTo(setup(FILE).layers());
    }

    @Test
    void theTestValuesOfMagnitudesAreHandedOn() throws IOException {
        assertThat(NetworkSetups.seisanTests(Files.writeString(folder.resolve("f"), FILE)))
                .map(setting -> setting.key() + " " + setting.text())
                .containsExactly("TEST(08) 2.5", "TEST(76) 1.11");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "31.0 |  3.0 |f:13: the top is 3; expected a depth from 12",
                "3.50 B|7.50 B|f:12: Vs is 7.5",
                "5.500|5,5x0|f:11:",
                "2200. 1.74|2200. 0.58|f:15: found \"10.0 1100.2200. 0.58\"; expected the control line",
                "1250  0.20|1250 200.0|f:5: the delay of ST04 is 200"
            })
    void aFaultInTheCrustOrADelayNamesItsLineAndCostsNoStation(String right, String wrong, String message) {
        String text = FILE.replace(right, wrong);

        assertThatThrownBy(() -> setup(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
        assertThat(positions(new Sample(text))).hasSize(4);
    }

    @Test
    void aDamagedStationIsLeftOutByName() {
        Sample sample = new Sample(FILE.replace("4612.62N", "46l2.62N").replace("6.00   712", "6.00   772"));

        assertThat(positions(sample)).hasSize(3);
        assertThat(sample.warnings())
                .contains("f:5: \"ST04\" is left out", "f:7: \"FIVER\" is left out: the longitude minutes");
    }

    @Test
    void anElevationThatRunsIntoTheDelayIsNotCutOff() {
        Sample sample = new Sample(FILE.replace("712.00  300", "712.00E-4682"));

        assertThat(positions(sample)).noneMatch(position -> position.startsWith("FIVER"));
        assertThat(sample.warnings()).contains("f:7: \"FIVER\" is left out: the elevation in columns 24-27");
    }

    @Test
    void itIsToldFromADeckOnlyByWhatNoDeckHas() {
        String deck =
                "RESET TEST(02)=500.0\n\n  ST044612.62N  723.89 1250\n\n  5.500  0.000\n  8.050 31.000\n\n  10. 100. 200. 1.74\n";

        assertThat(formatOf(deck)).isEqualTo(StationFormat.CARDS);
        assertThat(formatOf(deck.replace("(02)", "(57)") + "ST04IPU0 240301125957.31\n"))
                .isEqualTo(StationFormat.CARDS);
        assertThat(List.of(
                        deck + "TES\n",
                        deck.replace("(02)", "(57)"),
                        deck.replace("31.000", "31.000       N"),
                        deck.replace("31.000", "31.000  4.600"),
                        deck.replace("12.62", "12620")))
                .map(text -> positions(new Sample(text)))
                .containsOnly(List.of("ST04 46.21033 7.39817 1250"));
        assertThat(StationFormat.find(new FileStart(InputFile.of("DAT/STATION0.HYP", deck.getBytes(UTF_8)))))
                .isEqualTo(StationFormat.SEISAN);
    }

    @Test
    void aListLongerThanTheStartOfAFileKeepsItsCrust() throws IOException {
        String more = IntStream.range(0, 12_000)
                .mapToObj(i -> " " + (10_000 + i) + "4612.62N  723.89E1250\n")
                .collect(Collectors.joining());

        assertThat(setup(FILE.replace("- OB01", more + "- OB01")).layers())
                .isEqualTo(setup(FILE).layers());
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void theSouthernAlpsHaveTheirPublishedStationsAndLayers() throws IOException {
        String text = Files.readString(TestData.external("public/nordic/STATION0.HYP"));
        Crust crust =
                setup(text.replace("TEST(40)=1.0", "TEST(40)=0.0")).layers().crust();

        assertThat(positions(new Sample(text)))
                .hasSize(29)
                .contains(
                        "GCSZ -43.31600 170.32673 210",
                        "MTFO -43.51240 170.00348 1216",
                        "NZ01 -44.49800 165.00198 -4682");
        assertThat(crust.topsKm()).containsExactly(0.0, 5.0, 35.0, 48.0);
        assertThat(crust.vpKmS()).containsExactly(5.5, 6.0, 6.8, 8.0);
        assertThat(crust.vpVs()).isEqualTo(1.7);
        assertThat(setup(text).layers().crust().topsKm()).containsExactly(-1.59, 3.41, 33.41, 46.41);
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void bergenHasItsPublishedStationsAndLayers() throws IOException {
        String text = Files.readString(TestData.external("public/nordic2/STATION0.HYP"));
        Crust crust = setup(text).layers().crust();

        assertThat(positions(new Sample(text))).hasSize(16).contains("BAS17 60.18400 5.36750 105");
        assertThat(crust.vpKmS()).hasSize(6).startsWith(6.2);
        assertThat(crust.vpVs()).isEqualTo(1.74);
    }
}
