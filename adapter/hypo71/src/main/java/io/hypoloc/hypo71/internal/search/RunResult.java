package io.hypoloc.hypo71.internal.search;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.hypo71.internal.print.Printed;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Outcome;

/** What one run gave for one event. */
sealed interface RunResult {
    /** A hypocentre on the Earth. */
    record Solved(Printed.Solved printed, Hypocenter hypocenter) implements RunResult {
        /** The plugin's mark for an error too large to print. */
        static final double HUGE_ERROR_KM = 10_000;

        /** A value too large to print never wins. */
        double rmsS() {
            return requireNonNullElse(printed.summary().rmsS(), Double.MAX_VALUE);
        }

        double errorKm() {
            double erh = requireNonNullElse(printed.summary().erhKm(), 0.0);
            double erz = requireNonNullElse(printed.summary().erzKm(), 0.0);
            return printed.summary().errorOverflowed() ? HUGE_ERROR_KM : Math.sqrt(erh * erh + erz * erz);
        }

        boolean beats(double otherRmsS, double otherErrorKm) {
            return rmsS() < otherRmsS || (rmsS() == otherRmsS && errorKm() < otherErrorKm);
        }
    }

    /** No solution. An event that hung the engine is not tried again. */
    record Failed(Outcome.Reason reason, String explanation, boolean hung) implements RunResult {}
}
