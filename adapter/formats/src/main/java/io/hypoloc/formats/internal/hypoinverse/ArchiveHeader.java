package io.hypoloc.formats.internal.hypoinverse;

import io.hypoloc.formats.internal.event.StatedOrigin;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TimeFields;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first line of an event in a Y2000 archive, and its last, which may overrule it. */
final class ArchiveHeader {
    private static final TimeFields TIME = TimeFields.at(1, 5, 7, 9, 11);
    private static final Field SECONDS = new Field("seconds", 13, 16, 2);
    private static final Field LATITUDE_DEGREES = new Field("latitude degrees", 17, 18);
    private static final Field SOUTH = new Field("hemisphere", 19, 19);
    private static final Field LATITUDE_MINUTES = new Field("latitude minutes", 20, 23, 2);
    private static final Field LONGITUDE_DEGREES = new Field("longitude degrees", 24, 26);
    private static final Field EAST = new Field("hemisphere", 27, 27);
    private static final Field LONGITUDE_MINUTES = new Field("longitude minutes", 28, 31, 2);
    private static final Field DEPTH = new Field("depth", 32, 36, 2);
    private static final Field PHASES = new Field("number of phases", 40, 42);
    private static final Field GAP = new Field("gap", 43, 45);
    private static final Field RMS = new Field("RMS", 49, 52, 2);
    private static final Field HELD_DEPTH = new Field("remark", 82, 82);
    private static final Field HORIZONTAL_ERROR = new Field("horizontal error", 86, 89, 2);
    private static final Field VERTICAL_ERROR = new Field("vertical error", 90, 93, 2);
    private static final Field ID = new Field("ID", 137, 146);
    private static final Field MAGNITUDE_LETTER = new Field("magnitude's letter", 147, 147);
    private static final Field MAGNITUDE = new Field("magnitude", 148, 150, 2);
    private static final Field DATUM = new Field("datum", 169, 169);

    // The terminator.
    private static final Field NO_STATION = new Field("station", 1, 4);
    private static final Field TRIAL_EPICENTRE = new Field("trial time and epicentre", 7, 29);
    private static final Field TRIAL_DEPTH = new Field("trial depth", 30, 34, 2);
    private static final Field FIX = new Field("fix", 35, 35);
    private static final Field LAST_ID = new Field("ID", 63, 72);

    private static final String DAY_AND_CLOCK = "(?:[ 0][1-9]|1[0-2])(?:[ 0][1-9]|[12]\\d|3[01])[ 0-2]\\d[ 0-6]\\d";
    private static final String PLACE =
            "[ \\d.-]{4}[ \\d]\\d[ NSns][ \\d.]{3}\\d[ \\d]{2}\\d[ EWew][ \\d.]{3}\\d[ \\d.-]{4}\\d";

    /** A year and a minute, as channel lines have them too. */
    static final String MINUTE = "(?:1[89]|2[01])\\d\\d" + DAY_AND_CLOCK;

    private static final Pattern HEADER = Pattern.compile(MINUTE);
    private static final Pattern PLACED = Pattern.compile(MINUTE + PLACE);
    private static final Pattern OLD = Pattern.compile("[ \\d]\\d" + DAY_AND_CLOCK + PLACE);

    private final String header;
    private final String terminator;

    /** {@code terminator} is empty if the event has none. */
    ArchiveHeader(String header, String terminator) {
        this.header = header;
        this.terminator = terminator;
    }

    static boolean isOne(String line) {
        return HEADER.matcher(line).lookingAt();
    }

    static boolean isPlaced(String line) {
        return PLACED.matcher(line).lookingAt();
    }

    static boolean isOld(String line) {
        return OLD.matcher(line).lookingAt() && !isPlaced(line);
    }

    static boolean isTerminator(String line) {
        return NO_STATION.isBlank(line) && !ChannelLine.isShifted(line);
    }

    /** Empty if there is none. The terminator may have free text in its place. */
    String id() {
        String last = LAST_ID.cut(terminator);
        boolean standsAlone = LAST_ID.shifted(-1).raw(terminator).startsWith(" ")
                && LAST_ID.shifted(1).raw(terminator).endsWith(" ");
        String own = ID.cut(header);
        return !own.matches("0*") ? own : standsAlone && last.matches("\\d+") && !last.matches("0+") ? last : "";
    }

    Instant time() {
        TimeFields.refuseTabs(header);
        return TIME.read(header, SECONDS.value(header));
    }

    /** The terminator tells the locator to keep the depth. */
    boolean ordersDepth() {
        return FIX.cut(terminator).matches("[-XOxo]");
    }

    boolean ordersEpicentre() {
        return FIX.cut(terminator).matches("[XOxo]");
    }

    boolean countsDepthFromSeaLevel() {
        return DATUM.cut(header).equalsIgnoreCase("G");
    }

    /**
     * A locator gets the terminator's orders. The header's own mark only records that the last run held the depth, so it
     * must not bind the next.
     */
    EventOrigin origin(boolean forLocating, Losses unread) {
        Position stated = position();
        Double trialKm = StatedOrigin.ifPositive(TRIAL_DEPTH.stated(terminator));
        boolean takesTrial = trialKm != null && ordersDepth() && (forLocating || stated.depthKm() == null);
        boolean wasHeld = HELD_DEPTH.cut(header).equals("-");
        unread.dropIf(wasHeld && forLocating && !ordersDepth(), "marks of a held depth");
        unread.dropIf(
                !TRIAL_EPICENTRE.cut(terminator).matches("[0 .]*") || (trialKm != null && !ordersDepth()),
                "trial hypocentres");
        return new StatedOrigin(
                        takesTrial
                                ? new Position(stated.time(), stated.latitudeDeg(), stated.longitudeDeg(), trialKm)
                                : stated)
                .fixedIf(ordersDepth() || (wasHeld && !forLocating), Origin.Fixed.DEPTH)
                .fixedIf(ordersEpicentre(), Origin.Fixed.EPICENTER)
                .fixedIf(FIX.cut(terminator).equalsIgnoreCase("O"), Origin.Fixed.TIME)
                .errors(OriginErrors.standard(known(HORIZONTAL_ERROR), known(VERTICAL_ERROR)))
                .fit(known(RMS), known(GAP), known(PHASES))
                .origin();
    }

    /** An event that is yet to be located has blanks or zeros. */
    private Position position() {
        Instant time = time();
        double latitudeDeg = angleDeg(LATITUDE_DEGREES, LATITUDE_MINUTES);
        double longitudeDeg = angleDeg(LONGITUDE_DEGREES, LONGITUDE_MINUTES);
        if (!SOUTH.cut(header).matches("[NSns]?")) {
            throw SOUTH.refusal(header, "S, N or a blank");
        }
        return latitudeDeg == 0 && longitudeDeg == 0
                ? Position.UNKNOWN
                : new Position(
                        time,
                        SOUTH.cut(header).equalsIgnoreCase("S") ? -latitudeDeg : latitudeDeg,
                        EAST.cut(header).equalsIgnoreCase("E") ? longitudeDeg : -longitudeDeg,
                        DEPTH.stated(header));
    }

    /** To a tenth of a metre, which keeps the endless decimals of a sixtieth out of the results. */
    private double angleDeg(Field degrees, Field minutes) {
        double value = minutes.value(header);
        if (value < 0 || value > 60) {
            throw minutes.refusal(header, "0 to 60");
        }
        return Math.rint(1e6 * (degrees.wholeValue(header) + value / 60)) / 1e6;
    }

    private @Nullable Double known(Field field) {
        return StatedOrigin.ifPositive(field.stated(header));
    }

    /** Without a letter, 0 is none. */
    @Nullable
    Double magnitude() {
        Double value = MAGNITUDE.stated(header);
        return value != null && value == 0 && MAGNITUDE_LETTER.isBlank(header) ? null : value;
    }

    /** Each network chooses its letters. These are the usual ones; any other follows an M as it stands. */
    String magnitudeType() {
        String letter = MAGNITUDE_LETTER.cut(header);
        return switch (letter.toUpperCase(Locale.ROOT)) {
            case "" -> "";
            case "L" -> "ML";
            case "D" -> "Md";
            case "W" -> "Mw";
            default -> "M" + letter.toLowerCase(Locale.ROOT);
        };
    }
}
