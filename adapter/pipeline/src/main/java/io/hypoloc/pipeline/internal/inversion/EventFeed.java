package io.hypoloc.pipeline.internal.inversion;

import static java.util.Objects.requireNonNull;

import io.hypoloc.catalog.internal.Job;
import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.hypo71.internal.profile.Profile;
import io.hypoloc.inversion.internal.PickRule;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.pipeline.internal.session.Messages;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Hands a catalogue to an inversion event by event, so that it is never in memory whole. */
final class EventFeed {
    private EventFeed() {}

    static void offerAll(
            List<Supplier<Event>> events, Requests requests, Consumer<LocationRequest> receiver, Messages messages) {
        for (int i = 0; i < events.size(); i++) {
            offer(events.get(i).get(), requests, receiver, messages);
            messages.progress("Sampling events", (i + 1.0) / events.size(), i + 1);
        }
    }

    static void offer(Event event, Requests requests, Consumer<LocationRequest> receiver, Log log) {
        Job job = requests.job(event);
        if (job.request() != null) {
            receiver.accept(job.request());
        } else {
            log.warn(
                    "events not used",
                    job.origin().id() + " is not used: "
                            + requireNonNull(job.refusal()).explanation());
        }
    }

    /** The picks that Hypo71 weighs. */
    static PickRule picksOf(Profile profile) {
        return new PickRule(
                profile.usesS(),
                profile.weighting().nearKm(),
                profile.weighting().farKm());
    }
}
