package io.hypoloc.model.internal;

import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Prior;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An origin of a catalogue, or an event without one, as its file states it.
 *
 * @param eventId absent if no event refers to the origin
 * @param depthFixed the depth was assigned, not solved for
 * @param defect why it cannot be located at all
 * @param stated its origin's errors and making; absent without an origin, and in the plain-text formats
 */
public record CatalogEntry(
        String id,
        @Nullable String eventId,
        @Nullable Prior prior,
        boolean depthFixed,
        List<Phase> phases,
        Outcome.@Nullable NotLocated defect,
        @Nullable Stated stated) {
    public CatalogEntry(
            String id,
            @Nullable String eventId,
            @Nullable Prior prior,
            boolean depthFixed,
            List<Phase> phases,
            Outcome.@Nullable NotLocated defect) {
        this(id, eventId, prior, depthFixed, phases, defect, null);
    }

    /**
     * An arrival with its pick.
     *
     * @param used as flagged in the file
     * @param defect why the pick is absent or the arrival unreadable
     */
    public record Phase(
            String pickId,
            String name,
            @Nullable Pick pick,
            boolean used,
            @Nullable String defect) {}
}
