package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The check of the manual can fail. */
class ManualRunTest {
    private static final String PAGE = """
            <!-- tested in examples -->
            ```sh
            cd tutorial; echo "Located in 1.5 s."; echo warned >&2
            ```

            ```text
            %s
            ```

            ```sh
            ls rough.txt
            ```

            ```text
            %s
            ```
            <!-- not tested -->
            ```sh
            false
            ```
            """;

    @TempDir
    Path folder;

    private String run(String text, boolean rewrites) throws Exception {
        Path page = Files.writeString(folder.resolve("page.md"), text);
        new ManualRun(page, folder, rewrites).run("sh");
        return Files.readString(page);
    }

    @Test
    void onlyTheTimeTakenAndLinesUnderDotsMayDiffer() {
        assertThatCode(() -> run(PAGE.formatted("Located in 20 s.\n...", "rough.txt"), false))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> run(PAGE.formatted("Located in 1.5 s.", "rough.txt"), false))
                .hasMessageContainingAll("page.md:6", "warned");
    }

    @Test
    void aCommandThatFailsAndOutputWithoutACommandFailThePage() {
        String right = PAGE.formatted("...", "rough.txt");

        assertThatThrownBy(() -> run(right.replace("ls rough", "false; ls rough"), false))
                .hasMessageContaining("the status of");
        assertThatThrownBy(() -> run(right.replace("```\n\n```text", "```\nwords\n```text"), false))
                .hasMessageContaining("is the output of a block directly above it");
    }

    @Test
    void rewritingReplacesEachOutdatedOutputAndNothingElse() throws Exception {
        assertThat(run(PAGE.formatted("old", "older\nand longer"), true))
                .isEqualTo(PAGE.formatted("Located in 1.5 s.\nwarned", "rough.txt"));
    }
}
