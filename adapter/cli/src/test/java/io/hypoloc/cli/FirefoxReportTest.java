package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class FirefoxReportTest {
    private static String count(String selector) {
        return "document.querySelectorAll('" + selector + "').length";
    }

    @Test
    void firefoxDrawsTheReportAndOpensAnEventByKeyboard(@TempDir Path folder) throws IOException, InterruptedException {
        Optional<File> program = Browser.onPath("firefox-esr", "firefox");
        assertThat(program.isPresent() || System.getenv("HYPOLOC_NEEDS_FIREFOX") == null)
                .as("Firefox is required here")
                .isTrue();
        assumeTrue(program.isPresent(), "Firefox is missing");
        Path page = Pages.ofRelocation(Cli.EXAMPLES, folder);
        Path profile = Files.createDirectory(folder.resolve("profile"));
        try (Firefox firefox = new Firefox(program.get(), profile)) {
            firefox.open(page);
            assertThat(firefox.evaluate(count("#map .events path"))).isEqualTo("12");
            assertThat(firefox.evaluate(count("#sections .events path"))).isEqualTo("24");
            assertThat(firefox.evaluate(count("#stations .box"))).isEqualTo("24");
            String scale = "document.querySelector('#map .scale').textContent";
            String before = firefox.evaluate(scale);
            firefox.evaluate("document.querySelector('#map > svg').focus()");
            firefox.type("-", "-");
            assertThat(firefox.evaluate(scale)).isNotEqualTo(before);

            firefox.evaluate("document.querySelector('#events tbody tr').focus()");
            firefox.type(Keys.ARROW_DOWN, Keys.ENTER);
            assertThat(firefox.evaluate("""
                    new Promise(function look(found) {
                      const cell = document.querySelector('#search tr.result td');
                      if (cell) found(cell.textContent); else setTimeout(look, 20, found);
                    })""")).isEqualTo("final run");
            assertThat(firefox.evaluate("document.activeElement.textContent")).isEqualTo("Origin/2");
            assertThat(firefox.evaluate(
                            "[document.activeElement, document.querySelector('#map .ring')].map(node => node.getBoundingClientRect())"
                                    + ".every(box => box.top >= 0 && box.bottom <= innerHeight)"))
                    .isEqualTo("true");
            firefox.type(Keys.ESCAPE);
            assertThat(firefox.evaluate(count(".ring"))).isEqualTo("0");
            assertThat(firefox.logged()).isEmpty();
        }
    }
}
