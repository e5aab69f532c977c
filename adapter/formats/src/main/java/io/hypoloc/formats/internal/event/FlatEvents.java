package io.hypoloc.formats.internal.event;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.station.StationLabels;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.ArrivalWeights;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.PickTimes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.StreamSupport;

/**
 * Events as the plain-text formats hold them: each with one origin, which may be blank, and only readable picks. It keeps
 * its measurements, and the magnitudes of that origin with the preferred one first. An arrival that the origin's locator set aside has weight 0.
 */
public final class FlatEvents implements Iterable<Event> {
    /** Among the losses. */
    public static final String OTHER_ORIGINS = "origins beside the preferred one";

    private final Iterable<Event> events;
    private final WriteOptions options;
    private final Set<SensorId> sensors = new HashSet<>();
    private final Set<SensorId> measuringSensors = new HashSet<>();
    private final Map<Integer, Integer> eventsByMagnitudes = new HashMap<>();
    private long measurements;
    private long describedAmplitudes;

    /** Counts what is left out on the way. */
    FlatEvents(Iterable<Event> events, WriteOptions options) {
        this.events = events;
        this.options = options;
        events.forEach(event -> survey(event, options.losses(), options.log()));
    }

    private void survey(Event event, Losses losses, Log log) {
        List<EventOrigin> origins = origins(event);
        for (int i = origins.size(); i < event.origins().size(); i++) {
            losses.drop(OTHER_ORIGINS);
        }
        origins.forEach(origin -> PickTimes.warn(origin, log));
        Set<String> reached = new HashSet<>();
        for (EventOrigin origin : origins) {
            eventsByMagnitudes.merge(event.magnitudesOf(origin).size(), 1, Integer::sum);
            for (EventPick stated : origin.picks()) {
                reached.add(stated.id());
                Pick pick = stated.pick();
                if (pick != null) {
                    sensors.add(pick.sensor());
                    Amplitude peak = Amplitude.peak(stated.amplitudes());
                    describedAmplitudes += peak.unit().isEmpty() && peak.type().matches("A?") ? 0 : 1;
                } else if (!stated.idIsMade()) {
                    log.warn(
                            "missing or unreadable picks",
                            stated.defect() + " (" + stated.id() + "); its arrival is left out");
                }
            }
        }
        for (EventPick measurement : event.measurements()) {
            measurements++;
            reached.add(measurement.id());
            measuringSensors.add(requireNonNull(measurement.pick()).sensor());
        }
        event.picks().forEach(pick -> losses.dropIf(!reached.contains(pick.id()), "picks without an arrival"));
    }

    /** For a format that holds only so many magnitudes of an event: counts the others as lost. */
    public void dropMagnitudesBeyond(int room) {
        eventsByMagnitudes.forEach((magnitudes, count) -> {
            for (long i = 0; i < (long) count * (magnitudes - room); i++) {
                options.losses().drop("further magnitudes");
            }
        });
    }

    /** For a format that has no line for a {@link Event#measurements measurement}, and no place for an amplitude's type and
     * unit: counts them as lost. Call it before {@link #labels}. */
    public void dropMeasurements() {
        for (long i = 0; i < measurements; i++) {
            options.losses().drop("amplitudes and durations without an arrival");
        }
        for (long i = 0; i < describedAmplitudes; i++) {
            options.losses().drop("types and units of amplitudes");
        }
        measuringSensors.clear();
    }

    private List<EventOrigin> origins(Event event) {
        EventOrigin first = event.toLocate();
        return !options.everyOrigin() || event.origins().size() < 2
                ? List.of(first)
                : event.origins().stream()
                        .map(origin ->
                                origin.arrivals().isEmpty() && origin.id().equals(first.id()) ? first : origin)
                        .toList();
    }

    /** For the sensors of all picks. */
    public Map<SensorId, String> labels(StationLabels format) {
        Set<SensorId> all = new HashSet<>(sensors);
        all.addAll(measuringSensors);
        return format.ofPicks(all, options.stations(), options.losses());
    }

    /** An event without an ID takes that of its origin. */
    @Override
    public Iterator<Event> iterator() {
        return StreamSupport.stream(events.spliterator(), false)
                .flatMap(event -> origins(event).stream().map(origin -> flat(event, origin)))
                .iterator();
    }

    private static Event flat(Event event, EventOrigin origin) {
        List<EventArrival> readable = ArrivalWeights.asSolved(origin).stream()
                .filter(arrival -> arrival.pick().pick() != null)
                .toList();
        return event.only(origin.withArrivals(readable)).withId(event.id().isEmpty() ? origin.id() : event.id());
    }

    /** Of an arrival of these events, all of which have one. */
    public static Pick pickOf(EventArrival arrival) {
        return requireNonNull(arrival.pick().pick());
    }
}
