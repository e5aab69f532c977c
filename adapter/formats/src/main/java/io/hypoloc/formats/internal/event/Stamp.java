package io.hypoloc.formats.internal.event;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a catalogue records of a new origin beyond its science.
 *
 * @param agencyId empty if not configured
 * @param sourceId the origin that it was relocated from, if that is to be stored
 */
public record Stamp(
        String publicId,
        boolean manual,
        String agencyId,
        String author,
        Instant created,
        @Nullable String sourceId) {
    /** With its source, whether or not that was asked for. */
    public Stamp from(String id) {
        return new Stamp(publicId, manual, agencyId, author, created, id);
    }
}
