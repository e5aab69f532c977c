package io.hypoloc.formats.internal.station;

import io.hypoloc.formats.internal.io.FormatNames;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats of stations. */
public enum StationFormat {
    SCML("SCML", "scml sc3ml", "scml sc3ml"),
    STATIONXML("StationXML", "stationxml fdsnxml", "xml stationxml"),
    FDSN("FDSN station text", "fdsn fdsn-text text", "txt"),
    CSV("CSV of stations", "csv", "csv"),
    HYPODD("a hypoDD station file", "hypodd", "dat"),
    NLLOC("NonLinLoc station lines", "nlloc nonlinloc", "in nlloc"),
    CARDS("Hypo71 station cards", "cards hypo71", "sta");

    private final String title;
    private final String names;
    private final String extensions;

    StationFormat(String title, String names, String extensions) {
        this.title = title;
        this.names = names;
        this.extensions = extensions;
    }

    /** By a name that {@code --format} takes. */
    public static Optional<StationFormat> named(String name) {
        return Stream.of(values())
                .filter(format -> FormatNames.lists(format.names, name))
                .findFirst();
    }

    public static Optional<StationFormat> ofFile(String fileName) {
        return Stream.of(values())
                .filter(format -> FormatNames.lists(format.extensions, FormatNames.extension(fileName)))
                .findFirst();
    }

    /** As messages call it. */
    @Override
    public String toString() {
        return title;
    }
}
