package io.hypoloc.formats.internal.io;

import io.hypoloc.model.internal.Log;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** What a conversion could not carry over, counted by kind. */
public final class Losses {
    private final Map<String, Long> dropped = new LinkedHashMap<>();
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

    public void addAll(Losses others) {
        others.dropped.forEach((what, count) -> dropped.merge(what, count, Long::sum));
        others.changed.forEach((how, count) -> changed.merge(how, count, Long::sum));
    }

    public void report(String format, Log log) {
        StringJoiner list = new StringJoiner(", ");
        dropped.forEach((what, count) -> list.add(what + " (" + count + ")"));
        if (!dropped.isEmpty()) {
            log.warn("conversions", format + " cannot hold these, which are left out: " + list);
        }
        changed.forEach((how, count) -> log.warn("conversions", "in " + format + ", " + how + " (" + count + ")"));
    }
}
