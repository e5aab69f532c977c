package io.hypoloc.database.internal;

/** The database systems that SeisComP runs on, and where their SQL differs. */
public enum Dialect {
    MYSQL("mysql"),
    POSTGRESQL("postgresql"),
    SQLITE("sqlite3");

    private final String scheme;

    Dialect(String scheme) {
        this.scheme = scheme;
    }

    String scheme() {
        return scheme;
    }

    /** A time column as text. MariaDB's driver would otherwise pass it through the local time zone. */
    String timeAsText(String column) {
        return this == MYSQL ? "CAST(" + column + " AS CHAR)" : column;
    }

    /** A time column as a number that grows with it. */
    String timeAsNumber(String column) {
        return switch (this) {
            case MYSQL -> "TO_SECONDS(" + column + ")";
            case POSTGRESQL -> "date_part('epoch', " + column + ")";
            case SQLITE -> "strftime('%s', " + column + ")";
        };
    }

    /** The placeholder of a time that is bound as text. */
    String timeParameter() {
        return this == POSTGRESQL ? "CAST(? AS timestamp)" : "?";
    }
}
