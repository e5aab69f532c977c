package io.hypoloc.formats.internal.io;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.DateOrder;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times in text. Without a zone they are UTC. */
public final class Timestamps {
    private static final String CLOCK =
            "(?:(?:T|_|,?\\s+)(\\d\\d?):(\\d\\d?)(?::(\\d\\d?)(?:[.,](\\d*))?)?)?\\s*(?:Z|UTC|GMT)?([+-]\\d\\d:?\\d\\d|[+-]\\d\\d?)?(?:\\s*UTC)?";
    private static final Pattern SPELLED =
            Pattern.compile("(\\d{1,4})([-/.])(\\d\\d?)\\2(\\d{1,4})" + CLOCK, Pattern.CASE_INSENSITIVE);
    private static final String ISO_SHAPE = "0000-00-00T00:00:00";
    private static final int NANO_DIGITS = 9;

    /** A date whose day and month cannot be told apart. */
    public static final class AmbiguousDate extends IllegalArgumentException {
        public AmbiguousDate(String message) {
            super(message);
        }
    }

    private Timestamps() {}

    /**
     * Reads ISO 8601, and the spellings of spreadsheets where day and month cannot be confused.
     *
     * @throws IllegalArgumentException with the text and what was expected
     */
    public static Instant parse(String text) {
        return parse(text, DateOrder.UNKNOWN);
    }

    /** The same, where it may be known whether day or month comes first. */
    public static Instant parse(String text, DateOrder order) {
        Instant plain = parseIso(text);
        try {
            return plain != null ? plain : parseSpelled(text, order);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(Text.quote(text) + " is no date and time of the calendar", e);
        }
    }

    /** Null for anything but a true time of the form 2024-03-01T12:59:57.31Z. */
    public static @Nullable Instant parseIso(String text) {
        try {
            return parsePlain(text);
        } catch (DateTimeException notInTheCalendar) {
            return null;
        }
    }

    /** From the fields of a card or a line, whose minutes and seconds may run past 60. */
    public static Instant of(int year, int month, int day, int minutes, double seconds) {
        if (Math.abs(seconds) > 86_400) {
            throw new IllegalArgumentException(
                    "the seconds are " + Numbers.format(seconds) + "; expected less than a day");
        }
        try {
            return Durations.plusSeconds(
                    Instant.ofEpochSecond(LocalDate.of(year, month, day).toEpochDay() * 86_400 + minutes * 60L),
                    seconds);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(
                    "year " + year + ", month " + month + ", day " + day + " is no date of the calendar", e);
        }
    }

    /** To the microsecond, as SeisComP writes it. */
    public static String format(Instant time) {
        String whole = Instant.ofEpochSecond(time.getEpochSecond()).toString();
        return whole.substring(0, whole.length() - 1) + "."
                + Integer.toString(1_000_000 + time.getNano() / 1000).substring(1) + "Z";
    }

    /** Millions of picks have this form, so it is read without a pattern. */
    private static @Nullable Instant parsePlain(String text) {
        int end = text.endsWith("Z") ? text.length() - 1 : text.length();
        if (end < ISO_SHAPE.length()) {
            return null;
        }
        for (int i = 0; i < end; i++) {
            char expected = i < ISO_SHAPE.length() ? ISO_SHAPE.charAt(i) : i == ISO_SHAPE.length() ? '.' : '0';
            char found = text.charAt(i);
            if (expected == '0'
                    ? found < '0' || found > '9'
                    : found != expected && !(expected == 'T' && found == ' ')) {
                return null;
            }
        }
        LocalDate date = LocalDate.of(digits(text, 0, 4), digits(text, 5, 7), digits(text, 8, 10));
        return at(
                date,
                digits(text, 11, 13),
                digits(text, 14, 16),
                digits(text, 17, 19),
                nanos(text, ISO_SHAPE.length() + 1, end));
    }

    private static Instant parseSpelled(String text, DateOrder order) {
        Matcher parts = SPELLED.matcher(text.strip());
        if (!parts.matches()) {
            parts.reset(Spellings.usual(text.strip()));
        }
        if (!parts.matches()
                || (parts.group(1).length() == 4) == (parts.group(4).length() == 4)) {
            throw new IllegalArgumentException(
                    Text.quote(text) + " is no time; expected one like 2024-03-01T12:59:57.31Z");
        }
        int first = Integer.parseInt(parts.group(1));
        int second = Integer.parseInt(parts.group(3));
        int third = Integer.parseInt(parts.group(4));
        LocalDate date;
        if (parts.group(1).length() == 4) {
            date = LocalDate.of(first, second, third);
        } else if (order == DateOrder.DMY
                || (order == DateOrder.UNKNOWN && (parts.group(2).equals(".") || first > 12 || first == second))) {
            date = LocalDate.of(third, second, first);
        } else if (order == DateOrder.MDY || second > 12) {
            date = LocalDate.of(third, first, second);
        } else {
            throw new AmbiguousDate(
                    Text.quote(text) + " is ambiguous: day and month cannot be told apart; write the year first");
        }
        String fraction = requireNonNullElse(parts.group(8), "");
        Instant local = at(
                date,
                orZero(parts.group(5)),
                orZero(parts.group(6)),
                orZero(parts.group(7)),
                nanos(fraction, 0, fraction.length()));
        return parts.group(9) == null
                ? local
                : local.minusSeconds(ZoneOffset.of(parts.group(9)).getTotalSeconds());
    }

    /** Second 60 is a leap second, or a rounded 59.996; it runs into the next minute. */
    private static Instant at(LocalDate date, int hour, int minute, int second, int nanos) {
        if (minute > 59 || second > 60 || (hour > 23 && hour + minute + second > 24)) {
            throw new DateTimeException("no such time of day");
        }
        return Instant.ofEpochSecond(date.toEpochDay() * 86_400 + hour * 3600L + minute * 60L + second, nanos);
    }

    private static int nanos(String text, int start, int end) {
        int nanos = 0;
        for (int i = start; i < start + NANO_DIGITS; i++) {
            nanos = 10 * nanos + (i < end ? text.charAt(i) - '0' : 0);
        }
        return nanos;
    }

    private static int digits(String text, int start, int end) {
        return Integer.parseInt(text, start, end, 10);
    }

    private static int orZero(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
