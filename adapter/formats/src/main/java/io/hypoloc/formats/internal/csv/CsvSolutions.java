package io.hypoloc.formats.internal.csv;

import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The hypocentres of a CSV file, for comparison. */
public final class CsvSolutions {
    static final Set<String> REQUIRED = Set.of("time", "latitude", "longitude");

    static final List<List<String>> NAMES = List.of(
            List.of("id", "origin_id", "public_id", "event_id", "evid"),
            List.of("time", "origin_time", "time_utc", "origin_time_utc", "datetime"),
            List.of("date"),
            List.of("latitude", "lat", "latitude_deg", "lat_deg"),
            List.of("longitude", "lon", "long", "longitude_deg", "lon_deg"),
            List.of("depth_km", "depth", "dep"),
            List.of("depth_m"),
            List.of("rms_s", "rms"));
    /** No earthquake is this deep, so a column with such a value is in metres. */
    private static final double DEEPEST_KM = 1000;

    private CsvSolutions() {}

    /** Empty if no header names a time, a latitude and a longitude. Rows without all three are events not located. */
    public static Optional<List<Solution>> read(String fileName, String text) {
        CsvRows rows = CsvRows.find(fileName, text, NAMES, REQUIRED);
        if (rows == null) {
            return Optional.empty();
        }
        List<Solution> solutions = new ArrayList<>();
        rows.forEach(row -> Optional.ofNullable(solution(row, rows)).ifPresent(solutions::add));
        return Optional.of(solutions);
    }

    /** Null for an event that was not located. */
    static @Nullable Solution solution(CsvRows.Row row, CsvRows rows) {
        String time = row.text("time");
        Double latitudeDeg = row.number("latitude");
        Double longitudeDeg = row.number("longitude");
        if (time.isEmpty() && latitudeDeg == null && longitudeDeg == null) {
            return null;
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
        return new Solution(
                row.text("id").isEmpty() ? null : row.text("id"),
                Timestamps.parse(whole),
                latitudeDeg,
                longitudeDeg,
                depthKm(row, rows),
                row.number("rms_s"),
                false);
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
}
