package io.hypoloc.formats.internal.csv;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.model.DepthSearch;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.DoubtText;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.FailureComment;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.NewOrigins;
import io.hypoloc.model.internal.event.Position;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads back what {@link ResultCsv} writes, or as much of it as another table of hypocentres has. It has no picks. */
public final class ResultCsvReader {
    /** No earthquake is this deep, so a column with such a value is in metres. */
    private static final double DEEPEST_KM = 1000;

    private static final List<List<String>> COMMON_NAMES = CsvHeader.spellings("""
            id origin_id public_id event_id evid
            time origin_time time_utc origin_time_utc datetime
            date
            latitude lat latitude_deg lat_deg
            longitude lon long longitude_deg lon_deg
            depth_km depth dep
            depth_m
            rms_s rms
            used_phases weighted_phases
            depth_uncertainty_km erz_km depth_error_km
            erh_km
            ellipse_major_km semi_major_km
            magnitude mag
            magnitude_type mag_type
            """);
    private static final List<List<String>> NAMES = Stream.concat(
                    COMMON_NAMES.stream(),
                    ResultCsv.HEADER.stream()
                            .filter(name -> COMMON_NAMES.stream()
                                    .noneMatch(known -> known.get(0).equals(name)))
                            .map(List::of))
            .toList();

    private ResultCsvReader() {}

    /**
     * Hands over an event per row. Its origin has no ID if the row has none. A row without a hypocentre gives an origin that
     * has only a {@link FailureComment}.
     *
     * @return false if no header names a time, a latitude and a longitude
     */
    public static boolean read(TextFile file, Consumer<Event> receiver) {
        CsvRows rows = find(file);
        if (rows != null) {
            rows.forEach(row -> receiver.accept(event(row, rows)));
        }
        return rows != null;
    }

    static @Nullable CsvRows find(TextFile file) {
        return CsvRows.find(file, NAMES, ResultCsvReader::suffice);
    }

    static boolean recognises(List<TextFile.Line> lines) {
        return CsvHeader.find(lines, NAMES, ResultCsvReader::suffice) != null;
    }

    private static boolean suffice(Set<String> columns) {
        return columns.containsAll(List.of("time", "latitude", "longitude"));
    }

    static Event event(CsvRows.Row row, CsvRows rows) {
        EventOrigin origin = origin(row, rows);
        return Event.of(row.text("event_id"), origin, true, null).withMagnitudes(magnitudes(row, origin.id()), "");
    }

    private static List<Magnitude> magnitudes(CsvRows.Row row, String originId) {
        List<Magnitude> found = new ArrayList<>(0);
        String type = row.value("magnitude_type");
        Double value = lenient(row, "magnitude");
        if (value != null) {
            found.add(new Magnitude("Magnitude/" + originId, originId, type, value)
                    .withQuality(lenient(row, "magnitude_uncertainty"), lenient(row, "magnitude_stations")));
        }
        for (String other : List.of(Magnitude.LOCAL, Magnitude.DURATION)) {
            Double size = lenient(row, other.toLowerCase(Locale.ROOT));
            if (size != null && !(value != null && other.equalsIgnoreCase(type))) {
                found.add(new Magnitude("", "", other, size).namedAfter(originId));
            }
        }
        return found;
    }

    /** Other tables have words in the columns of magnitudes, which must not cost their hypocentres. */
    private static @Nullable Double lenient(CsvRows.Row row, String column) {
        return Numbers.parse(row.text(column).replace(',', '.'));
    }

    private static EventOrigin origin(CsvRows.Row row, CsvRows rows) {
        String time = row.text("time");
        Double latitudeDeg = row.number("latitude");
        Double longitudeDeg = row.number("longitude");
        if (time.isEmpty() && latitudeDeg == null && longitudeDeg == null) {
            String reason = row.text("reason").isEmpty() ? "the file has no hypocentre for it" : row.text("reason");
            return EventOrigin.blank(row.text("id"))
                    .withComments(List.of(FailureComment.of(
                            new Outcome.NotLocated(FailureComment.reason(row.text("status")), reason))));
        }
        if (time.isEmpty() || latitudeDeg == null || longitudeDeg == null) {
            throw new IllegalArgumentException(
                    "the row lacks its " + (time.isEmpty() ? "time" : latitudeDeg == null ? "latitude" : "longitude"));
        }
        String whole = time.length() > 2 && time.substring(0, 3).contains(":") ? row.text("date") + " " + time : time;
        if (!whole.matches(".*\\d:\\d\\d?:\\d.*")) {
            throw new IllegalArgumentException("time is " + Text.quote(time)
                    + "; expected a date and a time with seconds, which a spreadsheet may have cut off");
        }
        Hypocenter epicentre = new Hypocenter(Timestamps.parse(whole), latitudeDeg, longitudeDeg, 0);
        return NewOrigins.store(origin(row, epicentre), row.text("id"), null, null)
                .withPosition(new Position(epicentre.time(), latitudeDeg, longitudeDeg, depthKm(row, rows)))
                .withStatedPhases(row.number("used_phases"));
    }

    private static @Nullable Double depthKm(CsvRows.Row row, CsvRows rows) {
        if (!rows.has("depth_km")) {
            Double metres = row.number("depth_m");
            return metres == null ? null : metres / 1000;
        }
        Double km = row.number("depth_km");
        if (km != null && Math.abs(km) >= DEEPEST_KM) {
            throw new IllegalArgumentException(
                    "the depth is " + Numbers.format(km) + "; expected km, or a column named depth_m");
        }
        return km;
    }

    private static Origin origin(CsvRows.Row row, Hypocenter at) {
        double[] rangeDeg = numbers(row, "minimum_distance_deg", "median_distance_deg", "maximum_distance_deg");
        Set<DepthSearch.Mark> marks = EnumSet.allOf(DepthSearch.Mark.class);
        marks.removeIf(mark -> !List.of(row.text("depth_marks").split(" ")).contains(mark.word()));
        return new Origin(
                at,
                uncertainty(row),
                row.text("depth_fixed").equalsIgnoreCase("true") ? Set.of(Origin.Fixed.DEPTH) : Set.of(),
                new Origin.Method(row.text("method"), row.text("earth_model")),
                new Origin.Quality(
                        row.number("rms_s"),
                        row.number("gap_deg"),
                        row.number("secondary_gap_deg"),
                        rangeDeg.length < 3 ? null : new Origin.Distances(rangeDeg[0], rangeDeg[1], rangeDeg[2]),
                        requireNonNullElse(row.number("associated_stations"), 0.0)
                                .intValue(),
                        requireNonNullElse(row.number("used_stations"), 0.0).intValue(),
                        0,
                        row.text("quality").isEmpty() ? null : row.text("quality"),
                        row.number("unweighted_rms_s")),
                row.text("status").equals("rejected") ? Origin.Remarks.REJECTED : Origin.Remarks.NONE,
                List.of(),
                new DepthSearch(List.of(), marks),
                DoubtText.read(row.text("doubts")));
    }

    /** The one level is that of all errors where the time has one, and otherwise the ellipse's alone. */
    private static Uncertainty uncertainty(CsvRows.Row row) {
        Double levelPct = row.number("confidence_pct");
        Double timeS = row.number("time_uncertainty_s");
        Double majorKm = row.number("ellipse_major_km");
        Double horizontalKm = row.number("erh_km");
        double[] axes = numbers(
                row,
                ResultCsv.HEADER.stream()
                        .filter(name -> name.startsWith("ellipsoid_"))
                        .toArray(String[]::new));
        Uncertainty.Ellipsoid ellipsoid = axes.length < 6
                ? null
                : new Uncertainty.Ellipsoid(axes[0], axes[1], axes[2], axes[3], axes[4], axes[5]);
        return new Uncertainty(
                timeS,
                row.number("latitude_uncertainty_km"),
                row.number("longitude_uncertainty_km"),
                row.number("depth_uncertainty_km"),
                timeS == null ? null : levelPct,
                timeS == null ? null : levelPct,
                majorKm == null && horizontalKm == null
                        ? null
                        : new Uncertainty.Region(
                                horizontalKm,
                                row.number("ellipse_minor_km"),
                                majorKm,
                                row.number("ellipse_azimuth_deg"),
                                ellipsoid,
                                null,
                                levelPct));
    }

    /** Those of the cells that are not empty. */
    private static double[] numbers(CsvRows.Row row, String... columns) {
        return Stream.of(columns)
                .map(row::number)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
