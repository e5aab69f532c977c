package io.hypoloc.cli;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.catalog.internal.Comparison;
import io.hypoloc.catalog.internal.ComparisonReport;
import io.hypoloc.catalog.internal.Relocation;
import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.catalog.internal.Tally;
import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Locator;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.LocatorProvider;
import io.hypoloc.model.internal.locator.Tunable;
import io.hypoloc.report.internal.Report;
import java.time.Duration;
import java.util.List;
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
        description = "Locate the events of a catalogue. Takes screloc's options.")
final class RelocateCommand implements Subcommand {
    private static final int LARGEST_BATCH = 20_000;

    @Mixin
    private InputOptions input;

    @Mixin
    private LocatingOptions locating;

    @Mixin
    private ResultOptions results;

    @Mixin
    private ReportOption report;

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
        Configuration configuration = config.load(session, "screloc");
        if (suffix != null) {
            configuration.setText("reloc.originIDSuffix", suffix, "--origin-id-suffix");
        }
        if (batchSize != null && (batchSize < 1 || batchSize > LARGEST_BATCH)) {
            throw new InputException("--batch-size is " + batchSize + "; expected 1 to " + LARGEST_BATCH);
        }
        try (Inputs inputs = input.open(session, configuration)) {
            return relocate(inputs, session, startNanos);
        }
    }

    private int relocate(Inputs inputs, Session session, long startNanos) {
        Console console = session.console();
        Settings settings = inputs.configuration().settings();
        int threads = locating.threads();
        LocatorProvider.Prepared method =
                inputs.locators(locating.options(session.terminal(), against)).prepare(locating.limitsDistance());
        Requests requests = locating.requests(inputs);
        try (Destination result = new Destination(results.output(), session.terminal());
                Destination arrivals =
                        results.arrivals() == null ? null : new Destination(results.arrivals(), session.terminal());
                ReportFile page =
                        report.open(Report.Kind.LOCATIONS, "Locations of " + inputs.name(), session, results.places());
                Locator locator = method.open();
                Locator other = method.openAgainst();
                Catalog catalog = inputs.catalog(results.copy(inputs.format()));
                ResultWriter writer = new ResultWriter(
                        results,
                        inputs,
                        new Stamps(settings, method.idPattern(), results.isManual(), catalog::hasOrigin, session),
                        arrivals,
                        console)) {
            List<Supplier<CatalogEntry>> entries = inputs.entries();
            requests.warnOfIdle(method.delays());
            Collector collector = new Collector(
                    entries.size(),
                    settings.flag("reloc.ignoreRejectedOrigins"),
                    writer,
                    page == null ? null : page.report(),
                    console);
            Requests quiet = requests.silent();
            Locator tuned = Tunable.tune(
                    locator,
                    entries.size(),
                    i -> quiet.job(entries.get(i).get()).request());
            new Relocation(
                            other == null ? List.of(tuned) : List.of(tuned, other),
                            threads,
                            requireNonNullElse(batchSize, method.batchSize()))
                    .run(entries, requests::job, collector::add);
            writer.commit(result, arrivals);
            if (page != null) {
                page.commit();
            }
            collector.lastRequest().ifPresent(last -> method.leaveFiles(locator, last));
            if (requests.switchedOn() > 0) {
                console.warnAlways(Text.count(requests.switchedOn(), "arrival")
                        + " flagged as unused switched back on, as screloc does; --use-weight keeps the flags");
            }
            console.summariseWarnings();
            collector
                    .tally()
                    .summary(Duration.ofNanos(System.nanoTime() - startNanos))
                    .forEach(console::say);
            // The plugin reads nothing else, so only those who bring SCML have its results to compare with.
            if (inputs.format() == EventFormat.SCML) {
                collector.tally().againstPlugin().forEach(console::say);
            }
            boolean agrees = against == null || reportComparison(collector.comparison(), against, session);
            return status(collector.tally(), agrees);
        }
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
