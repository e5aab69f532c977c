package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.testkit.Scenario;
import io.hypoloc.testkit.Synthetic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** The report by keyboard and pointer, on a phone, after Back and on paper. */
@ExtendWith(Browser.Shared.class)
class ReportControlsTest {
    private final Browser browser;

    @TempDir
    private Path folder;

    ReportControlsTest(Browser browser) {
        this.browser = browser;
    }

    /** Five rows of nine events, 1 km apart, from the north-west. Event 22 is in the middle. */
    private Path grid() throws IOException {
        return Pages.of(folder, 45, i -> Pages.event(i, i % 9, -(i / 9), 3 + i % 7, 1.0));
    }

    private String chosen() {
        return browser.boxes("#detail").isEmpty() ? null : browser.text("#detail h2");
    }

    @ParameterizedTest
    @ValueSource(ints = {Browser.DESKTOP, Browser.PHONE})
    void theKeyboardMovesAndZoomsTheMapAndOpensAnEvent(int widthPx) throws IOException {
        browser.open(grid(), widthPx);
        browser.tabTo("#map > svg");
        browser.type(Keys.ENTER);
        assertThat(chosen()).isEqualTo("e22");
        // The map is 9.3 km wide, and a key moves it by an eighth.
        browser.type(Keys.ARROW_RIGHT, Keys.ARROW_UP, Keys.ENTER);
        assertThat(chosen()).isEqualTo("e14");
        browser.type("+++");
        assertThat(browser.texts("#map .events path")).hasSize(1);
        browser.type(Keys.HOME);
        assertThat(browser.texts("#map .events path")).hasSize(45);
        browser.type(Keys.ESCAPE);
        assertThat(chosen()).isNull();
        assertThat(browser.shows("#map > svg:focus")).isTrue();
        browser.assertQuiet();
    }

    @Test
    void thePointerDragsTheMapChoosesADotAndClearsTheChoice() throws IOException {
        browser.open(grid());
        String dot = "#map .events path:nth-child(1)";
        double before = browser.box(dot).x();
        browser.drag("#map .surface", 40, 0);
        assertThat(browser.box(dot).x() - before).isCloseTo(40, within(1.0));
        assertThat(chosen()).isNull();
        browser.clickAt(dot);
        assertThat(chosen()).isEqualTo("e0");
        assertThat(browser.texts(".ring")).hasSize(5);
        browser.clickAt("#map .scale");
        assertThat(chosen()).isNull();
        assertThat(browser.texts(".ring, [aria-current]")).isEmpty();
        browser.assertQuiet();
    }

    @ParameterizedTest
    @ValueSource(ints = {Browser.DESKTOP, Browser.PHONE})
    void aRowBringsItsEventIntoViewAndTheFocusStaysOnScreen(int widthPx) throws IOException {
        browser.open(grid(), widthPx);
        browser.tabTo("#map > svg");
        browser.type("+++");
        browser.find("#events th button").sendKeys(Keys.ENTER);
        browser.tabTo("#events tbody tr");
        browser.type(Keys.ARROW_DOWN, Keys.ENTER);
        assertThat(chosen()).isEqualTo("e1");
        assertThat(browser.shows("#map .ring")).isTrue();
        assertThat(browser.shows("#detail h2:focus")).isTrue();
        browser.type(Keys.TAB, Keys.TAB, Keys.ENTER);
        assertThat(chosen()).isEqualTo("e2");
        assertThat(browser.shows("#map .ring")).isTrue();
        assertThat(browser.shows(":focus")).isTrue();
        browser.type(Keys.ESCAPE);
        assertThat(browser.texts(".ring, [aria-current]")).isEmpty();
        assertThat(browser.text("tr:focus td:first-child")).isEqualTo("e2");
        assertThat(browser.box("tr:focus").y()).isBetween(0.0, browser.number("innerHeight"));
        browser.assertQuiet();
    }

    @Test
    void theLastPageOfATableKeepsTheFocusOnItsButton() throws IOException {
        browser.open(grid());
        browser.find("#events .pager button:nth-child(2)").sendKeys(Keys.ENTER, Keys.ENTER, Keys.ENTER);
        assertThat(browser.text("#events [role=status]")).isEqualTo("41 to 45 of 45");
        assertThat(browser.text(":focus")).isEqualTo("Next");
    }

    @Test
    void aSavedMapLacksTheSelectionAndHasItsCaption() throws IOException, InterruptedException {
        browser.open(grid());
        String plain = browser.save("map");
        Files.delete(folder.resolve("map.svg"));
        browser.clickAt("#map .events path:nth-child(23)");
        assertThat(chosen()).isEqualTo("e22");
        assertThat(browser.save("map")).isEqualTo(plain).contains("Epicentres of 45 events", "Depth, km");
        browser.open(folder.resolve("map.svg"));
        assertThat(browser.boxes(".events path")).hasSize(45);
    }

    @Test
    void backAndReloadRestoreThePageWithItsControls() {
        browser.open(Pages.ofRelocation(Cli.EXAMPLES, folder));
        browser.find("[name=ellipses]").click();
        browser.press("Zoom out");
        browser.set("azimuth", "33");
        browser.set("events-search", "Origin/1");
        browser.press("Depth, km");
        browser.find("#events td").click();
        List<Object> left = appearance();
        for (Runnable away : List.<Runnable>of(browser::leaveAndComeBack, browser::reload)) {
            away.run();
            assertThat(appearance()).isEqualTo(left);
            assertThat(browser.find("[name=ellipses]").isSelected()).isFalse();
            assertThat(browser.texts("#map .ellipses path")).isEmpty();
            assertThat(browser.find("[name=azimuth]").getDomProperty("value")).isEqualTo("33");
            assertThat(browser.text("#sections text")).contains("toward 33°");
            assertThat(browser.find("#events input").getDomProperty("value")).isEqualTo("Origin/1");
            assertThat(browser.texts("#events tbody tr")).hasSize(4);
        }
    }

    private List<Object> appearance() {
        return List.of(
                browser.texts("#map text"),
                browser.texts("#events td"),
                browser.texts("[aria-sort], [aria-current]"),
                browser.text("#detail h2"));
    }

    @Test
    void aReportThatIsMadeAnewStartsAfresh() throws IOException {
        browser.open(grid());
        browser.press("Zoom in");
        Pages.of(folder, 3, i -> Pages.event(i, 500 + i, 0, 3, 1.0));
        browser.reload();
        assertThat(browser.texts("#map .events path")).hasSize(3);
    }

    @Test
    void letteringKeepsItsSizeAtAnyWidth() {
        browser.open(Pages.ofRelocation(Cli.EXAMPLES, folder), 640);
        browser.find("#events td").click();
        browser.find("#trials");
        for (int widthPx : new int[] {640, Browser.PHONE, 320, 900, Browser.DESKTOP}) {
            browser.resize(widthPx);
            Pages.assertLegible(browser);
        }
        browser.assertQuiet();
    }

    @Test
    void paperHasEveryRowAndColumnOfTheTable() throws IOException {
        Synthetic.write(Scenario.EXAMPLE, folder, 25);
        Path events = folder.resolve("events.xml");
        Files.writeString(events, Files.readString(events).replace("Origin/", "Origin/" + "0123456789".repeat(6)));
        browser.open(Pages.ofRelocation(folder, folder));
        List<String> titles = browser.texts("#events th");
        assertThat(browser.texts("#events tbody tr")).hasSize(20);
        browser.layOnPaper();
        assertThat(browser.boxes("#events table")).hasSize(2).allMatch(table -> table.left() + table.width() <= 688);
        assertThat(browser.texts("#events .on-paper th")).containsAll(titles);
        assertThat(browser.boxes("#events tbody tr")).hasSize(2 * 25);
        assertThat(browser.boxes("button, input")).isEmpty();
        Pages.assertLegible(browser);
    }
}
