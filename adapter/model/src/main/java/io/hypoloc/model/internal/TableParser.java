package io.hypoloc.model.internal;

import java.nio.file.Path;

/** A service of the formats, through which a locator reads a table that its profile names, and still knows no format. */
public interface TableParser {
    /** Throws {@link io.hypoloc.model.InputException} if the file cannot be read, or is larger than a profile may be. */
    Table parse(Path file);
}
