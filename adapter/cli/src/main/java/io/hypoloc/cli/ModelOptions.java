package io.hypoloc.cli;

import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.model.internal.locator.LocatorOptions.EngineChoice;
import io.hypoloc.pipeline.internal.session.Terminal;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The crust and the station delays, in place of those of a profile. */
final class ModelOptions {
    @Option(
            names = "--model",
            paramLabel = "FILE",
            order = 11,
            description = "The crust: a line per layer with its top (km), Vp and perhaps Vs (km/s).")
    @Nullable
    Path file;

    @Option(
            names = "--delays",
            paramLabel = "FILE|none",
            order = 11,
            description = "Station delays: CSV with the columns station, delay_s and perhaps s_delay_s.")
    @Nullable
    String delays;

    LocatorOptions options(Terminal terminal) {
        return new LocatorOptions(null, null, file, delays, Map.of(), false, EngineChoice.of(terminal.bundledEngine()));
    }
}
