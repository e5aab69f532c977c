package io.hypoloc.formats.internal.cards;

import static io.hypoloc.formats.internal.event.FlatEvents.pickOf;
import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.event.FlatEvents;
import io.hypoloc.formats.internal.event.PickLetters;
import io.hypoloc.formats.internal.io.LineWriter;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.station.StationLabels;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.model.internal.card.Cards.Instruction;
import io.hypoloc.model.internal.card.Cards.Reading;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.card.WeightCodes;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes Hypo71 phase cards, with an instruction card after each event. */
final class CardWriter {
    private static final int LAST_MINUTE = 99;

    private final LineWriter out;
    private final Map<SensorId, String> names;
    private final Conventions conventions;
    private final Losses losses;

    /** The picks of one card; at least one is there. */
    private static final class Pair {
        private @Nullable EventArrival p;
        private @Nullable EventArrival s;

        EventArrival lead() {
            return requireNonNull(p != null ? p : s);
        }

        Instant minute() {
            return pickOf(lead()).time().truncatedTo(ChronoUnit.MINUTES);
        }
    }

    private CardWriter(OutputStream stream, FlatEvents events, Conventions conventions, Losses losses) {
        out = new LineWriter(stream);
        names = events.labels(StationLabels.CARDS);
        this.conventions = conventions;
        this.losses = losses;
    }

    static void write(FlatEvents events, Conventions conventions, OutputStream stream, Losses losses)
            throws IOException {
        events.dropMeasurements();
        events.dropMagnitudesBeyond(1);
        CardWriter writer = new CardWriter(stream, events, conventions, losses);
        int number = 0;
        for (Event event : events) {
            losses.dropIf(!event.toLocate().id().equals(Integer.toString(++number)), "event IDs");
            writer.write(event);
        }
        writer.out.flush();
    }

    private void write(Event event) throws IOException {
        EventOrigin origin = event.toLocate();
        losses.dropIf(origin.position().time() != null || event.magnitude() != null, "origins and magnitudes");
        List<Pair> pairs = pairs(origin.arrivals());
        if (pairs.isEmpty()) {
            losses.drop("events without a P or an S");
            return;
        }
        // The engine deletes a card of another hour, so minutes go on past 59.
        Instant hour = pairs.stream()
                .map(Pair::minute)
                .min(Comparator.naturalOrder())
                .orElseThrow()
                .truncatedTo(ChronoUnit.HOURS);
        for (Pair pair : pairs) {
            boolean near = Duration.between(hour, pair.minute()).toMinutes() <= LAST_MINUTE;
            write(pair, near ? hour : pair.minute().truncatedTo(ChronoUnit.HOURS));
        }
        StringBuilder instruction =
                new StringBuilder(" ".repeat(17)).append(origin.fixed().contains(Origin.Fixed.DEPTH) ? "11" : "10");
        Double depthKm = origin.position().depthKm();
        if (origin.fixed().contains(Origin.Fixed.DEPTH) && depthKm != null) {
            Instruction.DEPTH.put(instruction, depthKm, 2);
        }
        out.left(instruction.toString(), 0).endLine();
    }

    /** A station's further P or S gets a further card. */
    private List<Pair> pairs(List<EventArrival> arrivals) {
        List<Pair> pairs = new ArrayList<>();
        Map<SensorId, List<Pair>> bySensor = new HashMap<>();
        for (EventArrival arrival : arrivals) {
            Wave wave = Wave.firstArrivalOf(arrival.phase());
            if (wave == null) {
                losses.drop("picks that are no first P or S");
                continue;
            }
            List<Pair> own = bySensor.computeIfAbsent(pickOf(arrival).sensor(), sensor -> new ArrayList<>());
            Pair pair = own.stream()
                    .filter(other -> wave == Wave.P
                            ? other.p == null && fit(arrival, other.lead())
                            : other.s == null && fit(other.lead(), arrival))
                    .findFirst()
                    .orElse(null);
            if (pair == null) {
                pair = new Pair();
                own.add(pair);
                pairs.add(pair);
            }
            if (wave == Wave.P) {
                pair.p = arrival;
            } else {
                pair.s = arrival;
            }
        }
        return pairs;
    }

    private static boolean fit(EventArrival p, EventArrival s) {
        double seconds = Durations.secondsBetween(
                pickOf(p).time().truncatedTo(ChronoUnit.MINUTES), pickOf(s).time());
        return seconds > 0.005 && seconds < 999;
    }

    private void write(Pair pair, Instant hourStart) throws IOException {
        EventArrival lead = pair.lead();
        // 0 in the S columns means "no S", so an S alone is counted from the minute before.
        Instant minute = pair.p == null && !fit(lead, lead) ? pair.minute().minusSeconds(60) : pair.minute();
        Instant hour = minute.isBefore(hourStart) ? minute.truncatedTo(ChronoUnit.HOURS) : hourStart;
        LocalDateTime clock = LocalDateTime.ofInstant(hour, ZoneOffset.UTC);
        losses.changeIf(
                conventions.year(clock.getYear() % 100) != clock.getYear(),
                "a year has two digits, which are read back into another century unless --year-pivot is set");
        StringBuilder card = new StringBuilder(names.get(pickOf(lead).sensor()));
        twoDigits(card, PhaseCard.YEAR, clock.getYear() % 100);
        twoDigits(card, PhaseCard.MONTH, clock.getMonthValue());
        twoDigits(card, PhaseCard.DAY, clock.getDayOfMonth());
        twoDigits(card, PhaseCard.HOUR, clock.getHour());
        twoDigits(card, Reading.MINUTE, Duration.between(hour, minute).toMinutes());
        PhaseCard.P.letter().put(card, "P");
        PhaseCard.P.code().put(card, Integer.toString(WeightCodes.UNUSED));
        if (pair.p != null) {
            put(card, PhaseCard.P, pair.p, minute);
        }
        if (pair.s != null) {
            put(card, PhaseCard.S, pair.s, minute);
            losses.dropIf(
                    pair.p != null && !pair.s.pick().amplitudes().isEmpty(), "amplitudes and durations of S picks");
        }
        List<Amplitude> measured = lead.pick().amplitudes();
        measure(card, PhaseCard.AMPLITUDE, Amplitude.peak(measured).value());
        measure(card, PhaseCard.PERIOD, Amplitude.peak(measured).periodS());
        measure(card, PhaseCard.DURATION, Amplitude.durationS(measured));
        out.left(card.toString(), 0).endLine();
    }

    private static void twoDigits(StringBuilder card, Field field, long value) {
        field.put(card, (value < 10 ? "0" : "") + value);
    }

    private void put(StringBuilder card, PhaseCard.Onset onset, EventArrival arrival, Instant minute) {
        Pick pick = pickOf(arrival);
        double seconds = Durations.secondsBetween(minute, pick.time());
        onset.quality()
                .put(card, PickLetters.letter(arrival.pick().onset(), " ").toUpperCase(Locale.ROOT));
        onset.letter().put(card, onset.wave().name());
        onset.motion().put(card, PickLetters.letter(pick.polarity(), " "));
        onset.code()
                .put(
                        card,
                        Integer.toString(
                                arrival.used() ? conventions.weightCode(pick, arrival.phase()) : WeightCodes.UNUSED));
        // From 100 s on there is no room for the point, which the field implies.
        String digits = Numbers.fixed(seconds, 2);
        onset.seconds().put(card, digits.length() > onset.seconds().width() ? digits.replace(".", "") : digits);
        losses.changeIf(
                Math.abs(onset.seconds().value(card.toString()) - seconds) > 1e-7, "a time is rounded to 0.01 s");
        losses.changeIf(!onset.wave().name().equals(arrival.phase()), "a phase such as Pg or Sn is P or S");
        losses.changeIf(
                pick.weightCode() == null && pick.uncertainty().widthS() > 0,
                "an uncertainty becomes the nearest weight code");
        losses.dropIf(!pick.channel().isEmpty(), "channel codes");
        losses.dropIf(!arrival.pick().ownId().isEmpty(), "pick IDs");
        losses.dropIf(pick.probability() != null, "the picker's probabilities");
    }

    private void measure(StringBuilder card, Field field, @Nullable Double value) {
        if (value != null && (!field.put(card, value, 2) || field.value(card.toString()) != value)) {
            losses.change(
                    "an amplitude, a period or a duration is rounded to its columns, or left out if it does not fit");
        }
    }
}
