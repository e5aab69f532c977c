package io.hypoloc.formats.internal.csv;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.event.DateOrder;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What a table of picks shows only as a whole: the meaning of its columns "id" and "weight", and the order of its dates. */
final class PickColumnScan {
    private static final List<String> DATES = List.of(PickColumns.TIME, "date", "p_time", "s_time", "origin_time");

    private final CsvRows rows;
    private final CsvTimes times;
    private final Set<Double> weights = new TreeSet<>();
    private final Set<String> firstIds = new HashSet<>();
    private boolean idsRepeat;

    /** What the numbers of a column of weights are. */
    enum Weights {
        NONE,
        /** Hypo71's, from 0 for the best. */
        CODES,
        /** From 1 for the best, to 0. */
        SHARES
    }

    PickColumnScan(CsvRows rows, DateOrder order) {
        this.rows = rows;
        times = new CsvTimes(order);
        rows.forEach(this::observe);
    }

    private void observe(CsvRows.Row row) {
        for (String column : DATES) {
            if (rows.has(column)) {
                times.observe(row.text(column), row.place());
            }
        }
        Double weight = Numbers.parse(row.text("weight").replace(',', '.'));
        if (weight != null && weights.size() < 1000) {
            weights.add(Math.abs(weight));
        }
        if (!idsRepeat && firstIds.size() < 100_000) {
            idsRepeat = !firstIds.add(row.text("id"));
        }
    }

    CsvTimes times() {
        return times;
    }

    /** Some associators call the station "id". */
    String stationColumn() {
        return rows.has("station") ? "station" : "id";
    }

    /** Otherwise "id" names the event, unless it only counts the rows. */
    String eventColumn() {
        return !rows.has("event_id") && rows.has("station") && idsRepeat ? "id" : "event_id";
    }

    String weightColumn() {
        return rows.has("weight_code") ? "weight_code" : rows.has("time_weight") ? "time_weight" : "weight";
    }

    /** Under the plain name "weight", 0 is the best pick to some and an unused one to others. */
    Weights weights() {
        if (rows.has("weight_code") || rows.has("time_weight")) {
            return rows.has("weight_code") ? Weights.CODES : Weights.SHARES;
        }
        if (weights.isEmpty() || weights.equals(Set.of(1.0))) {
            return Weights.NONE;
        }
        boolean whole = weights.stream().allMatch(weight -> weight == Math.rint(weight) && weight <= 9);
        if (whole != weights.stream().allMatch(weight -> weight <= 1) || weights.equals(Set.of(0.0))) {
            return whole ? Weights.CODES : Weights.SHARES;
        }
        throw new InputException(
                rows.place() + ": the column of weights is ambiguous; name it weight_code if 0 is the best"
                        + " and 4 unused, as in Hypo71, or time_weight if 1 is the best and 0 unused");
    }
}
