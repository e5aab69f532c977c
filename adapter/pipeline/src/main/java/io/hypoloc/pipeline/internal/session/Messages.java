package io.hypoloc.pipeline.internal.session;

import io.hypoloc.model.internal.Log;

/** All that a run tells its user beside its result. */
public interface Messages extends Log {
    /** For what must never be reduced to a count, such as an event that was not located. */
    void warnAlways(String message);

    /** A line of the closing summary. */
    void say(String line);

    void error(String message);

    /** Counts the warnings that were not shown. */
    void summariseWarnings();

    /** {@code events} is 0 in a stage that has no rate of events. */
    void progress(String stage, double fraction, long events);
}
