package io.hypoloc.cli;

import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.formats.internal.cards.DeckSetup;
import io.hypoloc.formats.internal.catalog.Catalogs;
import io.hypoloc.formats.internal.catalog.Detector;
import io.hypoloc.formats.internal.catalog.Inventories;
import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.Conventions;
import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.pipeline.internal.locators.LocatorSetup;
import java.io.Closeable;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The open events and the stations of a run. The events are read only when they are asked for, so other faults show first. */
final class Inputs implements Closeable {
    private final InputFile file;
    private final boolean isStandardInput;
    private final Detector detector;
    private final StationOptions stations;
    private final Selection selection;
    private final Conventions conventions;
    private final Configuration configuration;
    private final Session session;
    private Catalogs.@Nullable Contents contents;

    /** Which entries to take; all if no ID is named. */
    record Selection(Set<String> originIds, boolean preferredOnly) {}

    Inputs(
            InputFile file,
            boolean isStandardInput,
            StationOptions stations,
            Selection selection,
            Conventions conventions,
            Configuration configuration,
            Session session) {
        this.stations = stations;
        this.selection = selection;
        this.conventions = conventions;
        this.configuration = configuration;
        this.session = session;
        this.file = file;
        this.isStandardInput = isStandardInput;
        detector = new Detector(file);
    }

    /** Of the events' file, without its folders. */
    String name() {
        return ReportFile.nameOf(file.name());
    }

    EventFormat format() {
        return contents != null ? contents.catalog().format() : detector.requireEvents();
    }

    Conventions conventions() {
        return conventions;
    }

    Configuration configuration() {
        return configuration;
    }

    Session session() {
        return session;
    }

    Inventory inventory() {
        Inventories all = new Inventories(conventions.dateOrder(), session.console());
        DeckSetup deck = deck();
        if (deck != null && !stations.isGiven()) {
            all.add(file.name(), deck);
        }
        return stations.read(session, !isStandardInput, all);
    }

    LocatorSetup locators(LocatorOptions options) {
        return new LocatorSetup(options, configuration, session.terminal().environment(), session.console())
                .withDeck(name(), deck());
    }

    /** The stations and the profile of the events' file, if that is a deck. */
    @Nullable
    DeckSetup deck() {
        return detector.events() == EventFormat.DECK
                ? contents(Catalog.Copy.NONE).deck()
                : null;
    }

    /** The first call reads the file. Only a catalogue with a copy can be amended. */
    Catalog catalog(Catalog.Copy copy) {
        return contents(copy).catalog();
    }

    private Catalogs.Contents contents(Catalog.Copy copy) {
        if (contents == null) {
            contents = Catalogs.readAll(
                    file,
                    copy,
                    conventions,
                    () -> session.console().progress("Reading", file.fractionRead(), 0),
                    session.console());
            file.close();
        }
        return contents;
    }

    /** The entries that the options choose. */
    List<Supplier<CatalogEntry>> entries() {
        Catalog events = catalog(Catalog.Copy.NONE);
        for (String id : selection.originIds()) {
            if (!events.hasOrigin(id)) {
                throw new InputException(
                        file.name() + ": no origin has the ID " + Text.quote(id) + " that --origin-id names");
            }
        }
        return events.entries(selection.originIds(), selection.preferredOnly());
    }

    /** screloc's habit of using every arrival holds for SCML alone. */
    boolean keepsUsedFlags() {
        return configuration
                .settings()
                .find("reloc.useWeight")
                .map(Setting::flag)
                .orElse(format() != EventFormat.SCML);
    }

    List<String> unusedStreams() {
        return configuration.settings().list("picks.streamsSetUnused");
    }

    boolean adoptsFixedDepths() {
        return configuration
                .settings()
                .find("reloc.adoptFixedDepth")
                .map(Setting::flag)
                .orElse(format().instructsOnDepth());
    }

    /** Reads the stations, for a command that has no options on depth or distance. */
    Requests requests() {
        return new Requests(
                inventory(),
                new Requests.Policy(
                        keepsUsedFlags(),
                        unusedStreams(),
                        adoptsFixedDepths() ? Requests.FixedDepth.ADOPTED : Requests.FixedDepth.NONE,
                        null,
                        null,
                        false),
                session.console());
    }

    @Override
    public void close() {
        file.close();
        if (contents != null) {
            contents.catalog().close();
        }
    }
}
