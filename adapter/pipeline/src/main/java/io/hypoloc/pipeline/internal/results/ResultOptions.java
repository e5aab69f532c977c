package io.hypoloc.pipeline.internal.results;

/**
 * What a catalogue does with its new origins.
 *
 * @param replace drop each origin that was relocated; with {@code dropFailures} also those that failed
 * @param setPreferred an event prefers the successor of its preferred origin
 * @param manual the evaluation mode of the new origins
 * @param indented XML is laid out anew
 */
public record ResultOptions(
        boolean replace, boolean dropFailures, boolean setPreferred, boolean manual, boolean indented) {
    /** Adds the new origins, and changes nothing else but, perhaps, which one is preferred. */
    public static ResultOptions adding(boolean setPreferred) {
        return new ResultOptions(false, false, setPreferred, false, false);
    }
}
