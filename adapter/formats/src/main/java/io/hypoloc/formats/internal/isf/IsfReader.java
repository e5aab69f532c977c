package io.hypoloc.formats.internal.isf;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the bulletins of a file, their events, and the block that each line belongs to. */
final class IsfReader {
    private static final Pattern DATA_TYPE = Pattern.compile("(?i)\\s*DATA_TYPE\\s+(?:BULLETIN|EVENT)\\b\\s*(\\S*).*");
    private static final Pattern KNOWN_LAYOUT = Pattern.compile("(?i)((IMS|ISF)1\\.0(:short)?)?");
    private static final Pattern EVENT = Pattern.compile("(?i)\\s*Event(?:\\s+(\\S+)\\s*(.*))?");
    private static final Pattern ARRIVALS_OF = Pattern.compile("(?i)\\(#OrigID\\s+([^\\s)]+).*");

    private final PlainCatalog catalog;
    private @Nullable IsfEvent event;
    private Block block = Block.UNKNOWN;
    private boolean afterEmptyLine;
    private boolean inBulletin;
    private boolean awaitsStop;

    /** The last line outside a bulletin that may start an event. Only an origin's title after it shows that it does. */
    private TextFile.@Nullable Line possibleStart;

    private enum Block {
        ORIGINS,
        MAGNITUDES,
        ARRIVALS,
        UNKNOWN
    }

    IsfReader(PlainCatalog catalog) {
        this.catalog = catalog;
    }

    static boolean opensBulletin(String line) {
        return DATA_TYPE.matcher(line).matches();
    }

    void read(TextFile.Line line) {
        String text = line.text();
        String bare = text.strip();
        if (bare.isEmpty()) {
            afterEmptyLine = true;
            return;
        }
        if (bare.regionMatches(true, 0, "DATA_TYPE", 0, "DATA_TYPE".length()) || bare.equalsIgnoreCase("STOP")) {
            switchSection(line);
        } else if (!inBulletin) {
            readOutside(line);
        } else if (EVENT.matcher(text).matches() && !ArrivalLine.hasTime(text)) {
            startEvent(line);
        } else if (event != null) {
            readInEvent(line, event);
        } else if (OriginLine.isTitle(text)) {
            readInEvent(line, startEvent(new TextFile.Line(line.fileName(), line.number(), "Event")));
        }
        afterEmptyLine = false;
    }

    /** Joined files have further bulletins after a STOP, and a message may have other kinds of data. */
    private void switchSection(TextFile.Line line) {
        finishEvent();
        Matcher type = DATA_TYPE.matcher(line.text());
        inBulletin = type.matches();
        awaitsStop = inBulletin;
        if (inBulletin && !KNOWN_LAYOUT.matcher(type.group(1)).matches()) {
            throw new InputException(line.place() + ": found a bulletin in the layout " + Text.quote(type.group(1))
                    + "; expected IMS1.0:short, which the ISC calls ISF 1");
        }
    }

    private void readOutside(TextFile.Line line) {
        TextFile.Line start = possibleStart;
        possibleStart = EVENT.matcher(line.text()).matches() ? line : null;
        if (OriginLine.isTitle(line.text())) {
            inBulletin = true;
            if (start != null) {
                startEvent(start);
            }
            read(line);
        }
    }

    private IsfEvent startEvent(TextFile.Line line) {
        finishEvent();
        Words words = new Words(line.text());
        catalog.unread().dropIf(words.size() > 2, "names of regions");
        block = Block.UNKNOWN;
        event = new IsfEvent(words.get(1), line.place(), catalog);
        return event;
    }

    private void readInEvent(TextFile.Line line, IsfEvent open) {
        String text = line.text();
        if (text.strip().startsWith("(")) {
            readComment(text.strip(), open);
        } else if (OriginLine.isTitle(text)) {
            // Without its Event line, an event must not join the one before.
            if (open.hasOrigins()) {
                startEvent(new TextFile.Line(line.fileName(), line.number(), "Event"));
            }
            block = Block.ORIGINS;
        } else if (text.regionMatches(true, 0, "Magnitude ", 0, "Magnitude ".length())) {
            block = Block.MAGNITUDES;
        } else if (ArrivalLine.isTitle(text)) {
            block = Block.ARRIVALS;
            open.arrivalsBelongTo("");
        } else {
            block = afterEmptyLine || block == Block.UNKNOWN ? blockByShape(text) : block;
            switch (block) {
                case ORIGINS -> open.addOrigin(line);
                case MAGNITUDES -> open.addMagnitude(line);
                case ARRIVALS -> open.addArrival(line);
                default -> catalog.unread().drop("lines of references and other blocks");
            }
        }
    }

    /** An empty line ends a block, but a stray one must not cost the lines after it. */
    private Block blockByShape(String text) {
        if (OriginLine.isOne(text)) {
            return Block.ORIGINS;
        } else if (ArrivalLine.isOne(text)) {
            return Block.ARRIVALS;
        }
        return block == Block.MAGNITUDES && IsfEvent.isMagnitude(text) ? block : Block.UNKNOWN;
    }

    private void readComment(String comment, IsfEvent open) {
        Matcher owner = ARRIVALS_OF.matcher(comment);
        if (block == Block.ORIGINS && comment.toUpperCase(Locale.ROOT).startsWith("(#PRIME")) {
            open.preferLastOrigin();
        } else if (block == Block.ARRIVALS && owner.matches()) {
            open.arrivalsBelongTo(owner.group(1));
        } else {
            catalog.unread().drop("comment lines");
        }
    }

    private void finishEvent() {
        if (event != null) {
            event.finish();
            event = null;
        }
    }

    void finish(String fileName) {
        finishEvent();
        if (awaitsStop) {
            catalog.log()
                    .warn(
                            "files that end early",
                            fileName + ": the bulletin ends without its STOP line, so it may have been cut short");
        }
    }
}
