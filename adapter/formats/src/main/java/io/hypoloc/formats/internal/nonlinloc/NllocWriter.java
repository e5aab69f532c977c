package io.hypoloc.formats.internal.nonlinloc;

import static io.hypoloc.formats.internal.event.FlatEvents.pickOf;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.event.FlatEvents;
import io.hypoloc.formats.internal.event.PickLetters;
import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.LineWriter;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.station.StationLabels;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Writes NLLOC_OBS. */
final class NllocWriter {
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("uuuuMMdd HHmm", Locale.ROOT);

    private NllocWriter() {}

    static void write(FlatEvents events, OutputStream stream, Losses losses) throws IOException {
        events.dropMeasurements();
        events.dropMagnitudesBeyond(1);
        LineWriter out = new LineWriter(stream);
        Map<SensorId, String> labels = events.labels(StationLabels.NLLOC);
        for (Event event : events) {
            EventOrigin origin = event.toLocate();
            losses.dropIf(!origin.isBlank() || event.magnitude() != null, "origins and magnitudes");
            losses.dropIf(origin.arrivals().isEmpty(), "events without picks");
            if (origin.arrivals().isEmpty()) {
                continue;
            }
            losses.dropIf(!origin.id().equals(event.id()), "event IDs beside origin IDs");
            out.left("PUBLIC_ID", 0)
                    .left(origin.id().replaceAll("[\\p{Cntrl}>]", "_"), 0)
                    .endLine();
            for (EventArrival arrival : origin.arrivals()) {
                write(arrival, requireNonNull(labels.get(pickOf(arrival).sensor())), out, losses);
            }
            out.endLine();
        }
        out.flush();
    }

    private static void write(EventArrival arrival, String label, LineWriter out, Losses losses) throws IOException {
        Pick pick = pickOf(arrival);
        List<Amplitude> measured = arrival.pick().amplitudes();
        Pick.TimeUncertainty uncertainty = pick.uncertainty();
        LocalDateTime clock = LocalDateTime.ofInstant(pick.time(), ZoneOffset.UTC);
        out.left(label, 12)
                .left("?", 4)
                .left(Labels.word(pick.channel()), 4)
                .left(PickLetters.letter(arrival.pick().onset(), "?"), 1)
                .left(Labels.word(arrival.phase()), 6)
                .left(PickLetters.letter(pick.polarity(), "?"), 1)
                .left(MINUTE.format(clock), 0)
                .decimal(clock.getSecond() + clock.getNano() / 1e9, 4, 9)
                .left("GAU", 0)
                .decimal(uncertainty.widthS() / 2, 3, 8);
        Stream.of(
                        Amplitude.durationS(measured),
                        Amplitude.peak(measured).value(),
                        Amplitude.peak(measured).periodS())
                .forEach(value -> out.right(Numbers.format(requireNonNullElse(value, -1.0)), 8));
        out.right(arrival.used() ? "1" : "0", 2).endLine();
        losses.dropIf(!arrival.pick().ownId().isEmpty(), "pick IDs");
        losses.dropIf(pick.probability() != null, "the picker's probabilities");
        losses.dropIf(arrival.pick().onset() == EventPick.Onset.QUESTIONABLE, "questionable onsets");
        losses.changeIf(pick.weightCode() != null, "a weight code becomes the uncertainty that it stands for");
        losses.changeIf(
                uncertainty.lowerS() != null || uncertainty.upperS() != null,
                "a lower and an upper uncertainty become one");
        losses.changeIf(uncertainty.widthS() == 0, "an unknown uncertainty is 0");
    }
}
