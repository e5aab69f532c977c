package io.hypoloc.formats.internal.csv;

import io.hypoloc.formats.internal.io.HeaderLine;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The line of a CSV file that names its columns.
 *
 * @param columns the place of each column that was asked for, under its first name
 * @param names all cells of the line, as {@link #bare} spells them
 * @param separator a blank stands for any white space
 * @param quotes false in FDSN text, where a quotation mark is only a character
 */
record CsvHeader(Map<String, Integer> columns, List<String> names, char separator, int line, boolean quotes) {
    private static final String SEPARATORS = ",;\t| ";
    static final int TITLE_LINES = 200;
    private static final Pattern DECIMAL = Pattern.compile("\\d\\.\\d");
    private static final Pattern TWO_WORDS =
            Pattern.compile("(?i)\\b(sta|station|network|location|channel) (?=(name|code|id)\\b)");
    private static final int LONGEST_LINE = 20_000;

    /**
     * The first line whose columns suffice. Null if there is none.
     *
     * @param spellings of each column, the preferred ones first
     */
    static @Nullable CsvHeader find(
            Iterable<TextFile.Line> lines, List<List<String>> spellings, Predicate<Set<String>> suffice) {
        List<List<String>> bareSpellings = spellings.stream()
                .map(names -> names.stream().map(CsvHeader::bare).toList())
                .toList();
        for (TextFile.Line line : lines) {
            if (line.number() > TITLE_LINES) {
                break;
            }
            String text = HeaderLine.text(line.text());
            for (int i = 0; i < SEPARATORS.length() && text.length() < LONGEST_LINE; i++) {
                char separator = SEPARATORS.charAt(i);
                List<String> cells =
                        separator == ' ' ? betweenBlanks(text, line.number(), lines) : split(text, separator);
                List<String> names = cells.stream().map(CsvHeader::bare).toList();
                Map<String, Integer> columns = new HashMap<>();
                for (int column = 0; column < spellings.size(); column++) {
                    String key = spellings.get(column).get(0);
                    bareSpellings.get(column).stream()
                            .filter(names::contains)
                            .findFirst()
                            .ifPresent(name -> columns.put(key, names.indexOf(name)));
                }
                // A title may well hold the words of a header, but among many others.
                boolean isProse =
                        separator == ' ' && (2 * columns.size() <= names.size() || text.matches(".*[,;|:].*"));
                if (!isProse && suffice.test(columns.keySet())) {
                    refuseRepeats(line.place(), names, columns);
                    return new CsvHeader(
                            columns,
                            names,
                            separator,
                            line.number(),
                            !(separator == '|' && line.text().startsWith("#")));
                }
            }
        }
        return null;
    }

    /** Where a name may have several words, the first row shows how many names there are. */
    private static List<String> betweenBlanks(String text, int line, Iterable<TextFile.Line> lines) {
        List<String> words = HeaderLine.words(text);
        if (DECIMAL.matcher(text).find()) {
            return words;
        }
        for (TextFile.Line row : lines) {
            if (row.number() > line && !row.text().isBlank() && !HeaderLine.isComment(row.text())) {
                int width = split(row.text().replaceFirst("\\s#.*", ""), ' ').size();
                return Stream.of(
                                words,
                                HeaderLine.aligned(text),
                                HeaderLine.words(TWO_WORDS.matcher(text).replaceAll("$1_")))
                        .filter(names -> width > 1 && names.size() == width)
                        .findFirst()
                        .orElse(words);
            }
        }
        return words;
    }

    /** A header in a comment need not be separated as the rows are. */
    CsvHeader fittedTo(Iterable<TextFile.Line> lines) {
        for (TextFile.Line row : lines) {
            boolean isComment = HeaderLine.isComment(row.text());
            if (row.number() == line && !isComment) {
                break;
            }
            if (row.number() > line && !isComment && !row.text().isBlank()) {
                for (char other : (separator + SEPARATORS).toCharArray()) {
                    if (split(row.text(), other).size() >= Math.max(2, names.size() - 1)) {
                        return new CsvHeader(columns, names, other, line, quotes);
                    }
                }
                break;
            }
        }
        return this;
    }

    /** The cells of one line, with their quotes left out. */
    static List<String> split(String line, char separator) {
        if (separator == ' ') {
            return List.of(line.replaceFirst("^\\s*#\\s*", "")
                    .replace("\"", "")
                    .strip()
                    .split("\\s+"));
        }
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == separator && !quoted) {
                cells.add(cell.toString());
                cell.setLength(0);
            } else if (c == '"') {
                quoted = !quoted;
            } else {
                cell.append(c);
            }
        }
        cells.add(cell.toString());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isBlank()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static void refuseRepeats(String place, List<String> names, Map<String, Integer> columns) {
        columns.forEach((name, index) -> {
            if (names.lastIndexOf(names.get(index)) != index) {
                throw new InputException(place + ": two columns are named " + name + "; expected one");
            }
        });
    }

    /** "Depth (km)", "depth_km" and "Depth/km" are one name. */
    static String bare(String name) {
        StringBuilder bare = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            // Without its µ, a micrometre would be a metre.
            char c = "µμ".indexOf(name.charAt(i)) >= 0 ? 'u' : Character.toLowerCase(name.charAt(i));
            if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
                bare.append(c);
            }
        }
        return bare.toString();
    }

    /** Columns from lines of spellings that blanks separate. */
    static List<List<String>> spellings(String table) {
        return table.lines().map(line -> List.of(line.strip().split(" +"))).toList();
    }

    /** Files that were joined have their header again among the rows. */
    boolean isRepeatedBy(List<String> cells) {
        for (int index : columns.values()) {
            if (index >= cells.size() || !bare(cells.get(index)).equals(names.get(index))) {
                return false;
            }
        }
        return true;
    }

    List<String> otherNames() {
        return IntStream.range(0, names.size())
                .filter(index ->
                        !columns.containsValue(index) && !names.get(index).isEmpty())
                .mapToObj(names::get)
                .toList();
    }
}
