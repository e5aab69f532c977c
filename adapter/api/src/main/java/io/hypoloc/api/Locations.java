package io.hypoloc.api;

import io.hypoloc.catalog.internal.Relocation;
import io.hypoloc.formats.internal.catalog.Catalogs;
import io.hypoloc.formats.internal.config.IdPattern;
import io.hypoloc.formats.internal.csv.ResultCsv;
import io.hypoloc.formats.internal.event.Catalog.Copy;
import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.event.Conventions;
import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.formats.internal.event.Stamp;
import io.hypoloc.formats.internal.io.WholeFile;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Log;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/** What became of the events of a {@link Catalog}. */
public final class Locations {
    private final Catalog catalog;
    private final List<Relocation.Result> results;

    /**
     * What became of one event.
     *
     * @param id that of the input origin, or of the event if it has no origin
     * @param outcome the new origin, or why there is none
     */
    public record Entry(String id, Outcome outcome) {}

    Locations(Catalog catalog, List<Relocation.Result> results) {
        this.catalog = catalog;
        this.results = results;
    }

    /**
     * Lists the outcomes.
     *
     * @return one per event, in the order of the catalogue
     */
    public List<Entry> entries() {
        return results.stream()
                .map(result ->
                        new Entry(result.job().entry().id(), result.outcomes().get(0)))
                .toList();
    }

    /**
     * Writes the result. In SCML and QuakeML that is the whole catalogue, with each new origin as its event's preferred
     * one. The catalogue must still be open.
     *
     * @param file appears whole or not at all
     * @param format one that has a place for hypocentres
     * @throws IOException if the file cannot be written
     * @throws IllegalArgumentException if the format has no such place
     */
    public void write(Path file, Format format) throws IOException {
        if (!format.internal().holdsHypocenters()) {
            throw new IllegalArgumentException("there is no place for a hypocentre in " + format.internal());
        }
        try (WholeFile whole = new WholeFile(file)) {
            if (format == Format.CSV) {
                ResultCsv table = new ResultCsv(whole.stream());
                results.forEach(result ->
                        table.add(result.job().entry(), result.outcomes().get(0)));
                table.flush();
            } else {
                amend(format.internal(), whole.stream());
            }
            whole.commit();
        }
    }

    private void amend(EventFormat format, OutputStream out) throws IOException {
        try (var events = Catalogs.read(catalog.reopen(), Copy.AS_IT_IS, Conventions.USUAL, () -> {}, Log.SILENT);
                CatalogUpdate amended = Catalogs.amend(
                        events, new CatalogUpdate.Policy(false, false, true), format, Conventions.USUAL)) {
            IdPattern ids = new IdPattern(IdPattern.DEFAULT);
            for (Entry entry : entries()) {
                Instant now = Instant.now();
                if (entry.outcome instanceof Outcome.Located located) {
                    amended.addRelocated(
                            entry.id, located.origin(), new Stamp(ids.next(now), false, "", "hypoloc", now, entry.id));
                } else {
                    amended.addFailure(entry.id);
                }
            }
            amended.writeTo(out, catalog.log());
        }
    }
}
