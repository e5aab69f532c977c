package io.hypoloc.formats.internal.event;

import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.event.EventPick;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Picks that their file does not group. hypoloc associates nothing, so they must plainly be of one event. */
public final class LoosePicks {
    private static final int LONGEST_S = 1800;
    private static final int SAME_ONSET_S = 2;

    private final Map<String, Instant> onsets = new HashMap<>();
    private Instant first = Instant.MAX;
    private Instant last = Instant.MIN;

    /** Null as long as the picks so far can be one event's; otherwise what shows that they are not. */
    public @Nullable String conflict(String phase, Pick pick) {
        Instant time = pick.time();
        first = time.isBefore(first) ? time : first;
        last = time.isAfter(last) ? time : last;
        if (Durations.secondsBetween(first, last) > LONGEST_S) {
            return "they span more than " + LONGEST_S / 60 + " minutes";
        }
        Instant earlier = onsets.putIfAbsent(pick.sensor() + " " + phase, time);
        return earlier != null
                        && !EventPick.namesMeasurement(phase)
                        && Math.abs(Durations.secondsBetween(earlier, time)) > SAME_ONSET_S
                ? "station " + pick.sensor() + " has more than one " + phase
                : null;
    }
}
