package io.hypoloc.hypo71.internal.deck;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.Station;
import io.hypoloc.model.internal.card.Cards;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The P and the S of one station; at least one of them is there. */
public record PhaseCard(
        Station station, @Nullable Onset p, @Nullable Onset s) {
    /** The pick whose minute the card carries. */
    Onset lead() {
        return requireNonNull(p != null ? p : s);
    }

    /** The start of the card's minute, in seconds since 1970. */
    long minuteStartS() {
        return Math.floorDiv(lead().pick().time().getEpochSecond(), 60) * 60;
    }

    /**
     * The seconds field of an onset, or null if it does not fit. The plugin subtracts binary doubles, and one
     * millisecond pick in ten is a tie, so only the same arithmetic gives the same digits.
     */
    @Nullable
    String seconds(Onset onset) {
        Instant time = onset.pick().time();
        double seconds =
                (double) (time.getEpochSecond() * 1_000_000 + time.getNano() / 1000) * 1e-6 - (double) minuteStartS();
        String digits = seconds > 99.99 ? null : Cards.Reading.S_SECONDS.rounded(seconds, 2);
        return digits != null ? digits : Cards.Reading.S_SECONDS.rounded(seconds, 1);
    }
}
