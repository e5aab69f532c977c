package io.hypoloc.formats.internal.nonlinloc;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.PlainEvent;
import io.hypoloc.formats.internal.event.PlainOrigin;
import io.hypoloc.formats.internal.event.Reading;
import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.LineWriter;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes NLLOC_OBS. */
public final class NllocWriter {
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("uuuuMMdd HHmm", Locale.ROOT);

    private NllocWriter() {}

    public static void write(PlainCatalog catalog, OutputStream stream, Losses losses) throws IOException {
        LineWriter out = new LineWriter(stream);
        for (PlainEvent event : catalog.events()) {
            losses.dropIf(!event.origin().equals(PlainOrigin.NONE), "origins and magnitudes");
            losses.dropIf(event.readings().isEmpty(), "events without picks");
            if (event.readings().isEmpty()) {
                continue;
            }
            losses.dropIf(!event.id().equals(event.eventId()), "event IDs beside origin IDs");
            out.left("PUBLIC_ID", 0)
                    .left(event.id().replaceAll("[\\p{Cntrl}>]", "_"), 0)
                    .endLine();
            for (Reading reading : event.readings()) {
                write(reading, out, losses);
            }
            out.endLine();
        }
        out.flush();
    }

    private static void write(Reading reading, LineWriter out, Losses losses) throws IOException {
        Pick pick = reading.pick();
        Reading.Notes notes = reading.notes();
        Pick.TimeUncertainty uncertainty = pick.uncertainty();
        LocalDateTime clock = LocalDateTime.ofInstant(pick.time(), ZoneOffset.UTC);
        out.left(Labels.full(pick.sensor()), 12)
                .left("?", 4)
                .left(Labels.word(pick.channel()), 4)
                .left(notes.onsetLetter("?"), 1)
                .left(Labels.word(reading.phase()), 6)
                .left(reading.motionLetter("?"), 1)
                .left(MINUTE.format(clock), 0)
                .decimal(clock.getSecond() + clock.getNano() / 1e9, 4, 9)
                .left("GAU", 0)
                .decimal(uncertainty.widthS() / 2, 3, 8);
        Stream.of(notes.durationS(), notes.amplitude(), notes.periodS())
                .forEach(value -> out.right(Numbers.format(requireNonNullElse(value, -1.0)), 8));
        out.right(reading.used() ? "1" : "0", 2).endLine();
        losses.dropIf(!reading.id().isEmpty(), "pick IDs");
        losses.dropIf(notes.onset().equals("questionable"), "questionable onsets");
        losses.changeIf(pick.weightCode() != null, "a weight code becomes the uncertainty that it stands for");
        losses.changeIf(
                uncertainty.lowerS() != null || uncertainty.upperS() != null,
                "a lower and an upper uncertainty become one");
        losses.changeIf(uncertainty.widthS() == 0, "an unknown uncertainty is 0");
    }
}
