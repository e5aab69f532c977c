package io.hypoloc.hypo71.internal.print;

import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.card.WeightCodes;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.StationMagnitude;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a line of the station table repeats of its phase card: the picks, the amplitude and the duration. */
final class PrintedCard {
    private static final Field HOUR = new Field("hour", 26, 27);
    private static final Field MINUTE = new Field("minute", 28, 29);
    private static final Field DELAY = new Field("DLY", 48, 53);
    private static final Field AMPLITUDE = new Field("AMX", 66, 69);
    private static final Field PERIOD_CS = new Field("PRX", 70, 72);
    private static final Field AMPLITUDE_MAGNITUDE = new Field("XMAG", 81, 84);
    private static final Field DURATION = new Field("FMP", 90, 93);
    private static final Field DURATION_MAGNITUDE = new Field("FMAG", 94, 97);
    private static final Field CORRECTION = new Field("DT", 128, 133);
    private static final Field MUTE = new Field("mark", 139, 139);
    private static final Onset P =
            new Onset(Wave.P, new Field("PRMK", 21, 24), new Field("P-SEC", 30, 35), new Field("P-RES", 54, 59));
    private static final Onset S =
            new Onset(Wave.S, new Field("SRMK", 100, 103), new Field("S-SEC", 104, 109), new Field("S-RES", 116, 121));

    private static final Map<Character, Pick.Polarity> MOTIONS = Map.of(
            'U',
            Pick.Polarity.POSITIVE,
            'C',
            Pick.Polarity.POSITIVE,
            '+',
            Pick.Polarity.POSITIVE,
            'D',
            Pick.Polarity.NEGATIVE,
            '-',
            Pick.Polarity.NEGATIVE);
    private static final Map<Character, EventPick.Onset> SHARPNESS =
            Map.of('I', EventPick.Onset.IMPULSIVE, 'E', EventPick.Onset.EMERGENT);

    private final StationLine line;
    private final String text;

    /** The columns of one wave. Its remark has the onset, the phase, the first motion and the weight code. */
    private record Onset(Wave wave, Field remark, Field seconds, Field residual) {}

    PrintedCard(StationLine line) {
        this.line = line;
        text = line.text();
    }

    /** The same for every solution of the card. */
    String reading() {
        return line.station() + HOUR.raw(text) + MINUTE.raw(text) + P.seconds.raw(text) + S.seconds.raw(text);
    }

    /** Their picks' IDs end in the phase. Throws IllegalArgumentException if the line cannot be read. */
    List<EventArrival> arrivals(String idPrefix, Instant originTime, Conventions conventions) {
        List<EventArrival> arrivals = new ArrayList<>(2);
        for (Onset onset : List.of(P, S)) {
            // The engine prints no residual for a wave that the card lacks.
            if (!onset.residual.isBlank(text)) {
                arrivals.add(arrival(
                        onset, pick(onset, idPrefix + onset.wave, originTime, conventions, arrivals.isEmpty())));
            }
        }
        return arrivals;
    }

    private EventPick pick(Onset onset, String id, Instant originTime, Conventions conventions, boolean withMeasures) {
        String remark = onset.remark.raw(text).toUpperCase(Locale.ROOT);
        String phase = onset.wave.name();
        int code = Math.min(isInterval() ? WeightCodes.UNUSED : code(onset), WeightCodes.UNUSED);
        Pick pick = new Pick(
                new SensorId("", line.station(), ""),
                "",
                time(onset, originTime),
                conventions.uncertainty(code, phase),
                MOTIONS.getOrDefault(remark.charAt(2), Pick.Polarity.UNKNOWN),
                code);
        Double periodCs = positive(PERIOD_CS);
        return EventPick.of(
                id,
                pick,
                phase,
                code < WeightCodes.UNUSED && MUTE.isBlank(text),
                SHARPNESS.getOrDefault(remark.charAt(0), EventPick.Onset.UNKNOWN),
                withMeasures
                        ? Amplitude.of(
                                positive(DURATION), positive(AMPLITUDE), periodCs == null ? null : periodCs / 100)
                        : List.of());
    }

    private int code(Onset onset) {
        return Math.max(0, Character.digit(onset.remark.raw(text).charAt(3), 10));
    }

    /** A P code above 4 says that the clock is unknown, so that neither time is an arrival's. */
    boolean isInterval() {
        return code(P) > WeightCodes.UNUSED && !S.seconds.isBlank(text);
    }

    /** The table has no date, so the day is the one that brings the pick nearest to the origin. */
    private Instant time(Onset onset, Instant originTime) {
        Double seconds = onset.seconds.read(text);
        if (seconds == null) {
            throw onset.seconds.refusal(text, "a number");
        }
        double ofDayS = 3600 * HOUR.wholeValue(text) + 60 * MINUTE.wholeValue(text) + seconds + CORRECTION.value(text);
        Instant time = originTime.truncatedTo(ChronoUnit.DAYS).plusMillis(Math.round(1000 * ofDayS));
        return time.plus(Duration.ofDays(Math.round(Durations.secondsBetween(time, originTime) / 86_400)));
    }

    private EventArrival arrival(Onset onset, EventPick pick) {
        boolean isP = onset.wave == Wave.P;
        Double km = line.distanceKm();
        Double azimuthDeg = line.azimuthDeg();
        return new EventArrival(
                pick,
                pick.phaseHint(),
                !pick.rejected(),
                pick.rejected() ? Double.valueOf(0) : isP ? line.pWeight() : line.sWeight(),
                new EventArrival.Fit(
                        km == null ? null : km / Geodesy.KM_PER_DEG,
                        // A station at the epicentre has the azimuth 999.
                        azimuthDeg != null && azimuthDeg > 360 ? null : azimuthDeg,
                        line.takeOffDeg(),
                        isP ? line.pResidualS() : line.sResidualS(),
                        isP && DELAY.value(text) != 0 ? DELAY.read(text) : null),
                null);
    }

    private @Nullable Double positive(Field field) {
        Double value = field.read(text);
        return value == null || value == 0 ? null : Double.valueOf(Math.abs(value));
    }

    /** Its XMAG or its FMAG, if it has one. {@code holder} is its first pick. */
    Optional<StationMagnitude> magnitude(boolean ofDuration, EventPick holder) {
        Double value = (ofDuration ? DURATION_MAGNITUDE : AMPLITUDE_MAGNITUDE).read(text);
        String amplitudeId = IntStream.range(0, holder.amplitudes().size())
                .filter(i -> holder.amplitudes().get(i).isDuration() == ofDuration)
                .mapToObj(holder::amplitudeId)
                .findFirst()
                .orElse("");
        return Optional.ofNullable(value)
                .map(found -> new StationMagnitude(
                        new SensorId("", line.station(), ""), "", holder.id(), amplitudeId, found, 1));
    }
}
