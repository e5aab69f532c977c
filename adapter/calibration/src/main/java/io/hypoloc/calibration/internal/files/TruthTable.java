package io.hypoloc.calibration.internal.files;

import io.hypoloc.calibration.internal.shift.GroundTruth;
import io.hypoloc.model.internal.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads ground truth from a table. Its uncertainties are at 90 %. */
public final class TruthTable {
    private static final String KIND = "kind";

    private TruthTable() {}

    /** Empty if the table has no header with an id and an epicentre. */
    public static Optional<List<GroundTruth>> read(Table table) {
        List<GroundTruth> truths = new ArrayList<>();
        boolean found = table.read(
                Columns.and(Stream.of(KIND)),
                Set.of(Columns.ID, Columns.LATITUDE, Columns.LONGITUDE),
                row -> truths.add(new GroundTruth(
                        Columns.id(row),
                        row.place(),
                        row.text(KIND).isEmpty() ? GroundTruth.Kind.H : GroundTruth.Kind.of(row.text(KIND)),
                        row.time(Columns.TIME),
                        Columns.number(row, Columns.LATITUDE),
                        Columns.number(row, Columns.LONGITUDE),
                        Columns.depthKm(row),
                        Columns.ellipseForm(row))));
        return found ? Optional.of(truths) : Optional.empty();
    }
}
