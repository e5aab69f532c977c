package io.hypoloc.formats.internal.nordic;

import static io.hypoloc.formats.internal.event.FlatEvents.pickOf;
import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.event.PickLetters;
import io.hypoloc.formats.internal.event.WriteOptions;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.card.WeightCodes;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventPick;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes the phase lines of picks, all but their times and what an origin says of them. */
final class PickRows {
    private static final Pattern PRINTABLE = Pattern.compile("[!-~]*");

    /** Nordic has amplitudes in nm, or in nm/s. */
    private static final Map<String, Double> NANOMETRES = Map.of("nm", 1.0, "um", 1e3, "m", 1e9);

    private static final String PER_SECOND = "/s";
    private static final double LONGEST_CODA_S = 86_400;

    private final PhaseLayout layout;
    private final Map<SensorId, String> labels;
    private final Conventions conventions;
    private final Losses losses;

    PickRows(PhaseLayout layout, Map<SensorId, String> labels, WriteOptions options) {
        this.layout = layout;
        this.labels = labels;
        conventions = options.conventions();
        losses = options.losses();
    }

    List<PhaseRow> of(Event event) {
        List<PhaseRow> rows = new ArrayList<>();
        for (EventArrival arrival : event.toLocate().arrivals()) {
            String phase = arrival.phase();
            if (PhaseLine.namesArrival(phase)
                    && fits(phase, layout.isNordic2() ? layout.onset().phase() : PhaseLayout.LONG_PHASE)) {
                rows.add(arrival(arrival));
            } else {
                losses.drop("picks without a phase, or with a name that is too long or means an amplitude");
            }
            arrival.pick().amplitudes().forEach(amplitude -> measure(arrival.pick(), amplitude, rows));
        }
        event.measurements().forEach(pick -> pick.amplitudes().forEach(amplitude -> measure(pick, amplitude, rows)));
        return rows;
    }

    private static boolean fits(String text, Field field) {
        return text.length() <= field.width() && PRINTABLE.matcher(text).matches();
    }

    private PhaseRow arrival(EventArrival arrival) {
        Pick pick = pickOf(arrival);
        EventPick stated = arrival.pick();
        LineBuilder line = start(
                pick.sensor(),
                pick.channel(),
                arrival.phase(),
                arrival.used() ? conventions.weightCode(pick, arrival.phase()) : WeightCodes.UNUSED);
        line.text(
                layout.onset().quality(), PickLetters.letter(stated.onset(), "").toUpperCase(Locale.ROOT));
        if (!isLong(arrival.phase())) {
            line.text(
                    layout.onset().polarity(),
                    PickLetters.letter(pick.polarity(), "").replace('U', 'C'));
        } else {
            losses.dropIf(pick.polarity() != Pick.Polarity.UNKNOWN, "polarities of phases with over four letters");
        }
        losses.changeIf(
                pick.weightCode() == null && pick.uncertainty().widthS() > 0,
                "an uncertainty becomes the nearest weight code");
        losses.dropIf(stated.onset() == EventPick.Onset.QUESTIONABLE, "marks of a questionable onset");
        losses.dropIf(!stated.ownId().isEmpty(), "pick IDs");
        losses.dropIf(pick.probability() != null, "the picker's probabilities");
        return new PhaseRow(line, pick.sensor(), pick.time(), arrival, stated.id(), "");
    }

    private boolean isLong(String phase) {
        return !layout.isNordic2() && phase.length() > layout.onset().phase().width();
    }

    private LineBuilder start(SensorId sensor, String channel, String phase, int code) {
        LineBuilder line = new LineBuilder("").text(PhaseLayout.STATION, requireNonNull(labels.get(sensor)));
        if (isLong(phase)) {
            line.text(PhaseLayout.LONG_PHASE, phase).text(PhaseLayout.LONG_PHASE_CODE, Integer.toString(code));
        } else {
            line.text(layout.onset().phase(), phase)
                    .text(layout.onset().code(), code == 0 ? "" : Integer.toString(code));
        }
        if (layout.isNordic2()) {
            code(line, PhaseLayout.NETWORK, sensor.network());
            code(line, PhaseLayout.LOCATION, sensor.location());
        } else {
            losses.dropIf(
                    !sensor.network().isEmpty() || !sensor.location().isEmpty(),
                    "network and location codes, which --format nordic2 holds");
        }
        if (channel.length() > 3 || !PRINTABLE.matcher(channel).matches()) {
            losses.drop("codes that do not fit their columns");
            return line;
        }
        // A single letter is a component, and two are the start of a code.
        String letters = (channel.length() == 1 ? "  " + channel : channel + "   ")
                .replace('?', ' ')
                .replace('*', ' ');
        losses.dropIf(
                !layout.isNordic2() && letters.charAt(1) != ' ',
                "middle letters of channel codes, which --format nordic2 holds");
        return line.text(
                layout.channel(),
                layout.isNordic2() ? letters.substring(0, 3) : "" + letters.charAt(0) + letters.charAt(2));
    }

    private void code(LineBuilder line, Field field, String code) {
        losses.dropIf(!fits(code, field), "codes that do not fit their columns");
        line.text(field, fits(code, field) ? code : "");
    }

    private void measure(EventPick owner, Amplitude amplitude, List<PhaseRow> rows) {
        Pick pick = requireNonNull(owner.pick());
        String channel = amplitude.channel().isEmpty() ? pick.channel() : amplitude.channel();
        Double value = amplitude.value();
        boolean isOnItsOwn = EventPick.namesMeasurement(owner.phaseHint());
        int code = amplitude.rejected() || (isOnItsOwn && owner.rejected()) ? WeightCodes.UNUSED : 0;
        if (value == null || value < 0 || (value == 0 && amplitude.isDuration())) {
            losses.drop("amplitudes and durations without a value");
        } else if (amplitude.isDuration()) {
            PhaseRow host = layout.isNordic2() || code != 0 ? null : host(pick, isOnItsOwn, rows);
            LineBuilder line = host != null ? host.line() : start(pick.sensor(), channel, Amplitude.DURATION, code);
            coda(line, value);
            if (host == null) {
                Instant end =
                        isOnItsOwn ? pick.time() : Durations.plusSeconds(pick.time(), Math.min(value, LONGEST_CODA_S));
                rows.add(new PhaseRow(line, pick.sensor(), end, null, owner.id(), Amplitude.DURATION));
            }
        } else {
            boolean isVelocity = amplitude.unit().endsWith(PER_SECOND);
            Double factor = nanometresPerUnit(amplitude);
            if (factor == null) {
                losses.drop("amplitudes that are no ground motion in a known unit");
                return;
            }
            LineBuilder line = start(pick.sensor(), channel, name(amplitude, isVelocity), code);
            size(line, layout.measures().amplitude(), value * factor);
            losses.dropIf(
                    !line.decimal(
                            layout.isNordic2() ? layout.measures().period() : PhaseLayout.USUAL_PERIOD,
                            amplitude.periodS(),
                            2,
                            3),
                    "periods that do not fit their columns");
            rows.add(new PhaseRow(line, pick.sensor(), pick.time(), null, owner.id(), amplitude.type()));
        }
    }

    private @Nullable Double nanometresPerUnit(Amplitude amplitude) {
        String unit = amplitude.unit();
        if (Amplitude.isOfTrace(amplitude.type()) && !unit.equals("nm")) {
            losses.changeIf(
                    unit.equals("mm"),
                    "an amplitude in mm of a Wood-Anderson becomes the ground's by a gain of "
                            + Amplitude.WOOD_ANDERSON_GAIN);
            return unit.equals("mm") ? Double.valueOf(1e6 / Amplitude.WOOD_ANDERSON_GAIN) : null;
        }
        return NANOMETRES.get(unit.replace(PER_SECOND, ""));
    }

    /** Nordic has a coda on the line of an arrival: its own, or else the station's first that has room. */
    private @Nullable PhaseRow host(Pick pick, boolean isOnItsOwn, List<PhaseRow> rows) {
        return rows.stream()
                .filter(row -> row.arrival() != null
                        && row.sensor().equals(pick.sensor())
                        && (isOnItsOwn || pick.time().equals(row.time())))
                .filter(row -> layout.measures().coda().isBlank(row.line().toString()))
                .findFirst()
                .orElse(null);
    }

    private void coda(LineBuilder line, double seconds) {
        Field field = layout.measures().coda();
        if (layout.isNordic2()) {
            line.decimal(field, seconds, 1, 2);
        } else {
            // SEISAN reads a whole number here.
            line.whole(field, Math.max(1, seconds));
        }
        losses.changeIf(
                field.value(line.toString()) != seconds,
                "a duration is rounded to its columns, or left out if it does not fit");
    }

    /** To three digits at least. */
    private void size(LineBuilder line, Field field, double nanometres) {
        if ((nanometres > 0 && nanometres < 1e-4) || !line.decimal(field, nanometres, 1, 6)) {
            line.scientific(field, nanometres, 2);
        }
        losses.changeIf(
                Math.abs(field.value(line.toString()) - nanometres) > 1e-3 * nanometres,
                "an amplitude is rounded to its columns");
    }

    private String name(Amplitude amplitude, boolean isVelocity) {
        String type = amplitude.type();
        String purpose = type.equals(Amplitude.UNSPECIFIED) || type.isEmpty() ? amplitude.magnitudeHint() : type;
        if (!isVelocity && (purpose.isEmpty() || purpose.equals(Amplitude.LOCAL) || Amplitude.isOfTrace(purpose))) {
            losses.changeIf(purpose.isEmpty(), "an amplitude without a type, which hypoloc takes for ML, is IAML");
            return "IAML";
        }
        boolean isOwn = !type.equals(Amplitude.UNSPECIFIED)
                && PhaseLine.namesAmplitude(type)
                && type.startsWith("IV") == isVelocity
                && fits(type, PhaseLayout.LONG_PHASE);
        losses.changeIf(!isOwn, "an amplitude of another type is AMP, or IVMP if it is a velocity");
        return isOwn ? type : isVelocity ? "IVMP" : "AMP";
    }
}
