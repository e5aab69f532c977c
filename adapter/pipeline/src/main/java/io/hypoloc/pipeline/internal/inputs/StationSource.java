package io.hypoloc.pipeline.internal.inputs;

import io.hypoloc.database.internal.DatabaseUrl;
import java.nio.file.Path;

/** One place that stations are read from. */
sealed interface StationSource {
    /** A file or a folder. */
    record OnDisk(Path path) implements StationSource {}

    record InDatabase(DatabaseUrl url) implements StationSource {}

    record StandardInput() implements StationSource {}
}
