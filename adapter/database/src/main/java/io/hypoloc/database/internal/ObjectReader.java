package io.hypoloc.database.internal;

import io.hypoloc.database.internal.RowLayout.Row;
import io.hypoloc.model.internal.Elements;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/** Reads a page of objects with all that they own, in a query per table, and writes their elements. */
final class ObjectReader {
    private final Queries queries;
    private final BiPredicate<ObjectTable, String> keepsType;
    private final Map<String, RowLayout> layouts = new HashMap<>();

    /** Rows of one table by their owner, with the same for each of the tables under it. */
    private record Level(RowLayout layout, Map<Long, List<Row>> byOwner, List<Level> children) {}

    /** {@code keepsType} judges the type of each network and station. */
    ObjectReader(Queries queries, BiPredicate<ObjectTable, String> keepsType) {
        this.queries = queries;
        this.keepsType = keepsType;
    }

    void write(ObjectTable table, List<Long> oids, Elements out) {
        List<Row> rows = rows(table, "t._oid", Oids.of(oids));
        write(layout(table), rows, children(table, rows), out);
    }

    private RowLayout layout(ObjectTable table) {
        return layouts.computeIfAbsent(table.name(), name -> new RowLayout(table, queries));
    }

    private List<Row> rows(ObjectTable table, String column, Oids oids) {
        RowLayout layout = layout(table);
        List<Row> rows = new ArrayList<>();
        queries.forOids(layout.select(), column, oids, result -> rows.add(layout.read(result)));
        if (table.equals(Tables.NETWORK) || table.equals(Tables.STATION)) {
            rows.removeIf(row -> !keepsType.test(table, layout.text(row, "type")));
        }
        rows.sort(Comparator.comparingLong(Row::oid));
        return rows;
    }

    private List<Level> children(ObjectTable table, List<Row> owners) {
        if (owners.isEmpty() || table.children().isEmpty()) {
            return List.of();
        }
        Oids oids = Oids.of(owners.stream().map(Row::oid).toList());
        List<Level> levels = new ArrayList<>();
        for (ObjectTable child : table.children()) {
            List<Row> rows = rows(child, "t._parent_oid", oids);
            Map<Long, List<Row>> byOwner = new HashMap<>();
            rows.forEach(row -> byOwner.computeIfAbsent(row.parent(), owner -> new ArrayList<>())
                    .add(row));
            levels.add(new Level(layout(child), byOwner, children(child, rows)));
        }
        return levels;
    }

    private static void write(RowLayout layout, List<Row> rows, List<Level> children, Elements out) {
        for (Row row : rows) {
            layout.write(row, out, () -> {
                for (Level level : children) {
                    write(level.layout, level.byOwner.getOrDefault(row.oid(), List.of()), level.children, out);
                }
            });
        }
    }
}
