package io.hypoloc.formats.internal.event;

import io.hypoloc.formats.internal.io.FormatNames;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats of events. */
public enum EventFormat {
    SCML("SCML", "scml sc3ml", "scml sc3ml"),
    QUAKEML("QuakeML", "quakeml qml", "quakeml qml"),
    PICKS("CSV of picks", "picks csv", "csv"),
    HYPODD("a hypoDD phase file", "hypodd pha", "pha"),
    NLLOC("NLLOC_OBS", "nlloc nlloc-obs nonlinloc obs", "obs nlloc"),
    CARDS("Hypo71 phase cards", "cards hypo71 phs", "phs"),
    DECK("a Hypo71 deck", "deck inp", "inp");

    private final String title;
    private final String names;
    private final String extensions;

    EventFormat(String title, String names, String extensions) {
        this.title = title;
        this.names = names;
        this.extensions = extensions;
    }

    /** By a name that {@code --format} takes. */
    public static Optional<EventFormat> named(String name) {
        return Stream.of(values())
                .filter(format -> FormatNames.lists(format.names, name))
                .findFirst();
    }

    public static Optional<EventFormat> ofFile(String fileName) {
        return Stream.of(values())
                .filter(format -> FormatNames.lists(format.extensions, FormatNames.extension(fileName)))
                .findFirst();
    }

    public boolean isXml() {
        return this == SCML || this == QUAKEML;
    }

    /** On cards a fixed depth is an instruction, not a record of the past. */
    public boolean instructsOnDepth() {
        return this == CARDS || this == DECK;
    }

    public boolean holdsHypocenters() {
        return isXml() || this == PICKS || this == HYPODD;
    }

    /** As messages call it. */
    @Override
    public String toString() {
        return title;
    }
}
