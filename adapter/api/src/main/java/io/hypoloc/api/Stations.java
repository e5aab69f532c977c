package io.hypoloc.api;

import io.hypoloc.model.InputException;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.StationFinder;
import io.hypoloc.pipeline.internal.inputs.StationInput;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The positions of stations through time. Immutable. */
public final class Stations {
    private final List<Path> sources;
    private final Inventory inventory;

    private Stations(List<Path> sources, Log log) {
        this.sources = sources;
        inventory = StationInput.read(sources, log);
    }

    /**
     * Reads stations in any format that hypoloc knows.
     *
     * @param warnings hears of each entry that is left out or doubtful
     * @param sources files and folders; where two list a station for the same time, the later one counts
     * @return the stations of all the sources
     * @throws InputException if a source cannot be read or holds no station
     */
    public static Stations read(Consumer<String> warnings, Path... sources) {
        return new Stations(List.of(sources), Log.of(warnings));
    }

    /**
     * Finds where a pick was made, for a program that builds its own requests.
     *
     * @param pick one whose codes and time select the position
     * @return that of its channel, or else of its station; empty if the station is unknown at that time
     */
    public Optional<Station> find(Pick pick) {
        return Optional.ofNullable(
                new StationFinder(inventory, Log.SILENT).find(pick.sensor(), pick.channel(), pick.time()));
    }

    List<Path> sources() {
        return sources;
    }

    Inventory inventory() {
        return inventory;
    }
}
