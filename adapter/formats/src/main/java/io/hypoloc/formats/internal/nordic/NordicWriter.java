package io.hypoloc.formats.internal.nordic;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.event.FlatEvents;
import io.hypoloc.formats.internal.event.WriteOptions;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.station.StationLabels;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes events as Nordic or Nordic2. One that was read from Nordic keeps its own lines, in which only what has changed is
 * replaced.
 */
final class NordicWriter {
    private static final Instant EARLIEST = Instant.parse("1000-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-31T00:00:00Z");

    private NordicWriter() {}

    static void write(FlatEvents events, PhaseLayout layout, OutputStream stream, WriteOptions options)
            throws IOException {
        Losses losses = options.losses();
        Stream.of(Unread.values()).forEach(carried -> losses.forgetUnread(carried.toString()));
        HeaderWriter headers = new HeaderWriter(losses);
        PhaseWriter phases = new PhaseWriter(
                layout, events.labels(layout.isNordic2() ? StationLabels.NORDIC2 : StationLabels.NORDIC), options);
        // SEISAN counts bytes as columns.
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, ISO_8859_1), 1 << 15);
        for (Event event : events) {
            for (String line : lines(event, headers, phases, options)) {
                out.write(new LineBuilder(line) + "\n");
            }
        }
        out.flush();
    }

    private static List<String> lines(Event event, HeaderWriter headers, PhaseWriter phases, WriteOptions options) {
        EventOrigin origin = event.toLocate();
        List<String> source = event.sourceLines();
        SFile stated = source.isEmpty() ? null : new SFile(source);
        Instant time = time(event, origin);
        List<String> lines = new ArrayList<>();
        if (time == null) {
            // An S-file whose date is unreadable has neither.
            lines.addAll(source);
            options.losses().dropIf(source.isEmpty(), "events with neither an origin nor a pick");
        } else {
            // Only a locator's origin names its method.
            boolean isNew = stated == null || origin.method() != null;
            lines.addAll(headers.lines(event, time, stated, isNew));
            lines.addAll(phases.lines(event, OriginLine.day(lines.get(0), options.conventions()), time, stated, isNew));
        }
        if (!lines.isEmpty()) {
            lines.add("");
        }
        return lines;
    }

    /** The origin's, or else the first pick's; to the millisecond. Null if there is none in the years that have four digits. */
    private static @Nullable Instant time(Event event, EventOrigin origin) {
        return Optional.ofNullable(origin.position().time())
                .or(() -> event.picks().stream()
                        .map(pick -> requireNonNull(pick.pick()).time())
                        .min(Comparator.naturalOrder()))
                .map(time -> time.plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS))
                .filter(time -> !time.isBefore(EARLIEST) && time.isBefore(LATEST))
                .orElse(null);
    }
}
