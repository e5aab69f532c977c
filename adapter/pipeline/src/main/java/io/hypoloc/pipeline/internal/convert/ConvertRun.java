package io.hypoloc.pipeline.internal.convert;

import io.hypoloc.catalog.internal.selection.Selection;
import io.hypoloc.catalog.internal.selection.Selector;
import io.hypoloc.formats.internal.cards.DeckFormat;
import io.hypoloc.formats.internal.catalog.EventFiles;
import io.hypoloc.formats.internal.catalog.Formats;
import io.hypoloc.formats.internal.catalog.Inventories;
import io.hypoloc.formats.internal.catalog.StationFormat;
import io.hypoloc.formats.internal.catalog.TableFormat;
import io.hypoloc.formats.internal.csv.HypocenterTable;
import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.event.ReadOnlyFormat;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.pipeline.internal.inputs.EventInput;
import io.hypoloc.pipeline.internal.inputs.Inputs;
import io.hypoloc.pipeline.internal.inputs.PrintFormat;
import io.hypoloc.pipeline.internal.results.Output;
import io.hypoloc.pipeline.internal.session.Destination;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One format to another.
 *
 * @param sources files and folders of events, or of stations
 * @param input what else is known of the events; it and {@code locator} shape a deck
 * @param deckOption an option that the user gave and that only shapes a deck
 */
public record ConvertRun(
        List<String> sources,
        EventInput input,
        Selection selection,
        LocatorOptions locator,
        Output output,
        @Nullable String deckOption) {
    public Status run(Session session) {
        EventInput named = input.from(sources);
        Selector selector = new Selector(selection.within(named.span()));
        convert(
                sources.isEmpty() ? input : named.withoutSpan(),
                new EventConversion(output, selector, input.conventions(), session),
                session);
        return Status.of(!selector.removedAll());
    }

    private void convert(EventInput events, EventConversion conversion, Session session) {
        if (events.isFromDatabase()) {
            try (Inputs inputs = events.open(session)) {
                convertEvents(inputs, conversion);
            }
            return;
        }
        events.refuseSelection();
        if (sources.isEmpty() && !input.stations().isGiven(session)) {
            throw new InputException("IN is missing; name a file of events, or files or folders of stations");
        }
        if (!input.sources().isEmpty() ? EventFiles.areSeveral(sources) : startWithEvents(session)) {
            try (Inputs inputs = events.open(session)) {
                convertEvents(inputs, conversion);
            }
            return;
        }
        Inventories stations = new Inventories(input.conventions().dateOrder(), session.messages());
        if (sources.isEmpty()) {
            input.stations().read(session, true, stations);
        }
        for (String source : sources) {
            if (Files.isDirectory(Path.of(source))) {
                stations.add(Path.of(source));
                continue;
            }
            try (InputFile file = session.open(source)) {
                FileStart start = new FileStart(file);
                boolean isPrint = PrintFormat.isOf(file);
                if (sources.size() == 1
                        && !isPrint
                        && Formats.find(start) == null
                        && HypocenterTable.recognises(start)
                        && !output.meansStationsOnly()) {
                    refuseDeckOption();
                    conversion.convertTable(file);
                    return;
                }
                boolean meansStations = Formats.find(start) instanceof DeckFormat
                        ? output.meansStationsOnly()
                        : StationFormat.isAllThatIsIn(start);
                if (sources.size() == 1 && (isPrint || !meansStations)) {
                    try (Inputs inputs = new Inputs(events, file, source.equals("-"), session)) {
                        convertEvents(inputs, conversion);
                    }
                    return;
                }
                stations.add(file);
            }
        }
        stations.paths().forEach(session.guard()::reads);
        if (!conversion.selector().keepsAll()) {
            throw new InputException(
                    "the options of selection are for events, and " + String.join(", ", sources) + " holds stations");
        }
        convertStations(stations, session);
    }

    /** Of several files, the first tells what they hold. A folder holds stations, unless --events names it or it has S-files. */
    private boolean startWithEvents(Session session) {
        if (!sources.isEmpty() && !output.meansStationsOnly() && EventFiles.holdsSFiles(Path.of(sources.get(0)))) {
            return true;
        }
        if (sources.size() < 2 || !Files.isRegularFile(Path.of(sources.get(0)))) {
            return false;
        }
        try (InputFile file = session.open(sources.get(0))) {
            FileStart start = new FileStart(file);
            CatalogFormat format = Formats.find(start);
            return format != null && !(format instanceof DeckFormat) && !StationFormat.isAllThatIsIn(start);
        }
    }

    private void convertEvents(Inputs inputs, EventConversion conversion) {
        CatalogFormat source = inputs.format();
        TableFormat table = output.table().orElse(null);
        if (table != null) {
            refuseDeckOption();
            conversion.toTable(inputs, table);
            return;
        }
        CatalogFormat target = output.events(source).orElse(source);
        if (output.events(source).isEmpty()
                && (source instanceof ReadOnlyFormat || !Destination.isStandardOutput(output.path()))) {
            throw output.refusal("events", Output.eventNames());
        }
        if (target instanceof DeckFormat) {
            conversion.toDeck(inputs, locator, target);
        } else {
            refuseDeckOption();
            conversion.convert(inputs, target);
        }
    }

    private void convertStations(Inventories stations, Session session) {
        if (!sources.isEmpty() && input.stations().isGiven(session)) {
            throw new InputException("--stations has no effect beside files of stations; name them all in one way");
        }
        refuseDeckOption();
        StationFormat target = output.stations().orElseThrow(() -> output.refusal("stations", Output.stationNames()));
        output.requireScml(target == StationFormat.SCML);
        Losses losses = new Losses();
        losses.addUnread(stations.unread());
        List<Inventory.Epoch> epochs =
                stations.inventory(Inventory.Preference.AUTO).epochs();
        try (Destination destination = new Destination(output.path(), session)) {
            destination.commit(output.inVersion(out -> target.write(epochs, out, losses), session.messages()));
        }
        losses.report(target.toString(), session.messages());
        long count = epochs.stream().map(Inventory.Epoch::stationId).distinct().count();
        session.messages().say("Wrote " + Text.count(count, "station") + " as " + target + ".");
    }

    /** An option that selects or changes something must not pass without effect. */
    private void refuseDeckOption() {
        if (deckOption != null) {
            throw new InputException(
                    deckOption + " only shapes a deck; expected --format deck, or an output that ends in .INP");
        }
    }
}
