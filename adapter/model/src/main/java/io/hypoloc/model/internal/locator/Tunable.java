package io.hypoloc.model.internal.locator;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A locator that learns from a sample of the catalogue before it locates. Without a sample it uses its defaults. */
public interface Tunable extends Locator {
    /** The most requests that it wants to see. */
    int sampleSize();

    /** A locator that needs no closing of its own. */
    Tunable tunedTo(List<LocationRequest> sample);

    /** What it has learnt, or uses instead, as a sentence for the closing summary. */
    String summary();

    /** The text of a profile with which it locates the same without a sample; absent if it wanted to learn and could not. */
    Optional<String> profile();

    /** It has learnt, or been told, that wrong picks are usual among these events. */
    boolean expectsOutliers();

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
