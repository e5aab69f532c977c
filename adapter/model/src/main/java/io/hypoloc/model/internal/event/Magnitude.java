package io.hypoloc.model.internal.event;

import org.jspecify.annotations.Nullable;

/**
 * An event's size, as found for one of its origins.
 *
 * @param type such as ML; empty if unknown
 */
public record Magnitude(
        String id, String originId, String type, @Nullable Double value) {
    /** The same, held by another origin. */
    public Magnitude of(String otherOriginId) {
        return new Magnitude(id, otherOriginId, type, value);
    }
}
