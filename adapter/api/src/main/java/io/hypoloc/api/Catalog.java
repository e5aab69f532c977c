package io.hypoloc.api;

import io.hypoloc.catalog.internal.Relocation;
import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.formats.internal.catalog.Catalogs;
import io.hypoloc.formats.internal.event.Catalog.Copy;
import io.hypoloc.formats.internal.event.Conventions;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.io.WholeFile;
import io.hypoloc.model.EngineException;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Locator;
import io.hypoloc.model.internal.Log;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The events of a file, in any format that hypoloc knows. It keeps a copy of the file, in a temporary file if that is
 * large, so the original may be overwritten. It never changes, but is for one thread at a time.
 */
public final class Catalog implements AutoCloseable {
    private static final int BATCH_SIZE = 100;

    private final String name;
    private final TempBuffer copy = new TempBuffer();
    private final Log log;
    private final io.hypoloc.formats.internal.event.Catalog events;

    private Catalog(Path file, Log log) {
        name = file.toString();
        this.log = log;
        try (InputFile source = InputFile.open(file)) {
            source.stream().transferTo(copy);
            events = Catalogs.read(reopen(), Copy.NONE, Conventions.USUAL, () -> {}, log);
        } catch (IOException | RuntimeException e) {
            copy.close();
            throw e instanceof IOException failure ? InputFile.unreadable(name, failure) : (RuntimeException) e;
        }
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
        Requests.FixedDepth depths =
                events.format().instructsOnDepth() ? Requests.FixedDepth.ADOPTED : Requests.FixedDepth.NONE;
        Requests requests = new Requests(
                stations.inventory(), new Requests.Policy(true, List.of(), depths, null, null, false), log);
        List<Relocation.Result> results = new ArrayList<>();
        new Relocation(List.of(locator), Runtime.getRuntime().availableProcessors(), BATCH_SIZE)
                .run(events.entries(Set.of(), false), requests::job, results::add);
        return new Locations(this, results);
    }

    /**
     * Writes the events as they are, in any format.
     *
     * @param file appears whole or not at all
     * @param format what it cannot hold is told to the warnings
     * @throws IOException if the file cannot be written
     */
    public void write(Path file, Format format) throws IOException {
        try (WholeFile whole = new WholeFile(file)) {
            Catalogs.convert(reopen(), format.internal(), Conventions.USUAL, whole.stream(), log);
            whole.commit();
        }
    }

    InputFile reopen() {
        return InputFile.of(name, copy);
    }

    Log log() {
        return log;
    }

    /** Frees the copy of the file. */
    @Override
    public void close() {
        events.close();
        copy.close();
    }
}
