package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.testkit.TestData;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The reports of two real catalogues: one that is wide and deep, and a tight cluster in a large network. */
@Tag(TestData.EXTERNAL)
@ExtendWith(Browser.Shared.class)
class RealReportTest {
    private final Browser browser;

    @TempDir
    private Path folder;

    RealReportTest(Browser browser) {
        this.browser = browser;
    }

    @Test
    void northChilesSectionsHaveItsDeepestEventsAtTrueScale() {
        Path page = folder.resolve("report.html");
        Cli.run("report", TestData.external("public/north-chile/catalog.xml"), "-o", page)
                .succeeded();
        browser.open(page);
        assertThat(browser.texts("#sections .events path")).hasSize(2 * 627);
        assertThat(browser.text("#sections .exaggeration")).startsWith("True scale");
        browser.resize(Browser.PHONE);
        Pages.assertLegible(browser);
        browser.assertQuiet();
    }

    @Test
    void theCalaverasClusterFillsItsMapAndItsNearStationsTheirPlot() {
        Path data = TestData.external("public/calaveras");
        Path page = folder.resolve("report.html");
        Cli.run(
                        "relocate",
                        "--ep",
                        data.resolve("Calaveras.pha"),
                        "--stations",
                        data.resolve("station.dat"),
                        "--model",
                        data.resolve("model.txt"),
                        "-o",
                        folder.resolve("out.csv"),
                        "--report",
                        page)
                .succeeded();
        browser.open(page);
        assertThat(browser.texts("#map .events path")).hasSize(308);
        assertThat(browser.box("#map .events").width()).isGreaterThan(350);
        assertThat(browser.boxes("#map .overview")).hasSize(1);
        assertThat(Pages.ticks(browser, "#stations .left")).isNotEmpty().allMatch(seconds -> Math.abs(seconds) <= 1);
        Pages.assertLegible(browser);
        browser.assertQuiet();
    }
}
