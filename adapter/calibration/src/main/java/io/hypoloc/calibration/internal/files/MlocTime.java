package io.hypoloc.calibration.internal.files;

import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Numbers;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;

/** Times as MLOC writes them, a number per part. What is no time gives an IllegalArgumentException. */
final class MlocTime {
    static final double DAY_S = 86_400;

    private MlocTime() {}

    static LocalDate day(int year, int month, int day) {
        try {
            return LocalDate.of(year, month, day);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(
                    "the date is " + year + " " + month + " " + day
                            + "; expected a year, a month and a day of the calendar",
                    e);
        }
    }

    /** Second 60 is a leap second, or a rounded 59.996. */
    static double ofDayS(double hour, double minute, double second) {
        if (hour % 1 != 0
                || minute % 1 != 0
                || hour < 0
                || hour > 23
                || minute < 0
                || minute > 59
                || second < 0
                || second >= 61) {
            throw new IllegalArgumentException("the time is " + Numbers.format(hour) + " " + Numbers.format(minute)
                    + " " + Numbers.format(second) + "; expected an hour, a minute and a second");
        }
        return 3600 * hour + 60 * minute + second;
    }

    static Instant at(LocalDate day, double ofDayS) {
        return Durations.plusSeconds(day.atStartOfDay().toInstant(ZoneOffset.UTC), ofDayS);
    }

    /** That time of day on the day that brings it nearest to {@code time}. */
    static Instant nearest(Instant time, double ofDayS) {
        Instant sameDay = at(LocalDate.ofInstant(time, ZoneOffset.UTC), ofDayS);
        return sameDay.plus(Math.round(Durations.secondsBetween(sameDay, time) / DAY_S), ChronoUnit.DAYS);
    }
}
