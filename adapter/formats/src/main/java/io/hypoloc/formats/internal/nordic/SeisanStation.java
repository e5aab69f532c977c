package io.hypoloc.formats.internal.nordic;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.formats.internal.station.DegreesAndMinutes;
import io.hypoloc.formats.internal.station.StationList;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.model.internal.card.Field;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A station line of STATION0.HYP. It looks like Hypo71's card, but its code may have five letters, minutes without a point
 * are thousandths, and a blank hemisphere is east.
 *
 * @param sDelayS absent if S is delayed by Vp/Vs times as much as P
 */
record SeisanStation(
        String place,
        Station position,
        double pDelayS,
        @Nullable Double sDelayS) {
    private static final Field ELEVATION_SIGN = new Field("sign of the elevation", 1, 1);
    private static final Field CODE = new Field("station", 2, 6);
    private static final DegreesAndMinutes LATITUDE = new DegreesAndMinutes(
            new Field("latitude degrees", 7, 8),
            new Field("latitude minutes", 9, 13, 3),
            new Field("hemisphere", 14, 14),
            "NS",
            'N');
    private static final DegreesAndMinutes LONGITUDE = new DegreesAndMinutes(
            new Field("longitude degrees", 15, 17),
            new Field("longitude minutes", 18, 22, 3),
            new Field("hemisphere", 23, 23),
            "EW",
            'E');
    private static final Field ELEVATION = new Field("elevation", 24, 27);
    private static final Field P_DELAY = new Field("P delay", 28, 33, 2);
    private static final Field S_DELAY = new Field("S delay", 34, 38, 2);

    /** Without either letter, only well-formed numbers tell a station from a layer. */
    private static final Pattern SHAPE =
            Pattern.compile("(?i)[^#!](?! {5}).{5}([ \\d]{2}[ \\d.]{5}[NS][ \\d]{3}[ \\d.]{5}([EW ].*)?"
                    + "|[ \\d]{2}[ \\d.]{5} [ \\d]{3}[ \\d.]{5}[EW].*"
                    + "|[ \\d]\\d[ \\d]{2}[.\\d]\\d\\d [ \\d]{2}\\d[ \\d]{2}[.\\d]\\d\\d( .*)?)");

    private static final Pattern COMMENT = Pattern.compile("^(.{22}[^!#]*)[!#].*");

    private static final int TAB_STOP = 8;

    static boolean recognises(String line) {
        return SHAPE.matcher(aligned(line)).matches();
    }

    /** Whether a line of this shape would be no Hypo71 card, or one that nobody writes. */
    static boolean differsFromCard(String text) {
        String line = aligned(text);
        boolean hasFiveLetters = line.substring(1, 6).matches("[A-Za-z]\\w{4}")
                && !LONGITUDE.letter().isBlank(line);
        return hasFiveLetters
                || line.startsWith("- ")
                || Stream.of(LATITUDE, LONGITUDE)
                        .map(angle -> angle.minutes().cut(line))
                        .anyMatch(minutes -> minutes.matches("\\d+") && Integer.parseInt(minutes) > 6000);
    }

    static String code(String line) {
        return CODE.cut(aligned(line));
    }

    /** Throws IllegalArgumentException if the line cannot be read. */
    static SeisanStation read(TextFile.Line text, StationList stations) {
        String line = aligned(text.text());
        if (!SHAPE.matcher(line).matches()) {
            throw new IllegalArgumentException("found " + Text.quote(text.text())
                    + "; expected a code in columns 2-6, a latitude in 7-14 and a longitude in 15-23");
        }
        // The last digit of -4682 would pass for a delay, and the station would lie at -468 m.
        if (ELEVATION.raw(line).matches(".*\\d") && P_DELAY.raw(line).matches("\\d+ .*")) {
            throw ELEVATION.refusal(line, "a number that ends there; a - in column 1 puts a station below sea level");
        }
        int sign = ELEVATION_SIGN.cut(line).equals("-") ? -1 : 1;
        Station position = stations.position(
                text.place(),
                new SensorId("", CODE.cut(line), ""),
                LATITUDE.read(line),
                LONGITUDE.read(line),
                ELEVATION.isBlank(line) ? null : sign * ELEVATION.value(line) + 0.0);
        return new SeisanStation(text.place(), position, P_DELAY.value(line), S_DELAY.stated(line));
    }

    List<StationDelays.Entry> delays() {
        StationDelays.Codes codes = new StationDelays.Codes("", position.id().station(), null);
        StationDelays.Entry ofP = StationDelays.Entry.stated(codes, Wave.P, pDelayS, place);
        return sDelayS == null ? List.of(ofP) : List.of(ofP, StationDelays.Entry.stated(codes, Wave.S, sDelayS, place));
    }

    /** The line without its tabs and its comment. */
    private static String aligned(String text) {
        String line = COMMENT.matcher(text).replaceFirst("$1").stripTrailing();
        if (line.indexOf('\t') < 0) {
            return line;
        }
        // SEISAN counts a tab as one column, and an editor shows it as several. The hemispheres tell which was meant.
        for (String spaced : List.of(line, line.replaceFirst("^\t", "  "), expanded(line))) {
            String head = spaced.substring(0, Math.min(spaced.length(), ELEVATION.first() - 1));
            String position = head.replace('\t', ' ');
            String rest = spaced.substring(head.length());
            if (SHAPE.matcher(position).matches()) {
                return rest.indexOf('\t') < 0 ? position + rest : withWords(position, new Words(rest));
            }
        }
        return line;
    }

    /** Numbers between tabs have no columns. One that is too wide for its field gives a line that is refused. */
    private static String withWords(String position, Words words) {
        StringBuilder line = new StringBuilder(position);
        List<Field> fields = List.of(ELEVATION, P_DELAY, S_DELAY);
        for (int i = 0; i < fields.size() && words.isNumber(i); i++) {
            if (!fields.get(i).put(line, words.get(i))) {
                fields.get(i).put(line, "?");
            }
        }
        return line.toString();
    }

    private static String expanded(String line) {
        StringBuilder spaced = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            spaced.append(c == '\t' ? " ".repeat(TAB_STOP - spaced.length() % TAB_STOP) : String.valueOf(c));
        }
        return spaced.toString();
    }
}
