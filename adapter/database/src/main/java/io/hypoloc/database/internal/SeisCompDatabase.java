package io.hypoloc.database.internal;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Elements;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An open database of SeisComP, for one thread. Every failure is an {@link InputException} that names it. */
public final class SeisCompDatabase implements AutoCloseable {
    private static final Pattern VERSION = Pattern.compile("0\\.(\\d{1,3})(\\.\\d+)?");
    private static final int OLDEST = 8;
    private static final int NEWEST = 14;
    /** An origin brings its arrivals, and a network its stations, so their pages are short. */
    private static final int OWNERS_PER_PAGE = 200;

    private final Queries queries;
    private final int minorVersion;
    private List<String> checksumQueries = List.of();

    public SeisCompDatabase(DatabaseUrl url) {
        queries = new Queries(url);
        try {
            minorVersion = readVersion();
        } catch (RuntimeException e) {
            queries.close();
            throw e;
        }
    }

    /** A newer schema may hold what a result would lack, so it is refused, as SeisComP does. */
    private int readVersion() {
        List<String> found = new ArrayList<>();
        queries.run(
                "SELECT m.value FROM Meta m WHERE m.name = ?",
                List.of("Schema-Version"),
                row -> found.add(String.valueOf(row.getString(1)).strip()));
        Matcher version = VERSION.matcher(found.isEmpty() ? "" : found.get(0));
        int minor = version.matches() ? Integer.parseInt(version.group(1)) : 0;
        if (minor < OLDEST || minor > NEWEST) {
            throw new InputException(queries.url() + ": found "
                    + (found.isEmpty() ? "no schema version" : "the schema version " + Text.quote(found.get(0)))
                    + "; expected 0." + OLDEST + " to 0." + NEWEST);
        }
        return minor;
    }

    /** 14 for the schema 0.14.0. The elements are those of that version of SCML. */
    public int minorVersion() {
        return minorVersion;
    }

    /** Writes the element Inventory, down to the sensor locations, without the types that the settings shut out. */
    public void writeInventory(Settings settings, Elements out) {
        TypeFilter networkTypes = TypeFilter.of(settings, "nettype");
        TypeFilter stationTypes = TypeFilter.of(settings, "statype");
        ObjectReader reader = new ObjectReader(
                queries, (table, type) -> (table.equals(Tables.NETWORK) ? networkTypes : stationTypes).keeps(type));
        Oids networks = new Oids();
        queries.run("SELECT t._oid FROM Network t", List.of(), row -> networks.add(row.getLong(1)));
        out.open("Inventory");
        networks.forEachPage(OWNERS_PER_PAGE, page -> reader.write(Tables.NETWORK, page, out));
        out.close("Inventory");
    }

    /**
     * Writes the element EventParameters: whole events, with their origins, magnitudes, picks, amplitudes and comments.
     *
     * @param progress hears the share that is done
     * @return how many origins there are
     */
    public long writeEvents(EventSelection selection, Elements out, DoubleConsumer progress) {
        SelectedObjects selected = new SelectedObjects(selection, queries);
        ObjectReader reader = new ObjectReader(queries, (table, type) -> true);
        List<ObjectTable> tables = List.of(Tables.PICK, Tables.AMPLITUDE, Tables.ORIGIN, Tables.EVENT);
        List<Oids> rows = List.of(selected.picks, selected.amplitudes, selected.origins, selected.events);
        out.open("EventParameters");
        for (int i = 0; i < tables.size(); i++) {
            ObjectTable table = tables.get(i);
            double total = rows.get(i).size();
            int tablesDone = i;
            long[] done = {0};
            rows.get(i).forEachPage(table.equals(Tables.ORIGIN) ? OWNERS_PER_PAGE : Queries.PAGE, page -> {
                reader.write(table, page, out);
                done[0] += page.size();
                progress.accept((tablesDone + done[0] / total) / tables.size());
            });
        }
        out.close("EventParameters");
        return selected.origins.size();
    }

    /**
     * A few sums that change with the inventory as it is now. The server computes them, and sends no station. The times of
     * change alone would not do: they have whole seconds, and a deleted row leaves none.
     */
    public List<String> inventoryChecksum() {
        if (checksumQueries.isEmpty()) {
            checksumQueries = List.of(sumsOf("Network"), sumsOf("Station"), sumsOf("SensorLocation"));
        }
        List<String> sums = new ArrayList<>();
        for (String query : checksumQueries) {
            queries.run(query, List.of(), row -> {
                for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
                    sums.add(String.valueOf(row.getObject(i)));
                }
            });
        }
        queries.endSnapshot();
        return sums;
    }

    /** Each row has a weight of its own, so that two stations cannot swap their places unseen. */
    private String sumsOf(String table) {
        Dialect dialect = queries.url().dialect();
        List<String> values =
                new ArrayList<>(List.of(dialect.timeAsNumber("t.#start"), dialect.timeAsNumber("t.#end")));
        queries.columns(table).stream()
                .filter(List.of("latitude", "longitude", "elevation", "end_ms")::contains)
                .sorted()
                .forEach(column -> values.add("t.#" + column));
        StringBuilder query = new StringBuilder("SELECT COUNT(*), SUM(t._oid), MAX(t._last_modified)");
        values.forEach(value -> query.append(", SUM(").append(value).append(" * (t._oid % 997 + 1))"));
        return query + " FROM " + table + " t";
    }

    @Override
    public void close() {
        queries.close();
    }
}
