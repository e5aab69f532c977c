package io.hypoloc.formats.internal.nordic;

import static io.hypoloc.formats.internal.nordic.PhaseLayout.STATION;

import io.hypoloc.formats.internal.event.PickLetters;
import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.card.WeightCodes;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventPick;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one phase line. What is unreadable throws IllegalArgumentException, which names the columns. */
final class PhaseLine {
    /** The clock is wrong, and only the difference from the station's other phase counts. */
    private static final String INTERVAL_CODE = "9";

    private static final long HALF_DAY_S = 12 * 3600;
    private static final Pattern OLD_SPELLING = Pattern.compile("[PS][GNB]");

    private final String line;
    private final PhaseLayout layout;
    private final boolean hasLongName;
    private final String phase;

    PhaseLine(String line, PhaseLayout layout) {
        this.line = line;
        this.layout = layout;
        PhaseLayout.Onset onset = layout.onset();
        String code = onset.code().cut(line);
        hasLongName = !layout.isNordic2()
                && (!PhaseLayout.LONG_PHASE_CODE.isBlank(line)
                        || (!onset.phase().raw(line).endsWith(" ")
                                && !code.isEmpty()
                                && !Character.isDigit(code.charAt(0))));
        String name = (hasLongName ? PhaseLayout.LONG_PHASE : onset.phase()).cut(line);
        name = name.indexOf(' ') < 0 ? name : name.substring(0, name.indexOf(' '));
        phase = OLD_SPELLING.matcher(name).matches()
                ? name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT)
                : name;
    }

    /** Whether Nordic takes the name for that of an amplitude. */
    static boolean namesAmplitude(String phase) {
        return phase.startsWith("IA") || phase.startsWith("IV") || phase.startsWith("A");
    }

    static boolean namesArrival(String phase) {
        return !phase.isEmpty()
                && !namesAmplitude(phase)
                && !phase.startsWith("BAZ")
                && !EventPick.namesMeasurement(phase);
    }

    boolean isArrival() {
        return namesArrival(phase);
    }

    boolean isNamed() {
        return !phase.isEmpty();
    }

    boolean isBackAzimuth() {
        return phase.startsWith("BAZ");
    }

    String station() {
        return STATION.cut(line);
    }

    /** As it stands. */
    String code() {
        return (hasLongName ? PhaseLayout.LONG_PHASE_CODE : layout.onset().code()).cut(line);
    }

    boolean isInterval() {
        return isArrival() && code().equals(INTERVAL_CODE);
    }

    boolean hasMeasures() {
        return !measures(false, unreadable -> {}).isEmpty();
    }

    boolean hasTime() {
        return !layout.clock().isBlank(line);
    }

    /** Tells of each kind of thing on the line that an event has no place for. */
    void passedOver(Consumer<Unread> unread) {
        if (!hasLongName && layout.onset().automatic().cut(line).equalsIgnoreCase("A")) {
            unread.accept(Unread.AUTOMATIC);
        }
        if (isBackAzimuth() || (!layout.isNordic2() && !PhaseLayout.ARRAY_READING.isBlank(line))) {
            unread.accept(Unread.BACK_AZIMUTHS);
        }
        if (layout.isNordic2() && !PhaseLayout.ANALYST.isBlank(line)) {
            unread.accept(Unread.ANALYSTS);
        }
    }

    /** {@code day} is the midnight of the origin's line. An amplitude without a time gets the origin's. */
    Instant time(Instant day, Instant originTime) {
        PhaseLayout.Clock clock = layout.clock();
        if (!hasTime() && !isArrival()) {
            return originTime;
        }
        Field seconds = layout.isNordic2() ? clock.seconds() : PhaseLayout.LONG_SECONDS;
        Double statedS = seconds.read(line);
        if (statedS == null || Math.abs(statedS) > HALF_DAY_S) {
            throw seconds.refusal(line, "a number of seconds");
        }
        Instant time =
                Durations.plusSeconds(day, 3600.0 * count(clock.hour()) + 60.0 * count(clock.minute()) + statedS);
        time = time.isBefore(originTime.minusSeconds(HALF_DAY_S)) ? time.plus(Duration.ofDays(1)) : time;
        // A blank is 0 to Fortran, but the time must bear that out.
        for (Field part : List.of(clock.hour(), clock.minute())) {
            if (part.isBlank(line)
                    && Duration.between(originTime, time).abs().toMinutes() > (part.equals(clock.hour()) ? 30 : 2)) {
                throw part.refusal(line, "a whole number");
            }
        }
        return time;
    }

    @Nullable
    Instant timeIfReadable(Instant day, Instant originTime) {
        try {
            return time(day, originTime);
        } catch (IllegalArgumentException unreadable) {
            return null;
        }
    }

    private int count(Field field) {
        // A digit on the left is a sign of a line that has slipped.
        if (!field.isBlank(line) && field.raw(line).endsWith(" ")) {
            throw field.refusal(line, "a whole number that ends in column " + field.last());
        }
        return field.wholeValue(line);
    }

    /** {@code doubts} hears of a value that is unreadable, and that the pick can do without. */
    EventPick pick(Instant time, Conventions conventions, Consumer<IllegalArgumentException> doubts) {
        if (line.indexOf('\t') >= 0) {
            throw new IllegalArgumentException("the line has a tab; expected blanks, since its columns count");
        }
        if (station().isEmpty() || line.charAt(0) != ' ') {
            throw new Field("station", 1, STATION.last()).refusal(line, "a blank, and then its code");
        }
        String stated = code();
        int code = stated.isEmpty() ? 0 : "0123".contains(stated) ? Integer.parseInt(stated) : WeightCodes.UNUSED;
        boolean isArrival = isArrival();
        Pick pick = new Pick(
                sensor(),
                channel(),
                time,
                isArrival ? conventions.uncertainty(code, phase) : Pick.TimeUncertainty.NONE,
                isArrival && !hasLongName
                        ? PickLetters.polarity(layout.onset().polarity().cut(line))
                        : Pick.Polarity.UNKNOWN,
                isArrival ? Integer.valueOf(code) : null);
        boolean isRejected = !isArrival && stated.equals("4");
        boolean used = isArrival ? code < WeightCodes.UNUSED : !isRejected;
        return EventPick.of(
                "",
                pick,
                phase,
                used,
                PickLetters.onset(layout.onset().quality().cut(line)),
                measures(isRejected, doubts));
    }

    SensorId sensor() {
        return layout.isNordic2()
                ? new SensorId(
                        PhaseLayout.NETWORK.cut(line), station(), Labels.location(PhaseLayout.LOCATION.cut(line)))
                : new SensorId("", station(), "");
    }

    /** A letter that the line leaves out is a question mark. A component alone stays so. */
    String channel() {
        String raw = layout.channel().raw(line);
        String code = layout.isNordic2() ? raw : raw.charAt(0) + " " + raw.charAt(1);
        return code.startsWith("  ") ? code.strip() : code.replace(' ', '?');
    }

    private List<Amplitude> measures(boolean rejected, Consumer<IllegalArgumentException> doubts) {
        PhaseLayout.Measures columns = layout.measures();
        boolean isCoda = phase.equals(Amplitude.DURATION);
        List<Amplitude> measured = new ArrayList<>(0);
        // On an arrival's line, 0 only fills the columns.
        Double size = namesAmplitude(phase)
                ? optional(columns.amplitude(), doubts)
                : layout.isNordic2() ? null : positive(columns.amplitude(), doubts);
        if (size != null) {
            // A line of its own that is called A has a general amplitude, from which SEISAN takes no magnitude.
            String type = switch (phase) {
                case "IAML", "AMPL" -> Amplitude.LOCAL;
                case "A" -> "AMP";
                default -> namesAmplitude(phase) ? phase : Amplitude.UNSPECIFIED;
            };
            measured.add(new Amplitude(
                    type,
                    phase.startsWith("IV") ? "nm/s" : "nm",
                    size,
                    positive(columns.period(), doubts),
                    "",
                    "",
                    "",
                    rejected));
        }
        Double codaS = !layout.isNordic2() || isCoda ? positive(columns.coda(), doubts) : null;
        if (codaS != null) {
            measured.add(new Amplitude(Amplitude.DURATION, "s", codaS, null, "", "", "", rejected));
        }
        return measured;
    }

    private @Nullable Double positive(Field field, Consumer<IllegalArgumentException> doubts) {
        Double value = optional(field, doubts);
        return value != null && value > 0 ? value : null;
    }

    private @Nullable Double optional(Field field, Consumer<IllegalArgumentException> doubts) {
        try {
            return field.read(line);
        } catch (IllegalArgumentException e) {
            doubts.accept(e);
            return null;
        }
    }

    /** Null if the line states none. */
    EventArrival.@Nullable Fit fit(Consumer<IllegalArgumentException> doubts) {
        Double km = optional(PhaseLayout.DISTANCE, doubts);
        EventArrival.Fit fit = new EventArrival.Fit(
                km == null ? null : Double.valueOf(Math.rint(km / Geodesy.KM_PER_DEG * 1e6) / 1e6),
                optional(PhaseLayout.AZIMUTH, doubts),
                optional(layout.takeOff(), doubts),
                optional(PhaseLayout.RESIDUAL, doubts),
                null);
        return fit.equals(EventArrival.Fit.NONE) ? null : fit;
    }
}
