package io.hypoloc.hypo71.internal.profile;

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

    @Override
    public String toString() {
        return place.isEmpty() ? message : place + ": " + message;
    }
}
