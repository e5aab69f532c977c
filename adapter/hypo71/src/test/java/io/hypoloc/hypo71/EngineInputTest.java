package io.hypoloc.hypo71;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.hypoloc.hypo71.internal.print.Summary;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.testkit.Crust;
import io.hypoloc.testkit.TestData;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EngineInputTest {
    private static final String DECK = deck("02-half-space-trace");

    private static String deck(String name) {
        return EngineRun.read(TestData.reference("engine/" + name + "/HYPO71.INP"));
    }

    static Stream<String> savedOtherwise() {
        return Stream.of(
                DECK.replace("\n", "\r\n"),
                DECK.replace('\n', '\r'),
                "\u00EF\u00BB\u00BF" + DECK,
                DECK + "\u001A",
                DECK.replaceAll("(?m) +$", ""),
                DECK.stripTrailing(),
                DECK.replaceAll("(\\d)N", "$1n").replaceAll("(?m)^(  S.{19})E", "$1e"));
    }

    @ParameterizedTest
    @MethodSource("savedOtherwise")
    void aDeckSavedAnotherWayGivesTheSameFiles(String deck) {
        assertThat(EngineRun.of(deck)).isEqualTo(EngineRun.of(DECK));
    }

    @Test
    void eachSolutionIsALineOfEnglish() {
        assertThat(EngineRun.of(deck("01-half-space")).output())
                .isEqualTo(
                        "240301 01:02:39.03 located at 44.3290 N, 11.3872 E, depth 17.11 km; RMS 0.01 s from 8 readings, gap 86, quality A\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RESET TEST(21)=1.|01 to 20",
                "RESET TEST(3)=1.|the TEST number",
                "RESET TEST(03)=0,2|the TEST value",
                "My network|expected HEAD"
            })
    void aBadSetUpCardStopsTheRunWithItsLine(String card, String message) {
        EngineRun run = EngineRun.of("HEAD    text in any column\n" + card + "\n" + DECK);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.errors()).hasLineCount(1).contains("HYPO71.INP:2: ", message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "nothing.inp|2|cannot read the deck nothing.inp",
                "HYPO71.INP;./HYPO71.INP|3|its own name",
                "HYPO71.INP;no/folder|3|cannot write no/folder",
                "HYPO71.INP;/dev/full|3|No space"
            })
    void aFileThatCannotBeUsedIsOneLine(String names, int status, String message) {
        assumeTrue(!names.contains("/dev/") || Files.exists(Path.of("/dev/full")));
        EngineRun run = EngineRun.of(TestData.engine(), DECK, names.replace(';', '\n'));
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.errors()).hasLineCount(1).contains(message);
    }

    @Test
    void missingNamesAreDefaultsAndLongOnesAreUsedWhole() {
        assertThat(EngineRun.of(TestData.engine(), DECK, "").print()).contains("HYPO71.PUN");
        assertThat(EngineRun.of(TestData.engine(), DECK, "././././././././HYPO71.INP")
                        .solutions())
                .hasSize(2);
    }

    @Test
    void aBlankLongitudeLetterFarFromTheRestNamesTheUsgsDialect() {
        String deck = DECK.replaceFirst("(?m)^(  S003.{16})E", "$1 ");
        assertThat(EngineRun.of(deck).errors()).contains("S003", "--dialect usgs");
        assertThat(EngineRun.of(deck, "--dialect=usgs").summary(0).hypocenter(Instant.EPOCH))
                .isEqualTo(EngineRun.of(DECK).summary(0).hypocenter(Instant.EPOCH));
    }

    @Test
    void aHundredLayersOfOneSpeedAreAHalfSpace() {
        String layers = IntStream.range(0, 100)
                .mapToObj(i -> String.format(Locale.ROOT, "  6.000%7.3f\n", 0.3 * i))
                .collect(Collectors.joining());
        Summary layered = EngineRun.of(DECK.replace("   6.00   0.00\n", layers)).summary(0);
        assertThat(DECK).contains("   6.00   0.00\n");
        // Rays across layers are aimed only to 20 m, so the two searches differ by about that.
        assertThat(layered.depthKm()).isCloseTo(EngineRun.of(DECK).summary(0).depthKm(), within(0.1));
    }

    /** The echo of a reset card shows how the engine reads and writes a number; BigDecimal is the independent judge. */
    @Property(seed = "12", tries = 60)
    void numbersAreReadAndPrintedAsFortranDoes(
            @ForAll @IntRange(min = -9_999_999, max = 99_999_999) int digits,
            @ForAll @IntRange(min = 1, max = 7) int scale) {
        String text = BigDecimal.valueOf(digits, scale).toPlainString().replaceFirst("^(-?)0\\.", "$1.");
        String printed = (digits < 0 ? "-" : "")
                + new BigDecimal(Math.abs(Float.parseFloat(text)))
                        .setScale(4, RoundingMode.HALF_EVEN)
                        .toPlainString();
        String echo = EngineRun.of("RESET TEST(19)=" + text + "\n" + DECK)
                .print()
                .lines()
                .filter(line -> line.startsWith("  16 "))
                .toList()
                .get(1);
        assertThat(echo.substring(43, 52).strip()).isEqualTo(printed.length() > 9 ? "*********" : printed);
    }

    /** With a fixed solution the table shows the engine's travel times, which exact ray theory must confirm. */
    @Property(seed = "13", tries = 60)
    void travelTimesAgreeWithRayTheoryInAnyCrust(@ForAll long seed) {
        Random random = new Random(seed);
        List<Double> speeds = IntStream.range(0, 4)
                .mapToObj(i -> (30 + 10 * i + random.nextInt(25)) / 10.0)
                .toList();
        Crust crust = new Crust(speeds, List.of(0.0, 3.0, 11.0, 26.0));
        double depthKm = 0.3 + random.nextInt(40);
        StringBuilder stations = new StringBuilder("\n");
        StringBuilder phases = new StringBuilder();
        for (int i = 1; i <= 12; i++) {
            stations.append(String.format(Locale.ROOT, "  S%03d 0%5.2fN 10 0.00E%4d\n", i, 4.9 * i, 100 * i));
            phases.append(String.format(Locale.ROOT, "S%03dIP 0 200101120020.00\n", i));
        }
        IntStream.range(0, 4)
                .forEach(i -> stations.append(String.format(
                        Locale.ROOT,
                        "\n%7.3f%7.3f",
                        speeds.get(i),
                        crust.topsKm().get(i))));
        String print = EngineRun.of(stations + "\n\n   5. 900. 999. 1.75\n" + phases + "                 19\n"
                        + String.format(Locale.ROOT, "    0 0.00    0 0.00   10 0.00%5.2f\n", depthKm))
                .print();
        List<String> rows = print.lines().filter(line -> line.startsWith(" S0")).toList();
        assertThat(rows).hasSize(12);
        for (int i = 1; i <= 12; i++) {
            double distanceKm = Geodesy.course(0, 10, 4.9 * i / 60, 10).distanceKm();
            // 5 ms of rounding, 7 ms from aiming to 20 m, and as much again for rays taken to graze.
            assertThat(Double.parseDouble(rows.get(i - 1).substring(41, 47)))
                    .isCloseTo(crust.travelTimeS(distanceKm, depthKm, -0.1 * i), within(0.02));
        }
    }
}
