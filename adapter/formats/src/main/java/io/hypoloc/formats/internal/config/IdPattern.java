package io.hypoloc.formats.internal.config;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SeisComP's pattern for the IDs of new origins. */
public final class IdPattern {
    public static final String DEFAULT = "@classname@/@time/%Y%m%d%H%M%S.%f@.@id@";

    private static final Pattern VARIABLE = Pattern.compile("@([^@]*)@");
    private static final Pattern TIME_CODE = Pattern.compile("%(.?)");
    private static final Map<String, String> STRFTIME = Map.ofEntries(
            Map.entry("Y", "uuuu"),
            Map.entry("y", "uu"),
            Map.entry("m", "MM"),
            Map.entry("d", "dd"),
            Map.entry("j", "DDD"),
            Map.entry("H", "HH"),
            Map.entry("M", "mm"),
            Map.entry("S", "ss"),
            Map.entry("f", "SSSSSS"),
            Map.entry("F", "uuuu-MM-dd"),
            Map.entry("T", "HH:mm:ss"),
            Map.entry("R", "HH:mm"),
            Map.entry("D", "MM/dd/uu"),
            Map.entry("b", "MMM"),
            Map.entry("B", "MMMM"),
            Map.entry("a", "EEE"),
            Map.entry("A", "EEEE"),
            Map.entry("I", "hh"),
            Map.entry("p", "a"),
            Map.entry("e", "ppd"),
            Map.entry("z", "'+0000'"),
            Map.entry("Z", "'UTC'"),
            Map.entry("%", "'%'"));

    private final List<Function<Instant, String>> parts = new ArrayList<>();
    private long counter;

    public IdPattern(String pattern) {
        split(pattern, VARIABLE, name -> {
            if (name.startsWith("time/")) {
                split(name.substring("time/".length()), TIME_CODE, code -> parts.add(timePart(code, pattern)));
                return;
            }
            parts.add(
                    switch (name) {
                        case "classname" -> now -> "Origin";
                        case "id", "globalid" -> now -> Long.toString(counter);
                        case "" -> now -> "@";
                        default ->
                            throw new InputException("the ID pattern " + Text.quote(pattern) + " has @" + name
                                    + "@; expected @classname@, @id@, @globalid@ or @time/FORMAT@");
                    });
        });
    }

    public String next(Instant now) {
        counter++;
        StringBuilder id = new StringBuilder();
        parts.forEach(part -> id.append(part.apply(now)));
        return id.toString();
    }

    private void split(String text, Pattern marks, Consumer<String> onMark) {
        Matcher mark = marks.matcher(text);
        int end = 0;
        while (mark.find()) {
            String literal = text.substring(end, mark.start());
            parts.add(now -> literal);
            onMark.accept(mark.group(1));
            end = mark.end();
        }
        String rest = text.substring(end);
        parts.add(now -> rest);
    }

    private static Function<Instant, String> timePart(String code, String pattern) {
        if (code.equals("s")) {
            return now -> Long.toString(now.getEpochSecond());
        }
        String format = STRFTIME.get(code);
        if (format == null) {
            throw new InputException("the ID pattern " + Text.quote(pattern) + " has the time code %" + code
                    + ", which is not supported");
        }
        return DateTimeFormatter.ofPattern(format, Locale.US).withZone(ZoneOffset.UTC)::format;
    }
}
