package io.hypoloc.pipeline.internal.relocate;

import io.hypoloc.catalog.internal.Relocation;
import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.model.Locator;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventSource;
import io.hypoloc.model.internal.locator.Tunable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * From events to outcomes. Every way into hypoloc that locates a catalogue goes through here.
 *
 * @param locators the first gives the result; a second is only compared with it
 * @param batchSize how many events a locator is given at once
 */
record Pipeline(List<Locator> locators, Requests requests, int threads, int batchSize) {
    /** A locator that learns from its input sees a sample of all of {@code source}, so that a selection changes no result. */
    Pipeline tunedTo(EventSource source) {
        if (!(locators.get(0) instanceof Tunable)) {
            return this;
        }
        List<Supplier<Event>> all = source.toLocate(Set.of(), false);
        Requests quiet = requests.silent();
        List<Locator> ready = new ArrayList<>(locators);
        ready.set(
                0,
                Tunable.tune(
                        locators.get(0),
                        all.size(),
                        i -> quiet.job(all.get(i).get()).request()));
        return new Pipeline(ready, requests, threads, batchSize);
    }

    /** The locator that gives the result, if it learns from its input. */
    Optional<Tunable> tunable() {
        return locators.get(0) instanceof Tunable tunable ? Optional.of(tunable) : Optional.empty();
    }

    void run(List<Supplier<Event>> chosen, Consumer<Relocation.Result> receiver) {
        new Relocation(locators, threads, batchSize).run(chosen, requests::job, receiver);
    }
}
