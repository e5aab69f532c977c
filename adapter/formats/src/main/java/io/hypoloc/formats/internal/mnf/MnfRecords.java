package io.hypoloc.formats.internal.mnf;

import io.hypoloc.formats.internal.event.BulletinArrivals;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.StatedOrigin;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TimeFields;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of MNF 1.3's records. */
final class MnfRecords {
    /** For a line that is no record. */
    static final char NONE = '?';

    private static final Field FLAG = new Field("flag", 3, 3);

    // E and I
    private static final Field OLD_EVENT_ID = new Field("event ID", 82, 121);
    private static final Field EVENT_ID = new Field("event ID", 12, 51);

    // H
    private static final TimeFields ORIGIN_TIME = TimeFields.at(5, 10, 13, 16, 19);
    private static final Field ORIGIN_SECONDS = new Field("seconds", 22, 26);
    private static final Field TIME_ERROR = new Field("time error", 28, 32);
    private static final Field LATITUDE = new Field("latitude", 35, 42);
    private static final Field LONGITUDE = new Field("longitude", 44, 52);
    private static final Field MINOR_AZIMUTH = new Field("azimuth", 54, 56);
    private static final Field MINOR = new Field("semi-minor axis", 58, 62);
    private static final Field MAJOR = new Field("semi-major axis", 64, 68);
    private static final Field DEPTH = new Field("depth", 70, 74);
    private static final Field DEPTH_CODE = new Field("depth code", 76, 76);
    private static final Field ERROR_DOWN = new Field("depth error", 78, 82);
    private static final Field ERROR_UP = new Field("depth error", 84, 88);
    private static final Field AUTHOR = new Field("author", 95, 102);
    private static final Field ORIGIN_ID = new Field("origin ID", 104, 125);

    // M
    private static final Field MAGNITUDE = new Field("magnitude", 5, 8);
    private static final Field SCALE = new Field("scale", 10, 14);

    // P
    private static final Field STATION = new Field("station", 5, 10);
    private static final Field DISTANCE = new Field("distance", 12, 17);
    private static final Field AZIMUTH = new Field("azimuth", 19, 21);
    private static final Field PHASE = new Field("phase", 24, 31);
    private static final TimeFields TIME = TimeFields.at(33, 38, 41, 44, 47);
    private static final Field SECONDS = new Field("seconds", 50, 55);
    private static final Field RESIDUAL = new Field("residual", 60, 64);
    private static final Field NETWORK = new Field("network", 81, 88);
    private static final Field LOCATION = new Field("location", 96, 97);
    private static final Field CHANNEL = new Field("channel", 99, 101);
    private static final Field SOURCE = new Field("author and arrival ID", 103, 125);

    private static final Pattern HYPOCENTRE =
            Pattern.compile("(?i)H . \\d{4}\\D[ \\d]\\d\\D[ \\d]\\d\\D[ \\d]\\d\\D[ \\d]\\d ");

    private MnfRecords() {}

    /** The record's letter, in upper case. */
    static char kind(String line) {
        if (line.strip().equalsIgnoreCase("STOP")) {
            return 'S';
        }
        boolean isLetter = line.length() == 1 || (line.length() > 1 && Character.isWhitespace(line.charAt(1)));
        return isLetter && line.charAt(0) > ' ' ? Character.toUpperCase(line.charAt(0)) : NONE;
    }

    static boolean isHypocentre(String line) {
        return HYPOCENTRE.matcher(line).lookingAt();
    }

    /** Of several records of a kind, this one counts. */
    static boolean isPreferred(String line) {
        return FLAG.cut(line).equals("=");
    }

    static String eventId(String line) {
        return EVENT_ID.cut(line);
    }

    /** Before 1.3.3 an ID may end the E record, at the last column. Empty if there is none. */
    static String idOfEventRecord(String line) {
        String end = OLD_EVENT_ID.cut(line);
        return line.stripTrailing().length() == OLD_EVENT_ID.last() ? end.substring(end.lastIndexOf(' ') + 1) : "";
    }

    /** Empty if there is none. MLOC puts the name of its run there, which all events of a cluster share, so only a number counts. */
    static String originId(String line) {
        String id = ORIGIN_ID.cut(line);
        return id.matches("\\d+") ? id : "";
    }

    static EventOrigin origin(String line, Losses unread) {
        Position position = new Position(
                time(ORIGIN_TIME, ORIGIN_SECONDS, line), LATITUDE.read(line), LONGITUDE.read(line), DEPTH.read(line));
        Double minorDeg = MINOR_AZIMUTH.read(line);
        Double downKm = size(ERROR_DOWN, line);
        Double upKm = size(ERROR_UP, line);
        unread.dropIf(!DEPTH_CODE.isBlank(line), "depth codes");
        unread.changeIf(
                downKm != null && upKm != null && !downKm.equals(upKm),
                "the larger of two depth errors stands for both");
        return new StatedOrigin(position)
                .errors(OriginErrors.of(
                        size(TIME_ERROR, line),
                        Stream.of(downKm, upKm)
                                .filter(Objects::nonNull)
                                .max(Double::compare)
                                .orElse(null),
                        OriginErrors.ellipse(
                                size(MAJOR, line),
                                size(MINOR, line),
                                minorDeg == null ? null : (minorDeg + 450) % 180,
                                null)))
                .agency(AUTHOR.cut(line))
                .origin();
    }

    static void addMagnitude(String line, PlainCatalog.Draft event) {
        TimeFields.refuseTabs(line);
        event.magnitude(SCALE.cut(line), required(MAGNITUDE, line));
    }

    static EventArrival arrival(String line, Losses unread) {
        Instant time = time(TIME, SECONDS, line);
        if (STATION.isBlank(line)) {
            throw STATION.refusal(line, "a code");
        }
        // IR is the international registry of stations, which no inventory has as a network.
        String network = code(NETWORK, line);
        boolean isFdsn = network.length() <= 2 && !network.isEmpty() && !network.equalsIgnoreCase("IR");
        SensorId sensor = new SensorId(isFdsn ? network : "", STATION.cut(line), isFdsn ? code(LOCATION, line) : "");
        Pick pick = new Pick(sensor, code(CHANNEL, line), time, Pick.TimeUncertainty.NONE, Pick.Polarity.UNKNOWN);
        EventArrival arrival = BulletinArrivals.of(pick, PHASE.cut(line), EventPick.Onset.UNKNOWN, List.of())
                .withFit(
                        new EventArrival.Fit(DISTANCE.read(line), AZIMUTH.read(line), null, RESIDUAL.read(line), null));
        unread.dropIf(!SOURCE.isBlank(line), "authors and IDs of arrivals");
        return FLAG.isBlank(line) ? arrival : arrival.unusedBecause(meaningOf(FLAG.cut(line)));
    }

    private static String meaningOf(String flag) {
        return "flagged " + flag
                + switch (flag.toLowerCase(Locale.ROOT)) {
                    case "x" -> " (an outlier)";
                    case "d" -> " (a duplicate)";
                    case "m" -> " (no station)";
                    case "p" -> " (a doubtful phase)";
                    case "s" -> " (skipped)";
                    case "t" -> " (bad timing)";
                    default -> "";
                };
    }

    private static Instant time(TimeFields fields, Field seconds, String line) {
        TimeFields.refuseTabs(line);
        return fields.read(line, required(seconds, line));
    }

    private static double required(Field field, String line) {
        Double value = field.read(line);
        if (value == null) {
            throw field.refusal(line, "a number");
        }
        return value;
    }

    private static @Nullable Double size(Field field, String line) {
        return StatedOrigin.ifPositive(field.read(line));
    }

    private static String code(Field field, String line) {
        String code = field.cut(line);
        return code.matches("[-?]+") ? "" : code;
    }
}
