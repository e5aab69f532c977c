package io.hypoloc.formats.internal.hypoinverse;

import io.hypoloc.formats.internal.event.PickLetters;
import io.hypoloc.formats.internal.event.StatedOrigin;
import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.TimeFields;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.card.WeightCodes;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventPick;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A line of a Y2000 archive with the readings of one channel: a P, an S, an amplitude and a coda, or some of these. */
final class ChannelLine {
    private static final Field STATION = new Field("station", 1, 5);
    private static final Field NETWORK = new Field("network", 6, 7);
    private static final Field CHANNEL = new Field("channel", 10, 12);
    private static final Field FIRST_MOTION = new Field("first motion", 16, 16);
    private static final TimeFields TIME = TimeFields.at(18, 22, 24, 26, 28);
    private static final Field AMPLITUDE = new Field("amplitude", 55, 61, 2);
    private static final Field AMPLITUDE_UNIT = new Field("amplitude's unit", 62, 63);
    private static final Field DISTANCE = new Field("distance", 75, 78, 1);
    private static final Field TAKE_OFF = new Field("take-off angle", 79, 81);
    private static final Field PERIOD = new Field("period", 84, 86, 2);
    private static final Field CODA = new Field("coda", 88, 91);
    private static final Field AZIMUTH = new Field("azimuth", 92, 94);
    private static final Field LOCATION = new Field("location", 112, 113);
    private static final Reading P = new Reading(
            Wave.P,
            new Field("P remark", 14, 15),
            new Field("P weight code", 17, 17),
            new Field("P seconds", 30, 34, 2),
            new Field("P residual", 35, 38, 2));
    private static final Reading S = new Reading(
            Wave.S,
            new Field("S remark", 47, 48),
            new Field("S weight code", 50, 50),
            new Field("S seconds", 42, 46, 2),
            new Field("S residual", 51, 54, 2));

    /** A line with an S alone may have this P, so that the program takes the line. */
    private static final double DUMMY_P_S = 99.99;

    private static final Pattern CHANNEL_LINE = Pattern.compile("[^$].{16}" + ArchiveHeader.MINUTE);
    private static final Pattern SHIFTED = Pattern.compile(" +\\S.{16}" + ArchiveHeader.MINUTE);
    private static final Pattern CRUSTAL_PHASE = Pattern.compile("(?i)[PS][gbn*]");

    private final String line;
    private final Conventions conventions;

    /** The columns of one wave. */
    private record Reading(Wave wave, Field remark, Field code, Field seconds, Field residual) {}

    ChannelLine(String line, Conventions conventions) {
        this.line = line;
        this.conventions = conventions;
    }

    static boolean isOne(String line) {
        return CHANNEL_LINE.matcher(line).lookingAt();
    }

    /** It was indented, and must not pass for a terminator. */
    static boolean isShifted(String line) {
        return SHIFTED.matcher(line).lookingAt();
    }

    /** The P before the S. The first of them carries the amplitude and the coda. */
    List<EventArrival> arrivals() {
        TimeFields.refuseTabs(line);
        List<EventArrival> arrivals = new ArrayList<>(2);
        if (!P.remark.isBlank(line) && !(P.seconds.value(line) == DUMMY_P_S && code(P) >= WeightCodes.UNUSED)) {
            arrivals.add(arrival(P, measures()));
        }
        if (!S.remark.isBlank(line) && !S.seconds.isBlank(line)) {
            arrivals.add(arrival(S, arrivals.isEmpty() ? measures() : List.of()));
        }
        return arrivals;
    }

    /** For a line without arrivals, which has no time of its own. */
    EventPick measurement(Instant originTime) {
        // Nothing else shows that the columns are in place.
        TIME.read(line, 0);
        Pick pick = new Pick(sensor(), channel(), originTime, Pick.TimeUncertainty.NONE, Pick.Polarity.UNKNOWN);
        return EventPick.of("", pick, "", true, EventPick.Onset.UNKNOWN, measures());
    }

    /** Whole minutes are what writers put for no time. */
    boolean hasTimeWithoutRemark() {
        return Stream.of(P, S)
                .filter(reading -> reading.remark.isBlank(line))
                .map(reading -> reading.seconds.stated(line))
                .anyMatch(seconds -> seconds != null && seconds % 60 != 0 && seconds != DUMMY_P_S);
    }

    boolean isPeakToPeak() {
        return StatedOrigin.ifPositive(AMPLITUDE.stated(line)) != null && AMPLITUDE_UNIT.wholeValue(line) == 0;
    }

    private EventArrival arrival(Reading reading, List<Amplitude> measures) {
        Double seconds = reading.seconds.stated(line);
        if (seconds == null) {
            throw reading.seconds.refusal(line, "a number");
        }
        String remark = reading.remark.raw(line);
        String phase = reading.wave
                + (CRUSTAL_PHASE.matcher(remark).matches()
                        ? remark.substring(1).toLowerCase(Locale.ROOT).replace('*', 'b')
                        : "");
        int code = Math.min(code(reading), WeightCodes.UNUSED);
        Pick pick = new Pick(
                sensor(),
                channel(),
                TIME.read(line, seconds),
                conventions.uncertainty(code, phase),
                reading.wave == Wave.P ? polarity() : Pick.Polarity.UNKNOWN,
                code);
        EventArrival arrival = EventArrival.of(
                        EventPick.of("", pick, phase, true, PickLetters.onset(remark.substring(0, 1)), measures), phase)
                .withFit(fit(reading));
        return code < WeightCodes.UNUSED ? arrival : arrival.unusedBecause("its weight code is 4 or more");
    }

    private int code(Reading reading) {
        return reading.code.wholeValue(line);
    }

    private Pick.Polarity polarity() {
        String letter = FIRST_MOTION.cut(line);
        return letter.equals("1") ? Pick.Polarity.UNKNOWN : PickLetters.polarity(letter);
    }

    /** A line that no run has seen has blanks or zeros for its distance and its angles. */
    private EventArrival.Fit fit(Reading reading) {
        Double distanceKm = StatedOrigin.ifPositive(DISTANCE.stated(line));
        Double residualS = reading.residual.stated(line);
        return distanceKm == null
                ? new EventArrival.Fit(null, null, null, residualS, null)
                : new EventArrival.Fit(
                        distanceKm / Geodesy.KM_PER_DEG,
                        AZIMUTH.stated(line),
                        StatedOrigin.ifPositive(TAKE_OFF.stated(line)),
                        residualS,
                        null);
    }

    private List<Amplitude> measures() {
        List<Amplitude> measured = new ArrayList<>(0);
        Double amplitude = StatedOrigin.ifPositive(AMPLITUDE.stated(line));
        if (amplitude != null) {
            String unit = switch (AMPLITUDE_UNIT.wholeValue(line)) {
                case 0, 1 -> "mm";
                case 2 -> "counts";
                default -> "";
            };
            measured.add(new Amplitude(
                    Amplitude.UNSPECIFIED,
                    unit,
                    isPeakToPeak() ? amplitude / 2 : amplitude,
                    StatedOrigin.ifPositive(PERIOD.stated(line))));
        }
        measured.addAll(Amplitude.of(StatedOrigin.ifPositive(CODA.stated(line)), null, null));
        return measured;
    }

    private SensorId sensor() {
        return new SensorId(Labels.location(NETWORK.cut(line)), STATION.cut(line), Labels.location(LOCATION.cut(line)));
    }

    private String channel() {
        String code = CHANNEL.cut(line);
        return code.equals("---") ? "" : code;
    }
}
