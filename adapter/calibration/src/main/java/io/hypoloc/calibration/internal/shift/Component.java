package io.hypoloc.calibration.internal.shift;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.internal.Durations;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Depth and time, which are calibrated alike and apart from the epicentre. */
enum Component {
    DEPTH,
    TIME;

    @Nullable
    Double of(Variances variances) {
        return this == DEPTH ? variances.depthKm2() : variances.timeS2();
    }

    boolean isClaimedBy(GroundTruth.Kind kind) {
        return kind == GroundTruth.Kind.H || kind == (this == DEPTH ? GroundTruth.Kind.F : GroundTruth.Kind.T);
    }

    /** Ground truth minus relative location; absent if the ground truth gives none. */
    @Nullable
    Double shift(Pair pair) {
        Hypocenter relative = pair.member().hypocenter();
        Double depthKm = pair.truth().depthKm();
        Instant time = pair.truth().time();
        if (this == DEPTH) {
            return depthKm == null ? null : depthKm - relative.depthKm();
        }
        return time == null ? null : Durations.secondsBetween(relative.time(), time);
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
