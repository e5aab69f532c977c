package io.hypoloc.formats.internal.nordic;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.model.internal.card.Field;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a line is, by its 80th column or, where that was left blank or cut off, by its look. */
enum LineType {
    BLANK,
    /** Type 1. */
    ORIGIN,
    /** Type H. */
    FINE_ORIGIN,
    /** Type E. */
    ERRORS,
    /** Type I. */
    ID,
    /** Type 7. */
    TITLE,
    /** Blank or 4. */
    PHASE,
    /** Comments, waveform names, fault planes and all the rest. */
    OTHER;

    static final int WIDTH = 80;
    static final Field COLUMN = new Field("line type", WIDTH, WIDTH);

    private static final Pattern DATED =
            Pattern.compile(" (\\d\\d|  )\\d\\d.[ \\d]\\d[ \\d]\\d[ Ff][ \\d]{4}[ \\d][ \\d.]{4}");
    private static final Pattern CLASSED_OR_PLACED =
            Pattern.compile(".[LRD]|.{3}[ \\d-]{3}\\.\\d{3}[ \\d-]{4}\\.\\d{3}");

    static LineType of(String line) {
        if (line.isBlank()) {
            return BLANK;
        }
        if (line.startsWith("#")) {
            return OTHER;
        }
        String type = COLUMN.cut(line);
        return switch (type) {
            case "1" -> ORIGIN;
            case "H" -> FINE_ORIGIN;
            case "E" -> ERRORS;
            case "I" -> ID;
            case "7" -> TITLE;
            case "4" -> PHASE;
            case "" -> untyped(line);
            default -> OTHER;
        };
    }

    private static LineType untyped(String line) {
        if (PhaseLayout.ofTitle(line) != null) {
            return TITLE;
        }
        Matcher date = DATED.matcher(line);
        return date.lookingAt()
                        && CLASSED_OR_PLACED
                                .matcher(line)
                                .region(date.end(), line.length())
                                .lookingAt()
                ? ORIGIN
                : PHASE;
    }

    /** Whether the line starts as one of type 1 does. */
    static boolean isDated(String line) {
        return DATED.matcher(line).lookingAt();
    }

    /** Without blanks at its end, and with a character for each of SEISAN's columns, which are bytes. */
    static String inColumns(String saved) {
        String line = saved.stripTrailing();
        if (line.length() == WIDTH - 1 && line.endsWith("1") && isDated(" " + line)) {
            // Copying a text often takes the blank from its start.
            return " " + line;
        }
        byte[] utf8 = line.getBytes(UTF_8);
        if (utf8.length == line.length()
                || (utf8.length != WIDTH && ISO_8859_1.newEncoder().canEncode(line))) {
            return line;
        }
        String bytes = new String(utf8, ISO_8859_1);
        if (line.length() != WIDTH) {
            return bytes;
        }
        String text = bytes.substring(0, bytes.length() - 1).stripTrailing();
        return text + " ".repeat(Math.max(0, WIDTH - 1 - text.length())) + bytes.charAt(bytes.length() - 1);
    }
}
