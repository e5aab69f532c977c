package io.hypoloc.formats.internal.velest;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads VELEST's events: a line with the origin, lines of picks with their travel times, and an empty line. */
final class CnvEvents {
    private static final Field YEAR = new Field("year", 1, 2);
    private static final Field MONTH = new Field("month", 3, 4);
    private static final Field DAY = new Field("day", 5, 6);
    private static final Field HOUR = new Field("hour", 8, 9);
    private static final Field MINUTE = new Field("minute", 10, 11);
    private static final Field SECONDS = new Field("seconds", 13, 17, 2);
    private static final Field LATITUDE = new Field("latitude", 19, 25, 4);
    private static final Field NORTH_SOUTH = new Field("hemisphere", 26, 26);
    private static final Field LONGITUDE = new Field("longitude", 28, 35, 4);
    private static final Field EAST_WEST = new Field("hemisphere", 36, 36);

    private static final Pattern EVENT_LINE =
            Pattern.compile("(?i)([ \\d]\\d){3} [ \\d]{3}\\d [ \\d.-]{5} [ \\d.-]{7}[NS] [ \\d.-]{8}[EW].*");

    /** An event line that is damaged must not pass for picks, which would join the event before. */
    private static final Pattern MEANT_AS_EVENT = Pattern.compile("(?i).*\\d[NS] +[-\\d.]+[EW].*|[ \\d]{10}.*\\..*");

    private static final String END = "9999";

    private final PlainCatalog catalog;
    private final Log log;
    private PlainCatalog.@Nullable Draft event;
    private @Nullable Instant originTime;
    private boolean followsEmptyLine;
    private CnvPicks layout = CnvPicks.USUAL;

    CnvEvents(PlainCatalog catalog) {
        this.catalog = catalog;
        log = catalog.log();
    }

    static boolean recognises(String line) {
        return EVENT_LINE.matcher(line).matches();
    }

    void read(TextFile file) {
        boolean hasEnded = false;
        for (TextFile.Line line : file.lines()) {
            String text = line.text().strip();
            if (text.isEmpty()) {
                followsEmptyLine = true;
            } else if (hasEnded) {
                log.warn(
                        "lines after the end",
                        line.place() + ": this line and the rest are ignored, since " + END + " ends VELEST's events");
                return;
            } else if (text.equals(END)) {
                hasEnded = true;
            } else if (text.startsWith("#")) {
                catalog.unread().drop("comment lines");
            } else {
                read(line);
                followsEmptyLine = false;
            }
        }
    }

    private void read(TextFile.Line line) {
        String text = line.text().stripTrailing();
        CnvPicks fitting = recognises(text) ? null : layout.orBetter(text);
        if (fitting == null && MEANT_AS_EVENT.matcher(text).matches()) {
            startEvent(text, line.place());
        } else if (fitting == null && (event == null || followsEmptyLine)) {
            log.warn(
                    "lines between events",
                    line.place() + ": " + Text.quote(text.strip()) + " is no event line, and is ignored");
            originTime = null;
            event = null;
        } else if (event == null || followsEmptyLine) {
            event = catalog.start("", line.place());
            event.spoil(line.place() + ": found picks without an event line above them");
            originTime = null;
        } else if (originTime != null) {
            layout = requireNonNullElse(fitting, layout);
            layout.read(line, originTime, event, catalog);
        }
    }

    private void startEvent(String line, String place) {
        event = catalog.start("", place);
        try {
            if (!recognises(line)) {
                throw new IllegalArgumentException("found " + Text.quote(line)
                        + "; expected the time in columns 1-17, a latitude in 19-26 and a longitude in 28-36");
            }
            originTime = Timestamps.of(
                    catalog.conventions().year(YEAR.wholeValue(line)),
                    MONTH.wholeValue(line),
                    DAY.wholeValue(line),
                    HOUR.wholeValue(line) * 60 + MINUTE.wholeValue(line),
                    SECONDS.value(line));
            Words rest = new Words(line.substring(EAST_WEST.last()));
            Position position = new Position(
                    originTime,
                    VelestStations.degrees(line, LATITUDE, NORTH_SOUTH, "NS"),
                    VelestStations.degrees(line, LONGITUDE, EAST_WEST, "EW"),
                    rest.number(0, "the depth"));
            // VELEST writes 0.00 for an event without a magnitude.
            Double magnitude = rest.isNumber(1) && rest.number(1, "") != 0 ? rest.number(1, "") : null;
            catalog.unread().dropIf(rest.size() > 2, "fields after the magnitude");
            event.origin(EventOrigin.of(position, false, OriginErrors.NONE, null), magnitude);
        } catch (IllegalArgumentException e) {
            event.spoil(place + ": the event line is unreadable: " + e.getMessage());
            originTime = null;
        }
    }
}
