package io.hypoloc.pipeline.internal.relocate;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.catalog.internal.Job;
import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.catalog.internal.magnitudes.Magnitudes;
import io.hypoloc.catalog.internal.selection.Selection;
import io.hypoloc.catalog.internal.selection.Selector;
import io.hypoloc.formats.internal.cards.DeckSetup;
import io.hypoloc.formats.internal.catalog.Conversion;
import io.hypoloc.formats.internal.catalog.Formats;
import io.hypoloc.formats.internal.catalog.MagnitudeTerms;
import io.hypoloc.formats.internal.catalog.TableFormat;
import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.io.WholeFile;
import io.hypoloc.formats.internal.scml.XmlFormat;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.ResultMagnitudes;
import io.hypoloc.pipeline.internal.results.CatalogTable;
import io.hypoloc.pipeline.internal.results.OriginNamer;
import io.hypoloc.pipeline.internal.results.Output;
import io.hypoloc.pipeline.internal.results.ResultOptions;
import io.hypoloc.pipeline.internal.results.ResultWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** A catalogue for the library, which may locate and write it several times. It keeps a copy of the file. For one thread. */
public final class KeptCatalog implements AutoCloseable {
    private static final int BATCH_SIZE = 100;

    private final String name;
    private final TempBuffer copy = new TempBuffer();
    private final Log log;
    private final Catalog events;

    /** What became of an input origin, or of an event without one. */
    public record Result(String id, String eventId, Outcome outcome, ResultMagnitudes magnitudes) {}

    /**
     * The magnitudes that a program asks for.
     *
     * @param types as {@code --magnitudes} takes them, one each
     * @param sources files of stations or of a crust, and folders of them, whose coefficients and corrections count
     * @param settings as {@code --set} takes them
     */
    public record MagnitudeRequest(List<String> types, List<Path> sources, Map<String, String> settings) {
        public static final MagnitudeRequest NONE = new MagnitudeRequest(List.of(), List.of(), Map.of());
    }

    public KeptCatalog(Path file, Log log) {
        name = file.toString();
        this.log = log;
        try (InputFile source = InputFile.open(file)) {
            source.stream().transferTo(copy);
            events = read(ReadOptions.Purpose.LOCATE, log);
        } catch (IOException | RuntimeException e) {
            copy.close();
            throw e instanceof IOException failure ? InputFile.unreadable(name, failure) : (RuntimeException) e;
        }
    }

    private Catalog read(ReadOptions.Purpose purpose, Log warnings) {
        return Formats.read(InputFile.of(name, copy), new ReadOptions(purpose, Conventions.USUAL, warnings));
    }

    /** Makes requests as {@code relocate --use-weight} does. */
    public Requests requests(Inventory inventory) {
        Requests.Policy policy = new Requests.Policy(
                true,
                List.of(),
                events.format().has(CatalogFormat.Trait.INSTRUCTS_ON_DEPTH),
                Requests.Constraints.NONE);
        return new Requests(inventory, policy, log);
    }

    public List<Supplier<Event>> toLocate() {
        return events.toLocate(Set.of(), false);
    }

    /** As {@code relocate --use-weight}. */
    public List<Result> locate(Inventory inventory, Locator locator) {
        return locate(inventory, locator, MagnitudeRequest.NONE);
    }

    /** The same with {@code --magnitudes}. The log hears which measurements were left out. */
    public List<Result> locate(Inventory inventory, Locator locator, MagnitudeRequest request) {
        MagnitudeSetup asked = new MagnitudeSetup(request.types);
        events.companion(DeckSetup.class).ifPresent(deck -> asked.add(MagnitudeTerms.of(deck)));
        Magnitudes magnitudes = asked.open(request.sources, request.settings, inventory, log);
        List<Result> results = new ArrayList<>();
        boolean lacksAmplitudes = asked.isAsked() && events.format() instanceof XmlFormat;
        try (Catalog measured = lacksAmplitudes
                ? Formats.read(
                        InputFile.of(name, copy),
                        new ReadOptions(ReadOptions.Purpose.LOCATE, Conventions.USUAL, log).withAmplitudes(true))
                : null) {
            new Pipeline(
                            List.of(locator),
                            requests(inventory),
                            Runtime.getRuntime().availableProcessors(),
                            BATCH_SIZE)
                    .tunedTo(events)
                    .run(requireNonNullElse(measured, events).toLocate(Set.of(), false), result -> {
                        Job job = result.job();
                        Outcome outcome = result.outcomes().get(0);
                        results.add(new Result(job.origin().id(), job.eventId(), outcome, magnitudes.of(job, outcome)));
                    });
        }
        magnitudes.leftOut().forEach(line -> log.warn("magnitudes", line));
        return results;
    }

    /** As {@code convert --format}. */
    public void convert(Path file, String formatName) throws IOException {
        TableFormat table = new Output(file, formatName).table().orElse(null);
        try (WholeFile whole = new WholeFile(file)) {
            if (table != null) {
                try (Catalog inspected = read(ReadOptions.Purpose.INSPECT, Log.SILENT)) {
                    CatalogTable.write(inspected, new Selector(Selection.ALL), table, whole.stream(), log);
                }
            } else {
                Conversion.convert(
                        InputFile.of(name, copy),
                        Formats.named(formatName).orElseThrow(),
                        Conventions.USUAL,
                        whole.stream(),
                        log);
            }
            whole.commit();
        }
    }

    /** As {@code relocate --set-preferred --format}. */
    public void write(List<Result> results, Path file, String formatName) throws IOException {
        CatalogFormat named = Formats.named(formatName).orElse(null);
        if (named != null && !named.has(CatalogFormat.Trait.HOLDS_HYPOCENTERS)) {
            throw new IllegalArgumentException("there is no place for a hypocentre in " + named);
        }
        Output output = new Output(file, formatName);
        CatalogFormat target = output.result(events.format());
        Settings none = new Configuration(Map.of()).settings();
        try (WholeFile whole = new WholeFile(file);
                Catalog updated = target == null ? null : read(ReadOptions.Purpose.UPDATE, Log.SILENT);
                ResultWriter writer = new ResultWriter(
                        requireNonNullElse(updated, events),
                        target,
                        output.table().orElse(TableFormat.CSV),
                        ResultOptions.adding(true),
                        Conventions.USUAL,
                        new OriginNamer(none, Optional.empty(), events::hasOrigin, Map.of(), log),
                        none)) {
            results.forEach(result -> writer.add(result.id, result.eventId, result.outcome, result.magnitudes));
            writer.writeTo(whole.stream(), log);
            whole.commit();
        }
    }

    @Override
    public void close() {
        events.close();
        copy.close();
    }
}
