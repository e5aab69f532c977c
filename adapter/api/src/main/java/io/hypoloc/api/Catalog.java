package io.hypoloc.api;

import io.hypoloc.model.EngineException;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Locator;
import io.hypoloc.model.internal.Log;
import io.hypoloc.pipeline.internal.inversion.KeptInversion;
import io.hypoloc.pipeline.internal.relocate.KeptCatalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The events of a file, in any format that hypoloc knows. It keeps a copy of the file, in a temporary file if that is
 * large, so the original may be overwritten. It never changes, but is for one thread at a time.
 */
public final class Catalog implements AutoCloseable {
    private final KeptCatalog events;
    private final Log log;

    private Catalog(Path file, Log log) {
        this.log = log;
        events = new KeptCatalog(file, log);
    }

    /**
     * Reads a catalogue. Two-digit years are those from 1960 to 2059.
     *
     * @param file plain or gzip
     * @param warnings hears, now and later, of all that is left out, doubtful or lost in writing
     * @return the catalogue, to be closed after its last use and that of its locations
     * @throws InputException if the file cannot be read; the message names the line and the cause
     */
    public static Catalog read(Path file, Consumer<String> warnings) {
        Set<String> heard = new HashSet<>();
        return new Catalog(file, Log.of(message -> {
            if (heard.add(message)) {
                warnings.accept(message);
            }
        }));
    }

    /**
     * Locates every origin of SCML, and every event of the other formats, on all cores. A pick that the file flags as
     * unused stays unused.
     *
     * @param stations a pick at a station that they lack is not used
     * @param locator stays open
     * @return an outcome for each, located or not
     * @throws EngineException if the locator cannot run at all
     */
    public Locations locate(Stations stations, Locator locator) {
        return new Locations(events, events.locate(stations.inventory(), locator));
    }

    /**
     * The same, with magnitudes at each new hypocentre. Coefficients and corrections in the stations' files count, so
     * those are read again. Those in the locator's profile do not; pass them as settings.
     *
     * @param stations as above
     * @param locator stays open
     * @param magnitudes {@code "ML"}, {@code "Md"} or both; the first that an event has is its preferred one
     * @param settings of the magnitudes, as for {@code --set}, such as {@code magnitudes.ML.constant} with {@code "-2.0"}
     * @return an outcome for each event, with its magnitudes
     * @throws InputException if a type or a setting is unknown
     * @throws EngineException if the locator cannot run at all
     */
    public Locations locate(Stations stations, Locator locator, List<String> magnitudes, Map<String, String> settings) {
        List<Path> sources = magnitudes.isEmpty() ? List.of() : stations.sources();
        return new Locations(
                events,
                events.locate(
                        stations.inventory(),
                        locator,
                        new KeptCatalog.MagnitudeRequest(magnitudes, sources, settings)));
    }

    /**
     * Finds the layers' speeds and the station delays that fit these events best, on all cores. What is doubtful in the
     * result is told to the warnings.
     *
     * @param stations a pick at a station that they lack is not used
     * @param crust to start from: a table of layers, a Hypo71 profile or a deck; its layer tops stay
     * @param settings options of {@code hypoloc invert} without their leading dashes: {@code fix-layers}, {@code
     *     fix-vp-vs}, {@code fix-delays}, {@code no-low-velocity-layers}, {@code starts}, {@code max-events} and {@code
     *     min-count}, of which a switch takes {@code "true"}. Any other is a value of the profile, as for {@code --set};
     *     {@code STATION_DELAYS} names delays to start from
     * @return the new crust
     * @throws InputException if the crust cannot be read, a setting is wrong, or too few events can be used
     */
    public Inversion invert(Stations stations, Path crust, Map<String, String> settings) {
        return new Inversion(
                new KeptInversion(events.toLocate(), events.requests(stations.inventory()), crust, settings, log));
    }

    /**
     * Writes the events as they are, in any format.
     *
     * @param file appears whole or not at all
     * @param format what it cannot hold is told to the warnings
     * @throws IOException if the file cannot be written
     */
    public void write(Path file, Format format) throws IOException {
        events.convert(file, format.option);
    }

    /** Frees the copy of the file. */
    @Override
    public void close() {
        events.close();
    }
}
