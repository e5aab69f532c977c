package io.hypoloc.formats.internal.catalog;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.PlainEvent;
import io.hypoloc.formats.internal.event.PlainOrigin;
import io.hypoloc.formats.internal.event.Reading;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.formats.internal.scml.EventTree;
import io.hypoloc.formats.internal.scml.PickComment;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the tree of an event from the entries that a plain-text file has for it. */
final class PlainTrees {
    private PlainTrees() {}

    static EventTree tree(List<PlainEvent> entries, Losses losses) {
        PlainEvent first = entries.get(0);
        Node event = new Node("event");
        Set<String> pickIds = new HashSet<>();
        boolean idIsOrigins = false;
        for (PlainEvent entry : entries) {
            PlainOrigin stated = entry.origin();
            Node origin = stated.isPlaced() ? origin(entry) : null;
            losses.dropIf(
                    origin == null && !stated.equals(PlainOrigin.NONE),
                    "depths, times and magnitudes of origins without an epicentre");
            for (int i = 0; i < entry.readings().size(); i++) {
                Reading reading = entry.readings().get(i);
                String id = PlainCatalog.pickId(entry.id(), reading, i);
                if (pickIds.add(id)) {
                    addPick(event, id, reading, origin != null);
                }
                if (origin != null) {
                    origin.add(new Node("arrival")
                            .add("pickID", id)
                            .add(new Node("phase", reading.phase()))
                            .add("timeUsed", Boolean.toString(reading.used()))
                            .add("weight", reading.used() ? "1" : "0"));
                }
                losses.changeIf(
                        reading.notes().weight() != null,
                        "a hypoDD weight becomes a weight code, in a comment, and its uncertainty");
            }
            if (origin != null) {
                idIsOrigins |= entry.id().equals(entry.eventId());
                addOrigin(event, origin, entry);
            }
        }
        // SCML's schema wants the references to the preferred origin and magnitude first.
        event.children().sort(Comparator.comparing(child -> !child.name().startsWith("preferred")));
        return new EventTree(event.set("publicID", (idIsOrigins ? "Event/" : "") + first.eventId()), "");
    }

    private static void addOrigin(Node event, Node origin, PlainEvent entry) {
        boolean leads = entry.preferred() && event.first("preferredOriginID") == null;
        event.add(origin).add("preferredOriginID", leads ? entry.id() : null);
        Double magnitude = entry.origin().magnitude();
        if (magnitude != null) {
            String id = "Magnitude/" + entry.id();
            origin.add(
                    new Node("magnitude").set("publicID", id).add(new Node("magnitude").addNumber("value", magnitude)));
            event.add("preferredMagnitudeID", leads ? id : null);
        }
    }

    private static Node origin(PlainEvent entry) {
        PlainOrigin stated = entry.origin();
        PlainOrigin.Errors errors = stated.errors();
        Node origin = new Node("origin")
                .set("publicID", entry.id())
                .add(new Node("time").add("value", Timestamps.format(requireNonNull(stated.time()))))
                .add(new Node("latitude").addNumber("value", stated.latitudeDeg()))
                .add(new Node("longitude").addNumber("value", stated.longitudeDeg()));
        if (stated.depthKm() != null) {
            origin.add(
                    new Node("depth").addNumber("value", stated.depthKm()).addNumber("uncertainty", errors.depthKm()));
        }
        origin.add("depthType", stated.depthFixed() ? "operator assigned" : null);
        if (errors.rmsS() != null) {
            origin.add(new Node("quality").addNumber("standardError", errors.rmsS()));
        }
        if (errors.horizontalKm() != null) {
            origin.add(new Node("uncertainty")
                    .addNumber("horizontalUncertainty", errors.horizontalKm())
                    .add("preferredDescription", "horizontal uncertainty"));
        }
        return origin;
    }

    /** Without an arrival, only its status can say that a pick is not to be used. */
    private static void addPick(Node event, String id, Reading reading, boolean hasArrival) {
        Pick pick = reading.pick();
        Reading.Notes notes = reading.notes();
        Node node = new Node("pick")
                .set("publicID", id)
                .add(new Node("time")
                        .add("value", Timestamps.format(pick.time()))
                        .addNumber("uncertainty", pick.uncertainty().symmetricS())
                        .addNumber("lowerUncertainty", pick.uncertainty().lowerS())
                        .addNumber("upperUncertainty", pick.uncertainty().upperS()))
                .add(stream(pick))
                .add("onset", notes.onset())
                .add("phaseHint", reading.phase())
                .add(
                        "polarity",
                        pick.polarity() == Pick.Polarity.UNKNOWN
                                ? null
                                : pick.polarity().name().toLowerCase(Locale.ROOT))
                .add("evaluationStatus", reading.used() || hasArrival ? null : "rejected");
        if (pick.weightCode() != null) {
            PickComment.WEIGHT_CODE.addTo(node, pick.weightCode().toString());
        }
        event.add(node);
        if (notes.amplitude() != null || notes.periodS() != null) {
            event.add(amplitude(id, pick, "A", notes.amplitude(), notes.periodS()));
        }
        if (notes.durationS() != null) {
            event.add(amplitude(id, pick, TreeFlattener.DURATION, notes.durationS(), null));
        }
    }

    private static Node amplitude(
            String pickId, Pick pick, String type, @Nullable Double value, @Nullable Double periodS) {
        Node amplitude = new Node("amplitude")
                .set("publicID", pickId + "/amplitude/" + type)
                .add("type", type);
        if (value != null) {
            amplitude.add(new Node("amplitude").addNumber("value", value));
        }
        if (periodS != null) {
            amplitude.add(new Node("period").addNumber("value", periodS));
        }
        return amplitude
                .add("unit", type.equals(TreeFlattener.DURATION) ? "s" : null)
                .add("pickID", pickId)
                .add(stream(pick));
    }

    private static Node stream(Pick pick) {
        SensorId sensor = pick.sensor();
        Node stream =
                new Node("waveformID").set("networkCode", sensor.network()).set("stationCode", sensor.station());
        if (!sensor.location().isEmpty()) {
            stream.set("locationCode", sensor.location());
        }
        return pick.channel().isEmpty() ? stream : stream.set("channelCode", pick.channel());
    }
}
