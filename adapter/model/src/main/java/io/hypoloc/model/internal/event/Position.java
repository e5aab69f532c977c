package io.hypoloc.model.internal.event;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.internal.Geodesy;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A hypocentre as a catalogue states it, where any part may be missing.
 *
 * @param defect why a part that the catalogue has is missing here
 */
public record Position(
        @Nullable Instant time,
        @Nullable Double latitudeDeg,
        @Nullable Double longitudeDeg,
        @Nullable Double depthKm,
        @Nullable String defect) {
    public static final Position UNKNOWN = new Position(null, null, null, null);

    public Position {
        Geodesy.requirePosition(requireNonNullElse(latitudeDeg, 0.0), requireNonNullElse(longitudeDeg, 0.0));
    }

    public Position(
            @Nullable Instant time,
            @Nullable Double latitudeDeg,
            @Nullable Double longitudeDeg,
            @Nullable Double depthKm) {
        this(time, latitudeDeg, longitudeDeg, depthKm, null);
    }

    /** Whether it has a time and an epicentre, which the XML formats require of an origin. */
    public boolean isPlaced() {
        return time != null && latitudeDeg != null && longitudeDeg != null;
    }

    /** Null unless all four parts are there. */
    public @Nullable Hypocenter hypocenter() {
        return time == null || latitudeDeg == null || longitudeDeg == null || depthKm == null
                ? null
                : new Hypocenter(time, latitudeDeg, longitudeDeg, depthKm);
    }
}
