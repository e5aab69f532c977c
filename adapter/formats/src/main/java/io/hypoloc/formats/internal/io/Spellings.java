package io.hypoloc.formats.internal.io;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the rarer spellings of a time as digits with separators. */
final class Spellings {
    private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
    private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?";
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\\s+");
    private static final Pattern DAY_MONTH =
            Pattern.compile("(?i)(\\d\\d?)(?:st|nd|rd|th|\\.)?[- /]?" + MONTH + "[- /,]*(\\d{4})(.*)");
    private static final Pattern MONTH_DAY =
            Pattern.compile("(?i)" + MONTH + "[- ](\\d\\d?)(?:st|nd|rd|th)?[-, ]+(\\d{4})(.*)");
    private static final Pattern YEAR_MONTH = Pattern.compile("(?i)(\\d{4})[- /]" + MONTH + "[- /](\\d\\d?)(.*)");
    private static final Pattern PACKED =
            Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:[T _]?(\\d\\d)(\\d\\d)(\\d\\d)(\\D.*)?|([T _].*))?");
    private static final Pattern DAY_OF_YEAR = Pattern.compile("(\\d{4})[-/.,](\\d{3})(?:[T _,](.*))?");
    private static final Pattern HALF_DAY =
            Pattern.compile("(?i)(.*[T _])(\\d\\d?)(:[\\d:.,]*)\\s*([AP])\\.?M\\.?(.*)");

    private Spellings() {}

    static String usual(String text) {
        String time = withDigits(WEEKDAY.matcher(text).replaceFirst(""));
        Matcher half = HALF_DAY.matcher(time);
        if (!half.matches() || Integer.parseInt(half.group(2)) > 12) {
            return time;
        }
        int hour = Integer.parseInt(half.group(2)) % 12 + (half.group(4).equalsIgnoreCase("P") ? 12 : 0);
        return half.group(1) + hour + half.group(3) + half.group(5);
    }

    private static String withDigits(String text) {
        Matcher parts = PACKED.matcher(text);
        if (parts.matches()) {
            String clock = parts.group(4) == null
                    ? requireNonNullElse(parts.group(8), "")
                    : "T" + parts.group(4) + ":" + parts.group(5) + ":" + parts.group(6)
                            + requireNonNullElse(parts.group(7), "");
            return parts.group(1) + "-" + parts.group(2) + "-" + parts.group(3) + clock;
        }
        if (parts.usePattern(DAY_OF_YEAR).matches()) {
            return LocalDate.ofYearDay(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
                    + (parts.group(3) == null ? "" : "T" + parts.group(3));
        }
        if (parts.usePattern(DAY_MONTH).matches()) {
            return named(parts, 3, 2, 1);
        }
        if (parts.usePattern(MONTH_DAY).matches()) {
            return named(parts, 3, 1, 2);
        }
        return parts.usePattern(YEAR_MONTH).matches() ? named(parts, 1, 2, 3) : text;
    }

    private static String named(Matcher parts, int year, int month, int day) {
        int number = MONTHS.indexOf(parts.group(month).toLowerCase(Locale.ROOT)) / 3 + 1;
        return parts.group(year) + "-" + number + "-" + parts.group(day) + parts.group(4);
    }
}
