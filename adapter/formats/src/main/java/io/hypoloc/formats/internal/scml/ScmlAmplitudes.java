package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.io.TempIndex;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import java.io.Closeable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The amplitudes of an SCML catalogue, in temporary buffers. SCML lists them apart from the events, so an event has those of
 * its picks and those that its station magnitudes name.
 */
final class ScmlAmplitudes implements Closeable {
    private final TempBuffer nodes = new TempBuffer();
    /** From a key, with a number where it repeats, to positions among the nodes. */
    private final TempIndex links = new TempIndex();
    /** The IDs of amplitudes that name no pick or a loose one, as long as no origin has claimed them. */
    private final Set<String> loose = new LinkedHashSet<>();
    /** The IDs of the amplitudes of each loose pick. */
    private final Map<String, List<String>> loosePicks = new HashMap<>();

    /** A pick that marks an amplitude or a coda, and that no comment gives to an event. */
    void addLoosePick(String id) {
        loosePicks.put(id, new ArrayList<>(1));
    }

    void add(Node amplitude) {
        TempBuffer link = links.add("id " + amplitude.id());
        if (link == null && !amplitude.id().isEmpty()) {
            return;
        }
        long position = nodes.size();
        amplitude.store(nodes);
        if (link != null) {
            link.writeNumber(position);
        }
        String pickId = amplitude.text("pickID");
        if (!pickId.isEmpty()) {
            link("pick " + pickId, position);
        }
        if (pickId.isEmpty() || loosePicks.containsKey(pickId)) {
            loose.add(amplitude.id());
            loosePicks.getOrDefault(pickId, new ArrayList<>(0)).add(amplitude.id());
        }
    }

    /** To be called after the amplitudes, which SCML lists first. */
    void addOrigin(EventOrigin origin, List<String> amplitudeIds) {
        List<Long> positions = amplitudeIds.stream()
                .flatMap(id -> position("id " + id).stream())
                .toList();
        amplitudeIds.forEach(loose::remove);
        origin.picks()
                .forEach(pick -> loosePicks.getOrDefault(pick.id(), List.of()).forEach(loose::remove));
        TempBuffer out = links.add("origin " + origin.id());
        if (out != null) {
            out.writeList(positions, out::writeNumber);
        }
    }

    private void link(String key, long position) {
        TempBuffer out = null;
        for (int i = 0; out == null; i++) {
            out = links.add(i + " " + key);
        }
        out.writeNumber(position);
    }

    private Optional<Long> position(String key) {
        return Optional.ofNullable(links.find(key)).map(TempBuffer.Reader::number);
    }

    /** How many are tied to no event. */
    int loose() {
        return loose.size();
    }

    /**
     * The event with its amplitudes.
     *
     * @param others further picks of the event, which are no arrivals
     * @param isAlone the file has no other event, so every amplitude without a pick is this one's
     */
    Event addTo(Event event, List<EventPick> others, boolean isAlone) {
        Map<String, EventPick> picks = new LinkedHashMap<>();
        event.picks().forEach(pick -> picks.putIfAbsent(pick.id(), pick));
        Set<String> own = Set.copyOf(picks.keySet());
        others.forEach(pick -> picks.putIfAbsent(pick.id(), pick));
        Set<Long> positions = new TreeSet<>();
        for (String id : picks.keySet()) {
            for (int i = 0; position(i + " pick " + id).isPresent(); i++) {
                position(i + " pick " + id).ifPresent(positions::add);
            }
        }
        for (EventOrigin origin : event.origins()) {
            TempBuffer.Reader in = links.find("origin " + origin.id());
            positions.addAll(in == null ? List.of() : in.list(in::number));
        }
        if (isAlone) {
            loose.forEach(id -> position("id " + id).ifPresent(positions::add));
        }
        Instant time = AmplitudeReader.eventTime(event.origins(), event.picks());
        positions.forEach(position -> AmplitudeReader.attach(Node.load(nodes.at(position)), picks, time));
        return event.withPicks(picks.values().stream()
                .filter(pick -> own.contains(pick.id()) || !pick.amplitudes().isEmpty())
                .map(pick -> own.contains(pick.id()) ? pick : pick.asMeasurement())
                .toList());
    }

    @Override
    public void close() {
        nodes.close();
        links.close();
    }
}
