package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.cli.ManualPage.Block;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.assertj.core.api.SoftAssertions;

/**
 * Runs a page's commands as a reader would, in a folder that has a copy of {@code examples/}.
 *
 * <p>The comment {@code <!-- tested in examples/tutorial -->} starts the tested part of a page and names the folder to
 * start in, and {@code <!-- not tested -->} ends it. There, every {@code sh} and {@code python} block must succeed. A
 * {@code text} block must follow one of those directly, and is its output. A line of three dots stands for any lines.
 */
final class ManualRun {
    /** With this variable set, output that differs is written into the page. */
    static final String REWRITE = "HYPOLOC_REWRITE_MANUAL";

    private static final Pattern MARK = Pattern.compile("<!-- (?:tested in (\\S+)|not tested) -->");
    private static final Pattern TIME_TAKEN = Pattern.compile("(?m) in \\d[\\d.]* (s|min)( \\d+ s)?(?=[.,;]|$)");

    private final Path page;
    private final Path root;
    private final Shell shell;
    private final boolean rewrites;

    ManualRun(Path page, Path scratch, boolean rewrites) throws IOException {
        this.page = page;
        this.rewrites = rewrites;
        root = scratch.resolve("hypoloc");
        FileUtils.copyDirectory(Cli.EXAMPLES.toFile(), root.resolve("examples").toFile());
        shell = new Shell(root, scratch);
    }

    static boolean isTested(String pageText) {
        return MARK.matcher(pageText).find();
    }

    /** Runs the blocks of sh or of python. Those of Python run where the shell's have left off. */
    void run(String language) throws IOException, InterruptedException {
        ManualPage manual = new ManualPage(page, Files.readString(page));
        List<Block> blocks = manual.blocks();
        StringBuilder rewritten = new StringBuilder(manual.text());
        SoftAssertions outputs = new SoftAssertions();
        boolean isTested = false;
        int ran = 0;
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            for (Matcher mark = MARK.matcher(block.lead()); mark.find(); ) {
                isTested = mark.group(1) != null;
                if (isTested && language.equals("sh")) {
                    shell.with(Map.of("START", root.resolve(mark.group(1)).toString()))
                            .run("cd \"$START\"");
                }
            }
            if (isTested && block.language().equals("text")) {
                outputs.assertThat(isOutput(blocks, i))
                        .as("%s is the output of a block directly above it", manual.place(block))
                        .isTrue();
            }
            if (isTested && block.language().equals(language)) {
                String printed = execute(block);
                ran++;
                Block shown = isOutput(blocks, i + 1) ? blocks.get(i + 1) : null;
                if (shown != null && !shows(shown.body(), printed)) {
                    if (rewrites) {
                        int start = shown.start()
                                + rewritten.length()
                                - manual.text().length();
                        rewritten.replace(start, start + shown.body().length(), printed);
                    } else {
                        outputs.assertThat(printed)
                                .as("%s (%s=1 rewrites it)", manual.place(shown), REWRITE)
                                .isEqualTo(shown.body());
                    }
                }
            }
        }
        if (!manual.text().contentEquals(rewritten)) {
            Files.writeString(page, rewritten);
        }
        outputs.assertAll();
        assertThat(ran).as("tested blocks of %s in %s", language, page).isPositive();
    }

    private static boolean isOutput(List<Block> blocks, int index) {
        return index > 0
                && index < blocks.size()
                && blocks.get(index).language().equals("text")
                && blocks.get(index).lead().isBlank()
                && blocks.get(index - 1).language().matches("sh|python");
    }

    private String execute(Block block) throws IOException, InterruptedException {
        String script = block.language().equals("python")
                ? "\"$HYPOLOC_PYTHON\" - <<'END_OF_BLOCK'\n" + block.body() + "END_OF_BLOCK"
                : block.body();
        return shell.run(script)
                .lines()
                .map(line -> line.stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private static boolean shows(String shown, String printed) {
        String pattern = withoutTimes(shown)
                .lines()
                .map(line -> line.equals("...") ? "(?s:.*\n)?" : Pattern.quote(line + "\n"))
                .collect(Collectors.joining());
        return withoutTimes(printed).matches(pattern);
    }

    private static String withoutTimes(String text) {
        return TIME_TAKEN.matcher(text).replaceAll(" in some time");
    }
}
