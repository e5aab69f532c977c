package io.hypoloc.formats.internal.isf;

import io.hypoloc.formats.internal.event.StatedOrigin;
import io.hypoloc.formats.internal.io.TimeFields;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An agency's origin in an ISF bulletin. */
final class OriginLine {
    private static final Field DATE = new Field("date", 1, 10);
    private static final Field CLOCK = new Field("time", 12, 22);
    private static final Field FIXED_TIME = new Field("time's flag", 23, 23);
    private static final Field TIME_ERROR = new Field("time error", 25, 29);
    private static final Field RMS = new Field("RMS", 31, 35);
    private static final Field LATITUDE = new Field("latitude", 37, 44);
    private static final Field LONGITUDE = new Field("longitude", 46, 54);
    private static final Field FIXED_EPICENTRE = new Field("epicentre's flag", 55, 55);
    private static final Field MAJOR = new Field("semi-major axis", 56, 60);
    private static final Field MINOR = new Field("semi-minor axis", 62, 66);
    private static final Field AZIMUTH = new Field("azimuth", 68, 70);
    private static final Field DEPTH = new Field("depth", 72, 76);
    private static final Field FIXED_DEPTH = new Field("depth's flag", 77, 77);
    private static final Field DEPTH_ERROR = new Field("depth error", 79, 82);
    private static final Field PHASES = new Field("number of phases", 84, 87);
    private static final Field GAP = new Field("gap", 94, 96);
    private static final Field KIND = new Field("kind of event", 116, 117);
    private static final Field AUTHOR = new Field("author", 119, 127);
    private static final Field ID = new Field("origin ID", 129, 140);

    private static final double ELLIPSE_PCT = 90;
    private static final Pattern TITLE = Pattern.compile("(?i)\\s+Date\\s+Time\\s+Err\\s+RMS\\s+Latitude\\b");
    private static final Pattern DATE_TEXT = Pattern.compile("(\\d{4})[/-]([ \\d]\\d)[/-]([ \\d]\\d)");
    private static final Pattern CLOCK_TEXT = Pattern.compile("(\\d?\\d):(\\d\\d):([ \\d]\\d(?:\\.\\d*)?)");

    private OriginLine() {}

    static boolean isTitle(String line) {
        return TITLE.matcher(line).lookingAt();
    }

    static boolean isOne(String line) {
        return DATE_TEXT.matcher(line).lookingAt()
                && CLOCK_TEXT.matcher(CLOCK.cut(line)).matches();
    }

    /** Empty if it has none. */
    static String id(String line) {
        return new Words(ID.cut(line)).get(0);
    }

    static boolean statesKind(String line) {
        return !KIND.cut(line).matches("|uk");
    }

    static Instant time(String line) {
        TimeFields.refuseTabs(line);
        Matcher date = DATE_TEXT.matcher(DATE.raw(line));
        if (!date.matches()) {
            throw DATE.refusal(line, "yyyy/mm/dd");
        }
        Instant day = Timestamps.of(
                Integer.parseInt(date.group(1)),
                Integer.parseInt(date.group(2).strip()),
                Integer.parseInt(date.group(3).strip()),
                0,
                0);
        return Durations.plusSeconds(day, secondsOfDay(CLOCK, line));
    }

    static double secondsOfDay(Field field, String line) {
        Matcher clock = CLOCK_TEXT.matcher(field.cut(line));
        if (!clock.matches()) {
            throw field.refusal(line, "hh:mm:ss.ss");
        }
        return 3600 * Integer.parseInt(clock.group(1))
                + 60 * Integer.parseInt(clock.group(2))
                + Double.parseDouble(clock.group(3));
    }

    static EventOrigin read(String line) {
        Position position = new Position(time(line), LATITUDE.read(line), LONGITUDE.read(line), DEPTH.read(line));
        return new StatedOrigin(position)
                .fixedIf(FIXED_TIME.cut(line).equalsIgnoreCase("f"), Origin.Fixed.TIME)
                .fixedIf(FIXED_EPICENTRE.cut(line).equalsIgnoreCase("f"), Origin.Fixed.EPICENTER)
                .fixedIf(FIXED_DEPTH.cut(line).matches("[fdFD]"), Origin.Fixed.DEPTH)
                .errors(OriginErrors.of(
                        size(TIME_ERROR, line),
                        size(DEPTH_ERROR, line),
                        OriginErrors.ellipse(size(MAJOR, line), size(MINOR, line), AZIMUTH.read(line), ELLIPSE_PCT)))
                .fit(RMS.read(line), size(GAP, line), size(PHASES, line))
                .agency(AUTHOR.cut(line))
                .origin();
    }

    private static @Nullable Double size(Field field, String line) {
        return StatedOrigin.ifPositive(field.read(line));
    }
}
