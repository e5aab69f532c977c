package io.hypoloc.cli;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.catalog.internal.Comparison;
import io.hypoloc.catalog.internal.ComparisonReport;
import io.hypoloc.catalog.internal.Relocation;
import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.catalog.internal.Tally;
import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.scml.ScmlCatalog;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Locator;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Locates a catalogue, as screloc does offline. */
@Command(
        name = "relocate",
        sortOptions = false,
        customSynopsis = "hypoloc relocate --ep EVENTS --inventory-db STATIONS [OPTION]...",
        description = "Locate every origin of a catalogue again. Takes screloc's options.")
final class RelocateCommand implements Subcommand {
    private static final int LARGEST_BATCH = 20_000;

    @Option(
            names = {"--ep", "--events"},
            paramLabel = "FILE",
            order = 1,
            description = "The catalogue, as SCML, plain or gzip; - is standard input.")
    private @Nullable String events;

    @Mixin
    private LocatingOptions locating;

    @Mixin
    private ResultOptions results;

    @Option(
            names = {"-O", "--origin-id"},
            paramLabel = "ID",
            order = 20,
            description = "Only this origin. Repeatable.")
    private Set<String> originIds = new LinkedHashSet<>();

    @Option(names = "--preferred-only", order = 21, description = "Only the preferred origin of each event.")
    private boolean preferredOnly;

    @Option(
            names = "--use-weight",
            paramLabel = "BOOL",
            arity = "0..1",
            fallbackValue = "true",
            order = 22,
            description = "Keep the arrivals' used flags. Without it every arrival is used, as in screloc.")
    private @Nullable String useWeight;

    @Option(
            names = "--streams-set-unused",
            paramLabel = "LIST",
            order = 23,
            description = "Do not use picks on these NET.STA.LOC.CHA, with * and ?.")
    private List<String> unusedStreams = new ArrayList<>();

    @Option(
            names = "--origin-id-suffix",
            paramLabel = "TEXT",
            order = 33,
            description = "Name a new origin by the old ID and this.")
    private @Nullable String suffix;

    @Option(names = "--strict", order = 35, description = "End with status 1 if any event is not located.")
    private boolean strict;

    @Option(
            names = "--batch-size",
            paramLabel = "N",
            order = 44,
            description = "Events per run of the engine (default: 250). It changes no result.")
    private @Nullable Integer batchSize;

    @Option(
            names = "--against",
            paramLabel = "PATH|script",
            order = 45,
            description = "Also locate with this Hypo71PC, and print the comparison; status 1 if they differ.")
    private @Nullable String against;

    @Mixin
    private ConfigOptions config;

    @Override
    public int run(Session session) {
        long startNanos = System.nanoTime();
        Console console = session.console();
        Configuration configuration = configure(session);
        Settings settings = configuration.settings();
        String source = events;
        if (source == null) {
            throw new InputException("--ep is missing; name an SCML catalogue, or - for standard input");
        }
        if (batchSize != null && (batchSize < 1 || batchSize > LARGEST_BATCH)) {
            throw new InputException("--batch-size is " + batchSize + "; expected 1 to " + LARGEST_BATCH);
        }
        int threads = locating.threads();
        Requests.Policy policy = locating.policy(
                settings.flag("reloc.useWeight"),
                settings.list("picks.streamsSetUnused"),
                settings.flag("reloc.adoptFixedDepth"));
        Method method = locating.method(configuration, session, against != null);
        Requests requests = new Requests(locating.readInventory(session, !source.equals("-")), policy, console);
        try (Destination result = new Destination(results.output(), session.terminal());
                Destination arrivals =
                        results.arrivals() == null ? null : new Destination(results.arrivals(), session.terminal());
                Locator locator = method.open();
                Locator other = against == null ? null : method.onUsersEngine().apply(against);
                ScmlCatalog catalog = read(source, session);
                ResultWriter writer = new ResultWriter(
                        results,
                        catalog,
                        new Stamps(settings, method.idPattern(), results.isManual(), catalog::hasOrigin, session),
                        arrivals,
                        console)) {
            List<Supplier<CatalogEntry>> entries = choose(catalog);
            Collector collector =
                    new Collector(entries.size(), settings.flag("reloc.ignoreRejectedOrigins"), writer, console);
            new Relocation(
                            other == null ? List.of(locator) : List.of(locator, other),
                            threads,
                            requireNonNullElse(batchSize, method.batchSize()))
                    .run(entries, requests::job, collector::add);
            writer.commit(result, arrivals);
            collector.lastRequest().ifPresent(last -> Method.leaveFiles(locator, last));
            if (requests.switchedOn() > 0) {
                console.warnAlways(Text.count(requests.switchedOn(), "arrival")
                        + " flagged as unused switched back on, as screloc does; --use-weight keeps the flags");
            }
            console.summariseWarnings();
            collector
                    .tally()
                    .summary(Duration.ofNanos(System.nanoTime() - startNanos))
                    .forEach(console::say);
            boolean agrees = against == null || reportComparison(collector.comparison(), against, session);
            return status(collector.tally(), agrees);
        }
    }

    /** screloc's options are configuration keys by another name. */
    private Configuration configure(Session session) {
        Configuration configuration = config.load(session, "screloc");
        if (useWeight != null) {
            configuration.set("reloc.useWeight", useWeight, "--use-weight");
        }
        if (!unusedStreams.isEmpty()) {
            configuration.set(
                    "picks.streamsSetUnused",
                    String.join(",", unusedStreams).replace(' ', ','),
                    "--streams-set-unused");
        }
        if (suffix != null) {
            configuration.setText("reloc.originIDSuffix", suffix, "--origin-id-suffix");
        }
        return configuration;
    }

    private ScmlCatalog read(String source, Session session) {
        try (InputFile file = session.terminal().open(source)) {
            return new ScmlCatalog(
                    file,
                    results.copy(),
                    () -> session.console().progress("Reading", file.fractionRead(), 0),
                    session.console());
        }
    }

    private List<Supplier<CatalogEntry>> choose(ScmlCatalog catalog) {
        for (String id : originIds) {
            if (!catalog.hasOrigin(id)) {
                throw new InputException(
                        events + ": no origin has the ID " + Text.quote(id) + " that --origin-id names");
            }
        }
        List<Supplier<CatalogEntry>> entries = catalog.entries(
                id -> (originIds.isEmpty() || originIds.contains(id)) && (!preferredOnly || catalog.isPreferred(id)));
        if (originIds.isEmpty()) {
            entries.addAll(catalog.eventsWithoutOrigin());
        }
        return entries;
    }

    /** Standard output takes the comparison unless it has the result. */
    private boolean reportComparison(Comparison comparison, String otherName, Session session) {
        List<String> lines = ComparisonReport.lines(comparison, "hypoloc", otherName, CompareCommand.DEFAULT_WORST);
        if (Destination.isStandardOutput(results.output())
                || (results.arrivals() != null && Destination.isStandardOutput(results.arrivals()))) {
            lines.forEach(line -> session.terminal().err().println(Console.printable(line)));
        } else {
            session.terminal().print(lines);
        }
        return comparison.agrees();
    }

    private int status(Tally tally, boolean agrees) {
        if (tally.located() == 0) {
            return tally.engineFailed() ? Status.FAILED : Status.NEGATIVE;
        }
        return !agrees || (strict && tally.located() < tally.total()) ? Status.NEGATIVE : Status.DONE;
    }
}
