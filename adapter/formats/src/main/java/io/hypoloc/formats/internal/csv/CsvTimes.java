package io.hypoloc.formats.internal.csv;

import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.DateOrder;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The times of one CSV file. Whether day or month comes first is learnt from the rows in which it shows. */
final class CsvTimes {
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[-/](\\d\\d?)[-/]\\d{4}(\\D.*)?");
    private static final Pattern CLOCK_ALONE = Pattern.compile("\\d\\d?:\\d\\d?:.*");
    private static final Pattern WITH_SECONDS = Pattern.compile("\\d:\\d\\d?:\\d|^\\d{8}[T _]?\\d{6}");
    private static final Pattern UNIX_SECONDS = Pattern.compile("\\d{9,10}([.,]\\d+)?");

    /** Milliseconds, microseconds or nanoseconds since 1970; a date with a time has 14 digits. */
    private static final Pattern UNIX_FRACTIONS = Pattern.compile("1\\d{12}(\\d{3}){0,2}");
    /** As NumPy writes seconds. A spreadsheet's exponent form has too few digits to hold a time. */
    private static final Pattern UNIX_EXPONENT = Pattern.compile("\\d\\.\\d{12,24}[eE]\\+?0?[89]");

    private final DateOrder given;
    private DateOrder order;
    private String evidence = "";

    CsvTimes(DateOrder given) {
        this.given = given;
        order = given;
    }

    /** Looks at a cell before any is parsed. */
    void observe(String text, String place) {
        Matcher parts =
                given != DateOrder.UNKNOWN || text.length() < 8 || (text.charAt(4) == '-' && text.charAt(7) == '-')
                        ? null
                        : YEAR_LAST.matcher(text);
        if (parts == null
                || !parts.matches()
                || (Integer.parseInt(parts.group(1)) > 12) == (Integer.parseInt(parts.group(2)) > 12)) {
            return;
        }
        DateOrder shown = Integer.parseInt(parts.group(1)) > 12 ? DateOrder.DMY : DateOrder.MDY;
        if (order != DateOrder.UNKNOWN && order != shown) {
            throw new InputException(place + ": " + Text.quote(text) + " has day and month in another order than "
                    + evidence + "; write the year first");
        }
        evidence = order == shown ? evidence : Text.quote(text) + " at " + place;
        order = shown;
    }

    /** A time to the second or better. {@code date} completes a time of day. Throws IllegalArgumentException. */
    Instant exact(String column, String text, String date) {
        Instant plain = Timestamps.parseIso(text);
        if (plain != null) {
            return plain;
        }
        if (UNIX_FRACTIONS.matcher(text).matches()) {
            return Instant.EPOCH.plusNanos(Long.parseLong(text + "0".repeat(19 - text.length())));
        }
        if (UNIX_EXPONENT.matcher(text).matches()) {
            return Instant.EPOCH.plus(Math.round(Double.parseDouble(text) * 1e6), ChronoUnit.MICROS);
        }
        if (UNIX_SECONDS.matcher(text).matches()) {
            return Instant.EPOCH.plusNanos(new BigDecimal(text.replace(',', '.'))
                    .movePointRight(9)
                    .min(BigDecimal.valueOf(Long.MAX_VALUE))
                    .longValue());
        }
        if (!WITH_SECONDS.matcher(text).find()
                || (date.isEmpty() && CLOCK_ALONE.matcher(text).matches())) {
            throw new IllegalArgumentException(column + " is " + (text.isEmpty() ? "empty" : Text.quote(text))
                    + "; expected a date and a time with seconds, like 2024-03-01T12:59:57.31Z"
                    + (text.isEmpty() ? "" : "; a spreadsheet may have cut it off, or turned it into a number"));
        }
        return parse(
                CLOCK_ALONE.matcher(text).matches() ? date.replaceFirst("[T ]0?0:00(:00)?Z?$", "") + " " + text : text);
    }

    /** A date, with or without a time. An ambiguous one is a fault of the whole file. */
    Instant parse(String text) {
        try {
            return Timestamps.parse(text, order);
        } catch (Timestamps.AmbiguousDate e) {
            throw new Timestamps.AmbiguousDate(e.getMessage() + ", or give --date-order dmy or mdy");
        }
    }
}
