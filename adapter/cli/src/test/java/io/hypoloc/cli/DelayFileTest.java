package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.hypo71.Hypo71;
import io.hypoloc.hypo71.internal.search.Hypo71Locator;
import io.hypoloc.model.Locator;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.DelayTable;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.testkit.Scenario;
import io.hypoloc.testkit.Synthetic;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading and applying the file that STATION_DELAYS names. */
class DelayFileTest {
    private static final String CLEAN = "network,station,delay_s\nXX,ST01,0.3\nXX,ST02,-0.125\n";

    @TempDir
    private Path folder;

    @BeforeEach
    void writeCatalogue() throws IOException {
        Synthetic.write(Scenario.LOCAL.withStations(8), folder, 3, Map.of("ST01", 0.3, "ST02", -0.125));
        Files.writeString(folder.resolve("profile.conf"), "STATION_DELAYS = delays.csv\n", StandardOpenOption.APPEND);
    }

    private Cli relocateWith(String delays, Object... options) throws IOException {
        Files.writeString(folder.resolve("delays.csv"), delays);
        return Cli.run(Cli.synthetic(folder), options);
    }

    private static StationDelays read(String text, List<String> warnings) {
        return DelayTable.read(
                new io.hypoloc.formats.internal.csv.CsvSource("d.csv", text),
                (place, message) -> warnings.add(place + ": " + message));
    }

    @Test
    void theTrueDelaysGiveTheResultOfAnEarthWithoutThem(@TempDir Path plain) throws IOException {
        Synthetic.write(Scenario.LOCAL.withStations(8), plain, 3);
        List<Map<String, String>> expected =
                Cli.run(Cli.synthetic(plain), "--format=csv").rows();
        List<Map<String, String>> found =
                relocateWith(CLEAN, "--format=csv").succeeded().rows();
        List<Map<String, String>> off =
                relocateWith(CLEAN, "--format=csv", "--set=STATION_DELAYS=none").rows();

        for (int i = 0; i < expected.size(); i++) {
            double rmsS = Double.parseDouble(expected.get(i).get("rms_s"));
            // The picks are rounded otherwise on the cards, which can change a last digit.
            assertThat(Double.parseDouble(found.get(i).get("rms_s"))).isCloseTo(rmsS, within(0.011));
            assertThat(Double.parseDouble(off.get(i).get("rms_s"))).isGreaterThan(rmsS + 0.02);
            assertThat(List.of(found.get(i).get("notes"), off.get(i).get("notes")))
                    .containsExactly("delays", "");
        }
    }

    @Test
    void aDelayIsOnItsStationCardAndOnItsArrivals() throws IOException {
        Path arrivals = folder.resolve("arrivals.csv");
        Cli run = relocateWith(CLEAN, "--keep-runs", folder.resolve("runs"), "--arrivals", arrivals)
                .succeeded();

        assertThat(Files.readAllLines(folder.resolve("runs/Origin_1/run-1.INP")))
                .filteredOn(card -> card.matches("  ST0[123].*"))
                .extracting(card -> card.substring(2, 6) + card.substring(27, 33))
                .containsExactlyInAnyOrder("ST01  0.30", "ST02-0.125", "ST03  0.00");
        assertThat(Cli.rows(arrivals))
                .extracting(row -> row.get("station") + row.get("phase") + " " + row.get("delay_s"))
                .contains("ST01P 0.3", "ST01S 0.519", "ST03P ");
        assertThat(run.out()).contains("<phase>S</phase><timeCorrection>0.519</timeCorrection>");
        assertThat(run.err())
                .contains("3 events located with station delays", "3 events with a station that the delay file lacks");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "station,delay\nST01,+.3\nST02,-0.125",
                "\uFEFFDelays of 2024;;\r\n\r\nStation;P delay (s);Note\r\nst01;0,3;soft\r\n;;\r\nst02;\u22120,125;rock\r\n",
                "# typed\nsta\tdelay_s\nXX.ST01.00\t0.30\n XX.ST02 \t-1.25e-1\n",
                "net,sta,loc,delay\nXX.,\uFF33T01,0,0.3\nXX,ST01,,0.9\n*,ST02,*,-0.125\n*,ST02,*,-0.125\n"
            })
    void aFileAsUsersSaveOrTypeItGivesTheSameResult(String delays) throws IOException {
        assertThat(relocateWith(delays, "--format=csv").succeeded().out())
                .isEqualTo(relocateWith(CLEAN, "--format=csv").out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ST01,0.3 | delays.csv: found no header",
                "station,delay_ms/ST01,30 | with delays in seconds",
                "station,delay/ST01,300 | delays.csv:2: the delay of ST01 is 300; expected seconds",
                "station,delay/ST01,0,3 | delays.csv:2: the row has 3 cells",
                "station,delay/ST01,late | delays.csv:2: delay_s is \"late\"",
                "station,delay/ST01,NaN | delays.csv:2: delay_s is \"NaN\"",
                "station,delay/,0.3 | delays.csv:2: the station is \"\"",
                "station,delay/ST01,0.3/st01,0.2 | delays.csv:3: st01 has the delay 0.2 s here and 0.3 s at",
                "network,station,delay/YY,XX.ST01,0.3 | another network"
            })
    void aFaultyFileIsRefusedWithItsLine(String lines, String message) throws IOException {
        relocateWith(lines.replace('/', '\n')).assertRefused(2, message);
    }

    @Test
    void aMissingFileIsAnErrorOfTheProfile() {
        Cli.run(Cli.synthetic(folder)).assertRefused(2, "profile.conf:10: STATION_DELAYS names", "does not exist");
        assertThat(Cli.run("check", "--profile", folder.resolve("profile.conf")).status())
                .isOne();
    }

    @Test
    void whatHasNoEffectIsSaid() throws IOException {
        assertThat(relocateWith("station,phase,delay\nSTO1,P,0.3\nST02,Lg,0.5\nST03,P,\n")
                        .succeeded()
                        .err())
                .contains(
                        "delays.csv:2: the delay of STO1 serves no station",
                        "delays.csv:3: delays of other phases than P and S are ignored",
                        "delays.csv:4: ST03 has no value");
        assertThat(relocateWith(CLEAN, "--locator=FixedHypocenter", "--profile=layered/synthetic")
                        .succeeded()
                        .err())
                .contains("3 events located with station delays", "3 events with a station that the delay file lacks");
    }

    @Test
    void aRowOfPhaseSMeansWhatTheColumnMeans() throws IOException {
        assertThat(relocateWith("station,phase,delay\nST01,Sg,0.2\nST01,P,0.3\n", "--format=csv")
                        .succeeded()
                        .out())
                .isEqualTo(relocateWith("station,delay,s_delay_s\nST01,0.3,0.2\n", "--format=csv")
                        .out())
                .isNotEqualTo(relocateWith("station,delay\nST01,0.3\n", "--format=csv")
                        .out());
    }

    @Test
    void theOptionReplacesTheProfilesFileInEveryCommand() throws IOException {
        Path other = Files.writeString(folder.resolve("other.csv"), "station,delay,s_delay_s\nST01,0.3,0.2\nGONE,1,\n");
        Object[] inputs = Arrays.copyOfRange(Cli.synthetic(folder), 1, 6);
        assertThat(Cli.run("relocate", inputs, "--delays", other).succeeded().out())
                .contains("<timeCorrection>0.2<");
        assertThat(Cli.run("check", inputs[0], inputs[1], "--delays", other)
                        .succeeded()
                        .out())
                .contains("0 errors");
        assertThat(Cli.run("check", "--delays", "absent.csv").out()).contains("error: absent.csv");
        Cli deck =
                Cli.run("convert", inputs, "--format=deck", "--delays", other).succeeded();
        assertThat(deck.out()).containsPattern("ST01.*  0\\.30");
        assertThat(deck.err()).contains("the S times are moved");
        assertThat(Cli.run("cluster", inputs, "--travel-times=layered/synthetic", "--delays", other)
                        .succeeded()
                        .err())
                .contains("GONE serves no station");
        Cli.run("delays", inputs, "--delays", other).assertRefused(2, "--delays is no option");
    }

    @Test
    void theLibraryReadsTheFileToo() throws IOException {
        Files.writeString(folder.resolve("delays.csv"), CLEAN);
        try (Locator locator = Hypo71.locator(folder.resolve("profile.conf"), TestData.engine())) {
            assertThat(((Hypo71Locator) locator).delays().delayS(new SensorId("XX", "ST01", "00")))
                    .isEqualTo(0.3);
        }
    }

    @Test
    void theMostExactRowWinsAndTwoNetworksAreNotGuessedBetween() {
        StationDelays delays =
                read("station,delay\nA,1\nXX.A,2\nXX.A.10,3\nXX.A.--,4\nXX.B,1\nYY.B,2\nYY.C,1", new ArrayList<>());

        assertThat(List.of(
                        new SensorId("YY", "A", "10"),
                        new SensorId("XX", "A", "00"),
                        new SensorId("XX", "A", "10"),
                        new SensorId("XX", "A", ""),
                        new SensorId("", "B", ""),
                        new SensorId("", "C", ""),
                        new SensorId("XX", "C", "")))
                .extracting(delays::delayS)
                .containsExactly(1.0, 2.0, 3.0, 4.0, null, 1.0, null);
    }

    @Test
    void aLabelThatJoinsNetworkAndStationNamesThatStation() {
        StationDelays delays = read("station,delay\nCX.PB01,1\nCXPB02,2", new ArrayList<>());

        assertThat(List.of(
                        new SensorId("", "CX_PB01", ""),
                        new SensorId("CX", "PB02", ""),
                        new SensorId("YY", "PB02", "")))
                .extracting(delays::delayS)
                .containsExactly(1.0, 2.0, null);
    }

    @Property(seed = "1", tries = 200)
    void anyDelayReadsBackWithEitherDecimalMark(
            @ForAll @IntRange(min = -60_000, max = 60_000) int milliseconds, @ForAll boolean comma) {
        String value = BigDecimal.valueOf(milliseconds, 3).toPlainString();
        List<String> warnings = new ArrayList<>();
        StationDelays delays = read("station;delay\nA;" + (comma ? value.replace('.', ',') : value), warnings);

        assertThat(delays.delayS(new SensorId("XX", "A", ""))).isEqualTo(milliseconds / 1000.0);
        assertThat(warnings).hasSize(Math.abs(milliseconds) > 5000 ? 1 : 0);
    }
}
