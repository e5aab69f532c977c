package io.hypoloc.formats.internal.scml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.io.TempIndex;
import io.hypoloc.formats.internal.xml.ElementWriter;
import io.hypoloc.formats.internal.xml.Markup;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.internal.event.EventPick;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes events as SCML, in which all picks come first and all events last. */
final class ScmlWriter implements TreeWriter {
    private final Losses losses;
    private final Map<String, Section> sections = new LinkedHashMap<>();
    private final TempIndex written = new TempIndex();

    private record Section(TempBuffer buffer, Markup markup, ElementWriter out) {}

    ScmlWriter(Losses losses) {
        this.losses = losses;
        for (String name : List.of("pick", "amplitude", "origin", "focalMechanism", "event")) {
            TempBuffer buffer = new TempBuffer();
            Markup markup = new Markup(buffer);
            sections.put(name, new Section(buffer, markup, new ElementWriter(markup, "", true, 2)));
        }
    }

    @Override
    public void add(EventTree tree) {
        Node event = tree.node();
        associate(tree);
        Set<String> associated = new HashSet<>();
        tree.origins()
                .forEach(origin -> origin.all("arrival").forEach(arrival -> associated.add(arrival.text("pickID"))));
        Map<String, String> renamed = new HashMap<>();
        for (Node pick : event.take("pick")) {
            if (!associated.contains(pick.id())) {
                PickComment.EVENT.addTo(pick, event.id());
                losses.change("a pick without an arrival is tied to its event only by a comment");
            }
            writeOnce(pick, renamed);
        }
        for (Node amplitude : event.take("amplitude")) {
            follow(amplitude, renamed);
            writeOnce(amplitude, new HashMap<>());
        }
        for (String name : List.of("origin", "focalMechanism")) {
            for (Node part : event.take(name)) {
                part.all("arrival").forEach(arrival -> follow(arrival, renamed));
                write(part);
                event.add(name + "Reference", part.id());
            }
        }
        write(event);
    }

    /** SeisComP finds an origin's picks through its arrivals alone. */
    private void associate(EventTree tree) {
        Node origin = tree.preferredOrLast();
        if (origin == null || tree.origins().stream().anyMatch(other -> other.first("arrival") != null)) {
            return;
        }
        List<Node> magnitudes = new ArrayList<>(origin.take("stationMagnitude"));
        magnitudes.addAll(origin.take("magnitude"));
        for (Node pick : tree.node().all("pick")) {
            if (EventPick.namesMeasurement(pick.text("phaseHint"))) {
                continue;
            }
            boolean used = !pick.text("evaluationStatus").equals("rejected");
            origin.add(new Node("arrival")
                    .add("pickID", pick.id())
                    .add(new Node("phase", pick.text("phaseHint")))
                    .add("timeUsed", used ? null : "false"));
            losses.change("an origin without arrivals gets one for each pick of its event");
        }
        origin.children().addAll(magnitudes);
    }

    /** Events may share a pick. In QuakeML they may also have different picks of one ID, which SCML cannot tell apart. */
    private void writeOnce(Node part, Map<String, String> renamed) {
        String content = part.text("time", "value")
                + part.text("phaseHint")
                + part.text("amplitude", "value")
                + part.all("waveformID").stream()
                        .map(stream -> stream.attribute("stationCode"))
                        .collect(Collectors.joining());
        String id = part.id();
        TempBuffer out = written.add(id);
        if (out == null && content.equals(requireNonNull(written.find(id)).text())) {
            return;
        }
        for (int copy = written.size(); out == null; copy++) {
            out = written.add(part.set("publicID", id + "." + copy).id());
            renamed.put(id, part.id());
            losses.changeIf(out != null, "a repeated ID gets a number");
        }
        out.writeText(content);
        write(part);
    }

    private static void follow(Node referrer, Map<String, String> renamed) {
        referrer.all("pickID").forEach(id -> id.setText(renamed.getOrDefault(id.text(), id.text())));
    }

    private void write(Node part) {
        part.writeTo(requireNonNull(sections.get(part.name())).out);
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        out.write((Markup.DECLARATION + "<seiscomp xmlns=\"" + Schema.CONVERTED.namespace() + "\" version=\""
                        + Schema.CONVERTED.version() + "\">\n  <EventParameters>")
                .getBytes(UTF_8));
        for (Section section : sections.values()) {
            section.markup.flush();
            section.buffer.drainTo(out, 0, section.buffer.size());
        }
        out.write("\n  </EventParameters>\n</seiscomp>\n".getBytes(UTF_8));
    }

    @Override
    public void close() {
        sections.values().forEach(section -> section.buffer.close());
        written.close();
    }
}
