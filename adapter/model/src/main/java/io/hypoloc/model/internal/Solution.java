package io.hypoloc.model.internal;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Origin;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A hypocentre as a result file states it, for comparison.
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

    public static Solution of(String id, Origin origin) {
        Hypocenter at = origin.hypocenter();
        return new Solution(
                id,
                at.time(),
                at.latitudeDeg(),
                at.longitudeDeg(),
                at.depthKm(),
                origin.quality().rmsS(),
                false);
    }
}
