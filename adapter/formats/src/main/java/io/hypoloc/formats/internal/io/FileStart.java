package io.hypoloc.formats.internal.io;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The first part of a file, by which its format is known. Looking at it reads nothing away. */
public final class FileStart {
    private static final Pattern ROOT = Pattern.compile("<(?:[\\w.-]+:)?([A-Za-z_][\\w.-]*)");
    /** A format shows within so many lines, after any title or comments. */
    private static final int TELLING_LINES = 300;

    private final InputFile file;
    private final List<TextFile.Line> lines;
    private final String root;

    public FileStart(InputFile file) {
        this.file = file;
        lines = file.isXml() ? List.of() : file.firstLines();
        String inHead = file.isXml() ? rootOf(file.head()) : "";
        root = file.isXml() && inHead.isEmpty() ? rootOf(file.start()) : inHead;
    }

    public InputFile file() {
        return file;
    }

    /** None for XML. */
    public List<TextFile.Line> lines() {
        return lines;
    }

    /** The local name of the root element; empty for anything but XML. */
    public String root() {
        return root;
    }

    public boolean hasLine(Predicate<String> test) {
        return texts().anyMatch(test);
    }

    public long countLines(Predicate<String> test) {
        return texts().filter(test).count();
    }

    private Stream<String> texts() {
        return lines.stream().limit(TELLING_LINES).map(TextFile.Line::text);
    }

    /** Empty if the text ends before the root's name does. */
    private static String rootOf(String text) {
        for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
            Matcher name = ROOT.matcher(text).region(at, text.length());
            if (name.lookingAt()) {
                return name.end() < text.length() ? name.group(1) : "";
            }
            if (text.startsWith("<!--", at) && (at = text.indexOf("-->", at)) < 0) {
                break;
            }
        }
        return "";
    }
}
