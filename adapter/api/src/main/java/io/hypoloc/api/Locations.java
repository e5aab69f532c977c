package io.hypoloc.api;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.Outcome;
import io.hypoloc.pipeline.internal.relocate.KeptCatalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What became of the events of a {@link Catalog}. */
public final class Locations {
    private final KeptCatalog catalog;
    private final List<KeptCatalog.Result> results;

    /**
     * What became of one event.
     *
     * @param id that of the input origin, or of the event if it has no origin
     * @param outcome the new origin, or why there is none
     * @param magnitudes those that were asked for and that its measurements give, the preferred one first
     */
    public record Entry(String id, Outcome outcome, List<Magnitude> magnitudes) {
        /**
         * Copies the list.
         *
         * @param id of the input origin or the event
         * @param outcome the new origin, or why there is none
         * @param magnitudes the preferred one first
         */
        public Entry {
            magnitudes = List.copyOf(magnitudes);
        }

        /**
         * An entry without magnitudes.
         *
         * @param id of the input origin or the event
         * @param outcome the new origin, or why there is none
         */
        public Entry(String id, Outcome outcome) {
            this(id, outcome, List.of());
        }
    }

    /**
     * An event's size at its new hypocentre.
     *
     * @param type {@code ML} or {@code Md}
     * @param value to a hundredth
     * @param stations how many have weight in it
     * @param uncertainty the standard deviation of their readings; null for a single station
     */
    public record Magnitude(
            String type,
            double value,
            int stations,
            @Nullable Double uncertainty) {}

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
        return results.stream().map(Locations::entry).toList();
    }

    private static Entry entry(KeptCatalog.Result result) {
        List<Magnitude> magnitudes = result.magnitudes().computed().stream()
                .map(found -> new Magnitude(
                        found.type(), requireNonNull(found.value()), found.stationCount(), found.uncertainty()))
                .toList();
        return new Entry(result.id(), result.outcome(), magnitudes);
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
