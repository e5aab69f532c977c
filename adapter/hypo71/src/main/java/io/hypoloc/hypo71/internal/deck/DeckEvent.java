package io.hypoloc.hypo71.internal.deck;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.internal.card.Cards;
import io.hypoloc.model.internal.card.WeightCodes;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * An event ready for any deck of its batch.
 *
 * @param tag in the remark field of its first card, which the engine prints back
 */
public record DeckEvent(EventCards cards, Aliases aliases, String tag, String phaseCards) {
    /** Tags are three digits of base 36. */
    public static final int MOST_PER_BATCH = 36 * 36 * 36;

    /** Renders the phase cards of the event at {@code position} in its batch. */
    public static DeckEvent of(EventCards event, int position, Aliases aliases, Templates templates) {
        // Lower case, since CAL and a leading Q mean something to the engine. An event alone needs no tag.
        String tag = position == 0 ? "" : Integer.toString(position, 36);
        LocalDateTime hour = LocalDateTime.ofInstant(event.hourStart(), ZoneOffset.UTC);
        String dateAndHour = Cards.Reading.DATE_AND_HOUR.zeroPadded(((Math.floorMod(hour.getYear(), 100) * 100L
                                                + hour.getMonthValue())
                                        * 100
                                + hour.getDayOfMonth())
                        * 100
                + hour.getHour());
        List<Map<String, String>> fields = new ArrayList<>(event.cards().size());
        for (PhaseCard card : event.cards()) {
            Onset p = card.p();
            Onset s = card.s();
            fields.add(Map.of(
                    "station", Cards.Reading.STATION.text(aliases.of(card.station())),
                    "pRemark", p == null ? "EP " + WeightCodes.UNUSED : remark("EP", p),
                    "dateAndHour", dateAndHour,
                    "minute", Cards.Reading.MINUTE.zeroPadded(event.minuteOf(card)),
                    "pSeconds", p == null ? Cards.Reading.P_SECONDS.blank() : requireNonNull(card.seconds(p)),
                    "sSeconds", s == null ? Cards.Reading.S_SECONDS.blank() : requireNonNull(card.seconds(s)),
                    "sRemark", s == null ? Cards.Reading.S_REMARK.blank() : remark("ES", s)));
        }
        return new DeckEvent(
                event,
                aliases,
                tag,
                templates.render("phase-cards", Map.of("cards", fields, "tag", tag), 41 * fields.size() + 32));
    }

    public String firstCard() {
        return phaseCards.substring(0, phaseCards.indexOf('\n'));
    }

    private static String remark(String phase, Onset onset) {
        char motion = switch (onset.pick().polarity()) {
            case POSITIVE -> 'U';
            case NEGATIVE -> 'D';
            case UNKNOWN -> ' ';
        };
        return phase + motion + onset.weightCode();
    }
}
