package io.hypoloc.formats.internal.io;

import io.hypoloc.model.internal.card.Field;
import java.time.Instant;

/** The columns of a date and a time in a line of fixed layout. */
public record TimeFields(Field year, Field month, Field day, Field hour, Field minute) {
    /** The columns at which the fields start. The year has four digits, and each of the others two. */
    public static TimeFields at(int year, int month, int day, int hour, int minute) {
        return new TimeFields(
                new Field("year", year, year + 3),
                new Field("month", month, month + 1),
                new Field("day", day, day + 1),
                new Field("hour", hour, hour + 1),
                new Field("minute", minute, minute + 1));
    }

    /** Hour, minute and seconds are added as amounts, so each may pass its usual range. */
    public Instant read(String line, double seconds) {
        if (year.wholeValue(line) < 1000) {
            throw year.refusal(line, "four digits");
        }
        return Timestamps.of(
                year.wholeValue(line),
                month.wholeValue(line),
                day.wholeValue(line),
                60 * hour.wholeValue(line) + minute.wholeValue(line),
                seconds);
    }

    /** Where a tab stands for blanks, nobody knows for how many. */
    public static void refuseTabs(String line) {
        int tab = line.stripTrailing().indexOf('\t');
        if (tab >= 0) {
            throw new IllegalArgumentException(
                    "column " + (tab + 1) + " holds a tab; expected blanks, since the columns count");
        }
    }
}
