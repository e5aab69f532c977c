package io.hypoloc.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;

/** An even sample of a stream of any length, the same in every run. */
final class Sample<T> {
    /** More dots than these only blacken a plot. */
    private static final int SIZE = 10_000;

    private final Random random = new Random(0);
    private final List<T> kept = new ArrayList<>();
    private long seen;

    void offer(Supplier<T> item) {
        seen++;
        if (kept.size() < SIZE) {
            kept.add(item.get());
        } else if (random.nextLong(seen) < SIZE) {
            kept.set(random.nextInt(SIZE), item.get());
        }
    }

    Map<String, Object> data() {
        return new TreeMap<>(Map.of("points", kept, "of", seen));
    }
}
