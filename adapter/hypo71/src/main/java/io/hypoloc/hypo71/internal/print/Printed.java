package io.hypoloc.hypo71.internal.print;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.internal.card.Cards;
import io.hypoloc.model.internal.card.Field;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a print file says of one event, or of one run-again solution. */
public sealed interface Printed {
    /** The line of the print file where it starts. */
    int line();

    /**
     * A solution.
     *
     * @param fitClass QS, the letter for the fit alone
     * @param readings with weight or without
     * @param text the solution's own line
     * @param tag the remark of the first card that has one
     */
    record Solved(
            int line,
            Summary summary,
            String fitClass,
            @Nullable Double readings,
            String tag,
            List<StationLine> table,
            String text)
            implements Printed {}

    /** Fewer than four readings had weight. The line that lists the first card is kept. */
    record Insufficient(int line, String firstCard) implements Printed {
        private static final Field STATION = new Field("station", 6, 9);
        private static final Field DATE = new Field("date", 15, 20);
        private static final Field MINUTE = new Field("minute", 23, 24);
        private static final Field P_SECONDS = new Field("P seconds", 25, 29);

        /** Whether this lists the given phase card. */
        public boolean lists(String card) {
            return STATION.cut(firstCard).equals(Cards.Reading.STATION.cut(card))
                    && Objects.equals(DATE.read(firstCard), Cards.Reading.DATE.read(card))
                    && Objects.equals(MINUTE.read(firstCard), Cards.Reading.MINUTE.read(card))
                    && Objects.equals(
                            P_SECONDS.read(firstCard), requireNonNullElse(Cards.Reading.P_SECONDS.read(card), 0.0));
        }
    }

    /** A card of the event could not be read. */
    record Skipped(int line, String explanation) implements Printed {}
}
