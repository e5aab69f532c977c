package io.hypoloc.api;

/** A format that events can be written in. Reading needs none, since a file's content shows its format. */
public enum Format {
    /** SeisComP's XML. */
    SCML("scml"),
    /** QuakeML 1.2. */
    QUAKEML("quakeml"),
    /** A table with a row per event for {@link Locations}, and with a row per pick for a {@link Catalog}. */
    CSV("csv"),
    /** hypoDD's phase file. */
    HYPODD("hypodd"),
    /** NonLinLoc's observations, which have no place for a hypocentre. */
    NLLOC_OBS("nlloc"),
    /** Hypo71's phase cards, which have no place for a hypocentre. */
    HYPO71_CARDS("cards"),
    /** SEISAN's Nordic. */
    NORDIC("nordic"),
    /** SEISAN's Nordic2, which also holds network, location and whole channel codes. */
    NORDIC2("nordic2"),
    /** A point per located event, with the columns of {@link #CSV} as its properties. */
    GEOJSON("geojson"),
    /** The same as placemarks. */
    KML("kml");

    /** As the commands' {@code --format} takes it. */
    final String option;

    Format(String option) {
        this.option = option;
    }
}
