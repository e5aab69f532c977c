package io.hypoloc.model.internal.event;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The magnitudes that go with the outcome of a location.
 *
 * @param computed at the result's own hypocentre, the preferred one first
 * @param stated the input's own
 */
public record ResultMagnitudes(
        List<Magnitude> computed, @Nullable Magnitude stated) {
    public static final ResultMagnitudes NONE = of(null);

    public static ResultMagnitudes of(@Nullable Magnitude stated) {
        return new ResultMagnitudes(List.of(), stated);
    }

    /** The one that stands for the event in a table or on a map. */
    public @Nullable Magnitude preferred() {
        return computed.isEmpty() ? stated : computed.get(0);
    }

    public Optional<Magnitude> computed(String type) {
        return computed.stream()
                .filter(found -> found.type().equalsIgnoreCase(type))
                .findFirst();
    }
}
