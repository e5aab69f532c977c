package io.hypoloc.formats.internal.cards;

import io.hypoloc.formats.internal.event.PickLetters;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.model.internal.card.Cards.Reading;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.card.WeightCodes;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.EventPick;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns of a phase card, and the picks that one gives. */
public final class PhaseCard {
    static final Field YEAR = new Field("year", 10, 11);
    static final Field MONTH = new Field("month", 12, 13);
    static final Field DAY = new Field("day", 14, 15);
    static final Field HOUR = new Field("hour", 16, 17);
    static final Onset P = new Onset(Wave.P, 5, Reading.P_SECONDS);
    static final Onset S = new Onset(Wave.S, Reading.S_REMARK.first(), Reading.S_SECONDS);
    static final Field AMPLITUDE = new Field("amplitude", 44, 47);
    static final Field PERIOD = new Field("period", 48, 50, 2);
    static final Field CALIBRATIONS = new Field("calibration", 51, 62);
    static final Field CORRECTION = new Field("time correction", 66, 70, 2);
    static final Field DURATION = new Field("duration", 71, 75);

    private static final Field S_PRESENCE = new Field("S seconds", 32, 35);
    private static final Field BETWEEN = new Field("text", 25, 31);
    private static final Pattern SHAPE = Pattern.compile(
            "(?! {4})[^#,;\\t][^,;\\t]{6}[ \\d].[ \\d]\\d[ 01]\\d[ 0-3]\\d[ 0-2][ \\d][ \\d]\\d[ \\d.-]{3}.*");

    /** The columns of one wave. */
    record Onset(Wave wave, Field quality, Field letter, Field motion, Field code, Field seconds) {
        Onset(Wave wave, int remark, Field seconds) {
            this(
                    wave,
                    new Field("onset", remark, remark),
                    new Field("phase", remark + 1, remark + 1),
                    new Field("first motion", remark + 2, remark + 2),
                    new Field(wave + " weight code", remark + 3, remark + 3),
                    seconds);
        }
    }

    private final String card;
    private final Conventions conventions;
    private final double clockCorrectionS;
    private final Field firstSeconds;
    private final Field secondSeconds;

    PhaseCard(String card, Conventions conventions, double clockCorrectionS) {
        this.card = card;
        this.conventions = conventions;
        this.clockCorrectionS = clockCorrectionS;
        firstSeconds = widened(P.seconds, P.seconds.first(), BETWEEN.first() + 2);
        secondSeconds = widened(S.seconds, BETWEEN.last(), S.quality.last());
    }

    /** A number with a point may run over its columns, as 101.50 and 12.345 do. */
    private Field widened(Field seconds, int earliest, int latest) {
        int first = seconds.first();
        int last = seconds.last();
        first -= first > earliest && isDigit(first) && isDigit(first - 1) && !isDigit(first - 2) ? 1 : 0;
        while (last < latest && isDigit(last) && isDigit(last + 1)) {
            last++;
        }
        boolean runsOver = last - first >= seconds.width()
                && !(last > seconds.last() && last < S.seconds.first() && isDigit(last + 1));
        return runsOver && seconds.cut(card).contains(".") ? new Field(seconds.name(), first, last) : seconds;
    }

    private boolean isDigit(int column) {
        return column <= card.length() && Character.isDigit(card.charAt(column - 1));
    }

    /** Hypo71 has nothing between the two times. Other programs' cards begin alike, and then have residuals and weights. */
    void requireOwnLayout() {
        for (int column = firstSeconds.last() + 1; column < secondSeconds.first(); column++) {
            if (isDigit(column)) {
                throw BETWEEN.refusal(
                        card, "blanks, as on a Hypo71 card; a HYPOINVERSE archive has numbers there, and is not read");
            }
        }
    }

    /** What is read otherwise than the columns prescribe, or null. */
    @Nullable
    String departure() {
        if (!firstSeconds.equals(P.seconds) || !secondSeconds.equals(S.seconds)) {
            return "the seconds run over their columns, and are read whole; Hypo71 itself would cut them off";
        }
        if (startsWithS()) {
            return "column 6 says S, so the first time is read as an S; Hypo71 itself would take it for a P";
        }
        return isDigit(P.quality.first())
                ? "column 5 holds a digit, but a station's name ends in column 4; it is read as "
                        + Reading.STATION.cut(card)
                : null;
    }

    private boolean startsWithS() {
        return P.letter.cut(card).equalsIgnoreCase("S") && !firstSeconds.isBlank(card) && !hasS();
    }

    public static boolean recognises(String line) {
        return SHAPE.matcher(line).matches();
    }

    /** A P code above 4 says that the clock is unknown, so that only the interval to the S counts. */
    boolean isInterval() {
        return P.code.wholeValue(card) > WeightCodes.UNUSED && hasS();
    }

    /** Many programs write 0 where there is no S. */
    private boolean hasS() {
        return !S_PRESENCE.isBlank(card)
                && (secondSeconds.value(card) != 0 || secondSeconds.value(card) > firstSeconds.value(card));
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
            picks.add(
                    startsWithS()
                            ? pick(P, Wave.S, firstSeconds, usesS, true)
                            : pick(P, Wave.P, firstSeconds, usesP, true));
        }
        if (hasS()) {
            picks.add(pick(S, Wave.S, secondSeconds, usesS, picks.isEmpty()));
        }
        return picks;
    }

    /** Whether it has an S that would be used if the instruction card allowed it. */
    boolean hasWeightedS() {
        return startsWithS()
                ? P.code.wholeValue(card) < WeightCodes.UNUSED
                : hasS() && !isInterval() && S.code.wholeValue(card) < WeightCodes.UNUSED;
    }

    private EventPick pick(Onset onset, Wave wave, Field seconds, boolean used, boolean withMeasures) {
        if (HOUR.wholeValue(card) > 24) {
            throw HOUR.refusal(card, "0 to 23");
        }
        Instant time = Timestamps.of(
                conventions.year(YEAR.wholeValue(card)),
                MONTH.wholeValue(card),
                DAY.wholeValue(card),
                HOUR.wholeValue(card) * 60 + Reading.MINUTE.wholeValue(card),
                seconds.value(card) + CORRECTION.value(card) + clockCorrectionS);
        int code = isInterval() ? WeightCodes.UNUSED : Math.min(onset.code.wholeValue(card), WeightCodes.UNUSED);
        String phase = wave.name();
        Pick pick = new Pick(
                new SensorId("", Reading.STATION.cut(card), ""),
                "",
                time,
                conventions.uncertainty(code, phase),
                PickLetters.polarity(onset.motion.cut(card)),
                code);
        return EventPick.of(
                "",
                pick,
                phase,
                used && code < WeightCodes.UNUSED,
                PickLetters.onset(onset.quality.cut(card)),
                withMeasures ? Amplitude.of(measure(DURATION), measure(AMPLITUDE), measure(PERIOD)) : List.of());
    }

    private @Nullable Double measure(Field field) {
        return field.value(card) > 0 ? field.value(card) : null;
    }
}
