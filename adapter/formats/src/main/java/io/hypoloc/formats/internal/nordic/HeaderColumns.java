package io.hypoloc.formats.internal.nordic;

import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.card.Field;
import java.util.Map;

/** The columns of the lines that stand above an event's phases. */
final class HeaderColumns {
    /** Of types 1 and H alike. */
    static final Field YEAR = new Field("year", 2, 5);

    static final Field MONTH = new Field("month", 7, 8);
    static final Field DAY = new Field("day", 9, 10);
    static final Field HOUR = new Field("hour", 12, 13);
    static final Field MINUTE = new Field("minute", 14, 15);

    /** Of type 1. */
    static final Solution COARSE = new Solution(
            new Field("second", 17, 20),
            new Field("latitude", 24, 30),
            new Field("longitude", 31, 38),
            new Field("depth", 39, 43),
            new Field("RMS", 52, 55),
            new Field("agency", 46, 48));

    static final Field RANGE = new Field("distance class", 22, 22);
    static final Field KIND = new Field("kind of event", 23, 23);
    static final Field STATIONS = new Field("number of stations", 49, 51);
    static final Map<Origin.Fixed, Field> FIXED = Map.of(
            Origin.Fixed.TIME, new Field("mark of a fixed time", 11, 11),
            Origin.Fixed.DEPTH, new Field("mark of a fixed depth", 44, 44),
            Origin.Fixed.EPICENTER, new Field("mark of a fixed epicentre", 45, 45));

    /** Of type H. */
    static final Solution FINE = new Solution(
            new Field("second", 17, 22),
            new Field("latitude", 24, 32),
            new Field("longitude", 34, 43),
            new Field("depth", 45, 52),
            new Field("RMS", 54, 59),
            new Field("agency", 61, 63));

    /** Of type E. */
    static final Field GAP = new Field("gap", 6, 8);

    static final Field ERROR_AGENCY = new Field("agency", 12, 14);
    static final Field TIME_ERROR = new Field("time error", 15, 20);
    static final Field LATITUDE_ERROR = new Field("latitude error", 25, 30);
    static final Field LONGITUDE_ERROR = new Field("longitude error", 33, 38);
    static final Field DEPTH_ERROR = new Field("depth error", 39, 43);
    static final Field COVARIANCE_XY = new Field("covariance", 44, 55);
    static final Field COVARIANCE_XZ = new Field("covariance", 56, 67);
    static final Field COVARIANCE_YZ = new Field("covariance", 68, 79);

    /** What stands for an error without bounds. */
    static final double UNBOUNDED = 999.9;

    /** Of type I. */
    static final Field ID_LABEL = new Field("label", 58, 60);

    static final Field ID = new Field("ID", 61, 74);

    /** These start the comments in which hypoloc keeps what has no columns. */
    static final String OWN_ID = " HYPOLOC ID: ";

    static final String DOUBT = " HYPOLOC DOUBT: ";

    private HeaderColumns() {}

    /** What a line of type 1 or H says of an origin, after the minute. */
    record Solution(Field seconds, Field latitude, Field longitude, Field depth, Field rms, Field agency) {}
}
