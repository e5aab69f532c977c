package io.hypoloc.formats.internal.catalog;

import static java.util.Objects.requireNonNullElseGet;

import io.hypoloc.formats.internal.csv.ResultCsvReader;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.Conventions;
import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.quakeml.QuakeMlEvents;
import io.hypoloc.formats.internal.quakeml.ResourceIds;
import io.hypoloc.formats.internal.scml.EventTree;
import io.hypoloc.formats.internal.scml.Lineage;
import io.hypoloc.formats.internal.scml.OriginReader;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Prior;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.model.internal.StationFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a result again: what was located, from where, and what was not. One event is in memory at a time. */
public final class Results {
    private static final Outcome NO_SUCCESSOR =
            new Outcome.NotLocated(Outcome.Reason.NO_SOLUTION, "the file has no new origin for it");
    private static final Outcome NO_ORIGIN =
            new Outcome.NotLocated(Outcome.Reason.NO_SOLUTION, "the file has no hypocentre for it");

    private final Lineage lineage;
    private final EventFormat format;
    private final Function<Pick, @Nullable Station> locate;
    private final BiConsumer<CatalogEntry, Outcome> receiver;

    private Results(
            Lineage lineage,
            EventFormat format,
            Function<Pick, @Nullable Station> locate,
            BiConsumer<CatalogEntry, Outcome> receiver) {
        this.lineage = lineage;
        this.format = format;
        this.locate = locate;
        this.receiver = receiver;
    }

    /**
     * Hands over what a relocation would have: each entry, whose prior is the input's hypocentre if the file still has it,
     * with its outcome. A catalogue that is no result gives each event's preferred origin, and no prior.
     *
     * @param inventory places the stations; the arrivals of those that it lacks have none
     */
    public static void read(
            InputFile file, @Nullable Inventory inventory, Log log, BiConsumer<CatalogEntry, Outcome> receiver) {
        EventFormat format = new Detector(file).events();
        if (format == null || !format.isXml()) {
            readPlain(file, format, log, receiver);
            return;
        }
        StationFinder stations =
                new StationFinder(requireNonNullElseGet(inventory, () -> new Inventory(List.of())), log);
        Lineage lineage = new Lineage(log);
        try (TempBuffer trees = new TempBuffer()) {
            int[] count = {0};
            Conversion.readTrees(file, format, false, new Losses(), tree -> {
                lineage.add(tree);
                tree.node().store(trees);
                count[0]++;
            });
            lineage.decide();
            Results results = new Results(
                    lineage, format, pick -> stations.find(pick.sensor(), pick.channel(), pick.time()), receiver);
            TempBuffer.Reader in = trees.at(0);
            for (int i = 0; i < count[0]; i++) {
                results.handOver(new EventTree(Node.load(in), file.name()));
            }
        }
    }

    /** The hypocentres of SCML or QuakeML, for comparison. */
    public static List<Solution> solutions(InputFile file, Lineage.Choice choice, Log log) {
        Lineage lineage = new Lineage(log);
        if (new Detector(file).events() == EventFormat.QUAKEML) {
            QuakeMlEvents.read(file, false, new Losses(), lineage::add);
        } else {
            lineage.addScml(file);
        }
        return lineage.solutions(choice, file.name());
    }

    /** The hypocentres of a hypoDD phase file or a table of picks; empty for any other file. */
    public static Optional<List<Solution>> plainSolutions(InputFile file, Log log) {
        EventFormat format = new Detector(file).events();
        if (format != EventFormat.HYPODD && format != EventFormat.PICKS) {
            return Optional.empty();
        }
        List<Solution> solutions = new ArrayList<>();
        readPlain(file, format, log, (entry, outcome) -> {
            if (outcome instanceof Outcome.Located located) {
                solutions.add(Solution.of(entry.id(), located.origin()));
            }
        });
        return Optional.of(solutions);
    }

    private static void readPlain(
            InputFile file, @Nullable EventFormat format, Log log, BiConsumer<CatalogEntry, Outcome> receiver) {
        if (format == EventFormat.HYPODD || format == EventFormat.PICKS) {
            Results results = new Results(new Lineage(log), format, pick -> null, receiver);
            try (PlainCatalog catalog =
                    (PlainCatalog) Catalogs.read(file, Catalog.Copy.NONE, Conventions.USUAL, () -> {}, log)) {
                catalog.byEvent().forEach(entries -> results.handOver(PlainTrees.tree(entries, new Losses())));
            }
            return;
        }
        if (file.isXml()) {
            new Detector(file).requireEvents();
        }
        try (TextFile text = new TextFile(file)) {
            if (!ResultCsvReader.read(text, receiver)) {
                throw new InputException(
                        file.name() + (file.head().isBlank() ? ": the file is empty" : ": found no hypocentres")
                                + "; expected SCML, QuakeML, a hypoDD phase file, or CSV with columns for time, latitude and longitude");
            }
        }
    }

    private void handOver(EventTree tree) {
        Node chosen = tree.preferredOrLast();
        if (chosen == null) {
            receiver.accept(tree.unit(), NO_ORIGIN);
        } else if (!lineage.isResult()) {
            handOver(tree, chosen, chosen.id(), null);
        } else {
            boolean anyLocated = tree.origins().stream()
                    .anyMatch(origin -> lineage.sourceOf(origin.id()) != null || lineage.isSuperseded(origin.id()));
            for (Node origin : tree.origins()) {
                String sourceId = lineage.sourceOf(origin.id());
                if (sourceId != null) {
                    handOver(tree, origin, sourceId, lineage.prior(sourceId));
                } else if (!lineage.isSuperseded(origin.id())
                        && (format == EventFormat.SCML
                                || (!anyLocated && origin.id().equals(chosen.id())))) {
                    receiver.accept(tree.entry(origin), NO_SUCCESSOR);
                }
            }
        }
    }

    private void handOver(EventTree tree, Node node, String id, @Nullable Prior prior) {
        CatalogEntry own = tree.entry(node);
        Origin origin = OriginReader.read(node, own, locate, ResourceIds::unwrap);
        receiver.accept(
                new CatalogEntry(id, own.eventId(), prior, false, own.phases(), null),
                origin == null ? NO_ORIGIN : new Outcome.Located(origin, List.of()));
    }
}
