package io.hypoloc.formats.internal.nordic;

import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.event.EventArrival;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A phase line on its way out.
 *
 * @param time absent if the line has none, or none that is readable
 * @param arrival absent for an amplitude, a coda and all else
 * @param pickId of the pick that it states; empty if there is none
 * @param measure the type of the amplitude that a line of its own holds, or {@link Amplitude#DURATION}; otherwise empty
 */
record PhaseRow(
        LineBuilder line,
        SensorId sensor,
        @Nullable Instant time,
        @Nullable EventArrival arrival,
        String pickId,
        String measure) {
    /** Of a title, a comment or an unreadable line, which stays as it is. */
    static final SensorId NO_SENSOR = new SensorId("", "", "");
}
