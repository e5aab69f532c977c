package io.hypoloc.cli;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.catalog.Catalogs;
import io.hypoloc.formats.internal.csv.ArrivalCsv;
import io.hypoloc.formats.internal.csv.ResultCsv;
import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Log;
import java.io.Closeable;
import org.jspecify.annotations.Nullable;

/** Takes the outcomes of {@code relocate} as they come, and delivers the files at the end. */
final class ResultWriter implements Closeable {
    private final @Nullable CatalogUpdate catalog;
    private final @Nullable ResultCsv csv;
    private final @Nullable ArrivalCsv arrivals;
    private final TempBuffer rows = new TempBuffer();
    private final Stamps stamps;
    private final boolean packed;
    private final Log log;

    ResultWriter(ResultOptions options, Inputs inputs, Stamps stamps, @Nullable Destination arrivalsFile, Log log) {
        EventFormat format = options.catalogFormat(inputs.format());
        catalog = format == null
                ? null
                : Catalogs.amend(
                        inputs.catalog(options.copy(inputs.format())),
                        options.policy(log),
                        format,
                        inputs.conventions());
        csv = format == null ? new ResultCsv(rows) : null;
        arrivals = arrivalsFile == null ? null : new ArrivalCsv(arrivalsFile.stream());
        packed = options.isPacked();
        this.stamps = stamps;
        this.log = log;
    }

    void add(CatalogEntry entry, Outcome outcome) {
        if (csv != null) {
            csv.add(entry, outcome);
        }
        if (arrivals != null) {
            arrivals.add(entry, outcome);
        }
        if (catalog != null && outcome instanceof Outcome.Located located) {
            catalog.addRelocated(entry.id(), located.origin(), stamps.next(entry.id()));
        } else if (catalog != null) {
            catalog.addFailure(entry.id());
        }
    }

    void commit(Destination result, @Nullable Destination arrivalsFile) {
        if (arrivalsFile != null) {
            arrivalsFile.commit(out -> requireNonNull(arrivals).flush());
        }
        result.commit(packed, stream -> {
            if (catalog != null) {
                catalog.writeTo(stream, log);
            } else {
                requireNonNull(csv).flush();
                rows.copyTo(stream, 0, rows.size());
            }
        });
    }

    @Override
    public void close() {
        rows.close();
        if (catalog != null) {
            catalog.close();
        }
    }
}
