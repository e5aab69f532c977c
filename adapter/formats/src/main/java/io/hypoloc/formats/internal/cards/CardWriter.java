package io.hypoloc.formats.internal.cards;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.event.Conventions;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.PlainEvent;
import io.hypoloc.formats.internal.event.PlainOrigin;
import io.hypoloc.formats.internal.event.Reading;
import io.hypoloc.formats.internal.io.LineWriter;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Wave;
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
public final class CardWriter {
    private static final int LAST_MINUTE = 99;

    private final LineWriter out;
    private final Map<SensorId, String> names;
    private final Conventions conventions;
    private final Losses losses;

    /** The picks of one card; at least one is there. */
    private static final class Pair {
        private @Nullable Reading p;
        private @Nullable Reading s;

        Reading lead() {
            return requireNonNull(p != null ? p : s);
        }

        Instant minute() {
            return lead().pick().time().truncatedTo(ChronoUnit.MINUTES);
        }
    }

    private CardWriter(OutputStream stream, PlainCatalog catalog, Conventions conventions, Losses losses) {
        out = new LineWriter(stream);
        names = CardNames.of(catalog.sensors(), losses);
        this.conventions = conventions;
        this.losses = losses;
    }

    public static void write(PlainCatalog catalog, Conventions conventions, OutputStream stream, Losses losses)
            throws IOException {
        CardWriter writer = new CardWriter(stream, catalog, conventions, losses);
        int number = 0;
        for (PlainEvent event : catalog.events()) {
            losses.dropIf(!event.id().equals(Integer.toString(++number)), "event IDs");
            writer.write(event);
        }
        writer.out.flush();
    }

    private void write(PlainEvent event) throws IOException {
        PlainOrigin origin = event.origin();
        losses.dropIf(origin.time() != null || origin.magnitude() != null, "origins and magnitudes");
        List<Pair> pairs = pairs(event.readings());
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
        StringBuilder instruction = new StringBuilder(" ".repeat(17)).append(origin.depthFixed() ? "11" : "10");
        Double depthKm = origin.depthKm();
        if (origin.depthFixed() && depthKm != null) {
            CardEvents.DEPTH.put(instruction, depthKm, 2);
        }
        out.left(instruction.toString(), 0).endLine();
    }

    /** A station's further P or S gets a further card. */
    private List<Pair> pairs(List<Reading> readings) {
        List<Pair> pairs = new ArrayList<>();
        Map<SensorId, List<Pair>> bySensor = new HashMap<>();
        for (Reading reading : readings) {
            Wave wave = Wave.firstArrivalOf(reading.phase());
            if (wave == null) {
                losses.drop("picks that are no first P or S");
                continue;
            }
            List<Pair> own = bySensor.computeIfAbsent(reading.pick().sensor(), sensor -> new ArrayList<>());
            Pair pair = own.stream()
                    .filter(other -> wave == Wave.P
                            ? other.p == null && fit(reading, other.lead())
                            : other.s == null && fit(other.lead(), reading))
                    .findFirst()
                    .orElse(null);
            if (pair == null) {
                pair = new Pair();
                own.add(pair);
                pairs.add(pair);
            }
            if (wave == Wave.P) {
                pair.p = reading;
            } else {
                pair.s = reading;
            }
        }
        return pairs;
    }

    private static boolean fit(Reading p, Reading s) {
        double seconds = Durations.secondsBetween(
                p.pick().time().truncatedTo(ChronoUnit.MINUTES), s.pick().time());
        return seconds > 0.005 && seconds < 999;
    }

    private void write(Pair pair, Instant hourStart) throws IOException {
        Reading lead = pair.lead();
        // 0 in the S columns means "no S", so an S alone is counted from the minute before.
        Instant minute = pair.p == null && !fit(lead, lead) ? pair.minute().minusSeconds(60) : pair.minute();
        Instant hour = minute.isBefore(hourStart) ? minute.truncatedTo(ChronoUnit.HOURS) : hourStart;
        LocalDateTime clock = LocalDateTime.ofInstant(hour, ZoneOffset.UTC);
        losses.changeIf(
                conventions.year(clock.getYear() % 100) != clock.getYear(),
                "a year has two digits, which are read back into another century unless --year-pivot is set");
        StringBuilder card = new StringBuilder(names.get(lead.pick().sensor()));
        twoDigits(card, PhaseCard.YEAR, clock.getYear() % 100);
        twoDigits(card, PhaseCard.MONTH, clock.getMonthValue());
        twoDigits(card, PhaseCard.DAY, clock.getDayOfMonth());
        twoDigits(card, PhaseCard.HOUR, clock.getHour());
        twoDigits(card, PhaseCard.MINUTE, Duration.between(hour, minute).toMinutes());
        PhaseCard.P.letter().put(card, "P");
        PhaseCard.P.code().put(card, Integer.toString(PhaseCard.NO_WEIGHT));
        if (pair.p != null) {
            put(card, PhaseCard.P, pair.p, minute);
        }
        if (pair.s != null) {
            put(card, PhaseCard.S, pair.s, minute);
            losses.dropIf(pair.p != null && pair.s.notes().hasMeasures(), "amplitudes and durations of S picks");
        }
        measure(card, PhaseCard.AMPLITUDE, lead.notes().amplitude());
        measure(card, PhaseCard.PERIOD, lead.notes().periodS());
        measure(card, PhaseCard.DURATION, lead.notes().durationS());
        out.left(card.toString(), 0).endLine();
    }

    private static void twoDigits(StringBuilder card, Columns field, long value) {
        field.put(card, (value < 10 ? "0" : "") + value);
    }

    private void put(StringBuilder card, PhaseCard.Onset onset, Reading reading, Instant minute) {
        Pick pick = reading.pick();
        double seconds = Durations.secondsBetween(minute, pick.time());
        onset.quality().put(card, reading.notes().onsetLetter(" ").toUpperCase(Locale.ROOT));
        onset.letter().put(card, onset.wave().name());
        onset.motion().put(card, reading.motionLetter(" "));
        onset.code()
                .put(
                        card,
                        Integer.toString(
                                reading.used() ? conventions.weightCode(pick, reading.phase()) : PhaseCard.NO_WEIGHT));
        onset.seconds().put(card, seconds, 2);
        losses.changeIf(
                Math.abs(onset.seconds().number(card.toString()) - seconds) > 1e-7,
                "a time is rounded to five columns");
        losses.changeIf(!onset.wave().name().equals(reading.phase()), "a phase such as Pg or Sn is P or S");
        losses.changeIf(
                pick.weightCode() == null && pick.uncertainty().widthS() > 0,
                "an uncertainty becomes the nearest weight code");
        losses.dropIf(!pick.channel().isEmpty(), "channel codes");
        losses.dropIf(!reading.id().isEmpty(), "pick IDs");
    }

    private void measure(StringBuilder card, Columns field, @Nullable Double value) {
        if (value != null && (!field.put(card, value, 2) || field.number(card.toString()) != value)) {
            losses.change(
                    "an amplitude, a period or a duration is rounded to its columns, or left out if it does not fit");
        }
    }
}
