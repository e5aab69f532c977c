package io.hypoloc.formats.internal.nordic;

import static io.hypoloc.formats.internal.event.FlatEvents.pickOf;

import io.hypoloc.formats.internal.event.WriteOptions;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventPick;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the title and the phase lines of each event of a file. */
final class PhaseWriter {
    private static final long LAST_HOUR = 47;

    private final PhaseLayout layout;
    private final PickRows picks;
    private final Conventions conventions;
    private final Losses losses;

    /** What tells the lines of an event apart. */
    private record Reading(SensorId sensor, String channel, Instant time, boolean isArrival) {
        static Reading of(Pick pick, boolean isArrival) {
            return new Reading(pick.sensor(), pick.channel(), pick.time(), isArrival);
        }
    }

    PhaseWriter(PhaseLayout layout, Map<SensorId, String> labels, WriteOptions options) {
        this.layout = layout;
        picks = new PickRows(layout, labels, options);
        conventions = options.conventions();
        losses = options.losses();
    }

    /** Times count from {@code day}. The other arguments are those of {@link HeaderWriter#lines}. */
    List<String> lines(Event event, Instant day, Instant originTime, @Nullable SFile stated, boolean isNew) {
        if (stated != null && stated.headerLines() == stated.size()) {
            return List.of();
        }
        boolean keepsLines = stated != null && stated.layout().equals(layout);
        List<PhaseRow> rows = stated != null && keepsLines ? statedRows(event, stated) : picks.of(event);
        boolean keepsTimes = stated != null
                && keepsLines
                && OriginLine.day(stated.line(0), conventions).equals(day);
        List<String> lines = new ArrayList<>();
        if (stated == null || !keepsLines || stated.type(stated.headerLines()) != LineType.TITLE) {
            lines.add(layout.title());
        }
        if (isNew || !keepsLines) {
            new FitColumns(layout, event).fill(rows);
        }
        for (PhaseRow row : rows) {
            Instant time = row.time();
            if (keepsTimes || time == null || putTime(row.line(), time, day, originTime)) {
                lines.add(row.line().toString());
            } else {
                losses.drop("picks that lie hours or days from their origin");
            }
        }
        if (stated != null && !keepsLines) {
            lines.addAll(leftOver(stated));
        }
        return lines;
    }

    /** The event's own lines, each with the pick that was read from it. */
    private List<PhaseRow> statedRows(Event event, SFile stated) {
        Map<Reading, Deque<EventArrival>> read = new HashMap<>();
        event.toLocate()
                .arrivals()
                .forEach(arrival -> read.computeIfAbsent(Reading.of(pickOf(arrival), true), key -> new ArrayDeque<>(2))
                        .add(arrival));
        for (EventPick measurement : event.measurements()) {
            EventArrival holder = EventArrival.of(measurement, "");
            read.computeIfAbsent(Reading.of(pickOf(holder), false), key -> new ArrayDeque<>(2))
                    .add(holder);
        }
        Instant day = OriginLine.day(stated.line(0), conventions);
        Instant originTime = OriginLine.time(stated.line(0), HeaderColumns.COARSE.seconds(), conventions);
        List<PhaseRow> rows = new ArrayList<>();
        for (int i = stated.headerLines(); i < stated.size(); i++) {
            LineBuilder text = new LineBuilder(stated.line(i));
            PhaseLine line = new PhaseLine(stated.line(i), layout);
            Instant time = stated.type(i) == LineType.PHASE ? line.timeIfReadable(day, originTime) : null;
            if (time == null) {
                rows.add(new PhaseRow(text, PhaseRow.NO_SENSOR, null, null, "", ""));
                continue;
            }
            boolean isArrival = line.isArrival();
            Deque<EventArrival> alike = read.get(new Reading(line.sensor(), line.channel(), time, isArrival));
            EventArrival found = alike == null || !(isArrival || line.hasMeasures()) ? null : alike.poll();
            rows.add(new PhaseRow(
                    text,
                    line.sensor(),
                    line.hasTime() ? time : null,
                    isArrival ? found : null,
                    found == null ? "" : found.pick().id(),
                    found == null || isArrival
                            ? ""
                            : found.pick().amplitudes().get(0).type()));
        }
        return rows;
    }

    /** From one layout to the other, the phase lines are made anew. This gives the comments among them, and counts the rest. */
    private List<String> leftOver(SFile stated) {
        List<String> comments = new ArrayList<>();
        for (int i = stated.headerLines(); i < stated.size(); i++) {
            if (stated.type(i) == LineType.PHASE) {
                PhaseLine line = new PhaseLine(stated.line(i), stated.layout());
                line.passedOver(unread -> losses.change(unread + " are left out of a line that changes its layout"));
                losses.changeIf(
                        !line.isArrival() && !line.hasMeasures() && !line.isBackAzimuth(),
                        Unread.EMPTY_READINGS + " are left out where the layout changes");
                losses.changeIf(line.isInterval(), "the picks of a station with the weight code 9 have code 4");
            } else if (stated.type(i) != LineType.TITLE) {
                comments.add(stated.line(i));
            }
        }
        return comments;
    }

    /** After midnight the hours go on from 24. Before it, which only a bad pick can be, the seconds are negative. */
    private boolean putTime(LineBuilder line, Instant exact, Instant day, Instant originTime) {
        Instant time = exact.plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS);
        long minutes = Math.max(0, Duration.between(day, time).toMinutes());
        double seconds = Durations.secondsBetween(day, time) - 60.0 * minutes;
        if (minutes / 60 > LAST_HOUR
                || seconds <= -100
                || Duration.between(time, originTime).toHours() >= 11) {
            return false;
        }
        PhaseLayout.Clock clock = layout.clock();
        if (!layout.isNordic2()) {
            line.clear(PhaseLayout.LONG_SECONDS);
        }
        line.text(clock.hour(), clock.hour().zeroPadded(minutes / 60))
                .text(clock.minute(), clock.minute().zeroPadded(minutes % 60));
        line.decimal(clock.seconds(), seconds, layout.isNordic2() ? 3 : 2, 3);
        losses.changeIf(!time.equals(exact), "a time is rounded to 0.001 s");
        return true;
    }
}
