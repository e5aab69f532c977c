package io.hypoloc.catalog.internal;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Notice;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.Magnitude;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An origin to locate, with its request or with the reason why there is none.
 *
 * @param eventId empty if the origin belongs to no event
 * @param origin without its arrivals if the request has them, since many jobs wait in memory
 * @param notices of the making of the request
 * @param picks all of the event's, with their amplitudes
 * @param magnitudes the input's own, the preferred one first
 */
public record Job(
        String eventId,
        EventOrigin origin,
        @Nullable LocationRequest request,
        Outcome.@Nullable NotLocated refusal,
        List<Notice> notices,
        List<EventPick> picks,
        List<Magnitude> magnitudes) {

    /** For an event that is not given to a locator. */
    static Job refused(Event event, EventOrigin origin, Outcome.NotLocated refusal) {
        return new Job(event.id(), origin, null, refusal, List.of(), event.picks(), event.magnitudesOf(origin));
    }

    /** The origin's arrivals, also where there is no request. */
    public List<Observation> observations() {
        return request != null
                ? request.observations()
                : origin.arrivals().stream()
                        .map(arrival -> new Observation(
                                arrival.pick().id(),
                                arrival.phase(),
                                arrival.pick().pick(),
                                null,
                                "the event was refused"))
                        .toList();
    }

    /** A locator's outcome, with this job's notices before its own. */
    Outcome withNotices(Outcome outcome) {
        if (notices.isEmpty()) {
            return outcome;
        }
        List<Notice> all =
                Stream.concat(notices.stream(), outcome.notices().stream()).toList();
        return outcome instanceof Outcome.NotLocated failure
                ? new Outcome.NotLocated(failure.reason(), failure.explanation(), all)
                : new Outcome.Located(((Outcome.Located) outcome).origin(), all);
    }
}
