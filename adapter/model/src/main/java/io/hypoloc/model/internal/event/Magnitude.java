package io.hypoloc.model.internal.event;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An event's size, as found for one of its origins.
 *
 * @param type such as ML; empty if unknown
 * @param stations what it is the mean of; empty for one that was read from a catalogue
 */
public record Magnitude(
        String id, String originId, String type, @Nullable Double value, List<StationMagnitude> stations) {
    public Magnitude(String id, String originId, String type, @Nullable Double value) {
        this(id, originId, type, value, List.of());
    }

    /** The same, held by another origin. */
    public Magnitude of(String otherOriginId) {
        return new Magnitude(id, otherOriginId, type, value, stations);
    }
}
