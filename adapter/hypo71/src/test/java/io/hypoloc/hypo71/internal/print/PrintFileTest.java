package io.hypoloc.hypo71.internal.print;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintFileTest {
    private static String text(String file) {
        try {
            return Files.readString(TestData.reference(file), ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> hypocentres(String text) {
        return ClassicResults.read("f", text, text.lines(), 1960, Log.SILENT).stream()
                .map(found -> List.of(found.time(), found.latitudeDeg(), found.longitudeDeg(), found.depthKm())
                        .toString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "05-trace-stations,2",
        "06-trace-regression,3",
        "14-run-again,4",
        "19-first-motions,3",
        "21-auxiliary-rms,2",
        "27-south-west,3",
        "31-card-handling,6"
    })
    void printAndPunchFileGiveTheSameSolutionsHoweverTheyWereSaved(String name, int count) {
        String print = text("engine/" + name + "/HYPO71.PRT");
        assertThat(hypocentres(print))
                .hasSize(count)
                .isEqualTo(hypocentres(text("engine/" + name + "/HYPO71.OUT")))
                .isEqualTo(hypocentres(print.replaceAll(" *\n", "\r\n")))
                .isEqualTo(hypocentres(print.replace(" ", "\u00C2\u00A0")))
                .isEqualTo(hypocentres(print.replace(" 0.", "  .").replace("-0.", " -.")));
    }

    @Test
    void aFileWhoseColumnsWereShiftedIsRefused() {
        assertThatThrownBy(() ->
                        hypocentres(text("engine/01-half-space/HYPO71.PRT").replace("\n", "\n> ")))
                .hasMessageContaining("reformatted");
    }

    @Test
    void aFirstMotionPlotIsNotReadAsStations() {
        assertThat(PrintFile.parse("f", text("engine/19-first-motions/HYPO71.PRT"))
                        .events())
                .allMatch(event -> ((Printed.Solved) event)
                        .table().stream().allMatch(line -> line.station().matches("S0\\d\\d")));
    }

    @Test
    void theFalseLineAfterInsufficientDataIsNoSolution() {
        assertThat(PrintFile.parse("f", text("engine-faults/10-all-beyond-far/HYPO71.PRT"))
                        .events())
                .extracting(event -> event.getClass().getSimpleName())
                .containsExactly("Insufficient", "Solved");
        assertThat(PrintFile.parse("f", text("engine-faults/35-projection-flips-sign/HYPO71.PRT"))
                        .events())
                .singleElement()
                .isInstanceOf(Printed.Solved.class);
    }

    @Test
    void hourMinusOneAndSixtyMinutesAreUnderstood() {
        assertThat(hypocentres(text("engine-faults/12-hour-boundary/HYPO71.PRT"))
                        .get(0))
                .startsWith("[2024-02-29T23:59:58.980Z");
        assertThat(hypocentres(text("engine-faults/30-sixty-minutes/HYPO71.PRT"))
                        .get(0))
                .contains("Z, 45.0, ");
    }

    @Property(seed = "17", tries = 300)
    void aFileCutAnywhereGivesItsFirstSolutionsOrAnErrorButNeverOtherOnes(
            @ForAll @IntRange(min = 1500, max = 9000) int length) {
        String print = text("engine/16-delays-and-clocks/HYPO71.PRT");
        try {
            List<String> some = hypocentres(print.substring(0, Math.min(length, print.length())));
            assertThat(some).isEqualTo(hypocentres(print).subList(0, some.size()));
        } catch (InputException e) {
            assertThat(e).hasMessageMatching("f:\\d+: .*");
        }
    }

    @Test
    void aDateThatLostItsBlanksIsRestoredOrRefused() {
        String line = "%6s 1511 50.81 43-47.05   7-34.65  12.70        15 199  5.4 0.24  1.1  0.8 C1";
        assertThat(hypocentres(String.format(line, "95422")).get(0)).startsWith("[1995-04-22T");
        assertThatThrownBy(() -> hypocentres(String.format(line, "95311") + "\n" + String.format(line, "99999")))
                .hasMessageContaining("f:2: the date 99999");
        Summary summary = Summary.punched(String.format(line, "1015"), false, false);
        assertThat(new CardDates(List.of("STA IP 0 10 1 5151152.00"), 1960).hourStart(summary))
                .isEqualTo("2010-01-05T15:00:00Z");
    }
}
