package io.hypoloc.formats.internal.catalog;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.csv.HypocenterTable;
import io.hypoloc.formats.internal.gis.Epicenters;
import io.hypoloc.formats.internal.gis.GeoJsonWriter;
import io.hypoloc.formats.internal.gis.KmlWriter;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.internal.Log;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Predicate;

/** The formats with a record per event and no picks. Each is written from the table of hypocentres. */
public enum TableFormat {
    CSV("CSV with a row per event", "events", ""),
    GEOJSON("GeoJSON", "geojson json", "geojson json"),
    KML("KML", "kml", "kml");

    @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
    private final FormatNames names;

    TableFormat(String title, String options, String extensions) {
        names = new FormatNames(title, options, extensions);
    }

    public FormatNames names() {
        return names;
    }

    /** {@code rows} are those that {@link ResultCsv} has written. */
    public void write(TempBuffer rows, OutputStream out, Log log) throws IOException {
        if (this == CSV) {
            rows.copyTo(out, 0, rows.size());
            return;
        }
        try (TextFile text = new TextFile(InputFile.of("the result", rows))) {
            write(requireNonNull(HypocenterTable.find(text)), row -> true, out, log);
        }
    }

    /** The same for the rows of any table that pass a test. Returns the number of events written. */
    public int write(HypocenterTable table, Predicate<HypocenterTable.Row> keeps, OutputStream out, Log log)
            throws IOException {
        if (this == CSV) {
            return table.copy(keeps, out);
        }
        Losses losses = new Losses();
        Epicenters epicenters = new Epicenters(table, keeps, losses);
        if (this == GEOJSON) {
            GeoJsonWriter.write(epicenters, out);
        } else {
            KmlWriter.write(epicenters, out);
        }
        losses.report(toString(), log);
        return epicenters.count();
    }

    /** As messages call it. */
    @Override
    public String toString() {
        return names.title();
    }
}
