package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reports of a comparison and of a calibration. */
@ExtendWith(Browser.Shared.class)
class ReportKindsTest {
    private final Browser browser;

    @TempDir
    private Path folder;

    ReportKindsTest(Browser browser) {
        this.browser = browser;
    }

    /** Event 0 moves 3 km east, 4 km south and 2 km down. Event 1 stays; 2 is only in A, and 3 only in B. */
    private Path comparison() throws IOException {
        Path a = Pages.catalogue(
                folder.resolve("a.csv"),
                Stream.of(Pages.event(0, 0, 0, 5, ""), Pages.event(1, 9, 0, 5, ""), Pages.event(2, 0, 9, 7, "")));
        Path b = Pages.catalogue(
                folder.resolve("b.csv"),
                Stream.of(Pages.event(0, 3, -4, 7, ""), Pages.event(1, 9, 0, 5, ""), Pages.event(3, 9, 9, 7, "")));
        Path page = folder.resolve("report.html");
        assertThat(Cli.run("compare", a, b, "--report", page).status()).isEqualTo(1);
        return page;
    }

    @ParameterizedTest
    @ValueSource(ints = {Browser.DESKTOP, Browser.PHONE})
    void aComparisonStatesBothPositionsAndHighlightsTheChosenMove(int widthPx) throws IOException {
        browser.open(comparison(), widthPx);
        assertThat(browser.texts("#events th"))
                .containsSequence(
                        "Latitude, A",
                        "Longitude, A",
                        "Depth A, km",
                        "Latitude, B",
                        "Longitude, B",
                        "Depth B, km",
                        "Move, km",
                        "Toward, °");
        assertThat(browser.texts("#events tr:first-child td"))
                .containsSequence("0.0000", "20.0000", "5.00", "-0.0360", "20.0270", "7.00")
                .contains("143");
        assertThat(browser.texts(".chosen .shift")).isEmpty();
        browser.find("#events td").click();
        assertThat(browser.texts("#detail .facts div"))
                .contains("A0.0000° 20.0000°E, 5.00 km deep", "B0.0360°S 20.0270°E, 7.00 km deep")
                .anyMatch(fact -> fact.matches("Move(4\\.9\\d|5\\.00) km toward 143° \\(SE\\), 2\\.00 km down"));
        Browser.Box arrow = browser.box("#map .chosen .shift");
        Browser.Box ring = browser.box("#map .ring");
        assertThat((ring.x() - arrow.left()) / (ring.y() - arrow.top())).isCloseTo(0.75, within(0.02));
        assertThat(browser.texts("#sections .chosen .shift")).hasSize(2);
        assertThat(browser.texts("#events [aria-current] td")).startsWith("e0");
        Pages.assertLegible(browser);
        browser.assertQuiet();
    }

    @Test
    void anEventThatIsOnlyInAHasItsOwnSymbolAndNoPositionInB() throws IOException {
        browser.open(comparison());
        assertThat(browser.texts("#events tr:nth-child(3) td"))
                .startsWith("e2")
                .containsSequence("0.0809", "20.0000", "7.00", "", "", "")
                .endsWith("only in A");
        assertThat(browser.texts("#events tr:nth-child(4) td"))
                .startsWith("e3")
                .containsSequence("", "", "", "0.0809", "20.0809", "7.00");
        assertThat(browser.texts("#map .key text")).contains("in both, at B", "only in A", "only in B");
        // A dot has no corners, a cross has eight and a diamond four.
        assertThat(
                        browser.evaluate(
                                "[...document.querySelectorAll('#map .events path')].map(path => path.getAttribute('d').split('L').length).join()"))
                .isEqualTo("1,1,8,4");
    }

    @ParameterizedTest
    @ValueSource(ints = {Browser.DESKTOP, Browser.PHONE})
    void aCalibrationRepeatsTheWarningsAndStatesTruthMisfitAndShift(int widthPx) throws IOException {
        // The truths ask for shifts to the east of 0.01 and 0.03 degrees, so each is missed by 0.01 degrees, which is
        // 1.11 km.
        Path page = folder.resolve("report.html");
        Cli run = calibrate(page, 2, "e0,e,0,20.01,1,1,0\ne1,e,0.001,20.03,1,1,0\n");
        browser.open(page, widthPx);
        List<String> warned = run.err()
                .lines()
                .filter(line -> line.contains("warning: "))
                .map(line -> line.replaceFirst(".*?warning: ", "") + ".")
                .toList();
        assertThat(warned).anyMatch(line -> line.contains("may be too small"));
        assertThat(browser.texts("#warnings li"))
                .usingElementComparator(String.CASE_INSENSITIVE_ORDER)
                .isEqualTo(warned);
        assertThat(browser.texts("header p")).contains("The calibration shift is 2.23 km toward 90° (E).");
        assertThat(browser.texts("#truths tr:first-child td")).startsWith("e0", "0.0000", "20.0100", "1.113", "90");
        assertThat(browser.texts("#truths tr:last-child td")).startsWith("e1", "0.0010", "20.0300", "1.113", "270");
        browser.find("#truths td").click();
        assertThat(browser.text("#detail .facts div"))
                .contains("Ground truth0.0000° 20.0100°E", "Misfit1.11 km toward 90° (E)");
        Pages.assertLegible(browser);
        browser.assertQuiet();
    }

    @Test
    void theFrameHoldsEveryStarHoweverFarItLiesFromTheCluster() throws IOException {
        Path page = folder.resolve("report.html");
        calibrate(page, 60, "e0,e,0,20,1,1,0\ne1,e,0.001,20,1,1,0\ne2,e,0.6,20.9,1,1,0\n");
        browser.open(page);
        for (int view = 0; view < 2; view++) {
            Browser.Box frame = browser.box("#map .frame");
            assertThat(browser.boxes("#map .truth")).hasSize(3).allMatch(frame::holds);
            browser.press("Epicentres");
        }
    }

    /** The cluster runs north from the equator in steps of 0.001 degrees. */
    private Cli calibrate(Path page, int events, String truths) throws IOException {
        String errors = "semi_major_km,semi_minor_km,minor_azimuth_deg\n";
        Path cluster = Files.writeString(
                folder.resolve("cluster.csv"),
                IntStream.range(0, events)
                        .mapToObj(i ->
                                "e" + i + "," + Instant.ofEpochSecond(86_400L * i) + "," + i / 1000.0 + ",20,5,1,1,0\n")
                        .collect(Collectors.joining("", "id,time,latitude,longitude,depth_km," + errors, "")));
        Path truth = Files.writeString(folder.resolve("truth.csv"), "id,kind,latitude,longitude," + errors + truths);
        return Cli.run("calibrate", "--cluster", cluster, "--ground-truth", truth, "-o", folder, "--report", page)
                .succeeded();
    }
}
