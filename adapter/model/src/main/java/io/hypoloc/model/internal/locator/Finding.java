package io.hypoloc.model.internal.locator;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import java.util.List;

/** Something that is wrong with a configuration, or worth knowing about it. */
public record Finding(Severity severity, String place, String message) {
    /** An error stops a run, a warning is shown by every run, a note only by {@code hypoloc check}. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    public static Finding error(String place, String message) {
        return new Finding(Severity.ERROR, place, message);
    }

    public static Finding warning(String place, String message) {
        return new Finding(Severity.WARNING, place, message);
    }

    public static Finding note(String place, String message) {
        return new Finding(Severity.NOTE, place, message);
    }

    /** Throws the first error; if there is none, logs the warnings. */
    public static void raise(List<Finding> findings, Log log) {
        for (Finding finding : findings) {
            if (finding.severity == Severity.ERROR) {
                throw new InputException(finding.toString());
            }
        }
        for (Finding finding : findings) {
            if (finding.severity == Severity.WARNING) {
                log.warn("doubtful settings (hypoloc check lists them)", finding.toString());
            }
        }
    }

    @Override
    public String toString() {
        return place.isEmpty() ? message : place + ": " + message;
    }
}
