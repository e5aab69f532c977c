package io.hypoloc.formats.internal.csv;

import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.Magnitude;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table with a row per event, hypoloc's or another's, with every column that it has. */
public final class HypocenterTable {
    private final CsvRows rows;

    /** It has a cell for each column, which is empty where the file has none. */
    public record Row(Event event, List<String> cells) {
        public EventOrigin origin() {
            return event.origins().get(0);
        }

        /** The event, whose origin has an ID that none of {@code taken} is. That ID is added to them. */
        public Event named(Set<String> taken) {
            String stated = origin().id();
            String id = stated;
            for (int number = taken.size() + 1; id.isEmpty() || !taken.add(id); number++) {
                id = (stated.isEmpty() ? "" : stated + ".") + number;
            }
            String own = id;
            List<Magnitude> magnitudes = event.magnitudes().stream()
                    .map(size -> size.namedAfter(own))
                    .toList();
            return Event.of(
                            event.id().isEmpty() || !own.equals(stated) ? own : event.id(),
                            origin().withId(own, ""),
                            true,
                            null)
                    .withMagnitudes(
                            magnitudes,
                            magnitudes.isEmpty() ? "" : magnitudes.get(0).id());
        }
    }

    private HypocenterTable(CsvRows rows) {
        this.rows = rows;
    }

    public static boolean recognises(FileStart start) {
        return !start.file().isXml() && ResultCsvReader.recognises(start.lines());
    }

    /** Null if no header names a time, a latitude and a longitude. */
    public static @Nullable HypocenterTable find(TextFile file) {
        CsvRows rows = ResultCsvReader.find(file);
        return rows == null ? null : new HypocenterTable(rows);
    }

    public List<String> columns() {
        return rows.titles();
    }

    /** Whether a column is the time, the latitude, the longitude or the depth, under whatever name. */
    public boolean isOfHypocenter(int column) {
        return Stream.of("time", "date", "latitude", "longitude", "depth_km", "depth_m")
                .anyMatch(name -> Objects.equals(rows.header().columns().get(name), column));
    }

    public void forEach(Consumer<Row> action) {
        int width = rows.header().names().size();
        rows.forEach(row -> {
            List<String> cells = new ArrayList<>(row.cells());
            cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
            action.accept(new Row(ResultCsvReader.event(row, rows), cells.subList(0, width)));
        });
    }

    /** Writes the rows that pass a test as CSV, and returns their number. */
    public int copy(Predicate<Row> keeps, OutputStream out) throws IOException {
        CsvTable copy = new CsvTable(out, columns());
        int[] count = {0};
        forEach(row -> {
            if (keeps.test(row)) {
                row.cells().forEach(copy::cell);
                copy.endRow();
                count[0]++;
            }
        });
        copy.flush();
        return count[0];
    }
}
