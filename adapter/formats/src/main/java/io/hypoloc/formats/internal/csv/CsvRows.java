package io.hypoloc.formats.internal.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A CSV file as spreadsheets save it: any common separator, a title above the header, decimal commas, empty rows. */
final class CsvRows {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int TITLE_LINES = 50;

    private final String fileName;
    private final Map<String, Integer> columns;
    private final int width;
    private final char separator;
    private final int headerLine;
    private final String body;

    /** A row, whose cells are found by the first name of their column. */
    final class Row {
        private final List<String> cells;
        private final long line;

        private Row(List<String> cells, long line) {
            this.cells = cells;
            this.line = line;
        }

        String place() {
            return fileName + ":" + line;
        }

        /** Empty if the column is absent. */
        String text(String column) {
            int index = columns.getOrDefault(column, Integer.MAX_VALUE);
            return index < cells.size() ? CsvTable.unguarded(cells.get(index).strip()) : "";
        }

        @Nullable
        Double number(String column) {
            String text = text(column);
            Double value = Numbers.parse(text.replace(',', '.'));
            if (value == null && !text.matches("(?i)|nan|n/?a|null|none|-")) {
                throw new IllegalArgumentException(column + " is " + Text.quote(text) + "; expected a number");
            }
            return value;
        }
    }

    private CsvRows(
            String fileName, Map<String, Integer> columns, int width, char separator, int headerLine, String body) {
        this.fileName = fileName;
        this.columns = columns;
        this.width = width;
        this.separator = separator;
        this.headerLine = headerLine;
        this.body = body;
    }

    /**
     * Finds the header: the first line that has all required columns. Null if there is none.
     *
     * @param names the spellings of each column, the preferred ones first
     */
    static @Nullable CsvRows find(String fileName, String content, List<List<String>> names, Set<String> required) {
        String text = Text.plain(content).replace("\r\n", "\n").replace('\r', '\n');
        int start = 0;
        for (int line = 1; line <= TITLE_LINES && start < text.length(); line++) {
            int end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
            for (char separator : SEPARATORS) {
                List<String> header = Arrays.stream(
                                text.substring(start, end).split(Pattern.quote(String.valueOf(separator))))
                        .map(CsvRows::bare)
                        .toList();
                Map<String, Integer> columns = columnsOf(header, names);
                if (columns.keySet().containsAll(required)) {
                    refuseRepeats(fileName + ":" + line, header, columns);
                    return new CsvRows(
                            fileName,
                            columns,
                            header.size(),
                            separator,
                            line,
                            text.substring(Math.min(end + 1, text.length())));
                }
            }
            start = end + 1;
        }
        return null;
    }

    private static Map<String, Integer> columnsOf(List<String> header, List<List<String>> names) {
        Map<String, Integer> columns = new HashMap<>();
        for (List<String> spellings : names) {
            spellings.stream()
                    .map(CsvRows::bare)
                    .filter(header::contains)
                    .findFirst()
                    .ifPresent(name -> columns.put(spellings.get(0), header.indexOf(name)));
        }
        return columns;
    }

    private static void refuseRepeats(String place, List<String> header, Map<String, Integer> columns) {
        columns.forEach((name, index) -> {
            if (header.lastIndexOf(header.get(index)) != index) {
                throw new InputException(place + ": two columns are named " + name + "; expected one");
            }
        });
    }

    /** "Depth (km)", "depth_km" and "Depth/km" are one name. */
    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    boolean has(String column) {
        return columns.containsKey(column);
    }

    /** An IllegalArgumentException of {@code action} is reported with the row's line. */
    void forEach(Consumer<Row> action) {
        long line = headerLine;
        int lastNeeded = Collections.max(columns.values());
        try (CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(true)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(body)) {
            for (CsvRecord record : records) {
                line = headerLine + record.getStartingLineNumber();
                List<String> cells = record.getFields();
                if (cells.stream().allMatch(String::isBlank)
                        || (cells.size() == 1 && cells.get(0).startsWith("#"))) {
                    continue;
                }
                if (!cells.stream().skip(width).allMatch(String::isBlank)
                        || (cells.size() <= lastNeeded && cells.size() < Math.min(width, 4))) {
                    throw new IllegalArgumentException(
                            "the row has " + Text.count(cells.size(), "cell") + " and the header " + width
                                    + (separator == ',' && cells.size() > width ? "; are there decimal commas?" : ""));
                }
                if (cells.stream().anyMatch(cell -> cell.indexOf('\n') >= 0 && cell.indexOf(separator) >= 0)) {
                    throw new IllegalArgumentException("a cell runs over several rows; is a double quote not closed?");
                }
                action.accept(new Row(cells, line));
            }
        } catch (IllegalArgumentException | CsvParseException | IOException e) {
            throw new InputException(fileName + ":" + line + ": " + e.getMessage(), e);
        }
    }
}
