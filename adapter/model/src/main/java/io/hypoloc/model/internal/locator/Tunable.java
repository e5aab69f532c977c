package io.hypoloc.model.internal.locator;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A locator that learns from a sample of the catalogue before it locates. Without a sample it uses its defaults. */
public interface Tunable extends Locator {
    /** The most requests that it wants to see. */
    int sampleSize();

    /** A locator that needs no closing of its own. */
    Locator tunedTo(List<LocationRequest> sample);

    /** Tunes a locator, if it is tunable, to requests spread evenly over a catalogue. An event without a request is skipped. */
    static Locator tune(Locator locator, int events, IntFunction<@Nullable LocationRequest> requestAt) {
        if (!(locator instanceof Tunable tunable)) {
            return locator;
        }
        int size = Math.min(events, tunable.sampleSize());
        return tunable.tunedTo(IntStream.range(0, size)
                .mapToObj(i -> requestAt.apply((int) ((long) i * events / size)))
                .filter(Objects::nonNull)
                .toList());
    }
}
