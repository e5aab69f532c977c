package io.hypoloc.formats.internal.catalog;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.event.CatalogUpdate;
import io.hypoloc.formats.internal.event.EventCodec;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.io.TempIndex;
import io.hypoloc.formats.internal.scml.EventWriter;
import io.hypoloc.formats.internal.scml.XmlFormat;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.FailureComment;
import io.hypoloc.model.internal.event.Magnitude;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Events that gain new origins and are written anew. XML gets both origins, and plain text the new one in place of the old. */
final class EventUpdate implements CatalogUpdate {
    private final Catalog catalog;
    private final Policy policy;
    private final CatalogFormat target;
    private final Conventions conventions;
    private final TempIndex successors = new TempIndex();
    private final Map<String, Outcome.NotLocated> failures = new HashMap<>();

    EventUpdate(Catalog catalog, Policy policy, CatalogFormat target, Conventions conventions) {
        this.catalog = catalog;
        this.policy = policy;
        this.target = target;
        this.conventions = conventions;
    }

    @Override
    public void addRelocated(String sourceId, EventOrigin successor, List<Magnitude> magnitudes) {
        TempBuffer out = requireNonNull(successors.add(sourceId));
        EventCodec.write(magnitudes, out);
        EventCodec.write(successor, out);
    }

    @Override
    public void addFailure(String sourceId, Outcome.NotLocated failure) {
        failures.put(sourceId, failure);
    }

    @Override
    public void writeTo(OutputStream out, Log log) throws IOException {
        boolean keepsBoth = target instanceof XmlFormat;
        if (!keepsBoth) {
            catalog.unread()
                    .change("a new origin takes the place of the old"
                            + (target.has(CatalogFormat.Trait.HOLDS_RESIDUALS)
                                    ? ""
                                    : ", and has only its hypocentre, errors and RMS"));
            failures.keySet()
                    .forEach(id -> catalog.unread()
                            .changeIf(!isDropped(id), "an event that was not located stays as it was, without a mark"));
        }
        Iterable<Event> events = catalog.events();
        Iterable<Event> updated = () -> StreamSupport.stream(events.spliterator(), false)
                .map(event -> withNewMagnitudes(
                        keepsBoth ? withSuccessors(event) : movedToSuccessors(event), event, !keepsBoth))
                .filter(event -> keepsBoth || !event.origins().isEmpty())
                .iterator();
        Conversion.write(updated, catalog.unread(), target, conventions, null, out, log);
    }

    private boolean isDropped(String failedId) {
        return policy.replace() && policy.dropFailures() && failures.containsKey(failedId);
    }

    private @Nullable EventOrigin successorOf(String id) {
        TempBuffer.Reader in = successors.find(id);
        if (in == null) {
            return null;
        }
        EventCodec.readMagnitudes(in);
        return EventCodec.readOrigin(in);
    }

    /** A computed magnitude replaces one of its type in the same origin. {@code inPlace}: the new origin has the old one's ID. */
    private Event withNewMagnitudes(Event updated, Event input, boolean inPlace) {
        List<Magnitude> added = new ArrayList<>();
        List<Magnitude> kept = new ArrayList<>(updated.magnitudes());
        String preferredId = updated.preferredMagnitudeId();
        for (EventOrigin old : input.origins()) {
            TempBuffer.Reader in = successors.find(old.id());
            List<Magnitude> computed = in == null ? List.of() : EventCodec.readMagnitudes(in);
            for (Magnitude magnitude : computed) {
                Magnitude placed = inPlace ? magnitude.of(old.id()) : magnitude;
                kept.removeIf(stated -> stated.originId().equals(placed.originId())
                        && stated.type().equalsIgnoreCase(placed.type()));
                added.add(placed);
            }
            preferredId = !computed.isEmpty() && old.id().equals(input.preferredOriginId())
                    ? computed.get(0).id()
                    : preferredId;
        }
        added.addAll(kept);
        return updated.withMagnitudes(added, preferredId);
    }

    private Event movedToSuccessors(Event event) {
        List<EventOrigin> origins = new ArrayList<>();
        for (EventOrigin old : event.origins()) {
            EventOrigin successor = successorOf(old.id());
            if (!isDropped(old.id())) {
                origins.add(
                        successor == null
                                ? old
                                : successor
                                        .withId(old.id(), old.place())
                                        .withArrivals(
                                                target.has(CatalogFormat.Trait.HOLDS_RESIDUALS)
                                                        ? refitted(old, successor)
                                                        : old.arrivals()));
            }
        }
        return event.withOrigins(origins, event.preferredOriginId());
    }

    /** The old arrivals with the new residuals and weights. A pick keeps its flag, since a later run may be able to use it. */
    private static List<EventArrival> refitted(EventOrigin old, EventOrigin successor) {
        Map<String, EventArrival> fitted = new HashMap<>();
        successor.arrivals().forEach(arrival -> fitted.put(arrival.pick().id(), arrival));
        List<EventArrival> arrivals = new ArrayList<>();
        for (EventArrival arrival : old.arrivals()) {
            EventArrival anew = fitted.get(arrival.pick().id());
            arrivals.add(new EventArrival(
                    arrival.pick(),
                    arrival.phase(),
                    arrival.used(),
                    anew != null && anew.used() ? anew.weight() : Double.valueOf(0),
                    anew == null ? null : anew.fit(),
                    arrival.defect()));
        }
        return arrivals;
    }

    /** No program has chosen among these origins, so a new one is preferred to its source. It inherits a dropped one's magnitudes. */
    private Event withSuccessors(Event event) {
        List<EventOrigin> kept = new ArrayList<>();
        List<EventOrigin> added = new ArrayList<>();
        List<Magnitude> magnitudes = new ArrayList<>(event.magnitudes());
        String preferredId = event.preferredOriginId();
        for (EventOrigin old : event.origins()) {
            EventOrigin successor = successorOf(old.id());
            Outcome.NotLocated failure = failures.get(old.id());
            if (successor != null) {
                added.add(successor);
                preferredId = old.id().equals(event.preferredOriginId()) ? successor.id() : preferredId;
            }
            if (successor != null && policy.replace()) {
                magnitudes.replaceAll(size -> size.originId().equals(old.id()) ? size.of(successor.id()) : size);
            } else if (!isDropped(old.id())) {
                kept.add(failure == null ? old : old.withComments(List.of(FailureComment.of(failure))));
            }
        }
        kept.addAll(added);
        return event.withId(EventWriter.distinctId(event))
                .withOrigins(kept, preferredId)
                .withMagnitudes(magnitudes, event.preferredMagnitudeId());
    }

    @Override
    public void close() {
        successors.close();
    }
}
