package io.hypoloc.pipeline.internal.deck;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.hypoloc.formats.internal.csv.CsvTable;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TempBuffer;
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
import io.hypoloc.pipeline.internal.session.Session;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What an engine made of a deck: its files, and the tables that are drawn from them. Only the solutions stay in memory. */
final class DeckResult implements Closeable {
    private static final List<String> SOLUTION_COLUMNS =
            List.of(("id time latitude longitude depth_km magnitude rms_s erh_km erz_km gap_deg nearest_km quality"
                            + " weighted_phases depth_fixed print_line status reason")
                    .split(" "));
    private static final List<String> CARD_COLUMNS = List.of("line", "cause", "padding", "card");

    private final String deckName;
    private final Path folder;
    private final Session session;
    private final List<Solution> solutions = new ArrayList<>();
    private final TempBuffer solutionRows = new TempBuffer();
    private final TempBuffer cardRows = new TempBuffer();
    private final CsvTable solutionTable = new CsvTable(solutionRows, SOLUTION_COLUMNS);
    private final CsvTable cardTable = new CsvTable(cardRows, CARD_COLUMNS);
    private final Map<String, Integer> deletedByCause = new TreeMap<>();
    private final Map<String, Integer> paddedByCause = new TreeMap<>();
    private int total;

    DeckResult(String deckName, Path folder, Session session) {
        this.deckName = deckName;
        this.folder = folder;
        this.session = session;
    }

    void read(Path print, Iterable<String> cards, int pivotYear, boolean warnsOfPadding) throws IOException {
        if (!Files.isRegularFile(print)) {
            return;
        }
        CardDates dates = new CardDates(cards, pivotYear);
        DroppedCard.Tracer tracer = new DroppedCard.Tracer(cards);
        try (Stream<String> lines = Files.lines(print, ISO_8859_1)) {
            PrintFile.scan(ClassicFiles.PRINT, lines.iterator(), part -> {
                part.deletedCards().forEach(card -> addCard(tracer.trace(card, part.stations()), warnsOfPadding));
                part.events().forEach(event -> addRow(Integer.toString(++total), event, dates));
            });
        } catch (InputException e) {
            throw new EngineException("the engine wrote a broken print file: " + e.getMessage(), e);
        }
    }

    private void addCard(DroppedCard card, boolean warnsOfPadding) {
        String cause = card.unknownStation() ? "not on the station list" : "wrong time";
        deletedByCause.merge(cause, 1, Integer::sum);
        cardTable
                .number(card.line() == 0 ? null : card.line())
                .text(cause)
                .text(card.padding())
                .text(card.card())
                .endRow();
        if (card.padding() != null) {
            paddedByCause.merge(cause, 1, Integer::sum);
            if (warnsOfPadding) {
                session.messages()
                        .warn(
                                "cards dropped for their padding",
                                deckName + ":" + card.line() + ": dropped only for its padding: " + card.padding());
            }
        }
    }

    private void addRow(String id, Printed event, CardDates dates) {
        Outcome.Reason reason = Outcome.Reason.BAD_INPUT;
        String explanation;
        if (event instanceof Printed.Solved solved) {
            try {
                Hypocenter at = solved.summary().hypocenter(dates.hourStart(solved.summary()));
                if (at != null) {
                    solutions.add(Solution.of(id, at, solved.summary().rmsS(), false));
                    writeSolution(solutionTable.text(id), at, solved);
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
        session.messages().warnAlways(deckName + ": event " + id + " not located: " + explanation);
        solutionTable
                .text(id)
                .skipTo(SOLUTION_COLUMNS.indexOf("print_line"))
                .number(event.line())
                .text(reason.name().toLowerCase(Locale.ROOT))
                .text(explanation)
                .endRow();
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
                .text("located")
                .endRow();
    }

    int total() {
        return total;
    }

    int located() {
        return solutions.size();
    }

    List<Solution> solutions() {
        return solutions;
    }

    /** All files are opened before any is replaced, so that the folder does not come to hold parts of two results. */
    void save(Engine.LeftFiles left) throws IOException {
        solutionTable.flush();
        cardTable.flush();
        Destination.createFolder(folder);
        try (Destination print = new Destination(folder.resolve(ClassicFiles.PRINT), session);
                Destination punch = new Destination(folder.resolve(ClassicFiles.PUNCH), session);
                Destination located = new Destination(folder.resolve("solutions.csv"), session);
                Destination deleted = new Destination(folder.resolve("deleted-cards.csv"), session)) {
            print.commit(copyOf(left.print()));
            punch.commit(copyOf(left.punch()));
            located.commit(out -> solutionRows.copyTo(out, 0, solutionRows.size()));
            deleted.commit(out -> cardRows.copyTo(out, 0, cardRows.size()));
        }
    }

    private static Destination.Content copyOf(Path file) {
        return out -> {
            if (Files.isRegularFile(file)) {
                Files.copy(file, out);
            }
        };
    }

    List<String> summary() {
        List<String> lines = new ArrayList<>();
        lines.add("Located " + located() + " of " + Text.count(total(), "event") + " of " + deckName
                + "; the results are in " + folder + ".");
        if (!deletedByCause.isEmpty()) {
            lines.add(Text.count(deletedByCause.values().stream().reduce(0, Integer::sum), "card") + " deleted:");
        }
        deletedByCause.forEach((cause, count) -> lines.add("  " + count + " " + cause
                + (paddedByCause.containsKey(cause)
                        ? ", " + paddedByCause.get(cause) + " of them only for their padding"
                        : "")));
        return lines;
    }

    /** Solutions can agree while other printed values do not. Both results must have been saved. */
    String compareText(DeckResult other) {
        try (BufferedReader own = Files.newBufferedReader(folder.resolve(ClassicFiles.PRINT), ISO_8859_1);
                BufferedReader others = Files.newBufferedReader(other.folder.resolve(ClassicFiles.PRINT), ISO_8859_1)) {
            for (long number = 1; ; number++) {
                String line = own.readLine();
                if (!Objects.equals(line, others.readLine())) {
                    return "The print files first differ in line " + number + ".";
                }
                if (line == null) {
                    return "The print files are the same, line for line.";
                }
            }
        } catch (IOException e) {
            throw InputFile.unreadable(folder.toString(), e);
        }
    }

    /** Frees the tables' rows; the counts and the solutions stay. */
    @Override
    public void close() {
        solutionRows.close();
        cardRows.close();
    }
}
