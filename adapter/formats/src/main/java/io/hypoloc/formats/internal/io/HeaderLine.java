package io.hypoloc.formats.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line that may name the columns of a table, as people write one: behind a comment mark, with units, in several words. */
public final class HeaderLine {
    private static final Pattern MARK = Pattern.compile("^[\\s\\uFEFF]*(?:[#!*%]|//)+\\s*");
    private static final Pattern LEAD_IN =
            Pattern.compile("(?i)^(?:columns?|cols|fields|format|header|order)(?:\\s+are)?\\s*[:=]\\s*");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[][^()\\[\\]]{0,30}[)\\]]");
    private static final Pattern UNIT = Pattern.compile("(?i)[(\\[].*|in|k?m(/s(ec)?)?|deg(rees)?");

    private HeaderLine() {}

    public static boolean isComment(String line) {
        return MARK.matcher(line).lookingAt();
    }

    /** Without the comment mark, and without a lead-in such as "columns:". */
    public static String text(String line) {
        return LEAD_IN.matcher(MARK.matcher(line).replaceFirst("")).replaceFirst("");
    }

    /** The names between blanks. A unit stays with the name before it. */
    public static List<String> words(String text) {
        String closed = BRACKETED
                .matcher(text.replace("\"", "").strip())
                .replaceAll(unit -> Matcher.quoteReplacement(unit.group().replaceAll("\\s", "_")));
        List<String> names = new ArrayList<>();
        for (String word : closed.split("\\s+")) {
            if (!names.isEmpty() && UNIT.matcher(word).matches()) {
                names.add(names.remove(names.size() - 1) + " " + word);
            } else {
                names.add(word);
            }
        }
        return names;
    }

    /** The names of an aligned table, which two or more blanks separate. */
    public static List<String> aligned(String text) {
        return List.of(text.replace("\"", "").strip().split("\\s{2,}"));
    }
}
