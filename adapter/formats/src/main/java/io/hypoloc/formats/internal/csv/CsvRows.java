package io.hypoloc.formats.internal.csv;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.hypoloc.formats.internal.io.HeaderLine;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** A CSV file as spreadsheets save it: any common separator, a title above the header, decimal commas, empty rows. */
final class CsvRows {
    private static final Set<String> NOTHING = Set.of("nan", "nat", "na", "n/a", "#n/a", "<na>", "null", "none", "-");
    private static final Pattern MAYBE_GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern DRESSED =
            Pattern.compile("([+-]?(?:\\d{1,3}(?:[ ']\\d{3}){1,3}|\\d+)(?:[.,]\\d+)?) ?([a-z]*)");

    private final TextFile file;
    private final CsvHeader header;
    private final int lastNeeded;

    /** A row, whose cells are found by the first name of their column. */
    final class Row {
        private final List<String> cells;
        private final long line;

        private Row(List<String> cells, long line) {
            this.cells = cells;
            this.line = line;
        }

        String place() {
            return file.name() + ":" + line;
        }

        /** Empty if the column is absent. */
        String text(String column) {
            int index = header.columns().getOrDefault(column, Integer.MAX_VALUE);
            return index < cells.size()
                    ? CsvTable.unguarded(Text.plain(cells.get(index)).strip())
                    : "";
        }

        /** All of them, in the file's order. */
        List<String> cells() {
            return cells.stream().map(cell -> CsvTable.unguarded(cell.strip())).toList();
        }

        /** The column's name in the file, as {@link CsvHeader#bare} spells it. */
        String spelling(String column) {
            return header.names().get(requireNonNull(header.columns().get(column)));
        }

        /** Also empty where a program wrote a word for "nothing". */
        String value(String column) {
            String text = text(column);
            return !text.isEmpty() && text.length() < 5 && NOTHING.contains(text.toLowerCase(Locale.ROOT)) ? "" : text;
        }

        @Nullable
        Double number(String column) {
            String text = value(column);
            if (text.isEmpty()) {
                return null;
            }
            Double value = Numbers.parse(text.replace(',', '.'));
            if (value == null) {
                return dressed(column, text);
            }
            char otherMark = text.indexOf(',') >= 0 ? '.' : ',';
            if (isMarkedBeforeThree(text) && MAYBE_GROUPED.matcher(text).matches() && hasDecimalsAfter(otherMark)) {
                throw new InputException(place() + ": " + column + " is " + Text.quote(text)
                        + ", which is ambiguous, since other numbers have \"" + otherMark
                        + "\" before their decimals; leave out the marks between thousands");
            }
            return value;
        }

        /** A number with blanks between its thousands, or with the unit that its column has anyway. */
        private double dressed(String column, String text) {
            Matcher parts = DRESSED.matcher(text);
            String unit = column.equals("elevation") ? "m" : column.substring(column.lastIndexOf('_') + 1);
            Double value = parts.matches()
                            && (parts.group(2).isEmpty() || parts.group(2).equals(unit))
                            && !MAYBE_GROUPED
                                    .matcher(parts.group(1).replace('.', ' '))
                                    .matches()
                    ? Numbers.parse(parts.group(1).replaceAll("[ ']", "").replace(',', '.'))
                    : null;
            if (value == null) {
                throw refusal(column, "a number");
            }
            return value;
        }

        private static boolean isMarkedBeforeThree(String text) {
            return text.length() > 4 && text.charAt(0) != '0' && ".,".indexOf(text.charAt(text.length() - 4)) >= 0;
        }

        private boolean hasDecimalsAfter(char mark) {
            for (String cell : cells) {
                if (cell.indexOf(mark) >= 0
                        && Numbers.parse(cell.strip().replace(mark, '.')) != null
                        && !MAYBE_GROUPED.matcher(cell.strip()).matches()) {
                    return true;
                }
            }
            return false;
        }

        IllegalArgumentException refusal(String column, String expected) {
            return new IllegalArgumentException(column + " is "
                    + (text(column).isEmpty() ? "empty" : Text.quote(text(column))) + "; expected " + expected);
        }
    }

    private CsvRows(TextFile file, CsvHeader header) {
        this.file = file;
        this.header = header;
        lastNeeded = Collections.max(header.columns().values());
    }

    /**
     * Finds the header: the first line that has all required columns. Null if there is none.
     *
     * @param names the spellings of each column, the preferred ones first
     */
    static @Nullable CsvRows find(String fileName, String content, List<List<String>> names, Set<String> required) {
        return find(TextFile.of(fileName, content), names, columns -> columns.containsAll(required));
    }

    static @Nullable CsvRows find(TextFile file, List<List<String>> names, Predicate<Set<String>> suffice) {
        CsvHeader header = CsvHeader.find(file.lines(), names, suffice);
        return header == null ? null : new CsvRows(file, header.fittedTo(file.lines()));
    }

    CsvHeader header() {
        return header;
    }

    /** The header's cells as they are spelt. */
    List<String> titles() {
        String text = StreamSupport.stream(file.lines().spliterator(), false)
                .filter(line -> line.number() == header.line())
                .findFirst()
                .orElseThrow()
                .text();
        List<String> cells = CsvHeader.split(HeaderLine.text(text), header.separator()).stream()
                .map(String::strip)
                .toList();
        return cells.size() == header.names().size() ? cells : header.names();
    }

    /** Of the header. */
    String place() {
        return file.name() + ":" + header.line();
    }

    boolean has(String column) {
        return header.columns().containsKey(column);
    }

    /** An IllegalArgumentException of {@code action} is reported with the row's line. */
    void forEach(Consumer<Row> action) {
        long line = header.line();
        try (BufferedReader body = file.reader()) {
            for (int i = 0; i < header.line(); i++) {
                body.readLine();
            }
            if (header.separator() == ' ') {
                for (String text = body.readLine(); text != null; text = body.readLine()) {
                    accept(CsvHeader.split(text.replaceFirst("(^|\\s)#.*", ""), ' '), ++line, action);
                }
                return;
            }
            for (CsvRecord record : CsvReader.builder()
                    .fieldSeparator(header.separator())
                    .quoteCharacter(header.quotes() ? '"' : '\0')
                    .trimWhitespacesAroundQuotes(true)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .ofCsvRecord(header.quotes() ? new StrayQuotes(body, header.separator()) : body)) {
                line = header.line() + record.getStartingLineNumber();
                accept(record.getFields(), line, action);
            }
        } catch (IllegalArgumentException | CsvParseException | IOException e) {
            throw new InputException(file.name() + ":" + line + ": " + e.getMessage(), e);
        }
    }

    private void accept(List<String> cells, long line, Consumer<Row> action) {
        int width = header.names().size();
        int filled = cells.size();
        while (filled > 0
                && (cells.get(filled - 1).isBlank() || cells.get(filled - 1).equals("\u001A"))) {
            filled--;
        }
        if (filled == 0
                || (filled == 1 && cells.get(0).startsWith("```"))
                || (cells.get(0).startsWith("#") && (filled == 1 || cells.size() < width))
                || header.isRepeatedBy(cells)) {
            return;
        }
        // Between blanks an empty cell cannot be seen. Only a final elevation may be left out, as in hypoDD's stations.
        int least = header.separator() != ' '
                ? Math.min(width, 4)
                : header.names().get(width - 1).startsWith("ele") ? width - 1 : width;
        boolean tooShort = cells.size() <= lastNeeded && cells.size() < least;
        if (filled > width || tooShort) {
            throw new IllegalArgumentException("the row has " + Text.count(cells.size(), "cell") + " and the header "
                    + width + (header.separator() == ',' && filled > width ? "; are there decimal commas?" : ""));
        }
        for (String cell : cells) {
            if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0) && cell.indexOf(header.separator()) >= 0) {
                throw new IllegalArgumentException("a cell runs over several rows; is a double quote not closed?");
            }
        }
        action.accept(new Row(cells, line));
    }
}
