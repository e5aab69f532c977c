package io.hypoloc.formats.internal.event;

import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventPick;
import java.util.List;
import java.util.regex.Pattern;

/** What the ISC's bulletins and the files made from them share: their phase names, and which arrivals can locate. */
public final class BulletinArrivals {
    /** A path through the Earth, or Lg. Px and PMZ name no path: the one is unidentified, and the other a maximum. */
    private static final Pattern TIMED_PHASE = Pattern.compile("(?![PSps](?i:x|m[zneh]?|max)$)[PSps].*|Lg");

    private BulletinArrivals() {}

    /** Under its modern name. It is not used if it names no phase that has a travel time. */
    public static EventArrival of(Pick pick, String statedPhase, EventPick.Onset onset, List<Amplitude> amplitudes) {
        EventPick stated = EventPick.of("", pick, statedPhase, true, onset, amplitudes);
        String phase = Wave.modernName(stated.phaseHint());
        EventArrival arrival = EventArrival.of(EventPick.of("", pick, phase, true, stated.onset(), amplitudes), phase);
        if (phase.isEmpty()) {
            return arrival.unusedBecause("the bulletin names no phase");
        }
        return TIMED_PHASE.matcher(phase).matches()
                ? arrival
                : arrival.unusedBecause("a surface wave, an amplitude or an unidentified phase");
    }
}
