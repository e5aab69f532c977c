package io.hypoloc.formats.internal.cards;

import io.hypoloc.formats.internal.event.PickLetters;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.EventPick;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The columns of a phase card, and the picks that one gives. */
public final class PhaseCard {
    static final Columns STATION = new Columns("the station", 1, 4);
    static final Columns YEAR = new Columns("the year", 10, 11);
    static final Columns MONTH = new Columns("the month", 12, 13);
    static final Columns DAY = new Columns("the day", 14, 15);
    static final Columns HOUR = new Columns("the hour", 16, 17);
    static final Columns MINUTE = new Columns("the minute", 18, 19);
    static final Onset P = new Onset(Wave.P, 5, 20);
    static final Onset S = new Onset(Wave.S, 37, 32);
    static final Columns AMPLITUDE = new Columns("the amplitude", 44, 47);
    static final Columns PERIOD = new Columns("the period", 48, 50, 2);
    static final Columns CALIBRATIONS = new Columns("the calibration", 51, 62);
    static final Columns REMARK = new Columns("the remark", 63, 65);
    static final Columns CORRECTION = new Columns("the time correction", 66, 70, 2);
    static final Columns DURATION = new Columns("the duration", 71, 75);
    static final int NO_WEIGHT = 4;

    private static final Columns S_PRESENCE = new Columns("the S seconds", 32, 35);
    private static final Pattern SHAPE = Pattern.compile(
            "(?! {4})[^#,;\\t][^,;\\t]{6}[ \\d].[ \\d]\\d[ 01]\\d[ 0-3]\\d[ 0-2][ \\d][ \\d]\\d[ \\d.-]{3}.*");

    /** The columns of one wave. */
    record Onset(Wave wave, Columns quality, Columns letter, Columns motion, Columns code, Columns seconds) {
        Onset(Wave wave, int remark, int seconds) {
            this(
                    wave,
                    new Columns("the onset", remark, remark),
                    new Columns("the phase", remark + 1, remark + 1),
                    new Columns("the first motion", remark + 2, remark + 2),
                    new Columns("the " + wave + " weight code", remark + 3, remark + 3),
                    new Columns("the " + wave + " seconds", seconds, seconds + 4, 2));
        }
    }

    private final String card;
    private final Conventions conventions;
    private final double clockCorrectionS;

    PhaseCard(String card, Conventions conventions, double clockCorrectionS) {
        this.card = card;
        this.conventions = conventions;
        this.clockCorrectionS = clockCorrectionS;
    }

    public static boolean recognises(String line) {
        return SHAPE.matcher(line).matches();
    }

    /** A P code above 4 says that the clock is unknown, so that only the interval to the S counts. */
    boolean isInterval() {
        return P.code.whole(card) > NO_WEIGHT && hasS();
    }

    /** Many programs write 0 where there is no S. */
    private boolean hasS() {
        return !S_PRESENCE.isBlank(card)
                && (S.seconds.number(card) != 0 || S.seconds.number(card) > P.seconds.number(card));
    }

    /** Throws IllegalArgumentException if the card cannot be read. */
    List<EventPick> picks(boolean usesP, boolean usesS) {
        if (card.stripTrailing().indexOf('\t') >= 0) {
            throw new IllegalArgumentException("the card has a tab; expected blanks, since it is read by column");
        }
        if (P.seconds.isBlank(card) && !hasS()) {
            throw P.seconds.refusal(card, "a number");
        }
        List<EventPick> picks = new ArrayList<>(2);
        if (!P.seconds.isBlank(card)) {
            picks.add(pick(P, usesP, true));
        }
        if (hasS()) {
            picks.add(pick(S, usesS, picks.isEmpty()));
        }
        return picks;
    }

    /** Whether it has an S that would be used if the instruction card allowed it. */
    boolean hasWeightedS() {
        return hasS() && !isInterval() && S.code.whole(card) < NO_WEIGHT;
    }

    private EventPick pick(Onset onset, boolean used, boolean withMeasures) {
        if (HOUR.whole(card) > 24) {
            throw HOUR.refusal(card, "0 to 23");
        }
        Instant time = Timestamps.of(
                conventions.year(YEAR.whole(card)),
                MONTH.whole(card),
                DAY.whole(card),
                HOUR.whole(card) * 60 + MINUTE.whole(card),
                onset.seconds.number(card) + CORRECTION.number(card) + clockCorrectionS);
        int code = isInterval() ? NO_WEIGHT : Math.min(onset.code.whole(card), NO_WEIGHT);
        String phase = onset.wave.name();
        Pick pick = new Pick(
                new SensorId("", STATION.text(card), ""),
                "",
                time,
                conventions.uncertainty(code, phase),
                PickLetters.polarity(onset.motion.text(card)),
                code);
        return EventPick.of(
                "",
                pick,
                phase,
                used && code < NO_WEIGHT,
                PickLetters.onset(onset.quality.text(card)),
                withMeasures
                        ? Amplitude.of(DURATION.measure(card), AMPLITUDE.measure(card), PERIOD.measure(card))
                        : List.of());
    }
}
