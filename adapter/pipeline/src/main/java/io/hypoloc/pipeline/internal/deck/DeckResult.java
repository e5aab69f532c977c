package io.hypoloc.pipeline.internal.deck;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.hypoloc.formats.internal.csv.CsvTable;
import io.hypoloc.hypo71.internal.engine.ClassicFiles;
import io.hypoloc.hypo71.internal.engine.Engine;
import io.hypoloc.hypo71.internal.print.CardDates;
import io.hypoloc.hypo71.internal.print.DroppedCard;
import io.hypoloc.hypo71.internal.print.PrintFile;
import io.hypoloc.hypo71.internal.print.Printed;
import io.hypoloc.hypo71.internal.print.Summary;
import io.hypoloc.model.EngineException;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.model.internal.Text;
import io.hypoloc.pipeline.internal.session.Destination;
import io.hypoloc.pipeline.internal.session.Messages;
import io.hypoloc.pipeline.internal.session.Session;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** What an engine made of a deck: its files, and the tables that are drawn from them. */
final class DeckResult {
    private static final List<String> SOLUTION_COLUMNS =
            List.of(("id time latitude longitude depth_km magnitude rms_s erh_km erz_km gap_deg nearest_km quality"
                            + " weighted_phases depth_fixed print_line status reason")
                    .split(" "));
    private static final List<String> CARD_COLUMNS = List.of("line", "cause", "padding", "card");

    private final String deckName;
    private final Engine.Printout printout;
    private final PrintFile file;
    private final CardDates dates;
    private final List<DroppedCard> dropped;
    private final List<Solution> solutions = new ArrayList<>();
    private final List<Consumer<CsvTable>> rows = new ArrayList<>();

    DeckResult(String deckName, String deck, Engine.Printout printout, int pivotYear, Messages messages) {
        this.deckName = deckName;
        this.printout = printout;
        try {
            file = PrintFile.parse(ClassicFiles.PRINT, printout.print());
        } catch (InputException e) {
            throw new EngineException("the engine wrote a broken print file: " + e.getMessage(), e);
        }
        List<String> cards = deck.lines().toList();
        dates = new CardDates(cards, pivotYear);
        dropped = DroppedCard.trace(file, cards);
        for (Printed event : file.events()) {
            addRow(Integer.toString(rows.size() + 1), event, messages);
        }
    }

    void warnOfPadding(Messages messages) {
        for (DroppedCard card : dropped) {
            if (card.padding() != null) {
                messages.warn(
                        "cards dropped for their padding",
                        deckName + ":" + card.line() + ": dropped only for its padding: " + card.padding());
            }
        }
    }

    private void addRow(String id, Printed event, Messages messages) {
        Outcome.Reason reason = Outcome.Reason.BAD_INPUT;
        String explanation;
        if (event instanceof Printed.Solved solved) {
            try {
                Hypocenter at = solved.summary().hypocenter(dates.hourStart(solved.summary()));
                if (at != null) {
                    solutions.add(Solution.of(id, at, solved.summary().rmsS(), false));
                    rows.add(table -> writeSolution(table.text(id), at, solved));
                    return;
                }
                reason = Outcome.Reason.NO_SOLUTION;
                explanation = "the solution is off the Earth or too large to print";
            } catch (IllegalArgumentException e) {
                explanation = e.getMessage() + ", so its solution is in the print file only";
            }
        } else if (event instanceof Printed.Insufficient insufficient) {
            reason = Outcome.Reason.TOO_FEW_PICKS;
            explanation = "insufficient data: fewer than 4 readings have weight (first card: "
                    + insufficient.firstCard().strip() + ")";
        } else {
            explanation = ((Printed.Skipped) event).explanation();
        }
        messages.warnAlways(deckName + ": event " + id + " not located: " + explanation);
        String status = reason.name().toLowerCase(Locale.ROOT);
        String why = explanation;
        rows.add(table -> table.text(id)
                .skipTo(SOLUTION_COLUMNS.indexOf("print_line"))
                .number(event.line())
                .text(status)
                .text(why));
    }

    private static void writeSolution(CsvTable table, Hypocenter at, Printed.Solved solved) {
        Summary summary = solved.summary();
        table.time(at.time())
                .number(at.latitudeDeg())
                .number(at.longitudeDeg())
                .number(at.depthKm())
                .number(summary.magnitude());
        table.number(summary.rmsS())
                .number(summary.erhKm())
                .number(summary.erzKm())
                .number(summary.gapDeg())
                .number(summary.nearestKm());
        table.text(summary.quality())
                .number(summary.usedReadings())
                .text(Boolean.toString(summary.depthFixed()))
                .number(solved.line())
                .text("located");
    }

    int total() {
        return rows.size();
    }

    int located() {
        return solutions.size();
    }

    List<Solution> solutions() {
        return solutions;
    }

    void save(Path folder, Session session) {
        Destination.createFolder(folder);
        Map<String, Destination.Content> files = new LinkedHashMap<>();
        files.put(ClassicFiles.PRINT, out -> out.write(printout.print().getBytes(ISO_8859_1)));
        files.put(ClassicFiles.PUNCH, out -> out.write(printout.punch().getBytes(ISO_8859_1)));
        files.put(
                "solutions.csv",
                Destination.table(
                        SOLUTION_COLUMNS,
                        table -> rows.forEach(
                                row -> row.andThen(CsvTable::endRow).accept(table))));
        files.put(
                "deleted-cards.csv",
                Destination.table(CARD_COLUMNS, table -> dropped.forEach(card -> writeCard(table, card))));
        files.forEach((name, content) -> {
            try (Destination destination = new Destination(folder.resolve(name), session)) {
                destination.commit(content);
            }
        });
    }

    private static void writeCard(CsvTable table, DroppedCard card) {
        table.number(card.line() == 0 ? null : card.line())
                .text(cause(card))
                .text(card.padding())
                .text(card.card())
                .endRow();
    }

    List<String> summary(Path folder) {
        List<String> lines = new ArrayList<>();
        lines.add("Located " + located() + " of " + Text.count(total(), "event") + " of " + deckName
                + "; the results are in " + folder + ".");
        if (!dropped.isEmpty()) {
            lines.add(Text.count(dropped.size(), "card") + " deleted:");
        }
        dropped.stream()
                .collect(Collectors.groupingBy(DeckResult::cause, TreeMap::new, Collectors.toList()))
                .forEach((cause, cards) -> {
                    long padded = cards.stream()
                            .filter(card -> card.padding() != null)
                            .count();
                    lines.add("  " + cards.size() + " " + cause
                            + (padded == 0 ? "" : ", " + padded + " of them only for their padding"));
                });
        return lines;
    }

    private static String cause(DroppedCard card) {
        return card.unknownStation() ? "not on the station list" : "wrong time";
    }

    /** Solutions can agree while other printed values do not. */
    String compareText(DeckResult other) {
        List<String> own = printout.print().lines().toList();
        int line = Arrays.mismatch(own.toArray(), other.printout.print().lines().toArray());
        return line < 0
                ? "The print files are the same, line for line."
                : "The print files first differ in line " + (line + 1) + ".";
    }
}
