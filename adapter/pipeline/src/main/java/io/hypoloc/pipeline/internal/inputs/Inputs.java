package io.hypoloc.pipeline.internal.inputs;

import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.formats.internal.cards.DeckFormat;
import io.hypoloc.formats.internal.cards.DeckSetup;
import io.hypoloc.formats.internal.catalog.Conversion;
import io.hypoloc.formats.internal.catalog.EventFiles;
import io.hypoloc.formats.internal.catalog.Formats;
import io.hypoloc.formats.internal.catalog.Inventories;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.scml.XmlFormat;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.pipeline.internal.locators.LocatorSetup;
import io.hypoloc.pipeline.internal.session.Session;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The open events and the stations of a run. The events are read only when they are asked for, so other faults show first. */
public final class Inputs implements Closeable {
    private final EventInput chosen;
    private final InputFile file;
    private final boolean isStandardInput;
    private final Session session;
    private @Nullable CatalogFormat format;
    private @Nullable Catalog catalog;
    private @Nullable EventFiles several;

    public Inputs(EventInput chosen, InputFile file, boolean isStandardInput, Session session) {
        this.chosen = chosen;
        this.file = file;
        this.isStandardInput = isStandardInput;
        this.session = session;
    }

    Inputs(EventInput chosen, EventFiles files, Session session) {
        this(chosen, files.document(), false, session);
        several = files;
        format = files.format();
    }

    /** Writes the events in any format but that of a deck, and returns their number. Without a test, all are kept. */
    public int convertTo(CatalogFormat target, @Nullable Predicate<Event> keeps, OutputStream out) throws IOException {
        Conventions conventions = chosen.conventions();
        Inventory stations = chosen.stations().isGiven(session)
                ? chosen.stations()
                        .read(session, !isStandardInput, new Inventories(conventions.dateOrder(), session.messages()))
                : null;
        if (keeps != null) {
            return Conversion.convertOnly(
                    keeps, catalog(ReadOptions.Purpose.UPDATE), target, conventions, stations, out, session.messages());
        }
        return (several == null && !(format() instanceof PrintFormat)) || format() instanceof XmlFormat
                ? Conversion.convert(file, target, conventions, stations, out, session.messages())
                : Conversion.convert(
                        catalog(ReadOptions.Purpose.CONVERT), target, conventions, stations, out, session.messages());
    }

    /** A result is passed around, so it names a file without its folders. */
    public static String nameOf(String source) {
        return source.equals("-") ? "standard input" : source.substring(source.lastIndexOf('/') + 1);
    }

    public String name() {
        // A folder goes by its own name, not by that of its first file.
        return nameOf(
                several != null && chosen.sources().size() == 1
                        ? chosen.sources().get(0).replaceFirst("/+$", "")
                        : file.name());
    }

    public CatalogFormat format() {
        format = format != null ? format : PrintFormat.isOf(file) ? new PrintFormat() : Formats.detect(file);
        return format;
    }

    /** The first call reads the file, for its purpose. */
    public Catalog catalog(ReadOptions.Purpose purpose) {
        return catalog(purpose, false);
    }

    public Catalog catalog(ReadOptions.Purpose purpose, boolean withAmplitudes) {
        if (catalog == null) {
            ReadOptions options =
                    session.reading(file, purpose, chosen.conventions()).withAmplitudes(withAmplitudes);
            Catalog joined = several == null ? null : several.readText(options);
            catalog = joined != null ? joined : format().read(file, options);
            file.close();
        }
        return catalog;
    }

    /** The stations and the crust of the events' file, if that is a deck. */
    public @Nullable DeckSetup deck() {
        format = format != null || PrintFormat.isOf(file) ? format : Formats.find(new FileStart(file));
        return format instanceof DeckFormat
                ? catalog(ReadOptions.Purpose.LOCATE).companion(DeckSetup.class).orElseThrow()
                : null;
    }

    /** The events' file, if a result in {@code target} holds all of it: only XML passes through whole. */
    public @Nullable String heldBy(@Nullable CatalogFormat target) {
        return several == null && target instanceof XmlFormat && target.equals(format()) ? file.name() : null;
    }

    public LocatorSetup locators(LocatorOptions options) {
        return new LocatorSetup(options, session)
                .withDeck(name(), deck())
                .withStations(chosen.stations().paths(session));
    }

    /** Reads the stations. {@code delays} are checked against them. */
    public Requests requests(StationDelays delays) {
        Inventories all = new Inventories(chosen.conventions().dateOrder(), session.messages());
        DeckSetup deck = deck();
        if (deck != null && !chosen.stations().isGiven(session)) {
            all.add(file.name(), deck);
        }
        Settings settings = session.settings();
        Requests.Policy policy = new Requests.Policy(
                settings.find("reloc.useWeight")
                        .map(Setting::flag)
                        .orElse(!format().has(CatalogFormat.Trait.FOLLOWS_SCRELOC)),
                settings.list("picks.streamsSetUnused"),
                settings.find("reloc.adoptFixedDepth")
                        .map(Setting::flag)
                        .orElse(format().has(CatalogFormat.Trait.INSTRUCTS_ON_DEPTH)),
                chosen.constraints());
        Requests requests =
                new Requests(chosen.stations().read(session, !isStandardInput, all), policy, session.messages());
        requests.warnOfIdle(delays);
        return requests;
    }

    /** To be called after the last request. {@code model} is the program whose habit that is. */
    public void warnOfSwitchedOn(Requests requests, String model) {
        if (requests.switchedOn() > 0) {
            session.messages()
                    .warnAlways(
                            Text.count(requests.switchedOn(), "arrival") + " flagged as unused switched back on, as "
                                    + model + " does; --use-weight keeps the flags");
        }
    }

    /** What the options choose. */
    public List<Supplier<Event>> toLocate() {
        Catalog events = catalog(ReadOptions.Purpose.LOCATE);
        for (String id : chosen.originIds()) {
            if (!events.hasOrigin(id)) {
                throw new InputException(
                        file.name() + ": no origin has the ID " + Text.quote(id) + " that --origin-id names");
            }
        }
        return events.toLocate(chosen.originIds(), chosen.preferredOnly());
    }

    @Override
    public void close() {
        file.close();
        if (catalog != null) {
            catalog.close();
        }
        if (several != null) {
            several.close();
        }
    }
}
