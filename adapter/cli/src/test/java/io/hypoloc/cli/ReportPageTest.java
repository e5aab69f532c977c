package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.testkit.Scenario;
import io.hypoloc.testkit.Synthetic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The report in a real browser. */
@ExtendWith(Browser.Shared.class)
class ReportPageTest {
    private final Browser browser;

    @TempDir
    private Path folder;

    ReportPageTest(Browser browser) {
        this.browser = browser;
    }

    private Path page() {
        return folder.resolve("report.html");
    }

    private List<Map<String, String>> relocate(Path inputs, Object... more) {
        List<Map<String, String>> rows = Cli.run(Cli.synthetic(inputs), "--format", "csv", "--report", page(), more)
                .succeeded()
                .rows();
        browser.open(page());
        return rows;
    }

    private void change(String file, String from, String to) throws IOException {
        Files.writeString(
                folder.resolve(file), Files.readString(folder.resolve(file)).replaceAll(from, to));
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @Test
    void drawsEveryPlotSortsTheTableAndOpensAnEvent() {
        List<Map<String, String>> rows = relocate(Cli.EXAMPLES);
        int arrivals = rows.stream()
                .mapToInt(row -> Integer.parseInt(row.get("used_phases")))
                .sum();
        assertThat(browser.texts("#sections .events path")).hasSize(2 * 12);
        for (String part : List.of(".events path", ".ellipses path", ".shifts path", ".station")) {
            assertThat(browser.texts("#map " + part)).hasSize(12);
        }
        assertThat(browser.texts("#residuals .points path")).hasSize(arrivals);
        assertThat(browser.texts("#stations .box")).hasSize(2 * 12);
        // The examples were made with 1.78.
        assertThat(Double.parseDouble(browser.texts("#wadati .key text").get(0).split(" ")[3]))
                .isCloseTo(1.78, within(0.03));
        for (String quantity : List.of("rms", "gap", "depth")) {
            assertThat(browser.texts("#histogram-" + quantity + " .bar")).isNotEmpty();
        }

        List<Map<String, String>> byDepth = rows.stream()
                .sorted(Comparator.comparingDouble(row -> -number(row, "depth_km")))
                .toList();
        browser.press("Depth, km");
        assertThat(browser.texts("#events td:first-child"))
                .endsWith(byDepth.get(0).get("id"));
        browser.press("Depth, km");
        assertThat(browser.texts("#events td:first-child"))
                .isEqualTo(byDepth.stream().map(row -> row.get("id")).toList());

        browser.find("#events tbody tr").click();
        assertThat(browser.find("#detail h2").getText())
                .isEqualTo(byDepth.get(0).get("id"));
        browser.find("#arrivals");
        assertThat(browser.texts("#arrivals tbody tr"))
                .hasSize(Integer.parseInt(byDepth.get(0).get("associated_phases")));

        browser.assertQuiet();
    }

    @Test
    void theMapKeepsDistancesAndEllipsesInProportionAcrossTheDateLineInTheFarNorth() throws IOException {
        Synthetic.write(Scenario.EXAMPLE.at(71, 179.99), folder, 8);
        List<Map<String, String>> rows = relocate(folder);
        browser.press("Epicentres");
        List<Browser.Box> ellipses = browser.boxes("#map .ellipses path");
        List<Double> pixelsPerKm = new ArrayList<>();
        for (int i = 1; i < rows.size(); i++) {
            Browser.Box first = ellipses.get(0);
            Browser.Box box = ellipses.get(i);
            Map<String, String> row = rows.get(i);
            Geodesy.Course way = Geodesy.course(
                    number(rows.get(0), "latitude"),
                    number(rows.get(0), "longitude"),
                    number(row, "latitude"),
                    number(row, "longitude"));
            double right = box.x() - first.x();
            double up = first.y() - box.y();
            assertThat(Geodesy.wrapDeg(Math.toDegrees(Math.atan2(right, up)) - way.azimuthDeg()))
                    .isCloseTo(0, within(1.0));
            pixelsPerKm.add(Math.hypot(right, up) / way.distanceKm());
            double azimuth = Math.toRadians(number(row, "ellipse_azimuth_deg"));
            pixelsPerKm.add(box.width()
                    / 2
                    / Math.hypot(
                            number(row, "ellipse_major_km") * Math.sin(azimuth),
                            number(row, "ellipse_minor_km") * Math.cos(azimuth)));
        }
        assertThat(Collections.max(pixelsPerKm) / Collections.min(pixelsPerKm)).isLessThan(1.02);
        browser.assertQuiet();
    }

    @Test
    void textFromTheInputStaysText() throws IOException {
        Synthetic.write(Scenario.EXAMPLE.withStations(6), folder, 3);
        for (String file : List.of("events.xml", "inventory.xml")) {
            change(file, "ode=\"ST01\"", "ode=\"&lt;script&gt;\"");
            change(file, "ode=\"XX\"", "ode=\"\"");
        }
        change("events.xml", "Origin/1", "&lt;/script&gt;&lt;img src=x&gt;");
        change("events.xml", "Origin/2", "&lt;!--&lt;b&gt;\\${2}");
        change("events.xml", "<arrival><pickID>Pick/2/.*", "");
        relocate(folder);
        assertThat(browser.texts("#map .name")).contains("<script>");
        assertThat(browser.texts("#failures td")).startsWith("<!--<b>${2}").anyMatch(text -> text.contains("arrival"));
        browser.find("#events tbody tr").click();
        assertThat(browser.find("#detail h2").getText()).isEqualTo("</script><img src=x>");
        browser.find("#arrivals");
        assertThat(browser.texts("#arrivals td")).contains("<script>.00");
        assertThat(browser.texts("img, b")).isEmpty();
        browser.assertQuiet();
    }

    @Test
    void aLargeComparisonKeepsThePageSmallAndFindsAnyEvent() throws IOException {
        for (String name : List.of("a", "b")) {
            Random random = new Random(name.charAt(0));
            Files.writeString(
                    folder.resolve(name + ".csv"),
                    IntStream.range(0, 20_000)
                            .mapToObj(i -> "e" + i + "," + Instant.ofEpochSecond(60L * i) + ","
                                    + (i % 200 + random.nextDouble()) / 200 + "," + i / 20_000.0 + ","
                                    + random.nextInt(30))
                            .collect(Collectors.joining("\n", "id,time,latitude,longitude,depth_km\n", "\n")));
        }
        assertThat(Cli.run("compare", folder.resolve("a.csv"), folder.resolve("b.csv"), "--report", page())
                        .status())
                .isEqualTo(1);
        browser.open(page());
        assertThat(browser.find("header").getText()).contains("A: a.csv, B: b.csv", "0 only in A", "20,000");
        assertThat(browser.texts(".events image")).hasSize(4);
        assertThat(browser.texts("body *:not(script)")).hasSizeLessThan(2000);
        browser.find("#events input").sendKeys("e19998");
        browser.find("#events tbody tr").click();
        assertThat(browser.find("#detail h2").getText()).isEqualTo("e19998");
        browser.assertQuiet();
    }

    @Test
    void oneEventOrNoneStillGivesAPage() throws IOException {
        Synthetic.write(Scenario.EXAMPLE, folder, 1);
        relocate(folder);
        assertThat(browser.texts(".events path")).hasSize(3);
        browser.assertQuiet();
        change("events.xml", "<arrival>.*|<pick .*", "");
        assertThat(Cli.run(Cli.synthetic(folder), "--report", page()).status()).isEqualTo(1);
        browser.open(page());
        assertThat(browser.texts("h2")).containsExactly("Not located");
        browser.assertQuiet();
    }
}
