package io.hypoloc.formats.internal.nordic;

import static io.hypoloc.formats.internal.nordic.HeaderColumns.COARSE;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Groups the lines of a file into events. Real files lack blank lines where they belong, and have them where they do not. */
final class EventSplitter {
    private final TextFile file;
    private final Log log;
    private final Consumer<List<TextFile.Line>> events;
    private final List<TextFile.Line> event = new ArrayList<>();
    private final boolean isCompact;
    private boolean hasOnlyOrigins = true;
    private boolean hasReachedPhases;
    private boolean followsBlank;

    private EventSplitter(TextFile file, Log log, Consumer<List<TextFile.Line>> events) {
        this.file = file;
        this.log = log;
        this.events = events;
        isCompact = isCompact(file);
    }

    /** An event's first line is of type 1, unless the file lacks that line. */
    static void split(TextFile file, Log log, Consumer<List<TextFile.Line>> events) {
        new EventSplitter(file, log, events).split();
    }

    /** It has no part of an event but lines of type 1, and nothing between them that would group them. */
    private static boolean isCompact(TextFile file) {
        boolean hasStarted = false;
        boolean hasEnded = false;
        for (TextFile.Line line : file.lines()) {
            LineType type = LineType.of(LineType.inColumns(line.text()));
            if (type == LineType.ORIGIN ? hasEnded : hasStarted && type != LineType.BLANK) {
                return false;
            }
            hasEnded |= hasStarted && type == LineType.BLANK;
            hasStarted |= type == LineType.ORIGIN;
        }
        return true;
    }

    private void split() {
        for (TextFile.Line saved : file.lines()) {
            TextFile.Line line = new TextFile.Line(saved.fileName(), saved.number(), LineType.inColumns(saved.text()));
            LineType type = LineType.of(line.text());
            if (type != LineType.BLANK) {
                add(line, type);
            }
            followsBlank = type == LineType.BLANK;
        }
        flush();
    }

    private void add(TextFile.Line line, LineType type) {
        String text = line.text();
        boolean isProse = type == LineType.OTHER || (type == LineType.PHASE && PhaseLayout.ofPhase(text) == null);
        if (isProse && (event.isEmpty() || (followsBlank && hasReachedPhases))) {
            log.warn(
                    "lines outside events",
                    line.place() + ": " + Text.quote(text.strip()) + " belongs to no event, and is ignored");
            return;
        }
        if (!event.isEmpty() && startsEvent(text, type)) {
            flush();
        } else if (!event.isEmpty() && followsBlank && type == LineType.PHASE) {
            log.warn(
                    "blank lines within events",
                    line.place() + ": no line of type 1 follows the blank line, so the event of line "
                            + event.get(0).number() + " goes on");
        }
        event.add(line);
        hasOnlyOrigins &= type == LineType.ORIGIN;
        hasReachedPhases |= type == LineType.TITLE || (type == LineType.PHASE && !isProse);
    }

    private boolean startsEvent(String text, LineType type) {
        if (type != LineType.ORIGIN) {
            return followsBlank && hasReachedPhases && type != LineType.PHASE;
        }
        if (followsBlank || hasReachedPhases) {
            return followsBlank || LineType.isDated(text);
        }
        // Where each line is an event, only one with further magnitudes goes on with it.
        return isCompact
                && !(COARSE.latitude().isBlank(text)
                        && text.regionMatches(
                                0, event.get(0).text(), 0, COARSE.seconds().last()));
    }

    private void flush() {
        int start = 0;
        // Lines above phases are one event's, whatever their times. Without phases they may be a catalogue.
        for (int i = 1; i < event.size() && !hasReachedPhases; i++) {
            String text = event.get(i).text();
            if (LineType.of(text) == LineType.ORIGIN
                    && isOtherEvent(event.get(start).text(), text)) {
                events.accept(List.copyOf(event.subList(start, i)));
                start = i;
            }
        }
        if (!event.isEmpty()) {
            events.accept(List.copyOf(event.subList(start, event.size())));
        }
        event.clear();
        hasOnlyOrigins = true;
        hasReachedPhases = false;
    }

    /** Not another agency's origin, nor further magnitudes, whose time may be nonsense. */
    private boolean isOtherEvent(String first, String next) {
        boolean isClose = OriginLine.areCloseInTime(first, next);
        if (COARSE.latitude().isBlank(next)) {
            return hasOnlyOrigins && !isClose;
        }
        return !isClose
                || (hasOnlyOrigins
                        && COARSE.agency().cut(first).equals(COARSE.agency().cut(next)));
    }
}
