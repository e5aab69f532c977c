package io.hypoloc.api;

import io.hypoloc.formats.internal.event.EventFormat;

/** A format that events can be written in. Reading needs none, since a file's content shows its format. */
public enum Format {
    /** SeisComP's XML. */
    SCML,
    /** QuakeML 1.2. */
    QUAKEML,
    /** A table with a row per event for {@link Locations}, and with a row per pick for a {@link Catalog}. */
    CSV,
    /** hypoDD's phase file. */
    HYPODD,
    /** NonLinLoc's observations, which have no place for a hypocentre. */
    NLLOC_OBS,
    /** Hypo71's phase cards, which have no place for a hypocentre. */
    HYPO71_CARDS;

    EventFormat internal() {
        return switch (this) {
            case SCML -> EventFormat.SCML;
            case QUAKEML -> EventFormat.QUAKEML;
            case CSV -> EventFormat.PICKS;
            case HYPODD -> EventFormat.HYPODD;
            case NLLOC_OBS -> EventFormat.NLLOC;
            case HYPO71_CARDS -> EventFormat.CARDS;
        };
    }
}
