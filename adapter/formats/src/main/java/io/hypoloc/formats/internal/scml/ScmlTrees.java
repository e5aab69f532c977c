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
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Gathers the scattered parts of each SCML event into a tree. The parts wait in temporary buffers until the file has ended. */
final class ScmlTrees implements Closeable {
    private final String fileName;
    private final Losses losses;
    private final TempIndex parts = new TempIndex();
    private final TempIndex amplitudesOfPicks = new TempIndex();
    private final TempBuffer heads = new TempBuffer();
    private final UnassociatedPicks unassociated = new UnassociatedPicks();
    private final OriginGroups<Long, Long> grouping = new OriginGroups<>();
    private final Map<String, BitSet> unused = new LinkedHashMap<>();

    private ScmlTrees(String fileName, Losses losses) {
        this.fileName = fileName;
        this.losses = losses;
    }

    /** In the order of their first origins. {@code losses} hears of what belongs to no event. */
    static void read(InputFile file, Losses losses, Consumer<EventTree> receiver) {
        try (ScmlTrees reader = new ScmlTrees(file.name(), losses)) {
            Cursor in = new Cursor(file, null, false);
            Schema.of(in);
            reader.readChildren(in);
            in.finish();
            List<OriginGroups.Group<Long, Long>> found = reader.grouping.groups();
            List<OriginGroups.Group<Long, Long>> groups = found.isEmpty() && reader.unused.containsKey("pick")
                    ? List.of(new OriginGroups.Group<>(null, List.of()))
                    : found;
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
        grouping.addOrigin(heads.size(), new OriginReader(origin.walk(fileName)).origin());
        Node renamed = origin.sibling("origin").set("publicID", origin.id());
        renamed.children().addAll(origin.children());
        renamed.store(heads);
    }

    private void addEvent(Node event) {
        List<String> originIds = new ArrayList<>();
        event.take("originReference").forEach(reference -> originIds.add(reference.text()));
        event.all("preferredOriginID").forEach(reference -> originIds.add(reference.text()));
        grouping.addEvent(heads.size(), originIds);
        event.store(heads);
    }

    /** The group has the positions of its event and its origins among the heads. */
    private EventTree tree(OriginGroups.Group<Long, Long> group, boolean isAlone) {
        Node event = group.event() == null ? new Node("event") : Node.load(heads.at(group.event()));
        String lastId = "";
        Set<String> pickIds = new LinkedHashSet<>();
        Set<String> amplitudeIds = new LinkedHashSet<>();
        for (long position : group.origins()) {
            Node origin = Node.load(heads.at(position));
            lastId = origin.id();
            origin.all("arrival").forEach(arrival -> pickIds.add(arrival.text("pickID")));
            origin.all("stationMagnitude").forEach(magnitude -> amplitudeIds.add(magnitude.text("amplitudeID")));
            event.add(origin);
        }
        event.add("preferredOriginID", group.event() == null ? lastId : null);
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
