package io.hypoloc.hypo71.internal.print;

import io.hypoloc.hypo71.internal.card.Cards;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    /** The deleted cards of a print file. They come in the order of the deck. */
    public static List<DroppedCard> trace(PrintFile file, List<String> deck) {
        Map<String, String> byBareName = new HashMap<>();
        file.stations().forEach(name -> byBareName.put(name.strip(), name));
        List<DroppedCard> dropped = new ArrayList<>();
        BitSet deleted = new BitSet();
        int from = 0;
        for (PrintFile.DeletedCard card : file.deletedCards()) {
            int index = find(card.card(), deck, from);
            String padding = null;
            if (card.unknownStation()) {
                String name = Cards.Reading.STATION.raw(card.card());
                String listed = byBareName.get(name.strip());
                padding = listed == null ? null : Text.quote(name) + " is listed as " + Text.quote(listed);
            }
            if (index >= 0) {
                deleted.set(index);
                from = index + 1;
                int accepted = deleted.previousClearBit(index);
                padding =
                        card.unknownStation() || accepted < 0 ? padding : datePadding(card.card(), deck.get(accepted));
            }
            dropped.add(new DroppedCard(index + 1, card.card(), card.unknownStation(), padding));
        }
        return dropped;
    }

    private static int find(String card, List<String> deck, int from) {
        for (int i = from; i < deck.size(); i++) {
            String line = deck.get(i);
            if (line.startsWith(card)
                    && line.substring(card.length(), Math.max(card.length(), Math.min(line.length(), CARD_COLUMNS)))
                            .isBlank()) {
                return i;
            }
        }
        return -1;
    }

    private static @Nullable String datePadding(String card, String accepted) {
        String own = Cards.Reading.DATE_AND_HOUR.raw(card);
        String events = Cards.Reading.DATE_AND_HOUR.raw(accepted);
        return own.replace(' ', '0').equals(events.replace(' ', '0'))
                ? "date and hour " + Text.quote(own) + " against " + Text.quote(events)
                : null;
    }
}
