package io.hypoloc.model.internal;

/** A service of the formats, through which a locator reads a table that its profile names, and still knows no format. */
public interface TableParser {
    /** {@code name} is the file's, for messages. */
    Table parse(String name, String content);
}
