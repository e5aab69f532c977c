package io.hypoloc.hypo71.internal.print;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.card.Field;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A solution line of a print or punch file. A value is absent where the file has blanks or asterisks.
 *
 * @param date yymmdd, as a number
 * @param hour -1 in the classic program's output for an origin before midnight
 * @param sinceHour from the start of that hour; absent if unprintable
 * @param errorOverflowed ERH or ERZ was too large to print
 */
public record Summary(
        int date,
        int hour,
        @Nullable Duration sinceHour,
        @Nullable Double latitudeDeg,
        @Nullable Double longitudeDeg,
        @Nullable Double depthKm,
        boolean depthFixed,
        @Nullable Double magnitude,
        @Nullable Double usedReadings,
        @Nullable Double nearestKm,
        @Nullable Double gapDeg,
        @Nullable Double rmsS,
        @Nullable Double erhKm,
        @Nullable Double erzKm,
        boolean errorOverflowed,
        String quality) {

    // The punch file's columns. The print file has these one further right.
    private static final Field DATE = new Field("date", 1, 6);
    private static final Field HOUR = new Field("hour", 8, 9);
    private static final Field MINUTE = new Field("minute", 10, 11);
    private static final Field SECONDS = new Field("seconds", 12, 17);
    private static final Field LATITUDE_DEGREES = new Field("latitude degrees", 18, 20);
    private static final Field LATITUDE_MINUTES = new Field("latitude minutes", 22, 26);
    private static final Field LONGITUDE_DEGREES = new Field("longitude degrees", 27, 30);
    private static final Field LONGITUDE_MINUTES = new Field("longitude minutes", 32, 36);
    private static final Field DEPTH = new Field("depth", 38, 43);
    private static final Field DEPTH_MARK = new Field("depth mark", 44, 44);
    private static final Field MAGNITUDE = new Field("magnitude", 45, 50);
    private static final Field USED = new Field("NO", 51, 53);
    private static final Field RMS = new Field("RMS", 63, 67);
    private static final Field ERH = new Field("ERH", 68, 72);
    private static final Field ERZ = new Field("ERZ", 73, 77);
    private static final Field QUALITY = new Field("quality", 79, 79);
    // These differ.
    private static final Field PUNCHED_GAP = new Field("GAP", 54, 57);
    private static final Field PUNCHED_NEAREST = new Field("DMIN", 58, 62);
    private static final Field PRINTED_NEAREST = new Field("DM", 54, 56);
    private static final Field PRINTED_GAP = new Field("GAP", 57, 60);

    static Summary printed(String line, boolean south, boolean west) {
        return parse(line.isEmpty() ? line : line.substring(1), PRINTED_NEAREST, PRINTED_GAP, south, west);
    }

    static Summary punched(String line, boolean south, boolean west) {
        return parse(line, PUNCHED_NEAREST, PUNCHED_GAP, south, west);
    }

    private static Summary parse(String line, Field nearest, Field gap, boolean south, boolean west) {
        Double date = DATE.read(line);
        Double hour = HOUR.read(line);
        if (date == null || hour == null || line.length() < RMS.last()) {
            throw new IllegalArgumentException(
                    "found " + Text.quote(line.strip()) + "; expected a whole solution line");
        }
        Double minute = MINUTE.read(line);
        Double seconds = SECONDS.read(line);
        return new Summary(
                date.intValue(),
                hour.intValue(),
                minute == null || seconds == null
                        ? null
                        : Duration.ofMillis(Math.round(60_000 * minute + 1000 * seconds)),
                angle(LATITUDE_DEGREES.read(line), LATITUDE_MINUTES.read(line), south),
                angle(LONGITUDE_DEGREES.read(line), LONGITUDE_MINUTES.read(line), west),
                DEPTH.read(line),
                line.charAt(DEPTH_MARK.first() - 1) == '*',
                MAGNITUDE.read(line),
                USED.read(line),
                nearest.read(line),
                gap.read(line),
                RMS.read(line),
                ERH.read(line),
                ERZ.read(line),
                ERH.overflowed(line) || ERZ.overflowed(line),
                QUALITY.cut(line));
    }

    private static @Nullable Double angle(@Nullable Double degrees, @Nullable Double minutes, boolean negative) {
        if (degrees == null || minutes == null) {
            return null;
        }
        double angle = Math.abs(degrees) + Math.abs(minutes) / 60;
        return negative ? 0 - angle : angle;
    }

    /** The hypocentre, given when the line's hour starts; absent if the search left the Earth or its fields. */
    public @Nullable Hypocenter hypocenter(Instant hourStart) {
        if (sinceHour == null
                || latitudeDeg == null
                || longitudeDeg == null
                || depthKm == null
                || Math.abs(latitudeDeg) > 90
                || Math.abs(longitudeDeg) > 360) {
            return null;
        }
        return new Hypocenter(hourStart.plus(sinceHour), latitudeDeg, longitudeDeg, depthKm);
    }
}
