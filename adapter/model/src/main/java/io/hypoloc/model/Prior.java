package io.hypoloc.model;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.internal.Geodesy;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a catalogue says of an event before it is located again. Any part may be missing.
 *
 * @param remarks the input's type and status, without its comments
 */
public record Prior(
        @Nullable Instant time,
        @Nullable Double latitudeDeg,
        @Nullable Double longitudeDeg,
        @Nullable Double depthKm,
        Uncertainty uncertainty,
        Origin.Remarks remarks) {
    public Prior {
        Geodesy.requirePosition(requireNonNullElse(latitudeDeg, 0.0), requireNonNullElse(longitudeDeg, 0.0));
    }

    public static Prior of(Hypocenter at) {
        return new Prior(
                at.time(), at.latitudeDeg(), at.longitudeDeg(), at.depthKm(), Uncertainty.NONE, Origin.Remarks.NONE);
    }
}
