package io.hypoloc.pipeline.internal.results;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.catalog.Formats;
import io.hypoloc.formats.internal.csv.ResultCsvReader;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.event.EventStore;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.hypo71.internal.print.ClassicResults;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.DateOrder;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.pipeline.internal.inputs.PrintFormat;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A result or a catalogue in a file of any format that has hypocentres. */
final class StoredResult implements Closeable {
    private final @Nullable Catalog catalog;
    private final EventStore rows = new EventStore();
    private final List<Solution> printed;
    private final Iterable<Event> events;

    /** Two-digit years are of the hundred years from {@code pivotYear}. A print file gives its bare solutions. */
    StoredResult(InputFile file, int pivotYear, Log log) {
        this(file, file.isXml() ? Formats.detect(file) : Formats.find(new FileStart(file)), pivotYear, log);
    }

    /** The same, where a print file gives whole events. */
    static StoredResult withArrivals(InputFile file, int pivotYear, Log log) {
        return PrintFormat.isOf(file)
                ? new StoredResult(file, new PrintFormat(), pivotYear, log)
                : new StoredResult(file, pivotYear, log);
    }

    private StoredResult(InputFile file, @Nullable CatalogFormat format, int pivotYear, Log log) {
        Conventions conventions = new Conventions(pivotYear, Conventions.USUAL.codeUncertaintiesS(), DateOrder.UNKNOWN);
        boolean isCatalog = format != null && format.has(CatalogFormat.Trait.HOLDS_HYPOCENTERS);
        catalog = format != null && isCatalog
                ? format.read(file, new ReadOptions(ReadOptions.Purpose.INSPECT, conventions, log))
                : null;
        events = catalog != null ? catalog.events() : rows;
        boolean isClassic = !isCatalog && ClassicResults.recognises(file.start());
        printed = isClassic ? readClassic(file, pivotYear, log) : List.of();
        if (!isCatalog && !isClassic) {
            try (TextFile text = new TextFile(file)) {
                if (!ResultCsvReader.read(text, rows::add)) {
                    throw new InputException(file.name()
                            + (file.head().isBlank()
                                    ? ": the file is empty"
                                    : ": found no hypocentres, or the format is unknown")
                            + "; expected a print file, a punch file, "
                            + Formats.ALL.stream()
                                    .filter(known -> known.has(CatalogFormat.Trait.HOLDS_HYPOCENTERS))
                                    .map(known -> known + ", ")
                                    .collect(Collectors.joining())
                            + "or CSV with columns for time, latitude and longitude");
                }
            }
        }
    }

    private static List<Solution> readClassic(InputFile file, int pivotYear, Log log) {
        String start = file.start();
        try {
            return ClassicResults.read(file.name(), start, file.columnReader().lines(), pivotYear, log);
        } catch (IOException e) {
            throw InputFile.unreadable(file.name(), e);
        } catch (UncheckedIOException e) {
            throw InputFile.unreadable(file.name(), requireNonNull(e.getCause()));
        }
    }

    /** The solutions of a print or punch file; none for any other. */
    List<Solution> printed() {
        return printed;
    }

    /** None for a print or punch file. */
    Iterable<Event> events() {
        return events;
    }

    @Override
    public void close() {
        rows.close();
        if (catalog != null) {
            catalog.close();
        }
    }
}
