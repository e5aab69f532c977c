package io.hypoloc.hypo71.internal.print;

import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.card.Cards;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A deleted card, traced to its line of the deck.
 *
 * @param line 0 if it was not found there
 * @param padding how it differs from what would have been accepted, if blanks are the only difference
 */
public record DroppedCard(
        int line,
        String card,
        boolean unknownStation,
        @Nullable String padding) {
    private static final int CARD_COLUMNS = 80;

    /** Follows a deck as its deleted cards come, which is in the deck's order. */
    public static final class Tracer {
        /** Each card that is not found costs a reading of the whole deck. */
        private static final int MOST_MISSES = 50;

        private final Iterable<String> deck;
        private Iterator<String> rest;
        private int passed;
        private int misses;
        /** The last line that was passed and not deleted. */
        private String accepted = "";

        public Tracer(Iterable<String> deck) {
            this.deck = deck;
            rest = deck.iterator();
        }

        /** {@code stations} are the names on the station list, with their padding. */
        public DroppedCard trace(PrintFile.DeletedCard card, Set<String> stations) {
            int line = find(card.card());
            if (!card.unknownStation()) {
                return new DroppedCard(line, card.card(), false, line == 0 ? null : datePadding(card.card(), accepted));
            }
            String name = Cards.Reading.STATION.raw(card.card());
            String padding = stations.stream()
                    .filter(listed -> listed.strip().equals(name.strip()))
                    .findFirst()
                    .map(listed -> Text.quote(name) + " is listed as " + Text.quote(listed))
                    .orElse(null);
            return new DroppedCard(line, card.card(), true, padding);
        }

        private int find(String card) {
            if (misses == MOST_MISSES) {
                return 0;
            }
            String before = accepted;
            for (int number = passed + 1; rest.hasNext(); number++) {
                String line = rest.next();
                if (line.startsWith(card)
                        && line.substring(card.length(), Math.max(card.length(), Math.min(line.length(), CARD_COLUMNS)))
                                .isBlank()) {
                    accepted = before;
                    passed = number;
                    return number;
                }
                before = line;
            }
            misses++;
            rest = deck.iterator();
            for (int i = 0; i < passed; i++) {
                rest.next();
            }
            return 0;
        }
    }

    private static @Nullable String datePadding(String card, String accepted) {
        String own = Cards.Reading.DATE_AND_HOUR.raw(card);
        String events = Cards.Reading.DATE_AND_HOUR.raw(accepted);
        return own.replace(' ', '0').equals(events.replace(' ', '0'))
                ? "date and hour " + Text.quote(own) + " against " + Text.quote(events)
                : null;
    }
}
