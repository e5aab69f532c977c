package io.hypoloc.database.internal;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows that belong to a selection of events. Links between them are public IDs, and any may lead nowhere. */
final class SelectedObjects {
    private static final DateTimeFormatter WHOLE_SECONDS =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    final Oids events = new Oids();
    final Oids origins = new Oids();
    final Oids picks = new Oids();
    final Oids amplitudes = new Oids();

    private final Queries queries;

    SelectedObjects(EventSelection selection, Queries queries) {
        this.queries = queries;
        if (!selection.eventIds().isEmpty()) {
            findNamed("Event", selection.eventIds(), events);
        } else if (selection.hasWindow()) {
            findInWindow(selection.begin(), selection.end());
        } else {
            findNamed("Origin", selection.originIds(), origins);
            queries.forTexts(
                    "SELECT t._parent_oid FROM OriginReference t",
                    "t.#originID",
                    selection.originIds(),
                    row -> events.add(row.getLong(1)));
        }
        follow("OriginReference", "originID", "t._parent_oid", events, origins);
        follow("Event", "preferredOriginID", "t._oid", events, origins);
        follow("Arrival", "pickID", "t._parent_oid", origins, picks);
        follow("StationMagnitude", "amplitudeID", "t._parent_oid", origins, amplitudes);
        queries.forOids(
                "SELECT a._oid FROM PublicObject t JOIN Amplitude a ON a.#pickID = t.#publicID",
                "t._oid",
                picks,
                row -> amplitudes.add(row.getLong(1)));
    }

    private void findNamed(String table, List<String> ids, Oids found) {
        Set<String> missing = new LinkedHashSet<>(ids);
        queries.forTexts(
                "SELECT p._oid, p.#publicID FROM PublicObject p JOIN " + table + " t ON t._oid = p._oid",
                "p.#publicID",
                ids,
                row -> {
                    found.add(row.getLong(1));
                    missing.remove(row.getString(2));
                });
        if (!missing.isEmpty()) {
            throw new InputException(queries.url() + ": no " + table.toLowerCase(Locale.ROOT) + " has the ID "
                    + Text.quote(missing.iterator().next())
                    + (missing.size() == 1
                            ? ""
                            : ", nor " + Text.count(missing.size() - 1, "other") + " of those named"));
        }
    }

    private void findInWindow(@Nullable Instant begin, @Nullable Instant end) {
        List<String> limits = new ArrayList<>();
        List<String> times = new ArrayList<>();
        String time = queries.url().dialect().timeParameter();
        if (begin != null) {
            limits.add("o.#time_value >= " + time);
            times.add(WHOLE_SECONDS.format(begin));
        }
        if (end != null) {
            limits.add("o.#time_value <= " + time);
            times.add(WHOLE_SECONDS.format(end));
        }
        queries.run(
                "SELECT e._oid FROM Origin o JOIN PublicObject p ON p._oid = o._oid"
                        + " JOIN Event e ON e.#preferredOriginID = p.#publicID WHERE " + String.join(" AND ", limits),
                times,
                row -> events.add(row.getLong(1)));
    }

    /** Adds to {@code to} what {@code link} names in the rows of a table whose {@code key} is among {@code from}. */
    private void follow(String table, String link, String key, Oids from, Oids to) {
        queries.forOids(
                "SELECT (SELECT p._oid FROM PublicObject p WHERE p.#publicID = t.#" + link + ") FROM " + table + " t",
                key,
                from,
                row -> to.add(row.getLong(1)));
    }
}
