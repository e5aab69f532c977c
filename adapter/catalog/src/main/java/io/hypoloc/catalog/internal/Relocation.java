package io.hypoloc.catalog.internal;

import io.hypoloc.model.EngineException;
import io.hypoloc.model.InputException;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.event.Event;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Runs locators over a catalogue in batches, on several threads. The calling thread reads the events and receives
 * the outcomes, in the catalogue's order, while the others locate; only a few batches are in memory at a time.
 */
public final class Relocation {
    public static final int DEFAULT_BATCH_SIZE = 250;

    /** Bounds the memory of a batch of very large events. */
    private static final int ARRIVALS_PER_BATCH = 50_000;

    /** Smaller batches take uneven times, so more of them must wait for the threads to stay busy. */
    private static final int SMALL_BATCH = 50;

    private final List<Locator> locators;
    private final int threads;
    private final int batchSize;

    /** A job with its outcome from each locator. */
    public record Result(Job job, List<Outcome> outcomes) {}

    public Relocation(List<Locator> locators, int threads, int batchSize) {
        this.locators = List.copyOf(locators);
        this.threads = threads;
        this.batchSize = batchSize;
    }

    public void run(List<Supplier<Event>> events, Function<Event, Job> toJob, Consumer<Result> receiver) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "hypoloc-locate");
            thread.setDaemon(true);
            return thread;
        });
        try {
            Deque<Future<List<Result>>> underWay = new ArrayDeque<>();
            int next = 0;
            while (next < events.size() || !underWay.isEmpty()) {
                while (next < events.size() && underWay.size() <= (batchSize < SMALL_BATCH ? 4 * threads : threads)) {
                    List<Job> batch = batch(events.subList(next, events.size()), toJob);
                    next += batch.size();
                    underWay.add(pool.submit(() -> locate(batch)));
                }
                finish(underWay.remove()).forEach(receiver);
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** Batches shrink toward the end, so that the threads finish together. */
    private List<Job> batch(List<Supplier<Event>> rest, Function<Event, Job> toJob) {
        int size = Math.min(
                Math.min(batchSize, rest.size()), Math.max(batchSize / 4, (rest.size() + threads - 1) / threads));
        List<Job> batch = new ArrayList<>();
        for (int arrivals = 0; batch.size() < size && arrivals < ARRIVALS_PER_BATCH; ) {
            Job job = toJob.apply(rest.get(batch.size()).get());
            arrivals += job.observations().size();
            batch.add(job);
        }
        return batch;
    }

    private List<Result> locate(List<Job> batch) {
        List<LocationRequest> requests =
                batch.stream().map(Job::request).filter(Objects::nonNull).toList();
        List<Iterator<Outcome>> byLocator = locators.stream()
                .map(locator -> isolating(locator, requests).iterator())
                .toList();
        List<Result> results = new ArrayList<>(batch.size());
        for (Job job : batch) {
            Outcome refusal = job.refusal();
            results.add(new Result(
                    job,
                    byLocator.stream()
                            .map(outcomes -> refusal != null ? refusal : job.withNotices(outcomes.next()))
                            .toList()));
        }
        return results;
    }

    /** If some event trips a fault in a locator, halving the batch finds it, and the others are still located. */
    private static List<Outcome> isolating(Locator locator, List<LocationRequest> requests) {
        try {
            return requests.isEmpty() ? List.of() : locator.locate(requests);
        } catch (EngineException | InputException e) {
            throw e;
        } catch (RuntimeException e) {
            if (requests.size() == 1) {
                return List.of(new Outcome.NotLocated(Outcome.Reason.ENGINE_FAILED, "a fault in hypoloc: " + e));
            }
            List<Outcome> outcomes = new ArrayList<>(isolating(locator, requests.subList(0, requests.size() / 2)));
            outcomes.addAll(isolating(locator, requests.subList(requests.size() / 2, requests.size())));
            return outcomes;
        }
    }

    private static List<Result> finish(Future<List<Result>> batch) {
        try {
            return batch.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new EngineException("interrupted", e);
        }
    }
}
