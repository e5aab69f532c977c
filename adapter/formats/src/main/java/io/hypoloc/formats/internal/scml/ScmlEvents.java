package io.hypoloc.formats.internal.scml;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.io.TempIndex;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.formats.internal.xml.Node;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Gathers the scattered parts of each SCML event into a tree. The parts wait in temporary buffers until the file has ended. */
public final class ScmlEvents implements Closeable {
    private final String fileName;
    private final Losses losses;
    private final TempIndex parts = new TempIndex();
    private final TempIndex amplitudesOfPicks = new TempIndex();
    private final TempBuffer heads = new TempBuffer();
    private final UnassociatedPicks unassociated = new UnassociatedPicks();
    private final List<OriginKey> origins = new ArrayList<>();
    private final List<Group> events = new ArrayList<>();
    private final Map<String, Group> eventOfOrigin = new HashMap<>();
    private final Map<String, BitSet> unused = new LinkedHashMap<>();

    /**
     * An origin in the temporary buffer.
     *
     * @param pickHash the same for origins of the same picks; 0 for none
     */
    private record OriginKey(String id, long position, long pickHash) {}

    /**
     * The origins of an event.
     *
     * @param position of the event element; negative for origins without one
     */
    private record Group(long position, List<OriginKey> origins) {}

    private ScmlEvents(String fileName, Losses losses) {
        this.fileName = fileName;
        this.losses = losses;
    }

    /** In the order of their first origins. {@code losses} hears of what belongs to no event. */
    public static void read(InputFile file, Losses losses, Consumer<EventTree> receiver) {
        try (ScmlEvents reader = new ScmlEvents(file.name(), losses)) {
            Cursor in = new Cursor(file, null, false);
            Schema.of(in);
            reader.readChildren(in);
            in.finish();
            List<Group> groups = reader.groups();
            groups.forEach(group -> receiver.accept(reader.tree(group, groups.size() == 1)));
            reader.unused.forEach(
                    (name, left) -> left.stream().forEach(number -> losses.drop(name + "s that belong to no event")));
        }
    }

    private void readChildren(Cursor in) {
        while (in.nextChild()) {
            switch (in.name()) {
                case "EventParameters" -> readChildren(in);
                case "pick", "amplitude", "focalMechanism" -> addPart(Node.read(in));
                case "origin", "Origin" -> addOrigin(Node.read(in));
                case "event" -> addEvent(Node.read(in));
                default -> {
                    losses.drop(in.name().isEmpty() ? in.foreignName() : in.name());
                    in.skip();
                }
            }
        }
    }

    private void addPart(Node part) {
        TempBuffer out = parts.add(part.name() + part.id());
        if (out == null) {
            losses.drop(part.name() + "s whose ID an earlier one has");
            return;
        }
        if (part.name().equals("pick")) {
            unassociated.add(part.id(), PickComment.EVENT.takeFrom(part));
        }
        BitSet left = unused.computeIfAbsent(part.name(), name -> new BitSet());
        out.writeNumber(left.length());
        left.set(left.length());
        part.store(out);
        TempBuffer link = null;
        for (int i = 0; link == null && !part.text("pickID").isEmpty(); i++) {
            link = amplitudesOfPicks.add(i + " " + part.text("pickID"));
        }
        if (link != null) {
            link.writeText(part.id());
        }
    }

    private void addOrigin(Node origin) {
        long hash = 0;
        for (Node arrival : origin.all("arrival")) {
            long mixed = arrival.text("pickID").hashCode() * 0x9E3779B97F4A7C15L;
            hash += (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
        }
        origins.add(new OriginKey(origin.id(), heads.size(), hash));
        Node renamed = origin.sibling("origin").set("publicID", origin.id());
        renamed.children().addAll(origin.children());
        renamed.store(heads);
    }

    private void addEvent(Node event) {
        Group group = new Group(heads.size(), new ArrayList<>(2));
        events.add(group);
        event.take("originReference").forEach(reference -> eventOfOrigin.putIfAbsent(reference.text(), group));
        if (!event.text("preferredOriginID").isEmpty()) {
            eventOfOrigin.putIfAbsent(event.text("preferredOriginID"), group);
        }
        event.store(heads);
    }

    /** An origin that no event names joins an earlier origin of the same picks, as a relocation does. */
    private List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        Map<Long, Group> byPicks = new HashMap<>();
        for (OriginKey origin : origins) {
            Group group =
                    eventOfOrigin.getOrDefault(origin.id, origin.pickHash == 0 ? null : byPicks.get(origin.pickHash));
            group = group != null ? group : new Group(-1, new ArrayList<>(2));
            if (group.origins.isEmpty()) {
                groups.add(group);
            }
            group.origins.add(origin);
            byPicks.putIfAbsent(origin.pickHash, group);
        }
        events.stream().filter(event -> event.origins.isEmpty()).forEach(groups::add);
        return groups.isEmpty() && unused.containsKey("pick") ? List.of(new Group(-1, List.of())) : groups;
    }

    private EventTree tree(Group group, boolean isAlone) {
        Node event = group.position < 0 ? new Node("event") : Node.load(heads.at(group.position));
        Set<String> pickIds = new LinkedHashSet<>();
        Set<String> amplitudeIds = new LinkedHashSet<>();
        for (OriginKey stored : group.origins) {
            Node origin = Node.load(heads.at(stored.position));
            origin.all("arrival").forEach(arrival -> pickIds.add(arrival.text("pickID")));
            origin.all("stationMagnitude").forEach(magnitude -> amplitudeIds.add(magnitude.text("amplitudeID")));
            event.add(origin);
        }
        if (group.position < 0 && !group.origins.isEmpty()) {
            event.add("preferredOriginID", group.origins.get(group.origins.size() - 1).id);
        }
        pickIds.addAll(unassociated.of(event.id(), isAlone));
        for (String id : pickIds) {
            attach("pick", id, event);
            for (int i = 0; amplitudesOfPicks.size() > 0; i++) {
                TempBuffer.Reader link = amplitudesOfPicks.find(i + " " + id);
                if (link == null) {
                    break;
                }
                amplitudeIds.add(requireNonNull(link.text()));
            }
        }
        amplitudeIds.forEach(id -> attach("amplitude", id, event));
        Set<String> mechanismIds = new LinkedHashSet<>();
        event.take("focalMechanismReference").forEach(reference -> mechanismIds.add(reference.text()));
        mechanismIds.add(event.text("preferredFocalMechanismID"));
        mechanismIds.forEach(id -> attach("focalMechanism", id, event));
        return new EventTree(event, fileName);
    }

    private void attach(String name, String id, Node event) {
        TempBuffer.Reader in = id.isEmpty() ? null : parts.find(name + id);
        if (in != null) {
            requireNonNull(unused.get(name)).clear((int) in.number());
            event.add(Node.load(in));
        }
    }

    @Override
    public void close() {
        parts.close();
        amplitudesOfPicks.close();
        heads.close();
    }
}
