package io.hypoloc.formats.internal.catalog;

import io.hypoloc.formats.internal.cards.CardsFormat;
import io.hypoloc.formats.internal.cards.DeckFormat;
import io.hypoloc.formats.internal.csv.PickCsv;
import io.hypoloc.formats.internal.csv.PickCsvFormat;
import io.hypoloc.formats.internal.csv.StationCsv;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.event.ReadOnlyFormat;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.hypodd.HypoDdFormat;
import io.hypoloc.formats.internal.hypodd.RelocFormat;
import io.hypoloc.formats.internal.hypoinverse.ArchiveFormat;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.isf.IsfFormat;
import io.hypoloc.formats.internal.mnf.MnfFormat;
import io.hypoloc.formats.internal.nonlinloc.HypFormat;
import io.hypoloc.formats.internal.nonlinloc.NllocFormat;
import io.hypoloc.formats.internal.nordic.Nordic2Format;
import io.hypoloc.formats.internal.nordic.NordicFormat;
import io.hypoloc.formats.internal.quakeml.QuakeMlFormat;
import io.hypoloc.formats.internal.scml.ScmlFormat;
import io.hypoloc.formats.internal.velest.CnvFormat;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The formats of events, and which of them a file or a name means. Help texts and refusals are made from this list. */
public final class Formats {
    /** In the order of detection: the more telling a format's marks, the earlier. */
    public static final List<CatalogFormat> ALL = List.of(
            new ScmlFormat(),
            new QuakeMlFormat(),
            new IsfFormat(),
            new MnfFormat(),
            new HypFormat(),
            new Nordic2Format(),
            new NordicFormat(),
            new ArchiveFormat(),
            new CnvFormat(),
            new RelocFormat(),
            new HypoDdFormat(),
            new NllocFormat(),
            new DeckFormat(),
            new PickCsvFormat(),
            new CardsFormat());

    public static final List<CatalogFormat> WRITTEN =
            ALL.stream().filter(format -> !(format instanceof ReadOnlyFormat)).toList();

    private Formats() {}

    /** By a name that {@code --format} takes. */
    public static Optional<CatalogFormat> named(String name) {
        return ALL.stream().filter(format -> format.names().hasOption(name)).findFirst();
    }

    public static Optional<CatalogFormat> ofFile(String fileName) {
        return ALL.stream()
                .filter(format -> format.names().hasExtensionOf(fileName))
                .findFirst();
    }

    /** Null if the file holds no events, or in no known format. */
    public static @Nullable CatalogFormat find(FileStart start) {
        for (CatalogFormat format : ALL) {
            if (format.recognises(start)) {
                return format;
            }
        }
        return null;
    }

    /** The format of a file of events; otherwise a refusal that says what the file seems to be. */
    public static CatalogFormat detect(InputFile file) {
        FileStart start = new FileStart(file);
        CatalogFormat format = find(start);
        if (format != null) {
            return format;
        }
        StationFormat other = StationFormat.find(start);
        String nearly = other == null ? PickCsv.explainRefusal(start.lines()) : null;
        throw nearly != null
                ? new InputException(file.name() + nearly)
                : refusal(
                        start,
                        other,
                        "events: " + Text.either(ALL) + "; CSV needs columns for station, phase and time");
    }

    public static Catalog read(InputFile file, ReadOptions options) {
        return detect(file).read(file, options);
    }

    /** {@code other} is the format that the file has, if that is known. */
    static InputException refusal(FileStart start, @Nullable Object other, String expected) {
        InputFile file = start.file();
        TextFile.Line first = start.lines().stream()
                .filter(line -> !line.text().isBlank())
                .findFirst()
                .orElse(null);
        boolean isBinary = file.head().indexOf('\0') >= 0;
        String columns = isBinary ? null : StationCsv.explainRefusal(start.lines());
        String found;
        if (other != null) {
            found = ": found " + other;
        } else if (columns != null) {
            found = columns;
        } else if (file.isXml()) {
            // The parser says best what is wrong with damaged XML.
            found = ": found the root element <" + new Cursor(file, null, false).name() + ">";
        } else if (first == null) {
            found = ": the file is empty";
        } else if (first.text().startsWith("PK\u0003\u0004")) {
            found = ": found a zip archive or a workbook, which must be unpacked or saved as CSV";
        } else {
            found = ":" + first.number() + ": the format is unknown: found "
                    + (isBinary ? "binary data" : Text.quote(first.text().strip()));
        }
        return new InputException(file.name() + found + "; expected " + expected);
    }
}
