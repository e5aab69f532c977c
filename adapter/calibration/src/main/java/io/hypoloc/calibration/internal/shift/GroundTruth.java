package io.hypoloc.calibration.internal.shift;

import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Text;
import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An independently known hypocentre. Depth and time each have a variance if, and only if, they are given.
 *
 * @param id of the cluster's event
 * @param place "FILE:LINE"
 */
public record GroundTruth(
        String id,
        String place,
        Kind kind,
        @Nullable Instant time,
        double latitudeDeg,
        double longitudeDeg,
        @Nullable Double depthKm,
        Variances variances) {
    /** What is claimed to be known. */
    public enum Kind {
        /** The epicentre alone. */
        E,
        /** The focus: epicentre and depth. */
        F,
        /** Epicentre and origin time. */
        T,
        /** The whole hypocentre. */
        H;

        public static Kind of(String letter) {
            return Arrays.stream(values())
                    .filter(kind -> kind.name().equalsIgnoreCase(letter))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(
                            "the kind is " + Text.quote(letter) + "; expected e, f, t or h"));
        }
    }

    public GroundTruth {
        Geodesy.requirePosition(latitudeDeg, longitudeDeg);
        if (depthKm != null && variances.depthKm2() == null) {
            throw new IllegalArgumentException("the depth has no error; give one, or leave the depth empty");
        }
        if (time != null && variances.timeS2() == null) {
            throw new IllegalArgumentException("the time has no error; give one, or leave the time empty");
        }
        longitudeDeg = Geodesy.wrapDeg(longitudeDeg);
        variances = new Variances(
                variances.horizontal(),
                depthKm == null ? null : variances.depthKm2(),
                time == null ? null : variances.timeS2());
    }
}
