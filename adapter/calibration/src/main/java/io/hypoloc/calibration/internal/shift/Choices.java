package io.hypoloc.calibration.internal.shift;

import java.util.Locale;

/**
 * How to calibrate.
 *
 * @param doubtStepKm the step of the search for the radius of doubt
 */
public record Choices(Type type, Mode mode, Rules rules, double doubtStepKm) {
    public static final Choices DEFAULT = new Choices(Type.SYSTEMATIC, Mode.WEIGHTED, Rules.MLOC, 0.2);

    /** Which uncertainty a calibration event ends with. */
    public enum Type {
        /** That of its ground truth. */
        TRADITIONAL,
        /** That of any other event of the cluster. */
        SYSTEMATIC,
        /** The one with the shorter major axis. */
        OPTIMAL;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** How the individual shifts are combined. */
    public enum Mode {
        WEIGHTED,
        AVERAGE
    }

    /** MLOC's rules give its published numbers; the corrected ones mend its faults. */
    public enum Rules {
        MLOC,
        CORRECTED
    }
}
