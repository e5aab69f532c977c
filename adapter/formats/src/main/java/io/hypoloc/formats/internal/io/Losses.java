package io.hypoloc.formats.internal.io;

import io.hypoloc.model.internal.Log;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** What a conversion could not carry over, counted by kind. */
public final class Losses {
    private final Map<String, Long> dropped = new LinkedHashMap<>();
    private final Map<String, Long> unread = new LinkedHashMap<>();
    private final Map<String, Long> changed = new LinkedHashMap<>();

    /** {@code what} is a noun, such as "polarities". */
    public void drop(String what) {
        dropped.merge(what, 1L, Long::sum);
    }

    public void dropIf(boolean present, String what) {
        if (present) {
            drop(what);
        }
    }

    /** {@code how} is a clause on what was written instead. */
    public void change(String how) {
        changed.merge(how, 1L, Long::sum);
    }

    public void changeIf(boolean happened, String how) {
        if (happened) {
            change(how);
        }
    }

    /** Adds what a reader passed over, which the format that is written may well have a place for. */
    public void addUnread(Losses reader) {
        reader.dropped.forEach((what, count) -> unread.merge(what, count, Long::sum));
        reader.changed.forEach((how, count) -> changed.merge(how, count, Long::sum));
    }

    public void report(String format, Log log) {
        report("these were not read, and so are missing from " + format, unread, log);
        report(format + " cannot hold these, which are left out", dropped, log);
        changed.forEach((how, count) -> log.warn("conversions", "in " + format + ", " + how + " (" + count + ")"));
    }

    private static void report(String heading, Map<String, Long> counts, Log log) {
        StringJoiner list = new StringJoiner(", ", heading + ": ", "");
        counts.forEach((what, count) -> list.add(what + " (" + count + ")"));
        if (!counts.isEmpty()) {
            log.warn("conversions", list.toString());
        }
    }
}
