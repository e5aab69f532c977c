package io.hypoloc.pipeline.internal.inversion;

import io.hypoloc.catalog.internal.Relocation;
import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.catalog.internal.Tally;
import io.hypoloc.hypo71.internal.search.Hypo71Locator;
import io.hypoloc.inversion.internal.DelayInversion;
import io.hypoloc.inversion.internal.DelayRows;
import io.hypoloc.inversion.internal.DelaySummary;
import io.hypoloc.inversion.internal.DerivedDelays;
import io.hypoloc.inversion.internal.TooFewEvents;
import io.hypoloc.model.EngineException;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.pipeline.internal.inputs.EventInput;
import io.hypoloc.pipeline.internal.inputs.Inputs;
import io.hypoloc.pipeline.internal.session.Destination;
import io.hypoloc.pipeline.internal.session.Messages;
import io.hypoloc.pipeline.internal.session.Session;
import io.hypoloc.pipeline.internal.session.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Derives the file that a profile names as STATION_DELAYS. The inversion finds the delays, and Hypo71 measures what they do. */
public record DelaysRun(
        EventInput input,
        LocatorOptions locator,
        DelayInversion.Options options,
        @Nullable Path output,
        int threads) {
    public Status run(Session session) {
        Messages messages = session.messages();
        try (Inputs inputs = input.open(session);
                Destination file = new Destination(output, session);
                Hypo71Locator hypo71 = inputs.locators(locator).openWithoutDelays()) {
            Requests requests = inputs.requests(StationDelays.NONE);
            List<Supplier<Event>> events = inputs.toLocate();
            DelayInversion inversion =
                    new DelayInversion(hypo71.profile().crust(), EventFeed.picksOf(hypo71.profile()), options);
            EventFeed.offerAll(events, requests, inversion::offer, messages);
            Passes passes = new Passes(hypo71, requests.silent(), sample(events), threads, messages);
            double withoutS = passes.medianRmsS(StationDelays.NONE, "Locating without delays");
            messages.progress("Solving", 0, 0);
            DerivedDelays found = inversion.solve(threads);
            double withS = passes.medianRmsS(found.stationDelays(0), "Locating with the delays");
            double withCommonS = found.hasCommonPart()
                    ? passes.medianRmsS(found.stationDelays(found.commonS()), "Locating with their common part")
                    : withS;
            DelaySummary.Fit fit = new DelaySummary.Fit(withoutS, withS, withCommonS);
            messages.summariseWarnings();
            DelaySummary.warnings(found, options, fit).forEach(messages::warnAlways);
            DelayRows rows = new DelayRows(found.delays(), StationDelays.NONE, false);
            file.commit(Destination.table(rows.header(), rows::writeTo));
            DelaySummary.summary(found, options, fit).forEach(messages::say);
            return Status.DONE;
        } catch (TooFewEvents e) {
            messages.summariseWarnings();
            messages.error("no delays were derived: " + e.getMessage());
            return Status.NEGATIVE;
        }
    }

    /** A median needs no more events than the inversion takes. */
    private static List<Supplier<Event>> sample(List<Supplier<Event>> events) {
        int count = Math.min(events.size(), DelayInversion.MOST_EVENTS);
        return IntStream.range(0, count)
                .mapToObj(i -> events.get((int) ((long) i * events.size() / count)))
                .toList();
    }

    /** The events, located again and again. Only the pass without delays warns, since the others would repeat it. */
    private record Passes(
            Hypo71Locator hypo71, Requests requests, List<Supplier<Event>> events, int threads, Messages messages) {
        double medianRmsS(StationDelays delays, String stage) throws TooFewEvents {
            Tally tally = new Tally();
            DoubleStream.Builder rmsS = DoubleStream.builder();
            new Relocation(List.of(hypo71.withDelays(delays)), threads, Relocation.DEFAULT_BATCH_SIZE)
                    .run(events, requests::job, result -> {
                        Outcome outcome = result.outcomes().get(0);
                        tally.add(outcome);
                        if (outcome instanceof Outcome.Located located
                                && located.origin().quality().rmsS() != null) {
                            rmsS.add(located.origin().quality().rmsS());
                        } else if (delays.isEmpty()
                                && outcome instanceof Outcome.NotLocated failure
                                && result.job().request() != null) {
                            messages.warn(
                                    "events not located",
                                    result.job().origin().id() + " not located: " + failure.explanation());
                        }
                        messages.progress(stage, (double) tally.total() / events.size(), tally.total());
                    });
            if (tally.located() == 0 && tally.engineFailed()) {
                throw new EngineException("no delays were derived: no event was located");
            }
            if (tally.located() == 0) {
                throw new TooFewEvents("no event was located");
            }
            return Statistics.median(rmsS.build());
        }
    }
}
