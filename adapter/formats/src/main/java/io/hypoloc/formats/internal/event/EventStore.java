package io.hypoloc.formats.internal.event;

import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.model.internal.event.Event;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** Events that wait in a temporary buffer, so that they can be gone through several times without filling memory. */
public final class EventStore implements Iterable<Event>, Closeable {
    private final TempBuffer buffer = new TempBuffer();
    private final EventCodec codec = new EventCodec();
    private final List<Long> positions = new ArrayList<>();

    /** Returns what reads the event again. */
    public Supplier<Event> add(Event event) {
        long position = buffer.size();
        positions.add(position);
        codec.write(event, buffer);
        return () -> codec.readEvent(buffer.at(position));
    }

    @Override
    public Iterator<Event> iterator() {
        return positions.stream()
                .map(position -> codec.readEvent(buffer.at(position)))
                .iterator();
    }

    @Override
    public void close() {
        buffer.close();
    }
}
