package io.hypoloc.formats.internal.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A CSV file being written, cell by cell. */
public final class CsvTable implements Table.Sink {
    private static final String FORMULA_STARTS = "=+-@\t\r'";

    private final CsvWriter out;
    private final int columns;
    private final List<String> row = new ArrayList<>();

    public CsvTable(OutputStream stream, List<String> header) {
        out = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(new OutputStreamWriter(stream, UTF_8));
        columns = header.size();
        out.writeRecord(header);
    }

    /** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
    @Override
    public CsvTable text(@Nullable String text) {
        row.add(text == null ? "" : !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text);
        return this;
    }

    /** A cell of another table, where a minus sign may start a number. */
    void cell(String text) {
        if (Numbers.parse(text.replace(',', '.')) != null) {
            row.add(text);
        } else {
            text(text);
        }
    }

    /** The text of a cell that {@link #text} may have written. */
    static String unguarded(String cell) {
        return cell.length() > 1 && cell.charAt(0) == '\'' && FORMULA_STARTS.indexOf(cell.charAt(1)) >= 0
                ? cell.substring(1)
                : cell;
    }

    @Override
    public CsvTable number(@Nullable Number value) {
        row.add(value == null ? "" : Numbers.format(value.doubleValue()));
        return this;
    }

    @Override
    public CsvTable decimal(@Nullable Double value, int decimals) {
        row.add(value == null ? "" : Numbers.fixed(value, decimals));
        return this;
    }

    public CsvTable time(@Nullable Instant time) {
        return text(time == null ? null : Timestamps.format(time));
    }

    /** Leaves cells empty up to a column, counted from 0. */
    public CsvTable skipTo(int column) {
        while (row.size() < column) {
            row.add("");
        }
        return this;
    }

    @Override
    public void endRow() {
        out.writeRecord(skipTo(columns).row);
        row.clear();
    }

    public void flush() throws IOException {
        out.flush();
    }
}
