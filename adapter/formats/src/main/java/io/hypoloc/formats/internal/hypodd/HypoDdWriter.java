package io.hypoloc.formats.internal.hypodd;

import static io.hypoloc.formats.internal.event.FlatEvents.pickOf;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.event.FlatEvents;
import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.LineWriter;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.station.StationLabels;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.model.internal.card.WeightCodes;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes hypoDD's phase file. */
final class HypoDdWriter {
    private static final Pattern NUMBERED = Pattern.compile("(?:.*/)?(\\d{1,9})", Pattern.DOTALL);
    private static final int LABEL_CHARS = 7;

    private final LineWriter out;
    private final Map<SensorId, String> labels;
    private final Conventions conventions;
    private final Losses losses;

    private HypoDdWriter(OutputStream stream, FlatEvents events, Conventions conventions, Losses losses) {
        out = new LineWriter(stream);
        labels = events.labels(StationLabels.HYPODD);
        this.conventions = conventions;
        this.losses = losses;
    }

    static void write(FlatEvents events, Conventions conventions, OutputStream stream, Losses losses)
            throws IOException {
        events.dropMeasurements();
        events.dropMagnitudesBeyond(1);
        HypoDdWriter writer = new HypoDdWriter(stream, events, conventions, losses);
        Set<Integer> numbers = new HashSet<>();
        boolean numbered = true;
        for (Event event : events) {
            Integer own = number(event);
            numbered &= own != null && numbers.add(own);
        }
        int count = 0;
        for (Event event : events) {
            count++;
            String id = String.valueOf(numbered ? number(event) : Integer.valueOf(count));
            losses.changeIf(!id.equals(event.id()), "an event's ID is a whole number");
            writer.write(event, id);
        }
        writer.labels
                .values()
                .forEach(label -> losses.changeIf(
                        label.length() > LABEL_CHARS,
                        "a station's label is longer than the 7 characters that hypoDD itself reads"));
        writer.out.flush();
    }

    private static @Nullable Integer number(Event event) {
        Matcher digits = NUMBERED.matcher(event.id());
        return digits.matches() ? Integer.valueOf(digits.group(1)) : null;
    }

    private void write(Event event, String id) throws IOException {
        EventOrigin origin = event.toLocate();
        Instant time = origin.position().time() != null
                ? origin.position().time()
                : origin.arrivals().stream()
                        .map(arrival -> pickOf(arrival).time())
                        .min(Comparator.naturalOrder())
                        .orElse(null);
        if (time == null) {
            losses.drop("events with neither an origin nor a pick");
            return;
        }
        losses.changeIf(
                !origin.position().isPlaced(),
                "an event without an origin lies at latitude and longitude 0, which hypoloc reads as unknown");
        losses.changeIf(origin.position().isPlaced() && origin.position().depthKm() == null, "an unknown depth is 0");
        losses.dropIf(origin.fixed().contains(Origin.Fixed.DEPTH), "marks of a fixed depth");
        time = time.truncatedTo(ChronoUnit.MICROS);
        LocalDateTime clock = LocalDateTime.ofInstant(time, ZoneOffset.UTC);
        out.left("#", 1).right(Integer.toString(clock.getYear()), 4);
        IntStream.of(clock.getMonthValue(), clock.getDayOfMonth(), clock.getHour(), clock.getMinute())
                .forEach(part -> out.right(Integer.toString(part), 2));
        out.decimal(clock.getSecond() + clock.getNano() / 1e9, 2, 5)
                .decimal(requireNonNullElse(origin.position().latitudeDeg(), 0.0), 4, 8)
                .decimal(requireNonNullElse(origin.position().longitudeDeg(), 0.0), 4, 9)
                .decimal(requireNonNullElse(origin.position().depthKm(), 0.0), 2, 7);
        Stream.of(
                        event.magnitude(),
                        origin.errors().horizontalKm(),
                        origin.errors().depthKm().size(),
                        origin.rmsS())
                .forEach(value -> out.decimal(requireNonNullElse(value, 0.0), 2, 5));
        out.right(id, 10).endLine();
        losses.dropIf(
                event.magnitudes().stream()
                        .limit(1)
                        .anyMatch(found -> !found.type().isEmpty()),
                "types of magnitudes");
        for (EventArrival arrival : origin.arrivals()) {
            write(arrival, time);
        }
    }

    private void write(EventArrival arrival, Instant originTime) throws IOException {
        Wave wave = Wave.firstArrivalOf(arrival.phase());
        if (wave == null) {
            losses.drop("picks that are no first P or S");
            return;
        }
        Pick pick = pickOf(arrival);
        String label = requireNonNull(labels.get(pick.sensor()));
        int code = conventions.weightCode(pick, arrival.phase());
        double weight = arrival.used() && code < WeightCodes.UNUSED ? WeightCodes.WEIGHTS.get(code) : 0;
        boolean isSetAside = arrival.used() && requireNonNullElse(arrival.weight(), 1.0) == 0;
        losses.changeIf(isSetAside, "a pick that the locator set aside has weight 0");
        out.left(label, LABEL_CHARS)
                .decimal(Durations.secondsBetween(originTime, pick.time()), 3, 9)
                .decimal(isSetAside ? 0 : requireNonNullElse(arrival.pick().weight(), weight), 3, 7)
                .right(wave.name(), 3)
                .endLine();
        losses.dropIf(!Labels.parse(label).sensor().equals(pick.sensor()), "network and location codes");
        losses.dropIf(!pick.channel().isEmpty(), "channel codes");
        losses.dropIf(!arrival.pick().ownId().isEmpty(), "pick IDs");
        losses.dropIf(pick.probability() != null, "the picker's probabilities");
        losses.dropIf(pick.polarity() != Pick.Polarity.UNKNOWN, "polarities");
        losses.dropIf(arrival.pick().onset() != EventPick.Onset.UNKNOWN, "onsets");
        losses.dropIf(!arrival.pick().amplitudes().isEmpty(), "amplitudes, periods and durations");
        losses.changeIf(!wave.name().equals(arrival.phase()), "a phase such as Pg or Sn is P or S");
        losses.changeIf(
                pick.weightCode() == null && pick.uncertainty().widthS() > 0,
                "an uncertainty becomes the nearest of four weights");
    }
}
