package io.hypoloc.model.internal;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * As little of an origin as is compared or drawn, and all that a print or punch file is read for.
 *
 * @param id absent in print and punch files
 * @param depthKm absent if the file has none, or asterisks
 * @param unsigned the file does not say in which hemispheres the epicentre lies
 */
public record Solution(
        @Nullable String id,
        Instant time,
        double latitudeDeg,
        double longitudeDeg,
        @Nullable Double depthKm,
        @Nullable Double rmsS,
        boolean unsigned) {
    public Solution {
        Geodesy.requirePosition(latitudeDeg, longitudeDeg);
    }

    public static Solution of(@Nullable String id, Hypocenter at, @Nullable Double rmsS, boolean unsigned) {
        return new Solution(id, at.time(), at.latitudeDeg(), at.longitudeDeg(), at.depthKm(), rmsS, unsigned);
    }

    public static Solution of(String id, Origin origin) {
        return of(id, origin.hypocenter(), origin.quality().rmsS(), false);
    }

    public EventOrigin asOrigin() {
        return EventOrigin.of(new Position(time, latitudeDeg, longitudeDeg, depthKm), false, OriginErrors.NONE, rmsS);
    }

    /** The origin must have a time and an epicentre. An empty ID is none. */
    public static Solution of(String id, EventOrigin origin) {
        Position at = origin.position();
        return new Solution(
                id.isEmpty() ? null : id,
                requireNonNull(at.time()),
                requireNonNull(at.latitudeDeg()),
                requireNonNull(at.longitudeDeg()),
                at.depthKm(),
                origin.rmsS(),
                false);
    }
}
