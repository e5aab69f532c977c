package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.hypoloc.calibration.internal.decomposition.Decomposed;
import io.hypoloc.calibration.internal.decomposition.Decomposition;
import io.hypoloc.calibration.internal.decomposition.Tuning;
import io.hypoloc.calibration.internal.files.CatalogEvents;
import io.hypoloc.calibration.internal.files.DecomposedTable;
import io.hypoloc.catalog.internal.Job;
import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.formats.internal.csv.ArrivalCsv;
import io.hypoloc.formats.internal.csv.CsvTable;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Text;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.curve.DelayedTimes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Hypocentroidal decomposition, the step before {@code calibrate}. */
@Command(
        name = "cluster",
        sortOptions = false,
        customSynopsis = "hypoloc cluster --events EVENTS --stations STATIONS --travel-times BACKEND/MODEL [OPTION]...",
        description = "Locate the events of a compact cluster relative to each other, for hypoloc calibrate.")
final class ClusterCommand implements Subcommand {
    @Mixin
    private InputOptions input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 3,
            description = "Write the cluster's CSV here, not to standard output.")
    private @Nullable Path output;

    @Option(
            names = "--arrivals",
            paramLabel = "FILE",
            order = 4,
            description =
                    "Also write a CSV row per arrival, with its residual less the path error, or why it was not used.")
    private @Nullable Path arrivalsFile;

    @Option(
            names = "--travel-times",
            paramLabel = "BACKEND/MODEL",
            order = 10,
            description = "Such as libtau/ak135, LOCSAT/iasp91, homogeneous/NAME, or layered/ and a Hypo71 profile.")
    private @Nullable String travelTimes;

    @Mixin
    private ModelOptions crust;

    @Mixin
    private RequestOptions requesting;

    @Mixin
    private TuningOptions tuningOptions;

    @Option(names = "--strict", order = 40, description = "End with status 1 if any event is not located.")
    private boolean strict;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 41,
            description = "Events to work on at once (default: one per core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    private ConfigOptions config;

    @Override
    public int run(Session session) {
        Console console = session.console();
        Configuration configuration = config.load(session, "screloc");
        Tuning tuning = tuningOptions.tuning();
        LocatingOptions.checked(threads);
        try (Inputs inputs = input.open(session, configuration);
                Destination result = new Destination(output, session.terminal());
                Destination arrivals = arrivalsFile == null
                        ? null
                        : new Destination(ResultOptions.apart(arrivalsFile, output), session.terminal())) {
            TravelTimes model =
                    inputs.locators(crust.options(session.terminal())).travelTimes(travelTimes);
            List<Job> jobs = jobs(inputs, DelayedTimes.delaysOf(model));
            List<LocationRequest> requests =
                    jobs.stream().map(Job::request).filter(Objects::nonNull).toList();
            Decomposed cluster = Decomposition.of(requests, model, tuning, threads, console);
            List<Decomposed.Event> events = new ArrayList<>();
            int next = 0;
            for (Job job : jobs) {
                events.add(
                        job.request() == null
                                ? new Decomposed.Event(requireNonNull(job.refusal()), null)
                                : cluster.events().get(next++));
            }
            if (arrivals != null) {
                arrivals.commit(out -> writeArrivals(jobs, events, out));
            }
            result.commit(out -> write(cluster, jobs, events, out));
            return report(cluster, jobs, events, console);
        }
    }

    private List<Job> jobs(Inputs inputs, StationDelays delays) {
        Requests requests = requesting.requests(inputs);
        requests.warnOfIdle(delays);
        // Two origins of the same picks are one event, and would pass for a perfect pair.
        List<Supplier<CatalogEntry>> entries = CatalogEvents.onePerEvent(
                inputs.entries(),
                inputs.catalog(Catalog.Copy.NONE)::isPreferred,
                entry -> entry.phases().stream()
                        .map(CatalogEntry.Phase::pickId)
                        .min(Comparator.naturalOrder())
                        .filter(id -> inputs.format().isXml() && !id.isEmpty())
                        .<Object>map(id -> id)
                        .orElseGet(Object::new),
                inputs.session().console());
        List<Job> jobs = new ArrayList<>();
        long picks = 0;
        for (Supplier<CatalogEntry> supplier : entries) {
            CatalogEntry entry = supplier.get();
            picks += entry.phases().size();
            Decomposition.requireWithinLimits(entries.size(), picks);
            jobs.add(requests.job(entry));
        }
        if (requests.switchedOn() > 0) {
            inputs.session()
                    .console()
                    .warnAlways(Text.count(requests.switchedOn(), "arrival")
                            + " flagged as unused switched back on, as relocate does; --use-weight keeps the flags");
        }
        return jobs;
    }

    private void write(Decomposed cluster, List<Job> jobs, List<Decomposed.Event> events, OutputStream file)
            throws IOException {
        OutputStream out =
                String.valueOf(output).toLowerCase(Locale.ROOT).endsWith(".gz") ? new GZIPOutputStream(file) : file;
        out.write(DecomposedTable.preamble(cluster).getBytes(UTF_8));
        CsvTable table = new CsvTable(out, DecomposedTable.HEADER);
        IntStream.range(0, jobs.size())
                .forEach(i -> DecomposedTable.write(jobs.get(i).entry(), events.get(i), cluster.converged(), table));
        table.flush();
        if (out instanceof GZIPOutputStream packed) {
            packed.finish();
        }
    }

    private static void writeArrivals(List<Job> jobs, List<Decomposed.Event> events, OutputStream out)
            throws IOException {
        ArrivalCsv table = new ArrivalCsv(out);
        IntStream.range(0, jobs.size())
                .forEach(i -> table.add(jobs.get(i).entry(), events.get(i).outcome()));
        table.flush();
    }

    private int report(Decomposed cluster, List<Job> jobs, List<Decomposed.Event> events, Console console) {
        for (int i = 0; i < jobs.size(); i++) {
            if (events.get(i).outcome() instanceof Outcome.NotLocated failure) {
                console.warnAlways(jobs.get(i).entry().id() + " is left out: " + failure.explanation());
            }
        }
        console.summariseWarnings();
        List<Decomposed.ClusterVector> vectors = cluster.vectors();
        console.say("Located " + vectors.size() + " of " + Text.count(jobs.size(), "event") + " from "
                + Text.count(
                        vectors.stream()
                                .mapToInt(Decomposed.ClusterVector::readings)
                                .sum(),
                        "shared pick") + "; removed "
                + vectors.stream().mapToInt(Decomposed.ClusterVector::removed).sum()
                + " as blunders or outliers; variance factor " + Numbers.fixed(cluster.varianceFactor(), 3));
        if (!cluster.converged()) {
            console.error("gave up without convergence after " + Text.count(cluster.rounds(), "round")
                    + ", with a last move of " + Numbers.fixed(cluster.lastMoveKm(), 4)
                    + " km; the rows have the status not_converged; see --max-rounds and --tolerance");
            return Status.NEGATIVE;
        }
        console.say("Converged after " + Text.count(cluster.rounds(), "round"));
        return strict && vectors.size() < jobs.size() ? Status.NEGATIVE : Status.DONE;
    }
}
