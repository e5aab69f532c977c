package io.hypoloc.calibration.internal.files;

import io.hypoloc.calibration.internal.shift.Cluster;
import io.hypoloc.calibration.internal.shift.GroundTruth;
import io.hypoloc.calibration.internal.shift.Names;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Table;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads ground truth from a table: with uncertainties at 90 %, or as {@code relocate} writes FixedHypocenter's origins. */
public final class TruthTable {
    private static final String KIND = "kind";

    private TruthTable() {}

    /** Empty if the table has no header with an id and an epicentre. {@code assumedPct} is the level of a locator's errors that state none. */
    public static Optional<List<GroundTruth>> read(Table table, @Nullable Double assumedPct, Cluster cluster, Log log) {
        List<GroundTruth> truths = new ArrayList<>();
        StatedErrors errors = new StatedErrors(assumedPct);
        Names known = new Names(cluster);
        boolean found = table.read(
                Columns.and(Stream.concat(
                        Stream.of(KIND, "event_id", "status", "reason", "doubts"), ResultColumns.NAMES.stream())),
                Set.of(Columns.ID, Columns.LATITUDE, Columns.LONGITUDE),
                row -> {
                    CatalogTruth.warnOfDoubts(row.place(), row.text(Columns.ID), row.text("doubts"), log);
                    if (Columns.isUnlocated(row) && !row.text("status").isEmpty()) {
                        log.warn(
                                "ground truth not located",
                                row.place() + ": " + Columns.id(row) + " was not located, and is no ground truth");
                    } else if (Columns.hasEllipseForm(row) || !ResultColumns.areIn(row)) {
                        truths.add(surveyed(row));
                    } else {
                        truths.add(fixed(row, known, errors, log));
                    }
                });
        errors.warnOfAssumptions(table.name(), log);
        return found ? Optional.of(truths) : Optional.empty();
    }

    private static GroundTruth surveyed(Table.Row row) {
        return new GroundTruth(
                Columns.id(row),
                row.place(),
                row.text(KIND).isEmpty() ? GroundTruth.Kind.H : GroundTruth.Kind.of(row.text(KIND)),
                row.time(Columns.TIME),
                Columns.number(row, Columns.LATITUDE),
                Columns.number(row, Columns.LONGITUDE),
                Columns.depthKm(row),
                Columns.ellipseForm(row));
    }

    private static GroundTruth fixed(Table.Row row, Names known, StatedErrors errors, Log log) {
        if (!CatalogTruth.isFixed(row.text("method"))) {
            throw new IllegalArgumentException(
                    "the method is " + Text.quote(row.text("method"))
                            + "; expected FixedHypocenter, or the columns semi_minor_km and semi_major_km, which make any location ground truth");
        }
        List<String> names = Stream.of(row.text("event_id"), Columns.id(row))
                .filter(name -> !name.isEmpty())
                .toList();
        return CatalogTruth.truth(
                known.firstKnown(names), Columns.hypocenter(row), ResultColumns.origin(row), errors, log);
    }
}
