package io.hypoloc.database.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.model.InputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A database, named as SeisComP names it. Neither its text nor a refusal shows the password.
 *
 * @param name of the database on its server; for SQLite the file's path
 * @param options those after the question mark
 */
public record DatabaseUrl(
        Dialect dialect,
        String user,
        String password,
        String host,
        int port,
        String name,
        Map<String, String> options) {
    private static final int USUAL_TIMEOUT_S = 30;
    private static final int LAST_PORT = 65_535;
    private static final Pattern SCHEME = Pattern.compile("([A-Za-z][A-Za-z0-9+]*)://");
    private static final Pattern SERVER = Pattern.compile("(?:(?<user>[^:@/?#]*)(?::(?<password>[^@/?#]*))?@)?"
            + "(?<host>\\[[^]@]*]|[^:@/?#]*)(?::(?<port>\\d{0,5}))?(?:/(?<name>[^@?#]*))?(?:\\?(?<options>[^@]*))?");
    private static final Pattern HOST = Pattern.compile("[\\w.-]+|\\[[\\p{XDigit}:.]+]");
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})+");

    /** Whether a source of stations is a database. There, a text without a scheme is a file. */
    public static boolean isOne(String source) {
        return SCHEME.matcher(source).lookingAt() && !source.startsWith("file://");
    }

    /**
     * Reads a URL, and fills its gaps with SeisComP's defaults.
     *
     * @param place the option or the line that gave it
     * @param paths expands the path of an SQLite file
     */
    public static DatabaseUrl parse(
            String text, String place, Function<String, Path> paths, Map<String, String> environment) {
        if (text.isBlank()) {
            throw new InputException(place + ": the database's URL is empty");
        }
        Matcher scheme = SCHEME.matcher(text);
        boolean hasScheme = scheme.lookingAt();
        Dialect dialect = hasScheme ? dialect(scheme.group(1), place) : Dialect.MYSQL;
        String rest = hasScheme ? text.substring(scheme.end()) : text;
        if (dialect == Dialect.SQLITE) {
            String[] parts = rest.split("\\?", 2);
            String file = paths.apply(parts[0]).toString();
            return new DatabaseUrl(dialect, "", "", "", 0, file, options(parts.length > 1 ? parts[1] : null, place));
        }
        Matcher parts = SERVER.matcher(rest);
        if (!parts.matches()) {
            throw new InputException(
                    place + ": expected a URL of the form " + dialect.scheme()
                            + "://USER:PASSWORD@HOST:PORT/NAME. In a password, write @ as %40, / as %2F, ? as %3F and # as %23");
        }
        String host = decode(or(parts.group("host"), "localhost"));
        String usualPort = dialect == Dialect.MYSQL ? "3306" : or(environment.get("PGPORT"), "5432");
        String port = or(parts.group("port"), usualPort);
        if (!HOST.matcher(host).matches() || !port.matches("\\d{1,5}") || Integer.parseInt(port) > LAST_PORT) {
            throw new InputException(place + ": expected a host's name or address in the database's URL, and a port"
                    + " up to " + LAST_PORT + "; hypoloc connects by TCP only");
        }
        return new DatabaseUrl(
                dialect,
                decode(or(parts.group("user"), "sysop")),
                decode(or(parts.group("password"), "sysop")),
                host,
                Integer.parseInt(port),
                or(parts.group("name"), "seiscomp"),
                options(parts.group("options"), place));
    }

    private static Dialect dialect(String scheme, String place) {
        String word = scheme.toLowerCase(Locale.ROOT);
        for (Dialect dialect : Dialect.values()) {
            if (dialect.scheme().equals(word)) {
                return dialect;
            }
        }
        throw new InputException(place + ": found a URL that starts with " + scheme + "://"
                + (word.matches("proxy|wss?") ? ", which only SeisComP's own programs can use" : "")
                + "; expected mysql:// (also for MariaDB), postgresql:// or sqlite3://");
    }

    private static Map<String, String> options(@Nullable String text, String place) {
        Map<String, String> options = new HashMap<>();
        for (String option : or(text, "").split("&")) {
            String[] parts = option.split("=", 2);
            if (parts.length == 2) {
                options.put(parts[0], decode(parts[1]));
            }
        }
        if (!options.getOrDefault("timeout", "0").matches("\\d{1,6}")) {
            throw new InputException(place + ": expected whole seconds after timeout= in the database's URL");
        }
        // The prefix becomes part of the queries' text.
        if (!options.getOrDefault("column_prefix", "").matches("\\w*")) {
            throw new InputException(
                    place + ": expected letters, digits and _ after column_prefix= in the database's URL");
        }
        return Map.copyOf(options);
    }

    private static String or(@Nullable String text, String fallback) {
        return text == null || text.isEmpty() ? fallback : text;
    }

    private static String decode(String text) {
        return ESCAPES.matcher(text)
                .replaceAll(escapes -> Matcher.quoteReplacement(
                        new String(HexFormat.of().withPrefix("%").parseHex(escapes.group()), UTF_8)));
    }

    /** How long the database may keep silent. */
    int timeoutS() {
        int given = Integer.parseInt(options.getOrDefault("timeout", "0"));
        return given == 0 ? USUAL_TIMEOUT_S : given;
    }

    String columnPrefix() {
        return options.getOrDefault("column_prefix", dialect == Dialect.POSTGRESQL ? "m_" : "");
    }

    public boolean isFile() {
        return dialect == Dialect.SQLITE;
    }

    @Override
    public String toString() {
        return dialect.scheme() + "://" + (isFile() ? "" : user + "@" + host + ":" + port + "/") + name;
    }
}
