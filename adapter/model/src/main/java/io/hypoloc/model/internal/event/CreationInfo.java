package io.hypoloc.model.internal.event;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Who made an origin, and when. A text is empty if unknown.
 *
 * @param manual its evaluation mode is manual
 */
public record CreationInfo(
        String agencyId, String author, @Nullable Instant time, boolean manual) {}
