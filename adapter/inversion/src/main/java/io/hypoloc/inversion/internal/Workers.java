package io.hypoloc.inversion.internal;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Does the same to every event on several threads. Results keep their order, so nothing depends on the threads. */
final class Workers implements AutoCloseable {
    private final @Nullable ForkJoinPool pool;

    Workers(int threads) {
        pool = threads > 1 ? new ForkJoinPool(threads) : null;
    }

    <T, R> List<R> map(List<T> items, Function<T, R> task) {
        return pool == null
                ? items.stream().map(task).toList()
                : pool.submit(() -> items.parallelStream().map(task).toList()).join();
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
