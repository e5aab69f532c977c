package io.hypoloc.formats.internal.hypoinverse;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.station.DegreesAndMinutes;
import io.hypoloc.formats.internal.station.StationList;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.card.Field;
import java.util.regex.Pattern;

/**
 * A line of HYPOINVERSE's station format 2.
 *
 * @param weight of the channel's picks, from 0 to 1
 */
record ListedChannel(String place, Station position, String channel, double weight, double delayS) {
    private static final Field STATION = new Field("station", 1, 5);
    private static final Field NETWORK = new Field("network", 7, 8);
    private static final Field CHANNEL = new Field("channel", 11, 13);
    private static final Field WEIGHT = new Field("weight", 15, 15);
    private static final DegreesAndMinutes LATITUDE = new DegreesAndMinutes(
            new Field("latitude degrees", 16, 17),
            new Field("latitude minutes", 19, 25, 4),
            new Field("hemisphere", 26, 26),
            "NS",
            'N');
    private static final DegreesAndMinutes LONGITUDE = new DegreesAndMinutes(
            new Field("longitude degrees", 27, 29),
            new Field("longitude minutes", 31, 37, 4),
            new Field("hemisphere", 38, 38),
            "EW",
            'W');
    private static final Field ELEVATION = new Field("elevation", 39, 42);
    private static final Field DELAY = new Field("P delay", 50, 54, 2);
    private static final Field LOCATION = new Field("location", 81, 82);
    private static final Field ELEVATION_SIGN = new Field("sign of the elevation", 86, 86);

    private static final Pattern SHAPE = Pattern.compile("(?i)(?! {5})[\\w ][\\w .-]{4} [\\w -]{2} .[\\w ?-]{3} ."
            + "[ \\d]\\d (?! {7})[ \\d.]{7}[NS ][ \\d]{2}\\d ((?! {7})[ \\d.]{7}([EW ].*)?| ?\\d+\\.\\d{1,3})");

    static boolean recognises(String line) {
        return SHAPE.matcher(line).matches();
    }

    static String code(String line) {
        return STATION.cut(line);
    }

    /** Throws IllegalArgumentException if the line cannot be read. */
    static ListedChannel read(TextFile.Line text, StationList stations) {
        String line = text.text().stripTrailing();
        if (!recognises(line) || line.indexOf('\t') >= 0) {
            throw new IllegalArgumentException("found " + Text.quote(line)
                    + "; expected codes in columns 1-13, a latitude in 16-26 and a longitude in 27-38, without tabs");
        }
        double elevationM = ELEVATION.value(line);
        Station position = stations.position(
                text.place(),
                new SensorId(orNone(NETWORK.cut(line)), STATION.cut(line), orNone(LOCATION.cut(line))),
                LATITUDE.read(line),
                LONGITUDE.read(line),
                ELEVATION.isBlank(line)
                        ? null
                        : ELEVATION_SIGN.cut(line).equals("-") ? 0 - Math.abs(elevationM) : elevationM);
        String weight = WEIGHT.cut(line);
        return new ListedChannel(
                text.place(),
                position,
                orNone(CHANNEL.cut(line)),
                weight.equals("*") ? 0 : weight.matches("\\d") ? Integer.parseInt(weight) / 10.0 : 1,
                DELAY.value(line));
    }

    private static String orNone(String code) {
        return code.matches("-+") ? "" : code;
    }

    SensorId stationId() {
        return new SensorId(position.id().network(), position.id().station(), "");
    }

    /** The position under the station's codes alone. */
    Station site() {
        return new Station(stationId(), position.latitudeDeg(), position.longitudeDeg(), position.elevationM());
    }

    boolean isOff() {
        return weight == 0;
    }
}
