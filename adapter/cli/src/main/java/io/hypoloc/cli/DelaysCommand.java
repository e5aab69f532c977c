package io.hypoloc.cli;

import io.hypoloc.catalog.internal.DelayReport;
import io.hypoloc.catalog.internal.DelaySearch;
import io.hypoloc.catalog.internal.Relocation;
import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.catalog.internal.Tally;
import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.csv.CsvTable;
import io.hypoloc.hypo71.internal.search.Hypo71Locator;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.LinearFit;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Text;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Derives the file that a profile names as STATION_DELAYS. */
@Command(
        name = "delays",
        sortOptions = false,
        customSynopsis = "hypoloc delays --ep EVENTS --inventory-db STATIONS -o delays.csv [OPTION]...",
        description = "Derive station delays from a catalogue, for a Hypo71 profile's STATION_DELAYS.")
final class DelaysCommand implements Subcommand {
    private static final int MOST_ROUNDS = 100;
    private static final double MOST_DAMPING = 1e6;

    @Mixin
    private InputOptions input;

    @Mixin
    private LocatingOptions locating;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 30,
            description = "The CSV file of delays (default: standard output).")
    private @Nullable Path output;

    @Option(
            names = {"--reference", "--reference-station"},
            paramLabel = "[NET.]STA",
            order = 31,
            description = "The station whose delay is 0. Without it the delays have a mean of 0.")
    private @Nullable String reference;

    @Option(
            names = "--keep-common",
            order = 32,
            description = "Set no zero: keep the delay common to all stations that the S picks give. Fits best.")
    private boolean keepsCommon;

    @Option(
            names = "--min-count",
            paramLabel = "N",
            order = 33,
            description = "Readings, P and S, that a station needs for a delay (default: 10).")
    private int leastCount = 10;

    @Option(
            names = "--damping",
            paramLabel = "X",
            order = 34,
            description = "Hold delays toward 0: one of 1/X seconds costs as much as a typical residual (default: 2).")
    private String damping = "2";

    @Option(
            names = "--rounds",
            paramLabel = "N",
            order = 35,
            description = "Most rounds of locating and solving (default: 10).")
    private int mostRounds = 10;

    @Mixin
    private ConfigOptions config;

    @Override
    public int run(Session session) {
        DelaySearch.Options options = options();
        Console console = session.console();
        Configuration configuration = config.load(session, "screloc");

        try (Inputs inputs = input.open(session, configuration);
                Destination file = new Destination(output, session.terminal());
                Hypo71Locator hypo71 = inputs.locators(locating.options(session.terminal(), null))
                        .openWithoutDelays()) {
            Passes passes =
                    new Passes(hypo71, locating.requests(inputs), inputs.entries(), locating.threads(), console);
            DelaySearch.Result result = new DelaySearch(options, passes).run();
            console.summariseWarnings();
            DelayReport.warnings(result, options).forEach(console::warnAlways);
            if (result.delays().isEmpty()) {
                console.error(DelayReport.whyNone(result, options));
                return passes.tally.located() == 0 && passes.tally.engineFailed() ? Status.FAILED : Status.NEGATIVE;
            }
            file.commit(out -> {
                boolean packed = String.valueOf(output).toLowerCase(Locale.ROOT).endsWith(".gz");
                OutputStream stream = packed ? new GZIPOutputStream(out) : out;
                CsvTable table = new CsvTable(stream, DelayReport.HEADER);
                DelayReport.write(result, table);
                table.flush();
                if (stream instanceof GZIPOutputStream gzip) {
                    gzip.finish();
                }
            });
            DelayReport.summary(result, options, passes.tally.total()).forEach(console::say);
            return Status.DONE;
        }
    }

    private DelaySearch.Options options() {
        if (keepsCommon && reference != null) {
            throw new InputException("--reference sets a zero and --keep-common sets none; give one of them");
        }
        if (leastCount < 1) {
            throw new InputException("--min-count is " + leastCount + "; expected 1 or more");
        }
        if (mostRounds < 1 || mostRounds > MOST_ROUNDS) {
            throw new InputException("--rounds is " + mostRounds + "; expected 1 to " + MOST_ROUNDS);
        }
        Double dampingPerS = Numbers.parse(damping);
        if (dampingPerS == null || dampingPerS < 0 || dampingPerS > MOST_DAMPING) {
            throw new InputException(
                    "--damping is " + Text.quote(damping) + "; expected 0 to " + Numbers.format(MOST_DAMPING));
        }
        try {
            StationDelays.Codes codes = reference == null ? null : StationDelays.Codes.parse(reference);
            return new DelaySearch.Options(
                    codes == null ? null : new StationDelays.Codes(codes.network(), codes.station(), null),
                    keepsCommon,
                    leastCount,
                    dampingPerS,
                    mostRounds);
        } catch (IllegalArgumentException e) {
            throw new InputException("--reference: " + e.getMessage(), e);
        }
    }

    /** The catalogue, located again and again. Only the first pass warns, since the others would repeat it. */
    private static final class Passes implements DelaySearch.Catalogue {
        private final Hypo71Locator locator;
        private final Requests requests;
        private final List<Supplier<CatalogEntry>> entries;
        private final int threads;
        private final Console console;
        private Tally tally = new Tally();
        private int number;

        Passes(
                Hypo71Locator locator,
                Requests requests,
                List<Supplier<CatalogEntry>> entries,
                int threads,
                Console console) {
            this.locator = locator;
            this.requests = requests;
            this.entries = entries;
            this.threads = threads;
            this.console = console;
        }

        @Override
        public void locate(StationDelays delays, Consumer<Origin> receiver) {
            boolean first = ++number == 1;
            tally = new Tally();
            Requests source = first ? requests : requests.silent();
            new Relocation(List.of(locator.withDelays(delays)), threads, Relocation.DEFAULT_BATCH_SIZE)
                    .run(entries, source::job, result -> {
                        Outcome outcome = result.outcomes().get(0);
                        tally.add(outcome);
                        if (outcome instanceof Outcome.Located located) {
                            receiver.accept(located.origin());
                        } else if (first && outcome instanceof Outcome.NotLocated failure) {
                            console.warn(
                                    "events not located",
                                    result.job().entry().id() + " not located: " + failure.explanation());
                        }
                        console.progress("Pass " + number, (double) tally.total() / entries.size(), tally.total());
                    });
        }

        @Override
        public @Nullable LinearFit linearise(Origin origin) {
            return locator.linearise(origin);
        }
    }
}
