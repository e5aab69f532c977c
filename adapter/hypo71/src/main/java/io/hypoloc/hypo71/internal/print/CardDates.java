package io.hypoloc.hypo71.internal.print;

import io.hypoloc.model.internal.card.Cards;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the yymmdd of cards into dates. The engine ignores blanks, so it prints the card's "95 421" as 95421. */
public final class CardDates {
    private static final Pattern DATE = Pattern.compile("[ \\d]\\d[ \\d]\\d[ \\d]\\d");

    private final int pivotYear;
    private final Map<Integer, String> onCards = new HashMap<>();

    /** For a print or punch file alone. Two digits name one of the hundred years from {@code pivotYear}. */
    public CardDates(int pivotYear) {
        this.pivotYear = pivotYear;
    }

    /** With the lines of the deck, which show where the blanks were. */
    public CardDates(Iterable<String> deck, int pivotYear) {
        this(pivotYear);
        String previous = "";
        for (String card : deck) {
            String date = Cards.Reading.DATE.raw(card);
            if (!date.equals(previous) && DATE.matcher(date).matches()) {
                previous = date;
                onCards.putIfAbsent(Integer.parseInt(date.replace(" ", "")), date.replace(' ', '0'));
            }
        }
    }

    /** The start of a solution's hour. */
    public Instant hourStart(Summary summary) {
        return dateOf(summary.date())
                .atStartOfDay(ZoneOffset.UTC)
                .plusHours(summary.hour())
                .toInstant();
    }

    private LocalDate dateOf(int printed) {
        String digits = onCards.getOrDefault(
                printed, Integer.toString(1_000_000 + printed).substring(1));
        LocalDate plain = date(digits.substring(0, 2), digits.substring(2, 4), digits.substring(4));
        if (plain != null) {
            return plain;
        }
        String squeezed = Integer.toString(printed);
        Set<LocalDate> readings = new HashSet<>();
        for (int split = 3; split <= 4 && split < squeezed.length(); split++) {
            LocalDate date = date(squeezed.substring(0, 2), squeezed.substring(2, split), squeezed.substring(split));
            if (date != null) {
                readings.add(date);
            }
        }
        if (readings.size() != 1) {
            throw new IllegalArgumentException("the date " + printed
                    + (readings.isEmpty() ? " is no yymmdd" : " lost its blanks and can be read in two ways"));
        }
        return readings.iterator().next();
    }

    private @Nullable LocalDate date(String yy, String mm, String dd) {
        int year = Integer.parseInt(yy);
        int month = Integer.parseInt(mm);
        int day = Integer.parseInt(dd);
        year = pivotYear + Math.floorMod(year - pivotYear, 100);
        return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
                ? LocalDate.of(year, month, day)
                : null;
    }
}
