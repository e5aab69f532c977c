package io.hypoloc.model.internal.event;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The events of a catalogue, in its order. Each is read when it is asked for, so memory holds few. For one thread. */
public interface EventSource extends AutoCloseable {
    /** Whole events, with all their origins. They can be gone through several times. */
    Iterable<Event> events();

    /**
     * What there is to locate. Of each event, {@link Event#toLocate} gives the origin that is meant.
     *
     * @param originIds only these; if empty, every origin or every event, as is the custom of the format
     */
    List<Supplier<Event>> toLocate(Set<String> originIds, boolean preferredOnly);

    boolean hasOrigin(String id);

    @Override
    void close();
}
