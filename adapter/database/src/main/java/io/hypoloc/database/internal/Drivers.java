package io.hypoloc.database.internal;

import io.hypoloc.model.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import org.sqlite.SQLiteConfig;

/**
 * Opens connections that cannot write. Each driver is called directly, since DriverManager would load all three. Only the
 * host and the port go into a driver's URL, so that no message of its can repeat the password.
 */
final class Drivers {
    private static final int CONNECT_TIMEOUT_S = 10;

    private Drivers() {}

    static Connection connect(DatabaseUrl url) throws SQLException {
        return switch (url.dialect()) {
            case MYSQL -> mariaDb(url);
            case POSTGRESQL -> postgreSql(url);
            case SQLITE -> sqlite(url);
        };
    }

    static int connectTimeoutS(DatabaseUrl url) {
        return Math.min(CONNECT_TIMEOUT_S, url.timeoutS());
    }

    private static Connection mariaDb(DatabaseUrl url) throws SQLException {
        // Its log would go to standard output.
        System.setProperty("mariadb.logging.disable", "true");
        Properties properties = account(url);
        properties.setProperty("database", url.name());
        properties.setProperty("connectTimeout", Integer.toString(1000 * connectTimeoutS(url)));
        properties.setProperty("socketTimeout", Integer.toString(1000 * url.timeoutS()));
        properties.setProperty("allowLocalInfile", "false");
        // MySQL 8 takes a password over a plain connection only under its own key.
        properties.setProperty("allowPublicKeyRetrieval", "true");
        return inSnapshot(
                new org.mariadb.jdbc.Driver().connect("jdbc:mariadb://" + address(url), properties),
                "SET SESSION TRANSACTION READ ONLY");
    }

    private static Connection postgreSql(DatabaseUrl url) throws SQLException {
        Properties properties = account(url);
        properties.setProperty("PGDBNAME", url.name());
        properties.setProperty("ApplicationName", "hypoloc");
        properties.setProperty("connectTimeout", Integer.toString(connectTimeoutS(url)));
        properties.setProperty("loginTimeout", Integer.toString(connectTimeoutS(url)));
        properties.setProperty("socketTimeout", Integer.toString(url.timeoutS()));
        properties.setProperty("readOnly", "true");
        // Values then always arrive as the server's text, which SCML can take as it is.
        properties.setProperty("prepareThreshold", "0");
        if (url.options().containsKey("options")) {
            properties.setProperty("options", url.options().get("options"));
        }
        // With poor statistics the planner would scan a whole table for each page, or compile each query first.
        return inSnapshot(
                new org.postgresql.Driver().connect("jdbc:postgresql://" + address(url), properties),
                "SELECT set_config(name, 'off', false) FROM pg_settings WHERE name IN ('enable_seqscan', 'jit')");
    }

    /** Takes no snapshot, which would lock scmaster out for the whole reading. */
    private static Connection sqlite(DatabaseUrl url) throws SQLException {
        Path file = Path.of(url.name());
        if (!Files.isRegularFile(file)) {
            throw new InputException(url + ": found no such file"
                    + (file.isAbsolute() ? "" : "; an absolute path needs three slashes, as in sqlite3:///data/sc.db"));
        }
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        config.setBusyTimeout(1000 * url.timeoutS());
        return config.createConnection("jdbc:sqlite:" + file.toAbsolutePath());
    }

    private static Properties account(DatabaseUrl url) {
        Properties properties = new Properties();
        properties.setProperty("user", url.user());
        properties.setProperty("password", url.password());
        return properties;
    }

    private static String address(DatabaseUrl url) {
        return url.host() + ":" + url.port() + "/";
    }

    /** All queries of a transaction then see one state of a database that is being written to. */
    private static Connection inSnapshot(Connection connection, String setup) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(setup);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            connection.setAutoCommit(false);
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }
}
