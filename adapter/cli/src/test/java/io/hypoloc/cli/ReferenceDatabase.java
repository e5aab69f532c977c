package io.hypoloc.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.hypoloc.testkit.TestData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Fills a database with the rows that SeisComP wrote for a small synthetic network. */
final class ReferenceDatabase {
    /** Those without rows that hypoloc reads. */
    private static final Set<String> EMPTY = Set.of("CompositeTime", "FocalMechanismReference");

    private ReferenceDatabase() {}

    static Path file(String name) {
        return TestData.external("reference/seiscomp-database/" + name);
    }

    static String column(String system, String name) {
        return system.equals("postgresql") ? (name.matches("_.*|name|value") ? name : "m_" + name) : "`" + name + "`";
    }

    /** Returns its URL. Before 0.14.0, comments are binary; 0.11 also lacks a column. */
    static String load(DatabaseServer server, String name, String schema) throws Exception {
        String system = server.system;
        Map<String, List<Map<String, String>>> tables = Cli.rows(file("columns.csv")).stream()
                .filter(row -> !(schema.equals("0.11") && row.get("column").equals("uncertainty_confidenceLevel")))
                .collect(groupingBy(row -> row.get("table")));
        try (Connection connection = server.create(name);
                Statement sql = connection.createStatement()) {
            for (String table : tables.keySet()) {
                Path rows = file("rows/" + table + ".jsonl");
                if (!Files.exists(rows) && !EMPTY.contains(table)) {
                    continue;
                }
                List<Map<String, String>> columns = tables.get(table);
                if (table.equals("Comment") && !schema.equals("0.14.0")) {
                    columns = columns.stream()
                            .map(row -> row.get("column").equals("text")
                                    ? Map.of("column", "text", system, system.equals("postgresql") ? "bytea" : "blob")
                                    : row)
                            .toList();
                }
                sql.execute(columns.stream()
                        .map(row -> column(system, row.get("column")) + " " + row.get(system))
                        .collect(joining(", ", "CREATE TABLE " + table + " (", ")")));
                List<String> tuples = new ArrayList<>();
                for (String line : Files.exists(rows) ? Files.readAllLines(rows) : List.<String>of()) {
                    JsonObject values = JsonParser.parseString(line.replace("\"0.14.0\"", '"' + schema + '"'))
                            .getAsJsonObject();
                    tuples.add(columns.stream()
                            .map(row -> literal(system, row.get(system), values.get(row.get("column"))))
                            .collect(joining(",", "(", ")")));
                }
                if (!tuples.isEmpty()) {
                    sql.execute("INSERT INTO " + table + " VALUES " + String.join(",", tuples));
                }
            }
            sql.execute("CREATE INDEX by_oid ON PublicObject (_oid)");
            sql.execute("CREATE INDEX by_id ON PublicObject (" + column(system, "publicID") + ")");
        }
        return server.url(name);
    }

    private static String literal(String system, String type, JsonElement value) {
        if (value == null) {
            return "NULL";
        }
        String text = value.getAsString().replace("'", "''");
        if (type.equals("bytea")) {
            return "convert_to('" + text + "', 'UTF8')";
        }
        return "'" + (system.equals("mariadb") ? text.replace("\\", "\\\\") : text) + "'";
    }
}
