package io.hypoloc.pipeline.internal.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.hypoloc.calibration.internal.decomposition.Decomposed;
import io.hypoloc.calibration.internal.decomposition.Decomposition;
import io.hypoloc.calibration.internal.decomposition.Tuning;
import io.hypoloc.calibration.internal.files.CatalogEvents;
import io.hypoloc.calibration.internal.files.DecomposedTable;
import io.hypoloc.catalog.internal.DoubtCounts;
import io.hypoloc.catalog.internal.Job;
import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.catalog.internal.doubts.Judge;
import io.hypoloc.formats.internal.csv.CsvTable;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.pipeline.internal.inputs.EventInput;
import io.hypoloc.pipeline.internal.inputs.Inputs;
import io.hypoloc.pipeline.internal.locators.LocatorSetup;
import io.hypoloc.pipeline.internal.results.ArrivalsFile;
import io.hypoloc.pipeline.internal.session.Destination;
import io.hypoloc.pipeline.internal.session.Messages;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.curve.DelayedTimes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Hypocentroidal decomposition, the step before a calibration.
 *
 * @param crust only its model and its delays count
 * @param travelTimes BACKEND/MODEL
 * @param strict the status is negative if any event is not located
 */
public record ClusterRun(
        EventInput input,
        LocatorOptions crust,
        @Nullable String travelTimes,
        Tuning tuning,
        @Nullable Path output,
        @Nullable Path arrivals,
        int threads,
        boolean strict) {

    public Status run(Session session) {
        try (Inputs inputs = input.open(session);
                Destination result = new Destination(output, session);
                ArrivalsFile arrivalsFile = new ArrivalsFile(arrivals, output, session)) {
            LocatorSetup setup = inputs.locators(crust);
            TravelTimes model = setup.travelTimes(travelTimes);
            Judge judge = setup.judge();
            List<Job> jobs = jobs(inputs, DelayedTimes.delaysOf(model), session.messages());
            List<LocationRequest> requests =
                    jobs.stream().map(Job::request).filter(Objects::nonNull).toList();
            Decomposed cluster = Decomposition.of(requests, model, tuning, threads, session.messages());
            Iterator<Decomposed.Event> solved = cluster.events().stream()
                    .map(event -> new Decomposed.Event(judge.judged(event.outcome()), event.vector()))
                    .iterator();
            List<Decomposed.Event> inOrder = new ArrayList<>();
            jobs.forEach(job -> inOrder.add(
                    job.request() == null ? new Decomposed.Event(requireNonNull(job.refusal()), null) : solved.next()));
            IntStream.range(0, jobs.size())
                    .forEach(i -> arrivalsFile.add(jobs.get(i), inOrder.get(i).outcome()));
            arrivalsFile.commit();
            result.commit(out -> {
                out.write(DecomposedTable.preamble(cluster).getBytes(UTF_8));
                CsvTable table = new CsvTable(out, DecomposedTable.HEADER);
                IntStream.range(0, jobs.size())
                        .forEach(i -> DecomposedTable.write(
                                jobs.get(i).origin().id(),
                                jobs.get(i).eventId(),
                                inOrder.get(i),
                                cluster.converged(),
                                table));
                table.flush();
            });
            setup.summary(travelTimes, model).forEach(session.messages()::say);
            return summarise(cluster, jobs, inOrder, session.messages());
        }
    }

    private static List<Job> jobs(Inputs inputs, StationDelays delays, Log log) {
        Requests requests = inputs.requests(delays);
        List<Supplier<Event>> events = CatalogEvents.onePerEvent(inputs.toLocate(), true, log);
        List<Job> jobs = new ArrayList<>();
        long picks = 0;
        for (Supplier<Event> event : events) {
            Job job = requests.job(event.get());
            picks += job.observations().size();
            Decomposition.requireWithinLimits(events.size(), picks);
            jobs.add(job);
        }
        inputs.warnOfSwitchedOn(requests, "relocate");
        return jobs;
    }

    private Status summarise(Decomposed cluster, List<Job> jobs, List<Decomposed.Event> events, Messages messages) {
        DoubtCounts doubts = new DoubtCounts();
        for (int i = 0; i < jobs.size(); i++) {
            if (events.get(i).outcome() instanceof Outcome.NotLocated failure) {
                messages.warnAlways(jobs.get(i).origin().id() + " is left out: " + failure.explanation());
            } else if (events.get(i).outcome() instanceof Outcome.Located located) {
                doubts.add(located.origin());
            }
        }
        messages.summariseWarnings();
        List<Decomposed.ClusterVector> vectors = cluster.vectors();
        int shared =
                vectors.stream().mapToInt(Decomposed.ClusterVector::readings).sum();
        int removed =
                vectors.stream().mapToInt(Decomposed.ClusterVector::removed).sum();
        messages.say("Located " + vectors.size() + " of " + Text.count(jobs.size(), "event") + " from "
                + Text.count(shared, "shared pick") + "; removed " + removed + " as blunders or outliers.");
        messages.say("The variance factor is " + Numbers.fixed(cluster.varianceFactor(), 3)
                + "; it is near 1 if the picks' stated uncertainties are right.");
        doubts.summary().forEach(messages::say);
        if (!cluster.converged()) {
            messages.error("gave up without convergence after " + Text.count(cluster.rounds(), "round")
                    + ", with a last move of " + Numbers.fixed(cluster.lastMoveKm(), 4)
                    + " km; the rows have the status not_converged; see --max-rounds and --tolerance");
            return Status.NEGATIVE;
        }
        messages.say("Converged after " + Text.count(cluster.rounds(), "round") + ".");
        return Status.of(!strict || vectors.size() == jobs.size());
    }
}
