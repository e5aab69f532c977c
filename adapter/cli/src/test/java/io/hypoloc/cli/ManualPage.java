package io.hypoloc.cli;

import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A page of the manual, as its fenced blocks. */
record ManualPage(Path file, String text) {
    private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");

    /**
     * One fenced block.
     *
     * @param start of the body in the page
     * @param lead the text between the block before and this one
     */
    record Block(String language, String body, int start, String lead) {}

    static ManualPage read(String path) throws IOException {
        return new ManualPage(TestData.project(path), Files.readString(TestData.project(path)));
    }

    List<Block> blocks() {
        int[] end = {0};
        return FENCED.matcher(text)
                .results()
                .map(found -> {
                    String lead = text.substring(end[0], found.start());
                    end[0] = found.end();
                    return new Block(found.group(1), found.group(2), found.start(2), lead);
                })
                .toList();
    }

    /** The body of the first block of a language that has these words. */
    String block(String language, String words) {
        return blocks().stream()
                .filter(block -> block.language.equals(language) && block.body.contains(words))
                .findFirst()
                .orElseThrow(() -> new AssertionError(file + " has no " + language + " block with " + words))
                .body;
    }

    /** Such as docs/api.md:12, for messages. */
    String place(Block block) {
        return file + ":" + text.substring(0, block.start).lines().count();
    }
}
