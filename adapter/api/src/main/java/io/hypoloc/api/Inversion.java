package io.hypoloc.api;

import io.hypoloc.model.InputException;
import io.hypoloc.pipeline.internal.inversion.KeptInversion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The crust and the station delays that {@link Catalog#invert} found. Immutable, and independent of the catalogue. */
public final class Inversion {
    private final KeptInversion found;

    /**
     * A layer of the new crust.
     *
     * @param topKm below sea level, as in the start
     * @param vpKmS the speed of P
     * @param vsKmS the speed of S
     */
    public record Layer(double topKm, double vpKmS, double vsKmS) {}

    Inversion(KeptInversion found) {
        this.found = found;
    }

    /**
     * Lists the layers. They belong with the station delays, and should not be used without them.
     *
     * @return those of {@code model.txt}, from the top down
     */
    public List<Layer> layers() {
        return found.crust().layers().stream()
                .map(layer -> new Layer(layer.topKm(), layer.vpKmS(), layer.vsKmS()))
                .toList();
    }

    /**
     * Tells how well the start fits.
     *
     * @return the median RMS residual of events that are held out of the solution, in the start
     */
    public double rmsBeforeS() {
        return found.rmsBeforeS();
    }

    /**
     * Tells how well the result fits. Unless this is below {@link #rmsBeforeS}, the start does as well.
     *
     * @return the median RMS residual of the same events, in the new crust with its delays
     */
    public double rmsAfterS() {
        return found.rmsAfterS();
    }

    /**
     * Describes the result for a reader. The wording may change.
     *
     * @return the lines that {@code hypoloc invert} prints
     */
    public List<String> summary() {
        return found.summary();
    }

    /**
     * Writes the files of {@code hypoloc invert}. Hypo71 then takes {@code profile.conf} as its crust. The other locators
     * take {@code model.txt}, with {@code delays.csv} as their {@code STATION_DELAYS}.
     *
     * @param folder is created if it is missing; each file in it appears whole or not at all
     * @throws IOException if a file cannot be written
     * @throws InputException if a file would replace one of the start
     */
    public void write(Path folder) throws IOException {
        found.write(folder);
    }
}
