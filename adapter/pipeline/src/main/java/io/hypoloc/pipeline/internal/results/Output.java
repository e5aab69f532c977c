package io.hypoloc.pipeline.internal.results;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.catalog.Formats;
import io.hypoloc.formats.internal.catalog.StationFormat;
import io.hypoloc.formats.internal.catalog.TableFormat;
import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.event.ReadOnlyFormat;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.nordic.Nordic2Format;
import io.hypoloc.formats.internal.nordic.NordicFormat;
import io.hypoloc.formats.internal.scml.ScmlVersions;
import io.hypoloc.formats.internal.scml.XmlFormat;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Text;
import io.hypoloc.pipeline.internal.session.Destination;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a result goes, and in which format.
 *
 * @param path absent for standard output
 * @param formatName as {@code --format} gives it; without it, the extension names the format
 * @param scmlVersion absent for the input's, or else the usual one
 */
public record Output(
        @Nullable Path path,
        @Nullable String formatName,
        @Nullable String scmlVersion) {
    public Output(@Nullable Path path, @Nullable String formatName) {
        this(path, formatName, null);
    }

    /** Refuses a version that is unknown, or that would have no effect. */
    public void requireScml(boolean writesScml) {
        if (scmlVersion != null && !ScmlVersions.WRITTEN.contains(scmlVersion)) {
            throw new InputException(
                    "--scml-version is " + Text.quote(scmlVersion) + "; expected " + Text.either(ScmlVersions.WRITTEN));
        }
        if (scmlVersion != null && !writesScml) {
            throw new InputException(
                    "--scml-version is for SCML; expected --format scml, or an output that ends in .scml");
        }
    }

    /** The content in the version of SCML that was asked for, if any was. */
    public Destination.Content inVersion(Destination.Content content, Log log) {
        String version = scmlVersion;
        return version == null
                ? content
                : out -> {
                    try (TempBuffer document = new TempBuffer()) {
                        content.writeTo(document);
                        ScmlVersions.rewrite(document, version, out, log);
                    }
                };
    }

    /** The values of {@code --format} for events. */
    public static String eventNames() {
        return Text.either(Stream.concat(
                        Formats.WRITTEN.stream().map(CatalogFormat::names),
                        Stream.of(TableFormat.values()).map(TableFormat::names))
                .map(FormatNames::usualOption)
                .toList());
    }

    /** Those for a result, where csv is the table with a row per event. */
    public static String resultNames() {
        Stream<String> catalogs = Formats.WRITTEN.stream()
                .filter(format -> format.has(CatalogFormat.Trait.HOLDS_HYPOCENTERS))
                .map(format -> format.names().usualOption());
        Stream<String> maps = Stream.of(TableFormat.GEOJSON, TableFormat.KML)
                .map(format -> format.names().usualOption());
        return Text.either(Stream.of(Stream.of("csv"), catalogs, maps)
                .flatMap(names -> names)
                .toList());
    }

    public static String stationNames() {
        return Text.either(StationFormat.written().stream()
                .map(format -> format.names().usualOption())
                .toList());
    }

    /** What the formats of events are called. */
    public static String eventTitles() {
        return Text.either(Formats.ALL);
    }

    private String fileName() {
        return Destination.isStandardOutput(path) ? "" : String.valueOf(path);
    }

    /** Empty unless a format with a record per event is named. The name csv alone may also mean a table of picks. */
    public Optional<TableFormat> table() {
        return Stream.of(TableFormat.values())
                .filter(format -> isNamed(format.names()))
                .findFirst();
    }

    private boolean isNamed(FormatNames names) {
        return formatName != null
                ? names.hasOption(formatName)
                : !FormatNames.extension(fileName()).isEmpty() && names.hasExtensionOf(fileName());
    }

    /** Empty if nothing names one. The extension .xml keeps the format of an XML input, and is QuakeML otherwise. */
    public Optional<CatalogFormat> events(@Nullable CatalogFormat input) {
        Optional<CatalogFormat> named = namedEvents(input);
        if (named.isPresent() && named.get() instanceof ReadOnlyFormat) {
            throw new InputException(
                    "hypoloc reads " + named.get() + ", but does not write it; expected --format " + eventNames());
        }
        return named;
    }

    private Optional<CatalogFormat> namedEvents(@Nullable CatalogFormat input) {
        if (formatName != null) {
            return Optional.of(Formats.named(formatName).orElseThrow(() -> refusal("events", eventNames())));
        }
        if (FormatNames.extension(fileName()).equals("xml")) {
            return input instanceof XmlFormat ? Optional.of(input) : Formats.named("quakeml");
        }
        // Both of SEISAN's layouts go by one extension.
        return Formats.ofFile(fileName())
                .map(found -> found instanceof NordicFormat && input instanceof Nordic2Format ? input : found);
    }

    /** Null for a {@link #table}. An input gives that as CSV if it is CSV itself, holds no hypocentres or is only read. */
    public @Nullable CatalogFormat result(CatalogFormat input) {
        if (table().isPresent()) {
            return null;
        }
        if (formatName != null && Formats.named(formatName).isEmpty()) {
            throw refusal("a result", resultNames());
        }
        CatalogFormat asked = events(input).orElse(null);
        if (asked != null && !asked.has(CatalogFormat.Trait.HOLDS_HYPOCENTERS)) {
            throw new InputException("there is no place for a hypocentre in " + asked + "; expected --format "
                    + resultNames() + " (hypoloc convert writes the others)");
        }
        if (asked != null) {
            return isCsv() ? null : asked;
        }
        return input.has(CatalogFormat.Trait.HOLDS_HYPOCENTERS)
                        && !input.names().hasOption("csv")
                        && !(input instanceof ReadOnlyFormat)
                ? input
                : null;
    }

    /** What the table of hypocentres in {@code source} is to become; null for CSV. */
    public @Nullable CatalogFormat tableOrCatalog(String source) {
        CatalogFormat asked = events(null).orElse(null);
        if (asked == null && !fileName().isEmpty()) {
            throw refusal("a result", resultNames());
        }
        if (asked == null || isCsv()) {
            return null;
        }
        if (!asked.has(CatalogFormat.Trait.HOLDS_HYPOCENTERS) || asked.names().hasOption("csv")) {
            throw new InputException(source + ": found hypocentres without picks, which " + asked
                    + " cannot hold; relocate to SCML or QuakeML to keep the picks");
        }
        return asked;
    }

    private boolean isCsv() {
        return requireNonNullElse(formatName, FormatNames.extension(fileName())).equalsIgnoreCase("csv");
    }

    public Optional<StationFormat> stations() {
        return StationFormat.written().stream()
                .filter(format -> formatName != null
                        ? format.names().hasOption(formatName)
                        : format.names().hasExtensionOf(fileName()))
                .findFirst();
    }

    /** A deck holds both events and stations, so the output must say which are meant. */
    public boolean meansStationsOnly() {
        return formatName != null
                ? Formats.named(formatName).isEmpty() && stations().isPresent()
                : FormatNames.extension(fileName()).matches("sta|dat|stationxml");
    }

    public InputException refusal(String kind, String names) {
        if (formatName != null) {
            return new InputException("--format is " + Text.quote(formatName) + "; expected " + names + " for " + kind);
        }
        return new InputException(
                (fileName().isEmpty() ? "--format is missing" : path + ": the extension names no format of " + kind)
                        + "; expected --format " + names);
    }
}
