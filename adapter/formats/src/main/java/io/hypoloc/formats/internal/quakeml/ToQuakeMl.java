package io.hypoloc.formats.internal.quakeml;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.scml.EventTree;
import io.hypoloc.formats.internal.scml.PickComment;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.event.EventOrigin;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives SCML's events and origins the shape that QuakeML has for them. Uses up what it is given. */
final class ToQuakeMl {
    private static final int CODE_CHARS = 8;
    private static final Set<String> OWN_UNITS = Set.of("m", "s", "m/s", "m/(s*s)", "m*s", "dimensionless", "other");
    private static final Pattern SMALL_UNIT = Pattern.compile("([nuµμ])(m|m/s)");

    private final Translation translation;
    private final UnaryOperator<String> references;
    private final Losses losses;

    /** {@code ownIds}: the picks and origins referred to are those of a QuakeML file, and keep their IDs whatever they are. */
    ToQuakeMl(boolean ownIds, Losses losses) {
        translation = new Translation(true, true, ResourceIds::wrap, losses);
        references = ownIds ? UnaryOperator.identity() : ResourceIds::wrap;
        this.losses = losses;
    }

    /** QuakeML has no origin without an event. */
    Node event(EventTree tree) {
        Node from = tree.node();
        if (from.id().isEmpty()) {
            Node chosen = tree.preferredOrLast();
            from.set("publicID", "Event/" + (chosen == null ? "1" : chosen.id()));
            losses.change("origins or picks without an event get one");
        }
        for (Node pick : from.all("pick")) {
            Node stream = pick.first("waveformID");
            if (stream != null && stream.attribute("stationCode").length() > CODE_CHARS) {
                PickComment.STATION.addTo(pick, stream.attribute("stationCode"));
            }
        }
        from.all("amplitude").forEach(ToQuakeMl::toMetres);
        List<Node> origins = from.take("origin");
        Node event = requireNonNull(translation.translate(from));
        finish(event, "");
        List<Node> magnitudes = new ArrayList<>();
        for (Node scml : origins) {
            Node origin = origin(scml);
            magnitudes.addAll(takeMagnitudes(origin));
            event.add(origin);
        }
        event.children().addAll(magnitudes);
        return event;
    }

    /** QuakeML has them beside their origin. {@code origin} came from {@link #origin}. */
    List<Node> takeMagnitudes(Node origin) {
        List<Node> magnitudes = new ArrayList<>(origin.take("magnitude"));
        magnitudes.addAll(origin.take("stationMagnitude"));
        for (Node magnitude : magnitudes) {
            magnitude.add("originID", magnitude.first("originID") == null ? origin.id() : null);
        }
        return magnitudes;
    }

    /** QuakeML has no smaller units. Any other goes into a comment, also mm, which are a trace's and not the ground's. */
    private static void toMetres(Node amplitude) {
        Node unit = amplitude.first("unit");
        Matcher small = SMALL_UNIT.matcher(unit == null ? "" : unit.text());
        if (unit == null || !small.matches()) {
            if (unit != null
                    && !unit.text().isEmpty()
                    && !OWN_UNITS.contains(unit.text().toLowerCase(Locale.ROOT))) {
                PickComment.UNIT.addTo(amplitude, unit.text());
                unit.setText("other");
            }
            return;
        }
        int places = small.group(1).equals("n") ? 9 : 6;
        unit.setText(small.group(2));
        for (Node quantity : amplitude.all("amplitude")) {
            for (Node part : quantity.children()) {
                Double value = part.number();
                if (value != null && !part.name().equals("confidenceLevel")) {
                    part.setText(BigDecimal.valueOf(value)
                            .movePointLeft(places)
                            .stripTrailingZeros()
                            .toPlainString());
                }
            }
        }
    }

    Node origin(Node from) {
        List<Node> arrivals = from.take("arrival");
        Node origin = requireNonNull(translation.translate(from));
        finish(origin, "");
        int number = 0;
        for (Node scml : arrivals) {
            if (scml.first("phase") == null) {
                scml.add(new Node("phase"));
            }
            Node arrival = translation.translate(scml);
            if (arrival != null) {
                requireNonNull(arrival.first("pickID")).setText(references.apply(scml.text("pickID")));
                origin.add(reshape(arrival).set("publicID", origin.id() + "/arrival/" + ++number));
            }
        }
        return origin;
    }

    static Node comment(String ownerId, Origin.Comment comment) {
        return new Node("comment")
                .set("id", commentId(ResourceIds.wrap(ownerId), comment.id()))
                .add("text", comment.text());
    }

    /** A comment's ID must be a URI, and not that of the same comment elsewhere, so it starts with its owner's. */
    private static String commentId(String ownerId, String id) {
        return ResourceIds.wrap(id).equals(id) ? id : ownerId + FromQuakeMl.COMMENT + ResourceIds.escape(id);
    }

    /** SCML has one weight and a flag for each kind of observation; QuakeML has a weight for each. */
    private Node reshape(Node arrival) {
        String weight =
                arrival.take("weight").stream().map(Node::text).findFirst().orElse(null);
        for (Node angle : arrival.take("takeoffAngle")) {
            arrival.add(new Node("takeoffAngle").add("value", angle.text()));
        }
        for (String kind : FromQuakeMl.OBSERVED) {
            String used = arrival.take(kind + "Used").stream()
                    .map(Node::text)
                    .findFirst()
                    .orElse("");
            boolean isTime = kind.equals("time");
            arrival.add(
                    kind + "Weight",
                    used.equals("false")
                            ? "0"
                            : used.equals("true") ? requireNonNullElse(weight, "1") : isTime ? weight : null);
            losses.changeIf(
                    isTime && used.equals("false") && weight != null && Double.parseDouble(weight) != 0,
                    "an unused arrival has the weight 0");
        }
        return arrival;
    }

    /** Turns the children that QuakeML has as attributes into those. */
    private void finish(Node node, String outerId) {
        String ownerId = node.id().isEmpty() ? outerId : node.id();
        for (Node child : node.children()) {
            switch (child.name()) {
                case "comment" ->
                    child.take("id").stream()
                            .map(Node::text)
                            .filter(id -> !id.isEmpty())
                            .forEach(id -> {
                                child.set("id", commentId(ownerId, id));
                                if (id.equals(EventOrigin.SOURCE_COMMENT)) {
                                    child.all("text").forEach(text -> text.setText(references.apply(text.text())));
                                }
                            });
                case "pick", "amplitude", "magnitude", "stationMagnitude", "focalMechanism", "momentTensor" ->
                    finish(child, ownerId);
                default -> {
                    // Nothing else holds a comment.
                }
            }
        }
    }
}
