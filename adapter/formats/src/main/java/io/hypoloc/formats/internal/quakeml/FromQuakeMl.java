package io.hypoloc.formats.internal.quakeml;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.scml.EventTree;
import io.hypoloc.formats.internal.scml.PickComment;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.EventOrigin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Gives QuakeML's events the shape that SCML has for them. Uses up what it is given. */
final class FromQuakeMl {
    static final List<String> OBSERVED = List.of("time", "horizontalSlowness", "backazimuth");
    static final String COMMENT = "/comment/";

    private static final Set<String> RESHAPED = Set.of(
            "pick",
            "amplitude",
            "origin",
            "arrival",
            "magnitude",
            "stationMagnitude",
            "focalMechanism",
            "momentTensor");

    private final Translation translation;
    private final UnaryOperator<String> ids;
    private final String fileName;
    private final Losses losses;

    /** If it is {@code strict}, only what SCML's schema allows comes out. */
    FromQuakeMl(boolean strict, UnaryOperator<String> ids, String fileName, Losses losses) {
        translation = new Translation(false, strict, ids, losses);
        this.ids = ids;
        this.fileName = fileName;
        this.losses = losses;
    }

    EventTree event(Node from) {
        prepare(from);
        placeMagnitudes(from, List.of("stationMagnitude", "magnitude"));
        Node event = requireNonNull(translation.translate(from));
        EventTree tree = new EventTree(event, fileName);
        String preferredId = event.text("preferredOriginID");
        if (tree.origins().stream().noneMatch(origin -> origin.id().equals(preferredId))) {
            losses.dropIf(
                    !event.take("preferredOriginID").isEmpty(), "references to a preferred origin that is missing");
        }
        return tree;
    }

    /** Only what an {@code Event} holds. The picks and amplitudes need no translation for that. */
    EventTree essentials(Node from, boolean withAmplitudes) {
        placeMagnitudes(from, List.of("magnitude"));
        Node event = from.sibling("event")
                .set("publicID", ids.apply(from.id()))
                .add("preferredOriginID", ids.apply(from.text("preferredOriginID")))
                .add("preferredMagnitudeID", ids.apply(from.text("preferredMagnitudeID")));
        for (Node child : from.children()) {
            switch (child.name()) {
                case "origin" -> {
                    prepare(child);
                    event.add(requireNonNull(translation.translate(child)));
                }
                case "pick" -> event.add(child.set("publicID", ids.apply(child.id())));
                case "amplitude" -> {
                    if (withAmplitudes) {
                        restoreUnit(child);
                        child.all("pickID").forEach(id -> id.setText(ids.apply(id.text())));
                        event.add(
                                child.add(new Node("amplitude").add("value", child.text("genericAmplitude", "value"))));
                    }
                }
                case "comment" -> {
                    prepareComment(child, from.id());
                    event.add(child);
                }
                default -> {
                    // No locator needs it.
                }
            }
        }
        return new EventTree(event, fileName);
    }

    /** SCML keeps a magnitude in its origin. One that names none goes to the origin that stands for the event. */
    private void placeMagnitudes(Node event, List<String> names) {
        Map<String, Node> origins = new HashMap<>();
        event.all("origin").forEach(origin -> origins.putIfAbsent(origin.id(), origin));
        Node chosen = new EventTree(event, fileName).preferredOrLast();
        for (String name : names) {
            for (Node magnitude : event.take(name)) {
                Node origin = origins.getOrDefault(magnitude.text("originID"), chosen);
                if (origin == null) {
                    losses.drop("magnitudes of events without an origin");
                    event.take("preferredMagnitudeID");
                } else {
                    origin.add(magnitude);
                }
            }
        }
    }

    private void prepare(Node node) {
        switch (node.name()) {
            case "arrival" -> prepareArrival(node);
            case "amplitude" ->
                restoreUnit(node.add("type", node.first("type") == null ? Amplitude.UNSPECIFIED : null));
            case "pick" -> {
                String station = PickComment.STATION.takeFrom(node);
                node.all("waveformID")
                        .forEach(stream -> stream.set(
                                "stationCode", requireNonNullElse(station, stream.attribute("stationCode"))));
            }
            default -> {
                // The rest has the same shape in both.
            }
        }
        for (Node child : node.children()) {
            if (child.name().equals("comment")) {
                prepareComment(child, node.id());
            } else if (RESHAPED.contains(child.name())) {
                prepare(child);
            }
        }
    }

    private static void restoreUnit(Node amplitude) {
        String unit = amplitude.text("unit").equals("other") ? PickComment.UNIT.takeFrom(amplitude) : null;
        if (unit != null) {
            amplitude.all("unit").forEach(other -> other.setText(unit));
        }
    }

    private void prepareComment(Node comment, String ownerId) {
        String id = comment.attribute("id");
        id = id.startsWith(ownerId + COMMENT)
                ? ResourceIds.unescape(id.substring(ownerId.length() + COMMENT.length()))
                : id;
        comment.add("id", id);
        if (id.equals(EventOrigin.SOURCE_COMMENT)) {
            comment.all("text").forEach(text -> text.setText(ids.apply(text.text())));
        }
    }

    private void prepareArrival(Node arrival) {
        losses.dropIf(!arrival.id().isEmpty() && !arrival.id().contains("/arrival/"), "arrival IDs");
        for (Node angle : arrival.take("takeoffAngle")) {
            arrival.add("takeoffAngle", angle.text("value"));
            losses.dropIf(angle.children().size() > 1, "uncertainties of take-off angles");
        }
        if (arrival.first("phase") == null) {
            arrival.add(new Node("phase"));
        }
        for (String kind : OBSERVED) {
            for (Node weight : arrival.take(kind + "Weight")) {
                Double value = Numbers.parse(weight.text());
                arrival.add(kind + "Used", value == null ? null : Boolean.toString(value != 0));
                arrival.add("weight", kind.equals("time") ? weight.text() : null);
                losses.dropIf(
                        !kind.equals("time") && value != null && value != 0 && !value.equals(arrival.number("weight")),
                        "arrival " + weight.name());
            }
        }
    }
}
