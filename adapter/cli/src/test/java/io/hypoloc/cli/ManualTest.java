package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.hypoloc.testkit.SyntheticSequence;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the pages of docs/ show is what their commands print. {@link ManualRun} tells how a page asks for this. */
@Timeout(600)
class ManualTest {
    private static final Map<String, ManualRun> FINISHED = new HashMap<>();

    @TempDir
    static Path scratch;

    private static List<String> pagesWith(String words) throws IOException {
        List<String> names = new ArrayList<>();
        try (Stream<Path> pages = Files.list(TestData.project("docs"))) {
            for (Path page : pages.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                String text = Files.readString(page);
                if (ManualRun.isTested(text) && text.contains(words)) {
                    names.add(page.getFileName().toString());
                }
            }
        }
        return names;
    }

    static List<String> pagesWithCommands() throws IOException {
        return pagesWith("```sh\n");
    }

    static List<String> pagesWithPython() throws IOException {
        return pagesWith("```python\n");
    }

    /** A page's Python reads what its commands wrote, and those run only once. */
    private static ManualRun afterCommands(String page) throws Exception {
        if (!FINISHED.containsKey(page)) {
            ManualRun run = new ManualRun(
                    TestData.project("docs").resolve(page),
                    Files.createTempDirectory(scratch, "page"),
                    System.getenv(ManualRun.REWRITE) != null);
            run.run("sh");
            FINISHED.put(page, run);
        }
        return FINISHED.get(page);
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void theCommandsPrintWhatThePageShows(String page) throws Exception {
        afterCommands(page);
    }

    @Tag("obspy")
    @ParameterizedTest
    @MethodSource("pagesWithPython")
    void theLinesForObsPyPrintWhatThePageShows(String page) throws Exception {
        assumeFalse(System.getenv().getOrDefault("HYPOLOC_PYTHON", "").isEmpty(), "HYPOLOC_PYTHON is not set");
        afterCommands(page).run("python");
    }

    @Test
    void theTutorialIsTestedFromItsFirstCommandToItsLast() throws IOException {
        ManualPage tutorial = ManualPage.read("docs/tutorial.md");

        assertThat(tutorial.blocks().get(0).lead()).contains("<!-- tested in ");
        assertThat(tutorial.text()).doesNotContain("<!-- not tested -->");
    }

    @Test
    void theTutorialsDataAreThoseOfTheGenerator(@TempDir Path folder) throws IOException {
        SyntheticSequence.write(folder);

        assertThat(folder.toFile().listFiles())
                .hasSize(5)
                .allSatisfy(file -> assertThat(Cli.EXAMPLES.resolve("tutorial").resolve(file.getName()))
                        .hasSameTextualContentAs(file.toPath()));
    }
}
