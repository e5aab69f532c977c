package io.hypoloc.catalog.internal;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.event.EventOrigin;
import org.jspecify.annotations.Nullable;

/**
 * An origin to locate, with its request or with the reason why there is none.
 *
 * @param eventId empty if the origin belongs to no event
 */
public record Job(
        String eventId, EventOrigin origin, @Nullable LocationRequest request, Outcome.@Nullable NotLocated refusal) {}
