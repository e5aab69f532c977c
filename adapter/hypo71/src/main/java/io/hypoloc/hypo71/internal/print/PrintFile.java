package io.hypoloc.hypo71.internal.print;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.card.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A print file of hypoloc's engine, of SeisComP's, or of the USGS program of 1985.
 *
 * @param stations the names in the echo of the station list, with their padding
 */
public record PrintFile(List<Printed> events, List<DeletedCard> deletedCards, Set<String> stations) {
    private static final String SUMMARY_HEADING = "  DATE    ORIGIN    LAT ";
    private static final String TABLE_HEADING = "  STN  DIST AZM AIN";
    private static final String STATIONS_HEADING = "    L     STN     LAT";
    private static final String AUXILIARY_HEADING = "       LAT       LON         Z";
    private static final String MESSAGE = " ***** ";
    private static final String INSUFFICIENT = MESSAGE + "INSUFFICIENT DATA";
    private static final int AUXILIARY_LINES = 14;

    private static final Field NORTH_SOUTH = new Field("hemisphere", 25, 25);
    private static final Field EAST_WEST = new Field("hemisphere", 35, 35);
    private static final Field FIT_CLASS = new Field("QS", 82, 82);
    private static final Field READINGS = new Field("NR", 93, 95);
    private static final Field TAG = new Field("tag", 135, 137);
    private static final Field LISTED_NAME = new Field("station", 10, 13);

    /** A phase card that the engine dropped. */
    public record DeletedCard(String card, boolean unknownStation) {}

    /** Whether a text is a print file, judged by the headings that every one has. */
    public static boolean isOne(String text) {
        return text.contains(STATIONS_HEADING) || text.contains(" NO DM GAP M ") || text.contains(INSUFFICIENT);
    }

    /** Reads a print file; {@code name} is for messages. */
    public static PrintFile parse(String name, String text) {
        return read(name, text.lines().iterator(), file -> {});
    }

    /** Reads a print file of any size. Each part has the latest event or deleted card, and all stations so far. */
    public static void scan(String name, Iterator<String> lines, Consumer<PrintFile> parts) {
        read(name, lines, file -> {
            parts.accept(file);
            file.events.clear();
            file.deletedCards.clear();
        });
    }

    private static PrintFile read(String name, Iterator<String> text, Consumer<PrintFile> afterEach) {
        PrintFile file = new PrintFile(new ArrayList<>(), new ArrayList<>(), new HashSet<>());
        Lines lines = new Lines(text);
        try {
            while (lines.hasNext()) {
                String line = lines.next();
                if (line.startsWith(SUMMARY_HEADING) && line.contains(" NO DM ")) {
                    file.readSolution(line, lines);
                } else if (line.contains(" NO DM GAP M ")) {
                    throw new IllegalArgumentException(
                            "a solution's heading is not in its columns; was the file reformatted?");
                } else if (line.startsWith(MESSAGE)) {
                    file.readMessage(line, lines);
                } else if (line.startsWith(STATIONS_HEADING)) {
                    while (!lines.peek().isBlank()) {
                        file.stations.add(LISTED_NAME.raw(lines.next()));
                    }
                } else if (line.startsWith(AUXILIARY_HEADING)) {
                    skipAuxiliaryPoints(lines);
                }
                afterEach.accept(file);
            }
        } catch (IllegalArgumentException e) {
            throw new InputException(name + ":" + lines.number() + ": " + e.getMessage(), e);
        }
        return file;
    }

    private void readSolution(String heading, Lines lines) {
        lines.skipBlank();
        String line = lines.next();
        int number = lines.number();
        Summary summary = Summary.printed(
                line,
                NORTH_SOUTH.cut(heading).equals("S"),
                EAST_WEST.cut(heading).equals("W"));
        Double readings = READINGS.read(line);
        String tag = TAG.cut(line);
        List<StationLine> table = new ArrayList<>();
        lines.skipBlank();
        if (lines.peek().startsWith(TABLE_HEADING)) {
            lines.next();
            while (StationLine.isOne(lines.peek()) && !lines.peek().startsWith(SUMMARY_HEADING)) {
                StationLine row = StationLine.parse(lines.next());
                tag = tag.isEmpty() ? row.remark() : tag;
                table.add(row);
            }
        }
        events.add(new Printed.Solved(number, summary, FIT_CLASS.cut(line), readings, tag, table, line));
    }

    /** The classic program follows "insufficient data" with a false solution line. It has no heading, so it is never read. */
    private void readMessage(String line, Lines lines) {
        int verdict = line.lastIndexOf(MESSAGE);
        if (line.startsWith(INSUFFICIENT)) {
            events.add(new Printed.Insufficient(lines.number(), lines.peek()));
        } else if (verdict > 0 && line.startsWith("DELETED: ", verdict + MESSAGE.length())) {
            deletedCards.add(new DeletedCard(
                    line.substring(MESSAGE.length(), Math.max(verdict, MESSAGE.length()))
                            .stripTrailing(),
                    line.stripTrailing().endsWith("NOT ON STATION LIST")));
        } else if (verdict > 0 && line.startsWith("EVENT SKIPPED: ", verdict + MESSAGE.length())) {
            events.add(new Printed.Skipped(
                    lines.number(),
                    line.substring(line.lastIndexOf(": ") + 2).strip().toLowerCase(Locale.ROOT)));
        }
    }

    /** An "insufficient data" block in place of an auxiliary point is no failure of the event. */
    private static void skipAuxiliaryPoints(Lines lines) {
        for (int i = 0; i < AUXILIARY_LINES && lines.hasNext() && !lines.peek().startsWith(SUMMARY_HEADING); i++) {
            if (lines.next().startsWith(INSUFFICIENT)) {
                return;
            }
        }
    }
}
