package io.hypoloc.formats.internal.catalog;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.event.PlainCatalog;
import io.hypoloc.formats.internal.event.PlainEvent;
import io.hypoloc.formats.internal.event.PlainOrigin;
import io.hypoloc.formats.internal.event.Reading;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.scml.EventTree;
import io.hypoloc.formats.internal.scml.PickComment;
import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Prior;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Log;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes from the tree of an event what the plain-text formats can hold, and counts the rest. */
final class TreeFlattener {
    /** The type of an amplitude that is a coda's duration. */
    static final String DURATION = "END";

    private static final Set<String> WHOLE = Set.of(
            "preferredOriginID",
            "preferredMagnitudeID",
            "pick waveformID",
            "pick onset",
            "pick phaseHint",
            "pick polarity",
            "pick time value",
            "pick time uncertainty",
            "pick time lowerUncertainty",
            "pick time upperUncertainty",
            "origin time value",
            "origin latitude value",
            "origin longitude value",
            "origin depth value",
            "origin depth uncertainty",
            "origin depthType",
            "origin quality standardError",
            "origin uncertainty horizontalUncertainty",
            "origin arrival pickID",
            "origin arrival phase",
            "origin arrival timeUsed",
            "origin arrival weight",
            "origin magnitude magnitude value",
            "amplitude pickID",
            "amplitude waveformID",
            "amplitude amplitude value",
            "amplitude period value");
    private static final Set<String> PARTLY = WHOLE.stream()
            .flatMap(path -> IntStream.range(0, path.length())
                    .filter(i -> path.charAt(i) == ' ')
                    .mapToObj(i -> path.substring(0, i)))
            .collect(Collectors.toUnmodifiableSet());

    private final PlainCatalog catalog;
    private final boolean everyOrigin;
    private final Losses losses;
    private final Log log;

    /** {@code everyOrigin}: otherwise an event gives one entry. */
    TreeFlattener(PlainCatalog catalog, boolean everyOrigin, Losses losses, Log log) {
        this.catalog = catalog;
        this.everyOrigin = everyOrigin;
        this.losses = losses;
        this.log = log;
    }

    @SuppressWarnings("ReferenceEquality")
    void add(EventTree tree) {
        Node event = tree.node();
        Node chosen = tree.preferredOrLast();
        Map<String, Reading.Notes> notes = notes(event);
        Set<String> unreached = new HashSet<>(notes.keySet());
        if (chosen == null) {
            add(tree.unit(), null, true, event, notes, unreached);
        }
        for (Node origin : tree.origins()) {
            if (origin == chosen || everyOrigin) {
                boolean alone = !everyOrigin || origin.first("arrival") == null;
                add(
                        origin == chosen && alone ? tree.unit() : tree.entry(origin),
                        origin,
                        origin == chosen,
                        event,
                        notes,
                        unreached);
            } else {
                losses.drop("origins beside the preferred one");
            }
        }
        event.children().removeIf(child -> !everyOrigin && child.name().equals("origin") && child != chosen);
        unreached.forEach(id -> losses.drop("picks without an arrival"));
        event.all("pick").forEach(PickComment.WEIGHT_CODE::takeFrom);
        count(event, "");
    }

    private void add(
            CatalogEntry entry,
            @Nullable Node origin,
            boolean preferred,
            Node event,
            Map<String, Reading.Notes> notes,
            Set<String> unreached) {
        List<Reading> readings = new ArrayList<>();
        for (CatalogEntry.Phase phase : entry.phases()) {
            Pick pick = phase.pick();
            unreached.remove(phase.pickId());
            if (pick == null) {
                log.warn(
                        "missing or unreadable picks",
                        phase.defect() + " (" + phase.pickId() + "); its arrival is left out");
            } else {
                readings.add(new Reading(
                        phase.pickId(),
                        phase.name(),
                        pick,
                        phase.used(),
                        notes.getOrDefault(phase.pickId(), Reading.Notes.NONE)));
            }
        }
        losses.dropIf(entry.defect() != null, "the picks of an origin that is over the limit");
        Prior prior = entry.prior();
        PlainOrigin plain = origin == null || prior == null
                ? PlainOrigin.NONE
                : new PlainOrigin(
                        prior.time(),
                        prior.latitudeDeg(),
                        prior.longitudeDeg(),
                        prior.depthKm(),
                        entry.depthFixed(),
                        magnitude(event, origin, preferred),
                        PlainOrigin.Errors.of(prior.uncertainty(), origin.number("quality", "standardError")));
        String id = entry.id().isEmpty() ? "1" : entry.id();
        catalog.add(new PlainEvent(id, requireNonNullElse(entry.eventId(), id), preferred, plain, readings));
    }

    /** The event's preferred one, wherever it lies, or else the origin's first. */
    private @Nullable Double magnitude(Node event, Node origin, boolean preferred) {
        List<Node> own = origin.all("magnitude");
        own.stream().skip(1).forEach(other -> losses.drop("further magnitudes"));
        return Stream.concat(
                        event.all("origin").stream()
                                .flatMap(other -> other.all("magnitude").stream())
                                .filter(magnitude ->
                                        preferred && magnitude.id().equals(event.text("preferredMagnitudeID"))),
                        own.stream())
                .findFirst()
                .map(magnitude -> magnitude.number("magnitude", "value"))
                .orElse(null);
    }

    /** By pick. Each has room for one amplitude and one duration. */
    private Map<String, Reading.Notes> notes(Node event) {
        Map<String, Reading.Notes> notes = new HashMap<>();
        event.all("pick")
                .forEach(pick -> notes.put(
                        pick.id(), new Reading.Notes(Reading.onset(pick.text("onset")), null, null, null, null)));
        for (Node amplitude : event.all("amplitude")) {
            Reading.Notes held = notes.get(amplitude.text("pickID"));
            Double value = amplitude.number("amplitude", "value");
            boolean isDuration = amplitude.text("type").equals(DURATION);
            if (held == null || (isDuration ? held.durationS() : held.amplitude()) != null) {
                losses.drop("further amplitudes");
                event.children().remove(amplitude);
            } else {
                notes.put(
                        amplitude.text("pickID"),
                        isDuration
                                ? new Reading.Notes(held.onset(), value, held.amplitude(), held.periodS(), null)
                                : new Reading.Notes(
                                        held.onset(),
                                        held.durationS(),
                                        value,
                                        amplitude.number("period", "value"),
                                        null));
            }
        }
        return notes;
    }

    private void count(Node node, String prefix) {
        for (Node child : node.children()) {
            String path = prefix + child.name();
            if (PARTLY.contains(path)) {
                count(child, path + " ");
            } else if (path.equals("origin arrival weight")) {
                Double weight = child.number();
                losses.dropIf(weight != null && weight != 0 && weight != 1, "arrival weights other than 0 and 1");
            } else if (!WHOLE.contains(path)) {
                losses.drop(
                        prefix.isEmpty() ? "event " + path : path.replaceFirst("^origin (?=arrival|magnitude)", ""));
            }
        }
    }
}
