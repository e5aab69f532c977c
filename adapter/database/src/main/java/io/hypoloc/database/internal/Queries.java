package io.hypoloc.database.internal;

import io.hypoloc.model.InputException;
import java.io.InterruptedIOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** A connection. In its queries, {@code t.#name} is a column that takes the prefix. Every failure names the database. */
final class Queries implements AutoCloseable {
    /** Values to a query. Every system allows far more. */
    static final int PAGE = 1000;

    private static final Pattern CONNECTION_NUMBER = Pattern.compile("\\(conn=-?\\d+\\) ");

    private final DatabaseUrl url;
    private final Connection connection;

    /** Takes the rows of a result, one by one. */
    interface RowHandler {
        void accept(ResultSet row) throws SQLException;
    }

    Queries(DatabaseUrl url) {
        this.url = url;
        try {
            connection = Drivers.connect(url);
        } catch (SQLException e) {
            throw failure("cannot connect", e, Drivers.connectTimeoutS(url));
        }
    }

    DatabaseUrl url() {
        return url;
    }

    void run(String sql, List<?> values, RowHandler handler) {
        try (PreparedStatement statement = connection.prepareStatement(sql.replace("#", url.columnPrefix()))) {
            for (int i = 0; i < values.size(); i++) {
                statement.setObject(i + 1, values.get(i));
            }
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    handler.accept(rows);
                }
            }
        } catch (SQLException e) {
            throw unreadable(e);
        }
    }

    /** Runs {@code select} for the rows whose {@code column} holds one of the texts, a page at a time. */
    void forTexts(String select, String column, List<String> texts, RowHandler handler) {
        for (int start = 0; start < texts.size(); start += PAGE) {
            List<String> page = texts.subList(start, Math.min(start + PAGE, texts.size()));
            run(select + " WHERE " + column + among(page), page, handler);
        }
    }

    /** The same for row numbers. Their range keeps a planner without statistics from reading all of an index. */
    void forOids(String select, String column, Oids oids, RowHandler handler) {
        oids.forEachPage(PAGE, page -> {
            List<Long> values = new ArrayList<>(page);
            values.add(page.get(0));
            values.add(page.get(page.size() - 1));
            run(select + " WHERE " + column + among(page) + " AND " + column + " BETWEEN ? AND ?", values, handler);
        });
    }

    private static String among(List<?> values) {
        return " IN (" + String.join(",", Collections.nCopies(values.size(), "?")) + ")";
    }

    /** The names of a table's columns, in lower case and without the prefix. They depend on the schema's version. */
    Set<String> columns(String table) {
        String prefix = url.columnPrefix().toLowerCase(Locale.ROOT);
        try (Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("SELECT * FROM " + table + " WHERE 1 = 0")) {
            ResultSetMetaData columns = none.getMetaData();
            Set<String> names = new HashSet<>();
            for (int i = 1; i <= columns.getColumnCount(); i++) {
                String name = columns.getColumnName(i).toLowerCase(Locale.ROOT);
                if (name.startsWith(prefix)) {
                    names.add(name.substring(prefix.length()));
                }
            }
            return names;
        } catch (SQLException e) {
            throw unreadable(e);
        }
    }

    /** The next query sees what has been written since the first. */
    void endSnapshot() {
        try {
            if (!connection.getAutoCommit()) {
                connection.rollback();
            }
        } catch (SQLException e) {
            throw unreadable(e);
        }
    }

    private InputException unreadable(SQLException e) {
        return failure("cannot read SeisComP's tables", e, url.timeoutS());
    }

    private InputException failure(String what, SQLException e, int waitedS) {
        String cause = CONNECTION_NUMBER
                .matcher(String.valueOf(e.getMessage()).lines().findFirst().orElse(""))
                .replaceAll("");
        for (Throwable inner = e; inner != null; inner = inner.getCause()) {
            String message = String.valueOf(inner.getMessage());
            if (inner instanceof InterruptedIOException || message.matches("(?s).*(timed out|SQLITE_BUSY).*")) {
                cause = "no answer within " + waitedS
                        + " s (?timeout=SECONDS after the URL sets the limit for reading)";
            } else if (inner.getClass().getSimpleName().equals("UnknownHostException")) {
                cause = "the host is unknown";
            }
        }
        return new InputException(url + ": " + what + ": " + cause, e);
    }

    @Override
    @SuppressWarnings("EmptyCatch")
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            // Nothing was written, so nothing can be lost.
        }
    }
}
