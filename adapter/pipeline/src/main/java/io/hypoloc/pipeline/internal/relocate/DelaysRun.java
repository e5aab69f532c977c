package io.hypoloc.pipeline.internal.relocate;

import io.hypoloc.catalog.internal.DelayReport;
import io.hypoloc.catalog.internal.DelaySearch;
import io.hypoloc.catalog.internal.Relocation;
import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.catalog.internal.Tally;
import io.hypoloc.hypo71.internal.search.Hypo71Locator;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.LinearFit;
import io.hypoloc.model.internal.StationDelays;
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
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Derives the file that a profile names as STATION_DELAYS. */
public record DelaysRun(
        EventInput input,
        LocatorOptions locator,
        DelaySearch.Options options,
        @Nullable Path output,
        int threads) {
    public Status run(Session session) {
        Messages messages = session.messages();
        try (Inputs inputs = input.open(session);
                Destination file = new Destination(output, session);
                Hypo71Locator hypo71 = inputs.locators(locator).openWithoutDelays()) {
            Passes passes = new Passes(hypo71, inputs.requests(StationDelays.NONE), inputs.toLocate(), messages);
            DelaySearch.Result result = new DelaySearch(options, passes).run();
            messages.summariseWarnings();
            DelayReport.warnings(result, options).forEach(messages::warnAlways);
            if (result.delays().isEmpty()) {
                messages.error(DelayReport.whyNone(result, options));
                return passes.tally.located() == 0 && passes.tally.engineFailed() ? Status.FAILED : Status.NEGATIVE;
            }
            file.commit(Destination.table(DelayReport.HEADER, table -> DelayReport.write(result, table)));
            DelayReport.summary(result, options, passes.tally.total()).forEach(messages::say);
            return Status.DONE;
        }
    }

    /** The catalogue, located again and again. Only the first pass warns, since the others would repeat it. */
    private final class Passes implements DelaySearch.Catalogue {
        private final Hypo71Locator hypo71;
        private final Requests requests;
        private final List<Supplier<Event>> events;
        private final Messages messages;
        private Tally tally = new Tally();
        private int number;

        Passes(Hypo71Locator hypo71, Requests requests, List<Supplier<Event>> events, Messages messages) {
            this.hypo71 = hypo71;
            this.requests = requests;
            this.events = events;
            this.messages = messages;
        }

        @Override
        public void locate(StationDelays delays, Consumer<Origin> receiver) {
            boolean first = ++number == 1;
            tally = new Tally();
            Requests source = first ? requests : requests.silent();
            new Relocation(List.of(hypo71.withDelays(delays)), threads, Relocation.DEFAULT_BATCH_SIZE)
                    .run(events, source::job, result -> {
                        Outcome outcome = result.outcomes().get(0);
                        tally.add(outcome);
                        if (outcome instanceof Outcome.Located located) {
                            receiver.accept(located.origin());
                        } else if (first && outcome instanceof Outcome.NotLocated failure) {
                            messages.warn(
                                    "events not located",
                                    result.job().origin().id() + " not located: " + failure.explanation());
                        }
                        messages.progress("Pass " + number, (double) tally.total() / events.size(), tally.total());
                    });
        }

        @Override
        public @Nullable LinearFit linearise(Origin origin) {
            return hypo71.linearise(origin);
        }
    }
}
