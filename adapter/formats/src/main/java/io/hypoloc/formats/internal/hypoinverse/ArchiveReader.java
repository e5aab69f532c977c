package io.hypoloc.formats.internal.hypoinverse;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a Y2000 archive. An event waits for its terminator, which may hold its ID. */
final class ArchiveReader {
    private final PlainCatalog catalog;
    private final List<TextFile.Line> channels = new ArrayList<>();
    private TextFile.@Nullable Line header;
    private boolean started;

    /** An empty line is a terminator, unless further channels follow it. */
    private boolean afterEmptyLine;

    ArchiveReader(PlainCatalog catalog) {
        this.catalog = catalog;
    }

    void read(TextFile.Line line) {
        String text = line.text();
        if (text.isBlank()) {
            afterEmptyLine = true;
            return;
        }
        if (text.startsWith("$")) {
            catalog.unread().dropIf(!text.strip().equals("$"), "shadow lines");
            return;
        }
        if (ArchiveHeader.isOld(text)) {
            throw new InputException(
                    line.place()
                            + ": found HYPOINVERSE's older archive, with two-digit years; expected the Y2000 archive, with four");
        } else if (ArchiveHeader.isOne(text)) {
            startEvent(line);
        } else if (!started && !ChannelLine.isOne(text)) {
            catalog.log()
                    .warn(
                            "lines above the first event",
                            line.place() + ": " + Text.quote(text.strip())
                                    + " comes before the first event, and is ignored");
        } else if (ArchiveHeader.isTerminator(text)) {
            finishEvent(line);
        } else if (header == null || (afterEmptyLine && !ChannelLine.isOne(text)) || looksLikeHeader(text)) {
            // The event of a damaged header must not join the one before.
            startEvent(line);
        } else {
            channels.add(line);
        }
        afterEmptyLine = false;
    }

    private static boolean looksLikeHeader(String text) {
        return Character.isDigit(text.charAt(0))
                && text.chars().limit(16).filter(Character::isDigit).count() >= 12;
    }

    private void startEvent(TextFile.Line line) {
        finishEvent(null);
        header = line;
        started = true;
    }

    void finishEvent(TextFile.@Nullable Line terminator) {
        TextFile.Line first = header;
        if (first == null) {
            return;
        }
        ArchiveHeader stated = new ArchiveHeader(first.text(), terminator == null ? "" : terminator.text());
        PlainCatalog.Draft event = catalog.start(stated.id(), first.place());
        try {
            if (ChannelLine.isOne(first.text())) {
                throw new IllegalArgumentException("found a channel line; expected a header before it");
            }
            Instant time = stated.time();
            addOrigin(stated, first, event);
            channels.forEach(line -> addChannel(line, time, event));
        } catch (IllegalArgumentException e) {
            event.spoil(first.place() + ": the event's header or terminator is unreadable: " + e.getMessage());
        }
        header = null;
        channels.clear();
    }

    private void addOrigin(ArchiveHeader stated, TextFile.Line line, PlainCatalog.Draft event) {
        EventOrigin origin = stated.origin(catalog.isForLocating(), catalog.unread());
        Double magnitude = stated.magnitude();
        event.origin(origin, null);
        if (magnitude != null) {
            event.magnitude(stated.magnitudeType(), magnitude);
        }
        if (stated.ordersEpicentre() && catalog.isForLocating()) {
            catalog.log()
                    .warn(
                            "fixed epicentres",
                            line.place()
                                    + ": the terminator fixes the hypocentre, but only its depth is kept; --locator FixedHypocenter keeps all of it");
        }
        catalog.unread()
                .changeIf(
                        origin.position().depthKm() != null && !stated.countsDepthFromSeaLevel(),
                        "an archive's depth still counts from the surface of its model, not from sea level");
    }

    private void addChannel(TextFile.Line line, Instant originTime, PlainCatalog.Draft event) {
        try {
            ChannelLine channel = new ChannelLine(line.text(), catalog.conventions());
            List<EventArrival> arrivals = channel.arrivals();
            arrivals.forEach(event::add);
            if (arrivals.isEmpty()) {
                event.addMeasurement(channel.measurement(originTime));
            }
            if (channel.hasTimeWithoutRemark()) {
                catalog.log()
                        .warn(
                                "times without a remark",
                                line.place() + ": a time has no remark, such as IP or ES, and so is no pick");
            }
            catalog.unread().changeIf(channel.isPeakToPeak(), "an amplitude from peak to peak is halved");
        } catch (IllegalArgumentException e) {
            event.addUnreadable(line.place(), e);
        }
    }
}
