package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.testkit.Scenario;
import io.hypoloc.testkit.Synthetic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the report tells of one event, and how an event is found. */
@ExtendWith(Browser.Shared.class)
class ReportDetailTest {
    private final Browser browser;

    @TempDir
    private Path folder;

    ReportDetailTest(Browser browser) {
        this.browser = browser;
    }

    /** The second event has a pick that is 3 s late. */
    private Path withABlunder(Object... more) throws IOException {
        Synthetic.write(Scenario.EXAMPLE, folder, 4);
        Path events = folder.resolve("events.xml");
        Files.writeString(
                events,
                Files.readString(events)
                        .replaceFirst(
                                "(<origin publicID=\"Origin/2\">(?s:.*?))</origin>",
                                "$1<magnitude publicID=\"M/2\"><magnitude><value>2.34</value></magnitude><type>ML</type></magnitude></origin>"));
        Pages.delay(folder, "Pick/2/ST05/P", 3);
        return Pages.ofRelocation(folder, folder, more);
    }

    private void openRow(int number) {
        browser.find("#events tbody tr:nth-child(" + number + ") td").click();
        browser.find("#detail[aria-busy=false]");
    }

    @ParameterizedTest
    @ValueSource(ints = {Browser.DESKTOP, Browser.PHONE})
    void theFinalRunStandsAmongTheTrialsAsTheResult(int widthPx) {
        Path page = folder.resolve("report.html");
        Map<String, String> row = Cli.run(Cli.synthetic(Cli.EXAMPLES), "--format", "csv", "--report", page)
                .succeeded()
                .rows()
                .get(0);
        browser.open(page, widthPx);
        openRow(1);
        assertThat(browser.texts("#search td:first-child"))
                .hasSize(4)
                .containsOnlyOnce("best trial")
                .endsWith("final run");
        assertThat(browser.texts("#search td:nth-child(2)")).startsWith("2.0", "6.0", "12.0");
        List<String> result = browser.texts("#search tr.result td");
        assertThat(result).startsWith("final run").endsWith("the result");
        assertThat(Double.parseDouble(result.get(2))).isEqualTo(Double.parseDouble(row.get("depth_km")));
        assertThat(Double.parseDouble(result.get(3))).isEqualTo(Double.parseDouble(row.get("rms_s")));
        assertThat(browser.texts("#trials .run")).hasSize(4);
        assertThat(browser.texts("#trials .key text")).contains("result (final run)");
        browser.assertQuiet();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hypo71", "Robust"})
    void anEventShowsItsDoubtsOutliersAndMagnitude(String locator) throws IOException {
        browser.open(locator.equals("Robust") ? withABlunder(Pages.ROBUST) : withABlunder());
        openRow(2);
        assertThat(browser.texts("#detail .facts div"))
                .contains("MagnitudeML 2.34")
                .anyMatch(fact -> fact.startsWith("OutliersXX.ST05.00 P (residual +"));
        assertThat(browser.texts("#arrivals tr.doubted td"))
                .startsWith("XX.ST05.00", "P")
                .last()
                .asString()
                .startsWith("outlier");
        assertThat(browser.texts("#event-residuals .name")).containsExactly("XX.ST05.00");
        if (locator.equals("Hypo71")) {
            assertThat(browser.text("#detail .facts .doubted")).contains("contradicting picks: XX.ST05 P");
        }
        openRow(1);
        assertThat(browser.texts("#detail .facts dt")).doesNotContain("Magnitude", "Outliers", "Doubts");
        browser.assertQuiet();
    }

    private List<String> found(String words) {
        browser.set("events-search", words);
        return browser.texts("#events td:first-child");
    }

    @Test
    void theSearchFindsDoubtsByKindAndStation() throws IOException {
        browser.open(withABlunder());
        for (String words : List.of("doubt", "Contradicting", "st05 late")) {
            assertThat(found(words)).as(words).containsExactly("Origin/2");
        }
        assertThat(found("st06 late")).isEmpty();
        assertThat(browser.text("#events [role=status]")).isEqualTo("None found");
    }

    @Test
    void theSearchFindsUnresolvedDepths() throws IOException {
        Synthetic.write(Scenario.REGIONAL, folder, 15);
        Path page = folder.resolve("report.html");
        List<String> unresolved =
                Cli.run(Cli.synthetic(folder), "--format", "csv", "--report", page).succeeded().rows().stream()
                        .filter(row -> row.get("depth_unresolved").equals("true"))
                        .map(row -> row.get("id"))
                        .toList();
        browser.open(page);
        assertThat(found("unresolved")).hasSizeBetween(1, 14).isEqualTo(unresolved);
    }
}
