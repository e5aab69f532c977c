package io.hypoloc.formats.internal.cards;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.card.Cards.Instruction;
import io.hypoloc.model.internal.card.Cards.Reading;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the events of Hypo71 cards, alone or in a deck. Each ends at a card whose first four columns are blank. */
final class CardEvents {
    private static final Field AGAIN = new Field("mark", 5, 8);
    private static final Field GAP = new Field("text", 9, 17);
    private static final Field KNST = new Field("KNST", 18, 18);
    private static final Field INST = new Field("INST", 19, 19);
    private static final Set<String> SEPARATORS = Set.of("###", "$$$", "***");
    private static final int FIXED_SOLUTION = 9;

    private final Iterator<TextFile.Line> lines;
    private final @Nullable DeckSetup deck;

    private final PlainCatalog catalog;
    private final Log log;
    private final List<TextFile.Line> cards = new ArrayList<>();
    private boolean started;

    /** {@code deck} has read the lines before the first event; it is null for phase cards alone. */
    CardEvents(Iterator<TextFile.Line> lines, @Nullable DeckSetup deck, PlainCatalog catalog) {
        this.lines = lines;
        this.deck = deck;
        this.catalog = catalog;
        log = catalog.log();
    }

    void read() {
        while (lines.hasNext()) {
            TextFile.Line line = lines.next();
            String text = line.text();
            String start = Reading.STATION.cut(text);
            if (text.strip().matches("[01569][019]")) {
                // An editor may have taken the blanks from the start of an instruction card.
                end(new TextFile.Line(
                        line.fileName(), line.number(), text.length() > 17 ? text : " ".repeat(17) + text.strip()));
            } else if (start.isEmpty() && text.strip().length() > 20 && !GAP.isBlank(text)) {
                cards.add(line);
            } else if (start.isEmpty()) {
                end(line);
            } else if (start.equals("$")) {
                catalog.unread().dropIf(!cards.isEmpty(), "events that a $ card abandons");
                cards.clear();
            } else if (deck != null && SEPARATORS.contains(start)) {
                addEvent(true, null);
                deck.readAfter(start);
            } else if (text.startsWith("#") || Reading.REMARK.cut(text).equals("CAL")) {
                catalog.unread().drop("comments and calibration cards");
            } else if (!started && !PhaseCard.recognises(text) && !text.matches(".*\\d{6}.*")) {
                log.warn(
                        "lines above the first event",
                        line.place() + ": " + Text.quote(text.strip()) + " is no phase card, and is ignored");
            } else {
                started = true;
                cards.add(line);
            }
        }
        addEvent(true, null);
    }

    private void end(TextFile.Line instruction) {
        String card = instruction.text();
        try {
            // In a deck an empty card means "no S", as the engine takes it. Elsewhere it only separates events.
            int code = deck != null
                    ? Instruction.CODE.wholeValue(card)
                    : KNST.isBlank(card)
                            ? 10 + INST.wholeValue(card)
                            : 10 * KNST.wholeValue(card) + INST.wholeValue(card);
            if (deck != null && !KNST.isBlank(card) && INST.isBlank(card)) {
                log.warn(
                        "instruction cards",
                        instruction.place()
                                + ": the digit in column 18 counts as INST, since column 19 is blank; fill both");
            }
            addEvent(code / 10 == 1 || code / 10 == 6, origin(instruction, code % 10 == 1));
            skipFollowers(instruction, code % 10);
        } catch (IllegalArgumentException e) {
            PlainCatalog.Draft event = addEvent(true, null);
            if (event != null) {
                event.spoil(instruction.place() + ": the instruction card is unreadable: " + e.getMessage());
            }
        }
    }

    private @Nullable EventOrigin origin(TextFile.Line instruction, boolean fixed) {
        Double depthKm =
                Instruction.DEPTH.isBlank(instruction.text()) ? null : Instruction.DEPTH.value(instruction.text());
        if (fixed) {
            Double fixedKm = depthKm != null || deck == null ? depthKm : Double.valueOf(deck.trialDepthKm());
            return EventOrigin.of(new Position(null, null, null, fixedKm), true, OriginErrors.NONE, null);
        }
        if (depthKm != null && !cards.isEmpty()) {
            log.warn(
                    "trial depths on instruction cards",
                    instruction.fileName() + ": an event's own trial depth is not used; ZTR gives those of all events");
        }
        return null;
    }

    /** A fixed solution and a run-again card each have a card of their own. */
    private void skipFollowers(TextFile.Line instruction, int firstInst) {
        String card = instruction.text();
        for (int inst = firstInst;
                lines.hasNext() && (inst == FIXED_SOLUTION || AGAIN.cut(card).equals("**"));
                inst = INST.wholeValue(card)) {
            log.warn(
                    "instruction cards",
                    instruction.place()
                            + ": a fixed solution or a run-again card is not followed here; hypoloc deck follows them");
            if (inst == FIXED_SOLUTION) {
                lines.next();
            }
            card = AGAIN.cut(card).equals("**") && lines.hasNext()
                    ? lines.next().text()
                    : "";
        }
    }

    private PlainCatalog.@Nullable Draft addEvent(boolean usesS, @Nullable EventOrigin origin) {
        if (cards.isEmpty()) {
            return null;
        }
        PlainCatalog.Draft event = catalog.start("", cards.get(0).place());
        if (origin != null) {
            event.origin(origin, null);
        }
        for (TextFile.Line line : cards) {
            try {
                picks(line, usesS).forEach(event::add);
            } catch (IllegalArgumentException e) {
                event.addUnreadable(line.place(), e);
            }
        }
        cards.clear();
        return event;
    }

    private List<EventPick> picks(TextFile.Line line, boolean usesS) {
        String text = line.text();
        if (Reading.STATION.isBlank(text)) {
            throw Reading.STATION.refusal(text, "its name; is the card indented?");
        }
        StationCard station = deck == null ? null : deck.station(Reading.STATION.cut(text));
        PhaseCard card = new PhaseCard(text, catalog.conventions(), station == null ? 0 : station.clockCorrectionS());
        boolean used = station == null || !station.muted();
        if (deck == null) {
            card.requireOwnLayout();
        }
        List<EventPick> picks = card.picks(used, used && usesS);
        String departure = card.departure();
        if (departure != null) {
            log.warn("cards that bend the columns", line.place() + ": " + departure);
        }
        if (used && !usesS && card.hasWeightedS()) {
            log.warn(
                    "S picks switched off",
                    line.fileName() + ": S picks are not used where the instruction card has no 1 in column 18");
        }
        if (card.isInterval()) {
            log.warn(
                    "S-P cards",
                    line.place()
                            + ": the P code says that only S-P is known, so neither time is used; hypoloc deck uses the interval");
        }
        catalog.unread()
                .dropIf(
                        !Reading.REMARK.isBlank(text)
                                || !PhaseCard.CALIBRATIONS.isBlank(text)
                                || text.stripTrailing().length() > 75,
                        "remarks and calibrations");
        catalog.unread()
                .changeIf(PhaseCard.CORRECTION.value(text) != 0, "a card's time correction is added to its times");
        return picks;
    }
}
