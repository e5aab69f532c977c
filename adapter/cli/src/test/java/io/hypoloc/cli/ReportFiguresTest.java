package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.testkit.Scenario;
import io.hypoloc.testkit.Synthetic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures show the data in true measure, and say what they leave out. */
@ExtendWith(Browser.Shared.class)
class ReportFiguresTest {
    private final Browser browser;

    @TempDir
    private Path folder;

    ReportFiguresTest(Browser browser) {
        this.browser = browser;
    }

    /** Thirty events on a line that plunges at 45 degrees toward the azimuth 60. */
    private Path plungingLine() throws IOException {
        return Pages.of(folder, 30, i -> Pages.event(i, i * Math.sin(Math.toRadians(60)), i * 0.5, 2 + i, 1.0));
    }

    /** How far the first section's last dot lies to the right of its first, and below it. */
    private double[] runAndDrop() {
        List<Browser.Box> dots = browser.boxes("#sections .section .events path");
        return new double[] {
            dots.get(29).x() - dots.get(0).x(), dots.get(29).y() - dots.get(0).y()
        };
    }

    private double dipDeg() {
        double[] way = runAndDrop();
        return Math.toDegrees(Math.atan2(way[1], way[0]));
    }

    @ParameterizedTest
    @ValueSource(ints = {Browser.DESKTOP, Browser.PHONE})
    void aSectionFollowsTheEpicentresAtTrueScaleAndTakesAnyAzimuth(int widthPx) throws IOException {
        browser.open(plungingLine(), widthPx);
        assertThat(browser.find("[name=azimuth]").getDomProperty("value")).isEqualTo("60");
        assertThat(browser.text("#sections text"))
                .contains("Distance toward 60°, km", "Distance toward 150°, km", "True scale");
        assertThat(dipDeg()).isCloseTo(45, within(0.1));
        // Seen 60 degrees off its trend, the line is half as long and as deep as before.
        browser.set("azimuth", "120");
        assertThat(dipDeg()).isCloseTo(Math.toDegrees(Math.atan(2)), within(0.1));
        browser.set("azimuth", "240");
        assertThat(dipDeg()).isCloseTo(135, within(0.1));
        browser.assertQuiet();
    }

    @Test
    void anExaggerationThatIsSetIsDrawnAndSaved() throws IOException, InterruptedException {
        browser.open(plungingLine());
        browser.set("exaggeration", "3");
        assertThat(dipDeg()).isCloseTo(Math.toDegrees(Math.atan(3)), within(0.1));
        assertThat(browser.save("sections")).contains("Vertical exaggeration 3×", "Each section has 30 events");
        browser.set("exaggeration", "0");
        assertThat(browser.find("[name=exaggeration]").getDomProperty("value")).isEqualTo("0.001");
        browser.assertQuiet();
    }

    @Test
    void aFlatCatalogueIsExaggeratedByTheFactorThatItsSectionsState() throws IOException {
        browser.open(Pages.of(folder, 30, i -> Pages.event(i, 20 * i, 0, 0.2 * i, 1.0)));
        double[] way = runAndDrop();
        double factor =
                Double.parseDouble(browser.text("#sections .exaggeration").replaceAll("[^\\d.]", ""));
        assertThat(factor).isGreaterThan(1).isCloseTo(100 * way[1] / way[0], within(0.1));
    }

    @Test
    void aNarrowSectionCountsWhatItHas() throws IOException {
        browser.open(plungingLine());
        browser.set("width", "10");
        assertThat(browser.text("#sections figcaption")).contains("10 km wide", "X–X′ has 30 and Y–Y′ has 10");
        assertThat(browser.texts("#sections .events path")).hasSize(40);
    }

    @Test
    void theSectionsHoldDeepEventsAndPointToAnAbsurdOne() throws IOException {
        browser.open(Pages.of(
                folder, 300, i -> Pages.event(i, i % 20, i / 20, i == 0 ? 900 : i < 4 ? 50 + i : 5 + i % 16, 1.0)));
        assertThat(browser.texts("#sections .events path")).hasSize(2 * 299);
        assertThat(browser.texts("#sections .beyond path")).hasSize(2);
        assertThat(browser.text("#sections figcaption")).contains("at the arrowheads: 1 event at 900 km");
        browser.find("[name=all-depths]").click();
        assertThat(browser.texts("#sections .events path")).hasSize(2 * 300);
        browser.assertQuiet();
    }

    @Test
    void dotsGrowWithMagnitudeAndTimeHasDepthAndMagnitude() throws IOException {
        browser.open(Pages.of(folder, 5, i -> Pages.event(i * i, i, 0, 5 + i, i == 4 ? "" : 4 - i)));
        List<Browser.Box> dots = browser.boxes("#map .events path").stream()
                .sorted(Comparator.comparingDouble(Browser.Box::x))
                .toList();
        for (int i = 1; i < 4; i++) {
            assertThat(dots.get(i - 1).width() / dots.get(i).width()).isGreaterThan(1.3);
        }
        assertThat(browser.texts("#map .key text")).contains("ML 1", "ML 4", "no magnitude");
        assertThat(browser.text("#timeline text")).contains("Depth, km", "Magnitude, ML", "Origin time, UTC");
        assertThat(browser.text("#timeline figcaption")).contains("Without a magnitude: 1 event");
        for (String panel : List.of("depth", "magnitude")) {
            // The events are 0, 1, 4 and 9 days late, and each is a km deeper and a unit smaller than the one before.
            List<Browser.Box> points = browser.boxes("#timeline ." + panel + " .events path");
            assertThat(points).hasSize(panel.equals("depth") ? 5 : 4);
            assertThat((points.get(3).x() - points.get(0).x())
                            / (points.get(1).x() - points.get(0).x()))
                    .isCloseTo(9, within(0.02));
            assertThat(points.get(3).y() - points.get(0).y())
                    .isPositive()
                    .isCloseTo(3 * (points.get(1).y() - points.get(0).y()), within(0.1));
        }
        browser.assertQuiet();
    }

    @Test
    void stationsLieUnderTheEpicentres() {
        browser.open(Pages.ofRelocation(Cli.EXAMPLES, folder));
        assertThat(
                        browser.evaluate(
                                "[...document.querySelectorAll('#map :is(.station, .events)')].map(node => node.getAttribute('class')).join(' ')"))
                .isEqualTo("station ".repeat(12) + "events");
    }

    @Test
    void aStationWithTwoWildPicksDoesNotSetTheScaleOfAll() throws IOException {
        Synthetic.write(Scenario.EXAMPLE, folder, 12);
        Path events = folder.resolve("events.xml");
        List<String> wild = Pattern.compile("<pickID>(Pick/\\d+/ST01/P)<")
                .matcher(Files.readString(events))
                .results()
                .map(found -> found.group(1))
                .limit(2)
                .toList();
        Files.writeString(
                events,
                Files.readString(events)
                        .replaceAll(
                                "<arrival><pickID>(?!(" + String.join("|", wild) + ")<)Pick/\\d+/ST01/.*?</arrival>",
                                ""));
        Pages.delay(folder, String.join("|", wild), 20);
        browser.open(Pages.ofRelocation(folder, folder, Pages.ROBUST));
        assertThat(Pages.ticks(browser, "#stations .left")).isNotEmpty().allMatch(seconds -> Math.abs(seconds) < 0.5);
        assertThat(browser.text("#stations figcaption"))
                .containsPattern("XX.ST01 P \\+(19|20)\\.\\d\\d s \\(2 picks\\)");
        assertThat(browser.texts("#stations .beyond path")).isNotEmpty();
    }

    @Test
    void manyStationsTakeSeveralPagesOnAPhone() throws IOException {
        Synthetic.write(Scenario.EXAMPLE.withStations(24), folder, 12);
        browser.open(Pages.ofRelocation(folder, folder), Browser.PHONE);
        List<String> first = browser.texts("#stations .bottom text");
        browser.find("#fit .pager button:nth-child(2)").click();
        assertThat(first).hasSize(12);
        assertThat(browser.texts("#stations .bottom text")).hasSize(12).doesNotContainAnyElementsOf(first);
    }

    @Test
    void theCrustsRatioStandsBesideThatOfThePicksAndDelaysAreNamedAlsoFromAStoredResult() throws IOException {
        Path delays = Files.writeString(folder.resolve("delays.csv"), "station,delay_s\nST01,0.3\nST02,-0.2\n");
        browser.open(Pages.ofRelocation(Cli.EXAMPLES, folder, "--set", "POS=1.65", "--delays", delays));
        assertThat(browser.texts("header p")).contains("Crust: profile.conf, 4 layers, Vp/Vs 1.65.");
        for (boolean isStored : List.of(false, true)) {
            if (isStored) {
                Cli.run("report", folder.resolve("out.xml"), "-o", folder.resolve("later.html"))
                        .succeeded();
                browser.open(folder.resolve("later.html"));
            }
            // The examples were made with 1.78.
            assertThat(browser.text("#wadati .key text"))
                    .matches("picks: Vp/Vs = 1\\.7[6-9]\\d ± .* crust used: Vp/Vs = 1\\.65");
            assertThat(browser.texts("header p")).contains("Station delays were used, at 2 of 12 stations.");
        }
        browser.open(Pages.ofRelocation(Cli.EXAMPLES, folder));
        assertThat(browser.texts("header p")).contains("No arrival has a station delay.");
    }
}
