package io.hypoloc.calibration.internal.files;

import io.hypoloc.calibration.internal.shift.Cluster;
import io.hypoloc.calibration.internal.shift.Confidence90;
import io.hypoloc.calibration.internal.shift.Ellipse;
import io.hypoloc.calibration.internal.shift.Member;
import io.hypoloc.calibration.internal.shift.Variances;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.card.Field;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a cluster from MLOC's "hypocenter data file", which has a line of fixed columns per event. */
public final class HdfFile {
    private static final Field YEAR = new Field("year", 1, 4);
    private static final Field MONTH = new Field("month", 6, 7);
    private static final Field DAY = new Field("day", 9, 10);
    private static final Field HOUR = new Field("hour", 12, 13);
    private static final Field MINUTE = new Field("minute", 15, 16);
    private static final Field SECOND = new Field("second", 18, 22);
    private static final Field LATITUDE = new Field("latitude", 24, 32);
    private static final Field LONGITUDE = new Field("longitude", 34, 43);
    private static final Field DEPTH = new Field("depth", 45, 50);
    private static final Field DEPTH_CODE = new Field("depth code", 52, 52);
    private static final Field DEPTH_FREE = new Field("free-depth flag", 53, 53);
    private static final Field ID = new Field("event id", 67, 76);
    private static final Field READINGS = new Field("number of readings", 83, 86);
    private static final Field MISFIT = new Field("sample variance", 93, 98);
    private static final Field TIME_ERROR = new Field("time error", 100, 104);
    private static final Field ERROR_DOWN = new Field("downward depth error", 106, 109);
    private static final Field ERROR_UP = new Field("upward depth error", 111, 114);
    private static final Field AZIMUTH = new Field("azimuth of the minor axis", 134, 136);
    private static final Field MINOR = new Field("semi-minor axis", 138, 142);
    private static final Field MAJOR = new Field("semi-major axis", 148, 152);
    private static final Field AREA = new Field("area of the ellipse", 154, 159);
    private static final Field CODE = new Field("calibration code", 161, 164);

    private static final Pattern START =
            Pattern.compile("\\s*\\d{4}( +\\d\\d?){4} +\\d*\\.\\d+ +-?\\d*\\.\\d+ +-?\\d*\\.\\d+ ");
    private static final Pattern ABSOLUTE_NAME = Pattern.compile("(?i)\\.hdf_d?cal(\\.gz)?$");

    private HdfFile() {}

    public static boolean recognises(String text) {
        return text.lines()
                .filter(HdfFile::holdsEvent)
                .limit(1)
                .anyMatch(line -> START.matcher(line).lookingAt());
    }

    public static Cluster read(String fileName, String text, FitOptions options, Log log) {
        Cluster.Fit fit = options.over(Cluster.Fit.UNSTATED);
        List<String> lines = text.lines().toList();
        boolean absolute = ABSOLUTE_NAME.matcher(fileName).find()
                || lines.stream()
                        .anyMatch(line -> holdsEvent(line) && CODE.cut(line).matches("C[EFTH]\\d\\d"));
        if (absolute) {
            log.warn(
                    "calibrated input",
                    fileName
                            + " is calibrated already, so the hypocentroid's uncertainty is in its errors and will be counted twice; the run's .hdf file has the relative errors");
        }
        List<Cluster.Row> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String place = fileName + ":" + (i + 1);
            try {
                if (holdsEvent(lines.get(i))) {
                    rows.add(member(lines.get(i), place, rows.size() + 1, absolute ? null : fit));
                    if (isDepthFree(lines.get(i)) && depthErrorKm(lines.get(i)) == null) {
                        log.warn(
                                "depths without errors",
                                place + ": the depth is free but has no error, so it counts as fixed");
                    }
                }
            } catch (IllegalArgumentException e) {
                throw new InputException(place + ": " + e.getMessage(), e);
            }
        }
        return new Cluster(fileName, rows, fit);
    }

    /** Old editors end a file with Ctrl-Z. */
    private static boolean holdsEvent(String line) {
        return !line.replace('\u001A', ' ').isBlank() && !line.startsWith("#");
    }

    /** With a {@code fit}, the errors of time and depth are standard errors that include its variance factor. */
    private static Member member(String line, String place, int number, Cluster.@Nullable Fit fit) {
        Hypocenter at =
                new Hypocenter(time(line), number(LATITUDE, line), number(LONGITUDE, line), number(DEPTH, line));
        Double depthErrorKm = isDepthFree(line) ? depthErrorKm(line) : null;
        Variances stated = Variances.of(
                new Ellipse(number(AZIMUTH, line), axisKm(MINOR, MAJOR, line), axisKm(MAJOR, MINOR, line)),
                depthErrorKm,
                number(TIME_ERROR, line));
        double toNinety = 1;
        if (fit != null) {
            double readings = whole(READINGS, line);
            toNinety = notNegative(MISFIT, line)
                    * (readings + 1)
                    / (readings + 2)
                    * Confidence90.f(1, readings + 2)
                    / fit.varianceFactor();
        }
        return new Member(
                ID.cut(line).isEmpty() ? Integer.toString(number) : ID.cut(line),
                null,
                place,
                at,
                stated.times(1, toNinety),
                null,
                DEPTH_CODE.cut(line).toLowerCase(Locale.ROOT));
    }

    private static boolean isDepthFree(String line) {
        return DEPTH_FREE.cut(line).equalsIgnoreCase("f");
    }

    /** The larger of the two; null if both are blank. */
    private static @Nullable Double depthErrorKm(String line) {
        return Stream.of(ERROR_DOWN, ERROR_UP)
                .filter(field -> !field.cut(line).isEmpty())
                .map(field -> notNegative(field, line))
                .max(Double::compare)
                .orElse(null);
    }

    /** An axis of 100 km overflows its columns: into the blank before them, or into asterisks. The area then still tells it. */
    private static double axisKm(Field axis, Field other, String line) {
        String widened = new Field(axis.name(), axis.first() - 1, axis.last()).cut(line);
        if (widened.matches("\\d{3}\\.\\d\\d")) {
            return Double.parseDouble(widened);
        }
        if (!widened.matches("\\*+")) {
            return number(axis, line);
        }
        Double areaKm2 = Numbers.parse(AREA.cut(line));
        Double otherKm = Numbers.parse(other.cut(line));
        if (areaKm2 == null || otherKm == null || otherKm <= 0) {
            throw axis.refusal(
                    line, "a length; it is 100 km or more, and the area does not tell it, so leave the event out");
        }
        return areaKm2 / (Math.PI * otherKm);
    }

    private static Instant time(String line) {
        return MlocTime.at(
                MlocTime.day(whole(YEAR, line), whole(MONTH, line), whole(DAY, line)),
                MlocTime.ofDayS(whole(HOUR, line), whole(MINUTE, line), number(SECOND, line)));
    }

    /** A number ends in its last column and has a blank on each side, so a line that has slipped is noticed. */
    private static double number(Field field, String line) {
        Double value = Numbers.parse(field.cut(line));
        if (value == null
                || isBlank(line, field.last())
                || !isBlank(line, field.first() - 1)
                || !isBlank(line, field.last() + 1)) {
            throw field.refusal(line, "a number that ends in the last of them");
        }
        return value;
    }

    private static double notNegative(Field field, String line) {
        double value = number(field, line);
        if (value < 0) {
            throw field.refusal(line, "0 or more");
        }
        return value;
    }

    private static int whole(Field field, String line) {
        double value = notNegative(field, line);
        if (value != Math.rint(value)) {
            throw field.refusal(line, "a whole number");
        }
        return (int) value;
    }

    private static boolean isBlank(String line, int column) {
        return column < 1 || column > line.length() || line.charAt(column - 1) == ' ';
    }
}
