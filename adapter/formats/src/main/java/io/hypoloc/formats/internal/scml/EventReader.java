package io.hypoloc.formats.internal.scml;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.Magnitude;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes an {@link Event} of a tree. */
public final class EventReader {
    /** The elements that the plain-text formats have room for, by their paths. */
    private static final Set<String> HELD = Set.of("""
            preferredOriginID, preferredMagnitudeID, pick waveformID, pick onset, pick phaseHint, pick polarity, \
            pick time value, pick time uncertainty, pick time lowerUncertainty, pick time upperUncertainty, \
            origin time value, origin latitude value, origin longitude value, origin depth value, origin depth uncertainty, \
            origin depthType, origin quality standardError, origin uncertainty horizontalUncertainty, \
            origin arrival pickID, origin arrival phase, origin arrival timeUsed, origin magnitude magnitude value, \
            origin magnitude type, amplitude type, amplitude unit, amplitude magnitudeHint, \
            amplitude pickID, amplitude waveformID, amplitude amplitude value, amplitude period value""".split(", "));

    /** The further ones of a format that holds residuals. Its writer tells what it changes of them. */
    private static final Set<String> HELD_WITH_RESIDUALS = Set.of("""
            origin time uncertainty, origin latitude uncertainty, origin longitude uncertainty, origin timeFixed, \
            origin epicenterFixed, origin quality azimuthalGap, origin quality usedStationCount, origin arrival azimuth, \
            origin arrival distance, origin arrival takeOffAngle, origin arrival timeResidual, origin arrival weight""".split(", "));

    private static final Set<String> PARTLY_HELD = HELD.stream()
            .flatMap(path -> IntStream.range(0, path.length())
                    .filter(i -> path.charAt(i) == ' ')
                    .mapToObj(i -> path.substring(0, i)))
            .collect(Collectors.toUnmodifiableSet());

    private EventReader() {}

    public static Event read(EventTree tree) {

        Node event = tree.node();
        Map<String, EventPick> picks = picks(tree);
        List<EventOrigin> origins = new ArrayList<>();
        List<Magnitude> magnitudes = new ArrayList<>();
        Outcome.NotLocated defect = null;
        for (Node node : tree.origins()) {
            OriginReader reader = new OriginReader(node.walk(tree.fileName()));
            EventOrigin origin = reader.origin();
            origins.add(
                    origin.id().isEmpty()
                            ? origin.withId(event.id().isEmpty() ? "1" : event.id(), origin.place())
                            : origin);
            magnitudes.addAll(reader.magnitudes());
            defect = defect != null ? defect : reader.overLimit();
        }
        Instant time = AmplitudeReader.eventTime(origins, picks.values());
        event.all("amplitude").forEach(amplitude -> AmplitudeReader.attach(amplitude, picks, time));
        origins.replaceAll(origin -> origin.withPicks(picks::get));
        return new Event(
                event.id(),
                List.copyOf(picks.values()),
                origins,
                magnitudes,
                event.text("preferredOriginID"),
                event.text("preferredMagnitudeID"),
                event.all("comment").stream()
                        .map(comment -> new Origin.Comment(comment.text("id"), comment.text("text")))
                        .toList(),
                defect);
    }

    private static Map<String, EventPick> picks(EventTree tree) {
        Map<String, EventPick> picks = new LinkedHashMap<>();
        for (Node node : tree.node().all("pick")) {
            EventPick pick = new PickReader(node.walk(tree.fileName())).pick();
            EventPick earlier = picks.putIfAbsent(pick.id(), pick);
            if (earlier != null && !earlier.equals(pick)) {
                // No arrival can mean it, but it is one of the event's picks.
                String id = pick.id() + "/" + picks.size();
                picks.put(id, pick.withMadeId(id));
            }
        }
        return picks;
    }

    /** For a plain-text format. Counts the elements that it cannot hold, and uses up the tree. */
    static Event readForText(EventTree tree, boolean everyOrigin, boolean holdsResiduals, Losses losses) {
        Node root = tree.node();
        for (Node origin : tree.origins()) {
            if (Objects.equals(origin.number("depth", "uncertainty"), 0.0)) {
                origin.add("depthType", OriginReader.ASSIGNED);
            }
        }
        Event event = read(tree);
        losses.dropIf(event.defect() != null, "the picks of an origin that is over the limit");
        List<Node> others = tree.origins();
        others.remove(tree.preferredOrLast());
        root.children().removeAll(everyOrigin ? List.of() : others);
        for (EventPick pick : event.picks()) {
            // A pick has room for one duration and one other amplitude, unless each gets a line.
            Set<Boolean> kinds = new HashSet<>();
            pick.amplitudes()
                    .forEach(amplitude ->
                            losses.dropIf(!holdsResiduals && !kinds.add(amplitude.isDuration()), "further amplitudes"));
        }
        root.all("pick").forEach(PickComment.WEIGHT_CODE::takeFrom);
        root.all("pick").forEach(PickComment.PROBABILITY::takeFrom);
        countUnheld(root, "", holdsResiduals ? HELD_WITH_RESIDUALS : Set.of(), losses);
        return event;
    }

    private static void countUnheld(Node node, String prefix, Set<String> alsoHeld, Losses losses) {
        for (Node child : node.children()) {
            String path = prefix + child.name();
            if (alsoHeld.contains(path)) {
                continue;
            }
            if (PARTLY_HELD.contains(path)) {
                countUnheld(child, path + " ", alsoHeld, losses);
            } else if (path.equals("origin arrival weight")) {
                Double weight = child.number();
                losses.dropIf(weight != null && weight != 0 && weight != 1, "arrival weights other than 0 and 1");
            } else if (!HELD.contains(path)) {
                losses.drop(
                        prefix.isEmpty() ? "event " + path : path.replaceFirst("^origin (?=arrival|magnitude)", ""));
            }
        }
    }
}
