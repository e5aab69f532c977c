package io.hypoloc.formats.internal.csv;

import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Table;
import io.hypoloc.model.internal.Text;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A CSV file as a {@link Table}. Lines that start with {@code #} are comments, whatever else they hold. */
public final class CsvSource implements Table {
    /** A spreadsheet may quote a comment, and pads it with empty cells. */
    private static final Pattern QUOTED_COMMENT = Pattern.compile(" *\"(#[^\"]*)\"[\\s,;|\"]*");

    private static final Pattern CLOCK_ALONE = Pattern.compile("\\d\\d?:.*");
    private static final Pattern WITH_SECONDS = Pattern.compile("\\d:\\d\\d?:\\d");
    private static final List<String> DATE = List.of("date");

    private final String name;
    private final List<String> lines = new ArrayList<>();
    private final Map<String, String> comments = new LinkedHashMap<>();

    /** The comments above the first row, by their index, the last one first. Some programs write the header so. */
    private final Map<Integer, String> leadingComments = new TreeMap<>(Collections.reverseOrder());

    private List<String> otherColumns = List.of();

    public CsvSource(String name, String content) {
        this.name = name;
        boolean leading = true;
        for (String line : (Iterable<String>) Text.plain(content).lines()::iterator) {
            Matcher quoted = QUOTED_COMMENT.matcher(line);
            String bare = quoted.matches() ? quoted.group(1) : line.stripLeading();
            boolean isComment = line.stripLeading().startsWith("#") || quoted.matches();
            if (isComment) {
                comments.put(name + ":" + (lines.size() + 1), bare);
                if (leading && lines.size() < CsvHeader.TITLE_LINES) {
                    leadingComments.put(lines.size(), bare);
                }
            }
            leading &= isComment || line.isBlank();
            lines.add(isComment ? "" : line);
        }
    }

    /** Reads a file no larger than a profile may be. */
    public static CsvSource read(Path path) {
        try (InputFile file = InputFile.open(path)) {
            return new CsvSource(file.name(), Text.decode(file.bytes(Limits.SETTINGS_FILE_BYTES)));
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Map<String, String> comments() {
        return comments;
    }

    @Override
    public boolean read(List<List<String>> columns, Set<String> required, Consumer<Row> action) {
        List<List<String>> names =
                Stream.concat(columns.stream(), Stream.of(DATE)).toList();
        CsvRows rows = CsvRows.find(name, String.join("\n", lines), names, required);
        for (Map.Entry<Integer, String> comment : leadingComments.entrySet()) {
            List<TextFile.Line> alone = List.of(new TextFile.Line(name, 1, comment.getValue()));
            if (rows == null && CsvHeader.find(alone, names, found -> found.containsAll(required)) != null) {
                List<String> withHeader = new ArrayList<>(lines);
                withHeader.set(comment.getKey(), comment.getValue());
                rows = CsvRows.find(name, String.join("\n", withHeader), names, required);
            }
        }
        if (rows != null) {
            otherColumns = rows.header().otherNames();
            rows.forEach(row -> action.accept(new Cells(row)));
        }
        return rows != null;
    }

    @Override
    public String firstLine() {
        return lines.stream().filter(line -> !line.isBlank()).findFirst().orElse("");
    }

    @Override
    public List<String> otherColumns() {
        return otherColumns;
    }

    private record Cells(CsvRows.Row row) implements Row {
        @Override
        public String place() {
            return row.place();
        }

        @Override
        public String text(String column) {
            return row.text(column);
        }

        /** An absent value has a meaning in these tables, so a failed calculation must not pass for one. */
        @Override
        public @Nullable Double number(String column) {
            if (text(column).equalsIgnoreCase("nan")) {
                throw new IllegalArgumentException(
                        column + " is " + Text.quote(text(column)) + "; expected a finite number, or an empty cell");
            }
            return row.number(column);
        }

        @Override
        public @Nullable Instant time(String column) {
            String text = text(column);
            if (text.matches("(?i)|n/?a|null|none|-")) {
                return null;
            }
            if (!WITH_SECONDS.matcher(text).find()) {
                throw new IllegalArgumentException(column + " is " + Text.quote(text)
                        + "; expected a date and a time with seconds, which a spreadsheet may have cut off");
            }
            return Timestamps.parse(
                    CLOCK_ALONE.matcher(text).matches() ? (text(DATE.get(0)) + " " + text).strip() : text);
        }
    }
}
