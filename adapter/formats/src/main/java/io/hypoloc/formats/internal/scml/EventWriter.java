package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.event.PickLetters;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.Magnitude;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes the tree of an {@link Event}, with its children in the order of SCML's schema. */
public final class EventWriter {
    private EventWriter() {}

    /** XML needs an ID for the event that none of its origins has, where a plain-text file has one name for both. */
    public static String distinctId(Event event) {
        EventOrigin namesake = event.findOrigin(event.id());
        return namesake != null && namesake.position().isPlaced() ? "Event/" + event.id() : event.id();
    }

    static EventTree tree(Event event, Losses losses) {
        List<Node> origins = new ArrayList<>();
        List<Origin.Comment> comments = new ArrayList<>(event.comments());
        Set<String> written = new HashSet<>();
        Set<String> associated = new HashSet<>();
        for (EventOrigin origin : event.origins()) {
            List<Magnitude> magnitudes = event.magnitudes().stream()
                    .filter(magnitude -> magnitude.originId().equals(origin.id()))
                    .toList();
            if (!origin.position().isPlaced()) {
                losses.dropIf(
                        !origin.isBlank() || !magnitudes.isEmpty(),
                        "depths, times and magnitudes of origins without an epicentre");
                comments.addAll(origin.remarks().comments());
                continue;
            }
            Node node = OriginWriter.tree(
                    origin.withArrivals(origin.arrivals().stream()
                            .filter(EventWriter::hasPickOrFit)
                            .toList()),
                    magnitudes);
            magnitudes.forEach(magnitude -> written.add(magnitude.id()));
            origins.add(node);
            written.add(origin.id());
            origin.arrivals().stream()
                    .filter(arrival -> arrival.fit() == null)
                    .forEach(arrival -> associated.add(arrival.pick().id()));
        }
        Node root = new Node("event")
                .set("publicID", distinctId(event))
                .add(
                        "preferredOriginID",
                        written.contains(event.preferredOriginId()) ? event.preferredOriginId() : null)
                .add(
                        "preferredMagnitudeID",
                        written.contains(event.preferredMagnitudeId()) ? event.preferredMagnitudeId() : null);
        comments.forEach(comment -> root.add(comment(comment)));
        Set<String> pickIds = new HashSet<>();
        for (EventPick stated : event.picks()) {
            Pick pick = stated.pick();
            if (pick != null && pickIds.add(stated.id())) {
                root.add(pick(stated, pick, associated.contains(stated.id())));
                for (int i = 0; i < stated.amplitudes().size(); i++) {
                    root.add(amplitude(stated, pick, i));
                }
            }
            losses.changeIf(
                    stated.weight() != null,
                    "a hypoDD weight becomes a weight code, in a comment, and its uncertainty");
        }
        root.children().addAll(origins);
        return new EventTree(root, "");
    }

    /** An unreadable line is no arrival of the input. A new origin lists it, to say why it was not used. */
    private static boolean hasPickOrFit(EventArrival arrival) {
        return arrival.pick().pick() != null || arrival.fit() != null;
    }

    public static Node comment(Origin.Comment comment) {
        return new Node("comment").add("text", comment.text()).add("id", comment.id());
    }

    /** Without an arrival, only its status can say that a pick is not to be used. */
    private static Node pick(EventPick stated, Pick pick, boolean hasArrival) {
        Node node = new Node("pick")
                .set("publicID", stated.id())
                .add(new Node("time")
                        .add("value", Timestamps.format(pick.time()))
                        .addNumber("uncertainty", pick.uncertainty().symmetricS())
                        .addNumber("lowerUncertainty", pick.uncertainty().lowerS())
                        .addNumber("upperUncertainty", pick.uncertainty().upperS()))
                .add(stream(pick))
                .add("onset", PickLetters.word(stated.onset()))
                .add("phaseHint", stated.phaseHint())
                .add("polarity", PickLetters.word(pick.polarity()))
                .add("evaluationStatus", stated.rejected() && !hasArrival ? "rejected" : null);
        if (pick.weightCode() != null) {
            PickComment.WEIGHT_CODE.addTo(node, pick.weightCode().toString());
        }
        if (pick.probability() != null) {
            PickComment.PROBABILITY.addTo(node, Numbers.format(pick.probability()));
        }
        return node;
    }

    private static Node amplitude(EventPick stated, Pick pick, int index) {
        Amplitude amplitude = stated.amplitudes().get(index);
        Node node =
                new Node("amplitude").set("publicID", stated.amplitudeId(index)).add("type", amplitude.type());
        if (amplitude.value() != null) {
            node.add(new Node("amplitude").addNumber("value", amplitude.value()));
        }
        if (amplitude.periodS() != null) {
            node.add(new Node("period").addNumber("value", amplitude.periodS()));
        }
        return node.add("unit", amplitude.unit())
                .add("pickID", stated.id())
                .add(stream(pick))
                .add(
                        "magnitudeHint",
                        amplitude.type().equals(Amplitude.LOCAL) ? Magnitude.LOCAL : amplitude.magnitudeHint());
    }

    private static Node stream(Pick pick) {
        return Node.of(out -> MagnitudeWriter.writeStream(pick.sensor(), pick.channel(), out));
    }
}
