package io.hypoloc.cli;

import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.station.StationFormat;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The format that {@code --format} or the name of the output asks for. */
record FormatChoice(@Nullable String name, @Nullable Path output) {
    static final String EVENT_NAMES = "scml, quakeml, csv, hypodd, nlloc, cards or deck";
    static final String STATION_NAMES = "scml, stationxml, fdsn, csv, hypodd, nlloc or cards";

    private String fileName() {
        return Destination.isStandardOutput(output) ? "" : String.valueOf(output);
    }

    /** The extension .xml names two formats: it keeps that of an XML input, and is QuakeML otherwise. */
    Optional<EventFormat> events(EventFormat input) {
        if (name != null) {
            return Optional.of(EventFormat.named(name).orElseThrow(() -> refusal("events", EVENT_NAMES)));
        }
        return FormatNames.extension(fileName()).equals("xml")
                ? Optional.of(input.isXml() ? input : EventFormat.QUAKEML)
                : EventFormat.ofFile(fileName());
    }

    StationFormat stations() {
        return (name != null ? StationFormat.named(name) : StationFormat.ofFile(fileName()))
                .orElseThrow(() -> refusal("stations", STATION_NAMES));
    }

    /** A deck holds both events and stations. */
    boolean meansStationsOnly() {
        return name != null
                ? EventFormat.named(name).isEmpty() && StationFormat.named(name).isPresent()
                : EventFormat.ofFile(fileName()).isEmpty()
                        && FormatNames.extension(fileName()).matches("sta|dat|stationxml");
    }

    /** "csv" is the table of hypocentres where there is a result, and "picks" that of picks. */
    boolean isCsv() {
        return name != null
                ? name.equalsIgnoreCase("csv")
                : FormatNames.extension(fileName()).equals("csv");
    }

    boolean isPacked() {
        return FormatNames.isPacked(fileName());
    }

    InputException refusal(String kind, String names) {
        return new InputException(
                name != null
                        ? "--format is " + Text.quote(name) + "; expected " + names + " for " + kind
                        : (fileName().isEmpty()
                                        ? "--format is missing"
                                        : output + ": the extension names no format of " + kind)
                                + "; expected --format " + names);
    }
}
