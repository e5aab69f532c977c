package io.hypoloc.formats.internal.hypodd;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.ReadOnlyFormat;
import io.hypoloc.formats.internal.event.StatedOrigin;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** hypoDD.reloc, and hypoDD.loc with the origins that it started from: a line per event, and no picks. */
public final class RelocFormat extends ReadOnlyFormat {
    private static final int ID = 0;
    private static final int LATITUDE = 1;
    private static final int LONGITUDE = 2;
    private static final int DEPTH = 3;
    private static final int EAST_ERROR = 7;
    private static final int NORTH_ERROR = 8;
    private static final int DEPTH_ERROR = 9;
    private static final int YEAR = 10;

    /** After the year come the month, the day, the hour, the minute, the second and the magnitude. */
    private static final int MAGNITUDE_AFTER_YEAR = 6;

    /** hypoDD.loc has only the cluster after the magnitude. */
    private static final int LOC_FIELDS = 18;

    private static final Pattern OVERFLOW = Pattern.compile("\\*+");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,4}");

    public RelocFormat() {
        super(new FormatNames("hypoDD.reloc", "reloc", "reloc"), Trait.HOLDS_HYPOCENTERS);
    }

    @Override
    public boolean recognises(FileStart start) {
        return start.hasLine(RelocFormat::isWholeLine);
    }

    private static boolean isWholeLine(String line) {
        Words words = new Words(line);
        if (words.size() < LOC_FIELDS - 1
                || !words.get(ID).matches("\\d+")
                || !IntStream.range(0, words.size())
                        .allMatch(i -> words.isNumber(i) || words.get(i).equalsIgnoreCase("NaN"))) {
            return false;
        }
        try {
            return position(words, YEAR, Conventions.USUAL).isPlaced();
        } catch (IllegalArgumentException otherFormat) {
            return false;
        }
    }

    @Override
    protected void read(TextFile file, PlainCatalog catalog) {
        boolean started = false;
        for (TextFile.Line line : file.lines()) {
            // A number that did not fit is asterisks, which touch their neighbours.
            Words words = new Words(OVERFLOW.matcher(line.text()).replaceAll(" * "));
            if (words.size() == 0 || words.get(0).startsWith("#")) {
                catalog.unread().dropIf(words.size() > 0, "comment lines");
            } else if (!started && !words.isNumber(LATITUDE)) {
                catalog.log()
                        .warn(
                                "lines above the first event",
                                line.place() + ": " + Text.quote(line.text().strip()) + " is no event, and is ignored");
            } else {
                started = true;
                addEvent(words, line.place(), catalog);
            }
        }
    }

    private static void addEvent(Words words, String place, PlainCatalog catalog) {
        PlainCatalog.Draft event = catalog.start(words.isNumber(ID) ? words.get(ID) : "", place);
        int year = yearField(words);
        try {
            // The errors are in metres, and relative to the cluster. The residuals are of differential times, and so no
            // origin's RMS.
            OriginErrors errors = year != YEAR
                    ? OriginErrors.NONE
                    : new OriginErrors(
                            OriginErrors.Margin.NONE,
                            margin(words, NORTH_ERROR),
                            margin(words, EAST_ERROR),
                            margin(words, DEPTH_ERROR),
                            null);
            int magnitude = year + MAGNITUDE_AFTER_YEAR;
            event.origin(
                    new StatedOrigin(position(words, year, catalog.conventions()))
                            .errors(errors)
                            .origin(),
                    words.isNumber(magnitude) && words.number(magnitude, "") != 0 ? words.number(magnitude, "") : null);
            catalog.unread().dropIf(words.size() > LOC_FIELDS, "counts and residuals of differential times");
            catalog.unread().dropIf(words.size() > magnitude + 1, "numbers of clusters");
        } catch (IllegalArgumentException e) {
            event.spoil(place + ": the event's line is unreadable: " + e.getMessage());
        }
    }

    /** Where asterisks have joined several fields, the year comes earlier. It is the first without a point after them. */
    private static int yearField(Words words) {
        boolean overflowed = false;
        for (int i = DEPTH + 1; i < YEAR; i++) {
            if (overflowed && WHOLE.matcher(words.get(i)).matches()) {
                return i;
            }
            overflowed |= words.get(i).equals("*");
        }
        return YEAR;
    }

    private static Position position(Words words, int yearField, Conventions conventions) {
        int year = words.whole(yearField, "the year", 0, 9999);
        if (year >= 100 && year < 1000) {
            throw words.refusal(yearField, "the year", "two or four digits");
        }
        Instant time = Timestamps.of(
                year < 100 ? conventions.year(year) : year,
                words.whole(yearField + 1, "the month", 1, 12),
                words.whole(yearField + 2, "the day", 1, 31),
                60 * words.whole(yearField + 3, "the hour", 0, 24) + words.whole(yearField + 4, "the minute", 0, 60),
                words.number(yearField + 5, "the second"));
        return new Position(
                time,
                words.number(LATITUDE, "the latitude"),
                words.number(LONGITUDE, "the longitude"),
                words.number(DEPTH, "the depth"));
    }

    private static OriginErrors.Margin margin(Words words, int field) {
        double metres = words.isNumber(field) ? words.number(field, "") : 0;
        return new OriginErrors.Margin(metres > 0 ? Math.rint(1000 * metres) / 1e6 : null, null);
    }
}
