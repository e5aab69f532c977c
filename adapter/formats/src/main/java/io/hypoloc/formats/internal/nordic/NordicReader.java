package io.hypoloc.formats.internal.nordic;

import static io.hypoloc.formats.internal.nordic.HeaderColumns.COARSE;
import static io.hypoloc.formats.internal.nordic.HeaderColumns.FINE;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.OriginComments;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Adds one event to a catalogue. A bad value costs itself, a bad phase line its pick, and a bad date the event. */
final class NordicReader {
    private final List<TextFile.Line> lines;
    private final SFile file;
    private final PlainCatalog catalog;
    private final Conventions conventions;

    NordicReader(List<TextFile.Line> lines, PlainCatalog catalog) {
        this.lines = lines;
        file = new SFile(lines.stream().map(TextFile.Line::text).toList());
        this.catalog = catalog;
        conventions = catalog.conventions();
    }

    void read() {
        Instant day;
        Instant time;
        try {
            if (file.type(0) != LineType.ORIGIN) {
                throw new IllegalArgumentException("found "
                        + Text.quote(file.line(0).strip()) + "; expected a line of type 1, which has the event's date");
            }
            day = OriginLine.day(file.line(0), conventions);
            time = OriginLine.time(file.line(0), COARSE.seconds(), conventions);
        } catch (IllegalArgumentException e) {
            refuse(place(0) + ": " + e.getMessage());
            return;
        }
        PlainCatalog.Draft event = start().origin(origin(time), null);
        readHeader(event);
        readPhases(event, day, time);
    }

    private PlainCatalog.Draft start() {
        return catalog.start(file.id(), place(0))
                .sourceLines(lines.stream().map(TextFile.Line::text).toList());
    }

    private void refuse(String reason) {
        if (file.headerLines() < file.size()) {
            start().spoil(reason);
        } else {
            catalog.unread().drop("unreadable events");
            catalog.log().warn("unreadable lines", reason + "; the event is left out");
        }
    }

    private String place(int index) {
        return lines.get(index).place();
    }

    private void passOver(Unread what) {
        catalog.unread().drop(what.toString());
    }

    private void doubt(int index, IllegalArgumentException cause) {
        catalog.log().warn("unreadable values", place(index) + ": " + cause.getMessage() + "; it is left out");
    }

    /** What a line states, or {@code otherwise} if the event lacks that line or it is unreadable. */
    private <T> T stated(int index, Function<String, T> reader, T otherwise) {
        try {
            return index < 0 ? otherwise : reader.apply(file.line(index));
        } catch (IllegalArgumentException e) {
            doubt(index, e);
            return otherwise;
        }
    }

    private @Nullable Double number(int index, Field field) {
        return stated(index, line -> Optional.ofNullable(field.read(line)), Optional.<Double>empty())
                .orElse(null);
    }

    private EventOrigin origin(Instant time) {
        Position timed = new Position(time, null, null, null);
        Position coarse = stated(0, line -> OriginLine.position(line, COARSE, timed, conventions), timed);
        Position at = stated(file.fineOrigin(), line -> OriginLine.position(line, FINE, coarse, conventions), coarse);
        Double rmsS = OriginLine.orElse(number(file.fineOrigin(), FINE.rms()), number(0, COARSE.rms()));
        EventOrigin origin = origin(0, at, rmsS, file.errors());
        if (at.isPlaced() || file.headerLines() == file.size()) {
            String doubts = file.doubts();
            return doubts.isEmpty() ? origin : origin.withComments(List.of(OriginComments.ofDoubts(doubts)));
        }
        // Until it is located, an event has the start of its waveforms as its time, which is nothing to start a locator
        // from.
        Double depthKm = origin.fixed().contains(Origin.Fixed.DEPTH) ? at.depthKm() : null;
        return EventOrigin.of(new Position(null, null, null, depthKm), depthKm != null, OriginErrors.NONE, null);
    }

    private EventOrigin origin(int index, Position at, @Nullable Double rmsS, int errors) {
        Double gapDeg = number(errors, HeaderColumns.GAP);
        int stations =
                requireNonNullElse(number(index, HeaderColumns.STATIONS), 0.0).intValue();
        // Without a location, the RMS is a placeholder.
        boolean hasQuality = at.isPlaced() && (rmsS != null || gapDeg != null);
        return new EventOrigin(
                "",
                "",
                at,
                stated(errors, OriginLine::errors, OriginErrors.NONE),
                OriginLine.fixed(file.line(index), at),
                null,
                hasQuality ? new Origin.Quality(rmsS, gapDeg, null, null, 0, Math.max(0, stations), 0, null) : null,
                Origin.Remarks.NONE,
                null,
                List.of());
    }

    private void readHeader(PlainCatalog.Draft event) {
        for (int i = 0; i < file.headerLines(); i++) {
            String line = file.line(i);
            if (file.holdsOwnMagnitudes(i)) {
                readMagnitudes(event, i);
            } else if (file.isFurtherOrigin(i)) {
                readOtherOrigin(event, i);
            } else if (i == file.errors()) {
                if (!HeaderColumns.COVARIANCE_XZ.isBlank(line)) {
                    passOver(Unread.COVARIANCES);
                }
            } else if (i != file.fineOrigin()
                    && file.type(i) != LineType.ID
                    && !line.startsWith(HeaderColumns.OWN_ID)
                    && !line.startsWith(HeaderColumns.DOUBT)) {
                passOver(Unread.OTHER_LINES);
            }
        }
        if (!HeaderColumns.KIND.isBlank(file.line(0))) {
            passOver(Unread.KINDS);
        }
        if (!file.agency().isEmpty()) {
            passOver(Unread.AGENCIES);
        }
    }

    private void readMagnitudes(PlainCatalog.Draft origin, int index) {
        stated(index, MagnitudeSlot::of, List.<MagnitudeSlot>of())
                .forEach(slot -> origin.magnitude(slot.type(), slot.value()));
    }

    private void readOtherOrigin(PlainCatalog.Draft event, int index) {
        Position at = stated(
                index, line -> OriginLine.position(line, COARSE, Position.UNKNOWN, conventions), Position.UNKNOWN);
        if (!OriginLine.areCloseInTime(file.line(0), file.line(index))) {
            catalog.log()
                    .warn(
                            "origins far apart",
                            place(index)
                                    + ": this origin lies minutes or more from the event's first, which dates the picks; if it starts another event, put a blank line above it");
        }
        if (at.isPlaced()) {
            readMagnitudes(event.addOtherOrigin("", origin(index, at, number(index, COARSE.rms()), -1)), index);
        }
    }

    private void readPhases(PlainCatalog.Draft event, Instant day, Instant originTime) {
        Map<Integer, PhaseLine> phases = new LinkedHashMap<>();
        for (int i = file.headerLines(); i < file.size(); i++) {
            if (file.type(i) == LineType.PHASE) {
                phases.put(i, new PhaseLine(file.line(i), file.layout()));
            } else if (file.type(i) != LineType.TITLE) {
                passOverAmongPhases(i);
            }
        }
        Set<String> untimed = new HashSet<>();
        phases.forEach((index, line) -> {
            if (line.isInterval() && untimed.add(line.station())) {
                catalog.log()
                        .warn(
                                "stations with a wrong clock",
                                place(index) + ": the weight code 9 says that the clock of " + line.station()
                                        + " is wrong, so none of its times in this event is used");
            }
        });
        phases.forEach((index, line) -> {
            try {
                readPhase(event, index, line, line.time(day, originTime), untimed.contains(line.station()));
            } catch (IllegalArgumentException e) {
                if (line.isArrival() || !line.isNamed()) {
                    event.addUnreadable(place(index), e);
                } else {
                    doubt(index, e);
                }
            }
        });
    }

    /** Analysts switch a phase off by making its line a comment. Any other type is more likely a line that has slipped. */
    private void passOverAmongPhases(int index) {
        passOver(Unread.OTHER_LINES);
        String line = file.line(index);
        String type = LineType.COLUMN.cut(line);
        if (!line.startsWith("#")
                && (line.startsWith("  ") || !List.of("3", "6", "I").contains(type))) {
            catalog.log()
                    .warn(
                            "unreadable lines",
                            place(index) + ": column 80 has " + Text.quote(type)
                                    + ", so this is not read as a phase line; those have a blank or 4 there");
        }
    }

    private void readPhase(PlainCatalog.Draft event, int index, PhaseLine line, Instant time, boolean hasWrongClock) {
        EventPick pick = line.pick(time, conventions, cause -> doubt(index, cause));
        line.passedOver(this::passOver);
        if (line.isArrival()) {
            if (!"012349".contains(line.code())) {
                catalog.log()
                        .warn(
                                "unknown weight codes",
                                place(index) + ": the weight code is " + Text.quote(line.code())
                                        + ", so the pick is not used; expected a blank, 0 to 4, or 9");
            }
            EventArrival arrival = EventArrival.of(pick, pick.phaseHint());
            EventArrival.Fit fit = line.fit(cause -> doubt(index, cause));
            arrival = fit == null ? arrival : arrival.withFit(fit);
            if (hasWrongClock) {
                arrival = arrival.unusedBecause("the weight code 9 says that the station's clock is wrong");
            } else if (pick.rejected()) {
                arrival = arrival.unusedBecause("its weight code is 4 or more");
            }
            event.add(arrival);
        } else if (!pick.amplitudes().isEmpty()) {
            event.addMeasurement(pick);
        } else if (!line.isBackAzimuth()) {
            passOver(Unread.EMPTY_READINGS);
        }
    }
}
