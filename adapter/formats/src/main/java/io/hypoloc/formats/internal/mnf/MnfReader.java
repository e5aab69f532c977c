package io.hypoloc.formats.internal.mnf;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.EventOrigin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads MNF. An event waits for its end, since any of its hypocentres may be the preferred one. */
final class MnfReader {
    private static final Pattern VERSION = Pattern.compile("(?i)F(?:\\s+MNF\\s*v?\\s*| {8,10})(\\d\\.\\d\\S*)");
    private static final Pattern READ_VERSION = Pattern.compile("1\\.3(\\.[0-4])?");

    private final PlainCatalog catalog;
    private final List<TextFile.Line> records = new ArrayList<>();
    private TextFile.@Nullable Line start;
    private boolean ended;
    private boolean hasWarnedOfRest;

    MnfReader(PlainCatalog catalog) {
        this.catalog = catalog;
    }

    static boolean statesVersion(String line) {
        return VERSION.matcher(line).lookingAt();
    }

    void read(TextFile.Line line) {
        String text = line.text();
        char kind = MnfRecords.kind(text);
        // Files that were joined each start with one of these.
        ended &= kind != 'B' && kind != 'F';
        if (text.isBlank()) {
            return;
        }
        if (text.startsWith("#")) {
            catalog.unread().drop("comment lines");
        } else if (text.regionMatches(true, 0, "EOF", 0, 3)) {
            finishEvent(true);
            ended = true;
        } else if (!ended) {
            readRecord(kind, line);
        } else if (!hasWarnedOfRest) {
            hasWarnedOfRest = true;
            catalog.log()
                    .warn(
                            "lines after the end",
                            line.place() + ": this line and those after it follow an EOF record, and are ignored");
        }
    }

    private void readRecord(char kind, TextFile.Line line) {
        switch (kind) {
            case 'B' -> finishEvent(false);
            case 'F' -> requireVersion(line);
            case 'S' -> finishEvent(true);
            case 'D' -> catalog.unread().drop("further depths");
            case 'E' -> {
                finishEvent(false);
                start = line;
                catalog.unread().dropIf(line.text().strip().length() > 3, "names of regions");
            }
            default -> {
                if (start == null && "IHMP".indexOf(kind) < 0) {
                    catalog.log()
                            .warn(
                                    "lines outside the events",
                                    line.place() + ": " + Text.quote(line.text().strip())
                                            + " is no record of an event, and is ignored");
                } else {
                    start = requireNonNullElse(start, line);
                    records.add(line);
                }
            }
        }
    }

    private static void requireVersion(TextFile.Line line) {
        Matcher stated = VERSION.matcher(line.text());
        String version = stated.lookingAt() ? stated.group(1) : "";
        if (!READ_VERSION.matcher(version).matches()) {
            throw new InputException(line.place() + ": found "
                    + (version.isEmpty()
                            ? "no version in " + Text.quote(line.text().strip())
                            : "MNF " + version
                                    + (version.startsWith("1.5")
                                            ? ", which holds differential times"
                                            : ", which has other columns"))
                    + "; expected MNF 1.3 to 1.3.4");
        }
    }

    /** {@code isClosed} says that a record marks its end. */
    void finishEvent(boolean isClosed) {
        TextFile.Line first = start;
        if (first == null) {
            return;
        }
        if (!isClosed) {
            catalog.log()
                    .warn(
                            "events that end early",
                            first.place() + ": the event has no STOP record, so it may have been cut short");
        }
        List<TextFile.Line> ids = preferredFirst('I');
        List<TextFile.Line> hypocentres = preferredFirst('H');
        String eventId = ids.isEmpty() ? "" : MnfRecords.eventId(ids.get(0).text());
        eventId = eventId.isEmpty() && MnfRecords.kind(first.text()) == 'E'
                ? MnfRecords.idOfEventRecord(first.text())
                : eventId;
        String originId = hypocentres.isEmpty()
                ? ""
                : MnfRecords.originId(hypocentres.get(0).text());
        PlainCatalog.Draft event = catalog.startWhole(originId, eventId, first.place());
        ids.stream().skip(1).forEach(other -> catalog.unread().drop("further event IDs"));
        addOrigins(hypocentres, event);
        for (TextFile.Line line : preferredFirst('M')) {
            try {
                MnfRecords.addMagnitude(line.text(), event);
            } catch (IllegalArgumentException e) {
                catalog.leaveOut("magnitude", line.place(), e);
            }
        }
        addArrivals(event);
        start = null;
        records.clear();
    }

    private List<TextFile.Line> preferredFirst(char kind) {
        return records.stream()
                .filter(line -> MnfRecords.kind(line.text()) == kind)
                .sorted(Comparator.comparing(line -> !MnfRecords.isPreferred(line.text())))
                .toList();
    }

    private void addOrigins(List<TextFile.Line> hypocentres, PlainCatalog.Draft event) {
        for (TextFile.Line line : hypocentres) {
            boolean isPreferred = line.equals(hypocentres.get(0));
            try {
                EventOrigin origin = MnfRecords.origin(line.text(), catalog.unread());
                if (isPreferred) {
                    event.origin(origin, null);
                } else {
                    event.addOtherOrigin(MnfRecords.originId(line.text()), origin);
                }
            } catch (IllegalArgumentException e) {
                // The picks have dates of their own, so the event can do without it.
                catalog.leaveOut("origin", line.place(), e);
            }
        }
    }

    private void addArrivals(PlainCatalog.Draft event) {
        for (TextFile.Line line : records) {
            char kind = MnfRecords.kind(line.text());
            try {
                if (kind == 'P') {
                    event.add(MnfRecords.arrival(line.text(), catalog.unread()));
                } else if ("IHM".indexOf(kind) < 0) {
                    throw new IllegalArgumentException(
                            "found " + Text.quote(line.text().strip())
                                    + "; expected a record that starts with I, H, D, M, P, S or #");
                }
            } catch (IllegalArgumentException e) {
                event.addUnreadable(line.place(), e);
            }
        }
    }
}
