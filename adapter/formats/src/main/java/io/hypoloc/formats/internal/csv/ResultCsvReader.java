package io.hypoloc.formats.internal.csv;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.DepthSearch;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Solution;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Reads back what {@link ResultCsv} writes, or as much of it as another table of hypocentres has. It has no arrivals. */
public final class ResultCsvReader {
    private static final List<List<String>> NAMES = Stream.concat(
                    CsvSolutions.NAMES.stream(),
                    ResultCsv.HEADER.stream()
                            .filter(name -> CsvSolutions.NAMES.stream()
                                    .noneMatch(known -> known.get(0).equals(name)))
                            .map(List::of))
            .toList();

    private ResultCsvReader() {}

    /** False if no header names a time, a latitude and a longitude. */
    public static boolean read(TextFile file, BiConsumer<CatalogEntry, Outcome> receiver) {
        CsvRows rows = CsvRows.find(file, NAMES, columns -> columns.containsAll(CsvSolutions.REQUIRED));
        if (rows == null) {
            return false;
        }
        int[] number = {0};
        rows.forEach(row -> {
            Solution found = CsvSolutions.solution(row, rows);
            number[0]++;
            String id = row.text("id").isEmpty() ? Integer.toString(number[0]) : row.text("id");
            receiver.accept(
                    new CatalogEntry(
                            id,
                            row.text("event_id").isEmpty() ? null : row.text("event_id"),
                            null,
                            false,
                            List.of(),
                            null),
                    found == null ? failure(row) : new Outcome.Located(origin(row, found), List.of()));
        });
        return true;
    }

    private static Outcome failure(CsvRows.Row row) {
        return new Outcome.NotLocated(
                Stream.of(Outcome.Reason.values())
                        .filter(reason -> reason.name().equalsIgnoreCase(row.text("status")))
                        .findFirst()
                        .orElse(Outcome.Reason.NO_SOLUTION),
                row.text("reason").isEmpty() ? "the file has no hypocentre for it" : row.text("reason"));
    }

    private static Origin origin(CsvRows.Row row, Solution found) {
        Double nearest = row.number("minimum_distance_deg");
        Double median = row.number("median_distance_deg");
        Double farthest = row.number("maximum_distance_deg");
        Set<DepthSearch.Mark> marks = EnumSet.allOf(DepthSearch.Mark.class);
        marks.removeIf(mark -> !List.of(row.text("depth_marks").split(" ")).contains(mark.word()));
        return new Origin(
                new Hypocenter(
                        found.time(),
                        found.latitudeDeg(),
                        found.longitudeDeg(),
                        requireNonNullElse(found.depthKm(), 0.0)),
                uncertainty(row),
                row.text("depth_fixed").equalsIgnoreCase("true") ? Set.of(Origin.Fixed.DEPTH) : Set.of(),
                new Origin.Method(row.text("method"), row.text("earth_model")),
                new Origin.Quality(
                        found.rmsS(),
                        row.number("gap_deg"),
                        row.number("secondary_gap_deg"),
                        nearest == null || median == null || farthest == null
                                ? null
                                : new Origin.Distances(nearest, median, farthest),
                        requireNonNullElse(row.number("associated_stations"), 0.0)
                                .intValue(),
                        requireNonNullElse(row.number("used_stations"), 0.0).intValue(),
                        0,
                        row.text("quality").isEmpty() ? null : row.text("quality"),
                        row.number("unweighted_rms_s")),
                row.text("status").equals("rejected") ? Origin.Remarks.REJECTED : Origin.Remarks.NONE,
                List.of(),
                new DepthSearch(List.of(), marks));
    }

    /** The one level is that of all errors where the time has one, and otherwise the ellipse's alone. */
    private static Uncertainty uncertainty(CsvRows.Row row) {
        Double levelPct = row.number("confidence_pct");
        Double timeS = row.number("time_uncertainty_s");
        Double majorKm = row.number("ellipse_major_km");
        double[] axes = Stream.of(
                        "major_km", "intermediate_km", "minor_km", "azimuth_deg", "plunge_deg", "rotation_deg")
                .map(name -> row.number("ellipsoid_" + name))
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
        return new Uncertainty(
                timeS,
                row.number("latitude_uncertainty_km"),
                row.number("longitude_uncertainty_km"),
                row.number("depth_uncertainty_km"),
                timeS == null ? null : levelPct,
                timeS == null ? null : levelPct,
                majorKm == null
                        ? null
                        : new Uncertainty.Region(
                                null,
                                row.number("ellipse_minor_km"),
                                majorKm,
                                row.number("ellipse_azimuth_deg"),
                                axes.length < 6
                                        ? null
                                        : new Uncertainty.Ellipsoid(
                                                axes[0], axes[1], axes[2], axes[3], axes[4], axes[5]),
                                null,
                                levelPct));
    }
}
