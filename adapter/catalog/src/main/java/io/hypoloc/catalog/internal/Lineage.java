package io.hypoloc.catalog.internal;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.event.CreationInfo;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.FailureComment;
import io.hypoloc.model.internal.event.Magnitude;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which origins of a catalogue stand for its events, if it may be the result of a relocation. That holds each event twice, and
 * the new origins are meant. Each event is judged by itself, so that none is lost.
 */
public final class Lineage {
    private static final Outcome.NotLocated NO_SUCCESSOR =
            new Outcome.NotLocated(Outcome.Reason.NO_SOLUTION, "the file has no new origin for it");
    public static final Outcome.NotLocated NO_HYPOCENTER =
            new Outcome.NotLocated(Outcome.Reason.NO_SOLUTION, "the file has no hypocentre for it");

    private final boolean isResult;

    /**
     * What became of an origin, or of an event without one.
     *
     * @param id that of the input, as in a CSV result
     * @param input the origin that was located, if the file still has it
     * @param origin absent if {@code failure} is there. It may lack a hypocentre
     */
    public record Entry(
            String id,
            @Nullable EventOrigin input,
            @Nullable EventOrigin origin,
            Outcome.@Nullable NotLocated failure) {
        /** The origin's own, or else the event's. */
        public @Nullable Magnitude magnitude(Event event) {
            return Stream.of(origin, event.preferredOrLast())
                    .filter(Objects::nonNull)
                    .flatMap(own -> event.only(own).magnitudes().stream())
                    .findFirst()
                    .orElse(null);
        }

        public boolean isRelocation() {
            return origin != null && !origin.id().equals(id);
        }

        /** The file is a result, but does not say why this event has no new origin. */
        public boolean isUnexplained() {
            return NO_SUCCESSOR.equals(failure);
        }
    }

    /**
     * An origin that no other succeeds, with its source.
     *
     * @param isMarked it says that it is a relocation; otherwise only its picks and its age suggest that
     */
    private record Link(EventOrigin origin, @Nullable String sourceId, boolean isMarked) {}

    /**
     * Finds out whether an event without a new origin was left so by a relocation. That is so if the catalogue has marked
     * origins, and all are as young as any other: in a catalogue that grew over time, they lie among the others.
     */
    public Lineage(Iterable<Event> events) {
        Instant firstMarked = Instant.MAX;
        Instant lastUnmarked = Instant.MIN;
        boolean hasMarks = false;
        for (Event event : events) {
            for (Link link : links(event)) {
                Instant created = created(link.origin);
                hasMarks |= link.isMarked || (link.origin.creation() != null && failureOf(link.origin) != null);
                firstMarked = link.isMarked && created.isBefore(firstMarked) && !created.equals(Instant.MIN)
                        ? created
                        : firstMarked;
                lastUnmarked = !link.isMarked && created.isAfter(lastUnmarked) ? created : lastUnmarked;
            }
        }
        isResult = hasMarks && !firstMarked.isBefore(lastUnmarked);
    }

    /**
     * At least one.
     *
     * @param everyCandidate an event that prefers none of its origins gives them all; otherwise the last
     */
    public List<Entry> entries(Event event, boolean everyCandidate) {
        List<Link> links = links(event);
        boolean anyMarked = links.stream().anyMatch(Link::isMarked);
        // screloc marks nothing by default, and leaves an event's preference with the old origin.
        boolean prefersStanding =
                links.stream().anyMatch(link -> link.origin.id().equals(event.preferredOriginId()));
        List<Entry> entries = new ArrayList<>();
        for (EventOrigin origin : event.origins()) {
            Outcome.NotLocated failure = failureOf(origin);
            if (failure != null) {
                entries.add(new Entry(origin.id(), origin, null, failure));
            }
        }
        for (Link link : links) {
            EventOrigin source = link.sourceId == null ? null : event.findOrigin(link.sourceId);
            boolean isNew = anyMarked ? link.isMarked : link.sourceId != null && !prefersStanding && !isResult;
            boolean isOutdated = failureOf(link.origin) != null || (source != null && failureOf(source) != null);
            if (isNew && !isOutdated) {
                entries.add(new Entry(requireNonNullElse(link.sourceId, link.origin.id()), source, link.origin, null));
            }
        }
        return entries.isEmpty() ? withoutSuccessor(event, everyCandidate) : entries;
    }

    private List<Entry> withoutSuccessor(Event event, boolean everyCandidate) {
        EventOrigin first = event.toLocate();
        Outcome.NotLocated failure = FailureComment.find(event.comments());
        if (failure != null || event.origins().isEmpty() || isResult) {
            return List.of(new Entry(
                    first.id(),
                    first,
                    null,
                    failure != null ? failure : event.origins().isEmpty() ? NO_HYPOCENTER : NO_SUCCESSOR));
        }
        EventOrigin preferred = everyCandidate ? event.findOrigin(event.preferredOriginId()) : event.preferredOrLast();
        return (preferred != null ? List.of(preferred) : event.origins())
                .stream()
                        .map(origin -> new Entry(origin.id(), null, origin, null))
                        .toList();
    }

    /** Of the origins that no other succeeds. */
    private static List<Link> links(Event event) {
        List<Link> links = new ArrayList<>();
        Set<String> succeeded = new HashSet<>();
        boolean anyOurs = event.origins().stream().anyMatch(Lineage::isByHypoloc);
        for (EventOrigin origin : event.origins()) {
            // The plugin lists arrivals by station and drops some, but its first P is still the input's.
            Optional<String> firstP = origin.firstPPickId();
            List<EventOrigin> relatives = links.stream()
                    .map(Link::origin)
                    .filter(earlier -> firstP.isPresent() && firstP.equals(earlier.firstPPickId()))
                    .toList();
            Optional<String> named = Optional.ofNullable(origin.sourceId())
                    .or(() -> relatives.stream()
                            .map(EventOrigin::id)
                            .filter(id -> extendsId(origin.id(), id))
                            .max(Comparator.comparingInt(String::length)));
            Optional<String> source = named.or(() -> relatives.stream()
                    .filter(earlier -> !anyOurs || isByHypoloc(origin))
                    .filter(earlier ->
                            !succeeded.contains(earlier.id()) && created(origin).isAfter(created(earlier)))
                    .map(EventOrigin::id)
                    .findFirst());
            source.ifPresent(succeeded::add);
            links.add(new Link(origin, source.orElse(null), named.isPresent() || isByHypoloc(origin)));
        }
        links.removeIf(link -> succeeded.contains(link.origin.id()));
        return links;
    }

    /** Release 81528e0 named no source in SCML, but signed its origins, and gave most of them comments. */
    private static boolean isByHypoloc(EventOrigin origin) {
        CreationInfo creation = origin.creation();
        return creation != null
                && (creation.author().matches("hypoloc(@.*)?")
                        || origin.remarks().comments().stream()
                                .anyMatch(comment ->
                                        comment.id().startsWith("hypoloc::") && !FailureComment.isOne(comment.text())));
    }

    /** Origin/2/new extends Origin/2, but Origin/20240301 does not. */
    private static boolean extendsId(String id, String source) {
        return id.length() > source.length() && id.startsWith(source) && !Character.isDigit(id.charAt(source.length()));
    }

    private static Outcome.@Nullable NotLocated failureOf(EventOrigin origin) {
        return FailureComment.find(origin.remarks().comments());
    }

    private static Instant created(EventOrigin origin) {
        CreationInfo creation = origin.creation();
        return creation == null ? Instant.MIN : requireNonNullElse(creation.time(), Instant.MIN);
    }
}
