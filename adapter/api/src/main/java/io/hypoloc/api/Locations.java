package io.hypoloc.api;

import io.hypoloc.model.Outcome;
import io.hypoloc.pipeline.internal.relocate.KeptCatalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What became of the events of a {@link Catalog}. */
public final class Locations {
    private final KeptCatalog catalog;
    private final List<KeptCatalog.Result> results;

    /**
     * What became of one event.
     *
     * @param id that of the input origin, or of the event if it has no origin
     * @param outcome the new origin, or why there is none
     */
    public record Entry(String id, Outcome outcome) {}

    Locations(KeptCatalog catalog, List<KeptCatalog.Result> results) {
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
                .map(result -> new Entry(result.id(), result.outcome()))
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
        catalog.write(results, file, format.option);
    }
}
