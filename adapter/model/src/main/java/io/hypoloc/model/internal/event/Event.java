package io.hypoloc.model.internal.event;

import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An earthquake of a catalogue. Every reader yields these, and every writer takes them.
 *
 * @param id empty if the catalogue has origins or picks that belong to no event
 * @param picks all of them, also those that no arrival refers to
 * @param preferredOriginId empty if the catalogue prefers none, as is {@code preferredMagnitudeId}
 * @param defect why the event cannot be located at all
 * @param sourceLines those that it was read from, where its format's writer keeps what an event has no place for
 */
public record Event(
        String id,
        List<EventPick> picks,
        List<EventOrigin> origins,
        List<Magnitude> magnitudes,
        String preferredOriginId,
        String preferredMagnitudeId,
        List<Origin.Comment> comments,
        Outcome.@Nullable NotLocated defect,
        List<String> sourceLines) {

    public Event(
            String id,
            List<EventPick> picks,
            List<EventOrigin> origins,
            List<Magnitude> magnitudes,
            String preferredOriginId,
            String preferredMagnitudeId,
            List<Origin.Comment> comments,
            Outcome.@Nullable NotLocated defect) {
        this(id, picks, origins, magnitudes, preferredOriginId, preferredMagnitudeId, comments, defect, List.of());
    }

    /** An event of one origin, whose picks are those of its arrivals. */
    public static Event of(String id, EventOrigin origin, boolean preferred, Outcome.@Nullable NotLocated defect) {
        return new Event(
                id, origin.picks(), List.of(origin), List.of(), preferred ? origin.id() : "", "", List.of(), defect);
    }

    public @Nullable EventOrigin findOrigin(String originId) {
        for (EventOrigin origin : origins) {
            if (!originId.isEmpty() && origin.id().equals(originId)) {
                return origin;
            }
        }
        return null;
    }

    public @Nullable EventOrigin preferredOrLast() {
        EventOrigin preferred = findOrigin(preferredOriginId);
        return preferred != null || origins.isEmpty() ? preferred : origins.get(origins.size() - 1);
    }

    /**
     * The origin to locate from: the preferred or the only one, with its arrivals. Where no origin says which picks
     * belong to the event, all of them do. An event without an origin gives a blank one under its own ID.
     */
    public EventOrigin toLocate() {
        EventOrigin origin = preferredOrLast();
        if (origin == null) {
            return EventOrigin.blank(id.isEmpty() ? "1" : id).withArrivals(allPicksAsArrivals());
        }
        boolean choosesPicks =
                !origin.arrivals().isEmpty() && (origins.size() == 1 || findOrigin(preferredOriginId) != null);
        return choosesPicks ? origin : origin.withArrivals(allPicksAsArrivals());
    }

    /** A pick without a phase hint takes the phase of an arrival. */
    private List<EventArrival> allPicksAsArrivals() {
        Map<String, String> phases = new HashMap<>();
        origins.forEach(origin ->
                origin.arrivals().forEach(arrival -> phases.put(arrival.pick().id(), arrival.phase())));
        return picks.stream()
                .filter(pick -> !EventPick.namesMeasurement(pick.phaseHint()))
                .map(pick -> EventArrival.of(
                        pick, pick.phaseHint().isEmpty() ? phases.getOrDefault(pick.id(), "") : pick.phaseHint()))
                .toList();
    }

    /** The readable picks that hold amplitudes or codas and are no arrivals. None has the phase of an onset. */
    public List<EventPick> measurements() {
        List<EventPick> measured = picks.stream()
                .filter(pick -> pick.pick() != null && !pick.amplitudes().isEmpty())
                .toList();
        if (measured.isEmpty()) {
            return measured;
        }
        Set<String> arrivalIds = new HashSet<>();
        Stream.concat(origins.stream(), Stream.of(toLocate()))
                .forEach(origin -> origin.picks().forEach(pick -> arrivalIds.add(pick.id())));
        // Each record of an event with several origins may repeat them.
        Set<EventPick> seen = new HashSet<>();
        return measured.stream()
                .filter(pick -> !arrivalIds.contains(pick.id()) && seen.add(pick.withMadeId("")))
                .map(EventPick::asMeasurement)
                .toList();
    }

    /** The magnitudes that go with one of its origins, the preferred one first. */
    public List<Magnitude> magnitudesOf(EventOrigin origin) {
        if (magnitudes.isEmpty()) {
            return magnitudes;
        }
        boolean standsForEvent = standsForEvent(origin);
        return Stream.concat(
                        magnitudes.stream()
                                .filter(found -> standsForEvent && found.id().equals(preferredMagnitudeId)),
                        magnitudes.stream().filter(found -> found.originId().equals(origin.id())))
                .distinct()
                .toList();
    }

    private boolean standsForEvent(EventOrigin origin) {
        EventOrigin first = preferredOrLast();
        return first == null || first.id().equals(origin.id());
    }

    /** The event with nothing but one origin, the picks of its arrivals, its magnitudes and the measurements. */
    public Event only(EventOrigin origin) {
        return of(id, origin, standsForEvent(origin), defect)
                .withMeasurements(measurements())
                .withMagnitudes(magnitudesOf(origin), "")
                .withSourceLines(sourceLines);
    }

    public Event withSourceLines(List<String> lines) {
        return new Event(
                id, picks, origins, magnitudes, preferredOriginId, preferredMagnitudeId, comments, defect, lines);
    }

    /** With further picks, which no arrival refers to. */
    public Event withMeasurements(List<EventPick> measured) {
        return measured.isEmpty() ? this : withPicks(concat(picks, measured));
    }

    /** Its arrivals keep the picks that they have. */
    public Event withPicks(List<EventPick> others) {
        return new Event(
                id,
                others,
                origins,
                magnitudes,
                preferredOriginId,
                preferredMagnitudeId,
                comments,
                defect,
                sourceLines);
    }

    /** With the origins, picks and magnitudes of another record of the same event. Its own preferences come first. */
    public Event joinedWith(Event other) {
        return new Event(
                id,
                concat(picks, other.picks),
                concat(origins, other.origins),
                concat(magnitudes, other.magnitudes),
                preferredOriginId.isEmpty() ? other.preferredOriginId : preferredOriginId,
                preferredOriginId.isEmpty() ? other.preferredMagnitudeId : preferredMagnitudeId,
                comments,
                defect,
                sourceLines);
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The value of the first magnitude, which after {@link #only} is the origin's. */
    public @Nullable Double magnitude() {
        return magnitudes.isEmpty() ? null : magnitudes.get(0).value();
    }

    public Event withOrigins(List<EventOrigin> others, String preferredId) {
        return new Event(
                id, picks, others, magnitudes, preferredId, preferredMagnitudeId, comments, defect, sourceLines);
    }

    public Event withMagnitudes(List<Magnitude> others, String preferredId) {
        return new Event(id, picks, origins, others, preferredOriginId, preferredId, comments, defect, sourceLines);
    }

    public Event withId(String other) {
        return new Event(
                other,
                picks,
                origins,
                magnitudes,
                preferredOriginId,
                preferredMagnitudeId,
                comments,
                defect,
                sourceLines);
    }
}
