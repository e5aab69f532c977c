package io.hypoloc.pipeline.internal.results;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.catalog.internal.Lineage;
import io.hypoloc.catalog.internal.selection.Selector;
import io.hypoloc.formats.internal.catalog.TableFormat;
import io.hypoloc.formats.internal.csv.HypocenterTable;
import io.hypoloc.formats.internal.csv.ResultCsv;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.ResultMagnitudes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The events of a catalogue as a table or a map. Of a result it has the new origins, whichever its events prefer. */
public final class CatalogTable {
    private CatalogTable() {}

    /** Returns the number of events written. */
    public static int write(Catalog catalog, Selector selector, TableFormat target, OutputStream out, Log log)
            throws IOException {
        try (TempBuffer rows = new TempBuffer()) {
            ResultCsv table = new ResultCsv(rows);
            selector.forEachKept(catalog.events(), (event, entry) -> addRow(table, event, entry));
            table.flush();
            try (TextFile text = new TextFile(InputFile.of("the table", rows))) {
                return target.write(requireNonNull(HypocenterTable.find(text)), row -> true, out, log);
            }
        }
    }

    private static void addRow(ResultCsv table, Event event, Lineage.Entry entry) {
        EventOrigin origin = entry.origin();
        if (origin != null && origin.position().isPlaced()) {
            Magnitude first = entry.magnitude(event);
            boolean isOwn = first != null && first.originId().equals(origin.id());
            table.add(
                    entry.id(),
                    event.id(),
                    origin,
                    new ResultMagnitudes(isOwn ? event.magnitudesOf(origin) : List.of(), first));
        } else {
            table.add(
                    entry.id(),
                    event.id(),
                    requireNonNullElse(entry.failure(), Lineage.NO_HYPOCENTER),
                    ResultMagnitudes.of(entry.magnitude(event)));
        }
    }
}
