package io.hypoloc.calibration.internal.files;

import io.hypoloc.calibration.internal.shift.Ellipse;
import io.hypoloc.calibration.internal.shift.Variances;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Table;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that the tables of clusters and of ground truth share. */
final class Columns {
    static final String ID = "id";
    static final String TIME = "time";
    static final String LATITUDE = "latitude";
    static final String LONGITUDE = "longitude";
    static final String DEPTH = "depth_km";
    static final String AZIMUTH = "minor_azimuth_deg";
    static final String MINOR = "semi_minor_km";
    static final String MAJOR = "semi_major_km";
    static final String DEPTH_ERROR = "depth_error_km";
    static final String TIME_ERROR = "time_error_s";

    private static final String DEPTH_M = "depth_m";
    private static final String MAJOR_AZIMUTH = "major_azimuth_deg";

    /** No earthquake is this deep, so such a depth is in metres. */
    private static final double DEEPEST_KM = 1000;

    private static final List<List<String>> SPELLINGS = List.of(
            List.of(ID, "event_id", "event", "evid", "origin_id"),
            List.of(TIME, "origin_time", "time_utc", "origin_time_utc", "datetime"),
            List.of(LATITUDE, "lat", "latitude_deg", "lat_deg"),
            List.of(LONGITUDE, "lon", "long", "longitude_deg", "lon_deg"),
            List.of(DEPTH, "depth"),
            List.of(DEPTH_M),
            List.of(AZIMUTH, "minor_azimuth"),
            List.of(MAJOR_AZIMUTH, "major_azimuth"),
            List.of(MINOR, "semi_minor"),
            List.of(MAJOR, "semi_major"),
            List.of(DEPTH_ERROR, "depth_error"),
            List.of(TIME_ERROR, "time_error"));

    private Columns() {}

    /** The spellings of these columns, and some more of one spelling each. */
    static List<List<String>> and(Stream<String> others) {
        return Stream.concat(SPELLINGS.stream(), others.map(List::of)).toList();
    }

    /** Rounded to more digits than any input has, and few enough to hide the noise of arithmetic. */
    static double significant(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(10)).doubleValue();
    }

    static String id(Table.Row row) {
        return required(ID, row.text(ID).isEmpty() ? null : row.text(ID));
    }

    static double number(Table.Row row, String column) {
        return required(column, row.number(column));
    }

    static <T> T required(String column, @Nullable T value) {
        if (value == null) {
            throw new IllegalArgumentException(column + " is empty or missing; expected a value");
        }
        return value;
    }

    static @Nullable Double depthKm(Table.Row row) {
        Double km = row.number(DEPTH);
        if (km == null) {
            Double metres = row.number(DEPTH_M);
            return metres == null ? null : metres / 1000;
        }
        if (Math.abs(km) >= DEEPEST_KM) {
            throw new IllegalArgumentException(
                    "the depth is " + Numbers.format(km) + "; expected km, or a column named " + DEPTH_M);
        }
        return km;
    }

    static Hypocenter hypocenter(Table.Row row) {
        return new Hypocenter(
                required(TIME, row.time(TIME)),
                number(row, LATITUDE),
                number(row, LONGITUDE),
                required(DEPTH, depthKm(row)));
    }

    /** A row with a reason in place of an epicentre. */
    static boolean isUnlocated(Table.Row row) {
        return !row.text("reason").isEmpty() && !hasAny(row, List.of(LATITUDE, LONGITUDE));
    }

    static boolean hasEllipseForm(Table.Row row) {
        return hasAny(row, List.of(AZIMUTH, MAJOR_AZIMUTH, MINOR, MAJOR, DEPTH_ERROR, TIME_ERROR));
    }

    static boolean hasAny(Table.Row row, List<String> columns) {
        return columns.stream().anyMatch(column -> row.number(column) != null);
    }

    static Variances ellipseForm(Table.Row row) {
        double minorKm = number(row, MINOR);
        double majorKm = number(row, MAJOR);
        if (minorKm > majorKm && majorKm > 0) {
            throw new IllegalArgumentException(MINOR + " is " + Numbers.format(minorKm) + " and " + MAJOR + " "
                    + Numbers.format(majorKm) + "; expected the minor axis to be the shorter");
        }
        Double azimuthDeg = row.number(AZIMUTH);
        if (azimuthDeg == null) {
            Double majorDeg = row.number(MAJOR_AZIMUTH);
            azimuthDeg = majorDeg != null ? majorDeg - 90 : minorKm == majorKm ? 0 : number(row, AZIMUTH);
        }
        return Variances.of(new Ellipse(azimuthDeg, minorKm, majorKm), row.number(DEPTH_ERROR), row.number(TIME_ERROR));
    }
}
