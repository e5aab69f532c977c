package io.hypoloc.formats.internal.io;

import io.hypoloc.model.internal.Log;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a conversion could not carry over, counted by kind. */
public final class Losses {
    /** The name of an XML element, and of something in it. */
    private static final Pattern PART_OF_ELEMENT = Pattern.compile(
            "(event|origin quality|origin uncertainty|origin|arrival|pick|magnitude|amplitude|stationMagnitude) (.+)");

    /** So many parts of one element share a line. */
    private static final int LEAST_GROUP = 3;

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

    /** For a writer that has its own way to carry what the reader passed over. */
    public void forgetUnread(String what) {
        unread.remove(what);
    }

    /** Takes back one {@link #drop}. */
    public void keep(String what) {
        dropped.computeIfPresent(what, (kind, count) -> count > 1 ? count - 1 : null);
    }

    public void report(String format, Log log) {
        report("these were not read, and so are missing from " + format, unread, log);
        report(format + " cannot hold these, which are left out", dropped, log);
        changed.forEach((how, count) -> log.warn("conversions", "in " + format + ", " + how + " (" + count + ")"));
    }

    private static void report(String heading, Map<String, Long> counts, Log log) {
        Map<String, Map<String, Long>> byElement = new LinkedHashMap<>();
        counts.forEach((what, count) -> {
            Matcher part = PART_OF_ELEMENT.matcher(what);
            byElement
                    .computeIfAbsent(part.matches() ? part.group(1) : what, element -> new LinkedHashMap<>())
                    .put(what, count);
        });
        List<String> items = new ArrayList<>();
        byElement.forEach((element, parts) -> {
            if (parts.size() < LEAST_GROUP) {
                parts.forEach((what, count) -> items.add(what + " (" + count + ")"));
            } else {
                items.add(grouped(element, parts));
            }
        });
        if (!items.isEmpty()) {
            log.warn("conversions", heading, items);
        }
    }

    /** Such as "pick: filterID, methodID (6505 each); comment (12)". */
    private static String grouped(String element, Map<String, Long> parts) {
        Map<Long, List<String>> byCount = new TreeMap<>(Comparator.reverseOrder());
        parts.forEach((what, count) -> byCount.computeIfAbsent(count, key -> new ArrayList<>())
                .add(what.substring(element.length()).strip()));
        StringJoiner line = new StringJoiner("; ", element + ": ", "");
        byCount.forEach((count, names) ->
                line.add(String.join(", ", names) + " (" + count + (names.size() > 1 ? " each)" : ")")));
        return line.toString();
    }
}
