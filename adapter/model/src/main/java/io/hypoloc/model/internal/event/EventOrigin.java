package io.hypoloc.model.internal.event;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Origin;
import io.hypoloc.model.Prior;
import io.hypoloc.model.internal.Wave;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An origin as a catalogue states it. {@link NewOrigins} makes one from a locator's {@link Origin}, and back.
 *
 * @param place "FILE:LINE", for messages
 * @param method absent if the catalogue has no place for it, as are {@code quality} and {@code creation}
 * @param statedPhases the number of used phases as the catalogue states it, for an origin that comes without its arrivals
 */
public record EventOrigin(
        String id,
        String place,
        Position position,
        OriginErrors errors,
        Set<Origin.Fixed> fixed,
        Origin.@Nullable Method method,
        Origin.@Nullable Quality quality,
        Origin.Remarks remarks,
        @Nullable CreationInfo creation,
        List<EventArrival> arrivals,
        @Nullable Integer statedPhases) {
    /** The ID of the comment that names the origin which this one was relocated from, as screloc writes it. */
    public static final String SOURCE_COMMENT = "relocation::sourceOrigin";

    public EventOrigin(
            String id,
            String place,
            Position position,
            OriginErrors errors,
            Set<Origin.Fixed> fixed,
            Origin.@Nullable Method method,
            Origin.@Nullable Quality quality,
            Origin.Remarks remarks,
            @Nullable CreationInfo creation,
            List<EventArrival> arrivals) {
        this(id, place, position, errors, fixed, method, quality, remarks, creation, arrivals, null);
    }

    /** As much as a plain-text format holds. Its reader gives it an ID and arrivals later. */
    public static EventOrigin of(Position position, boolean depthFixed, OriginErrors errors, @Nullable Double rmsS) {
        return new EventOrigin(
                "",
                "",
                position,
                errors,
                depthFixed ? Set.of(Origin.Fixed.DEPTH) : Set.of(),
                null,
                rmsS == null ? null : new Origin.Quality(rmsS, null, null, null, 0, 0, 0, null),
                Origin.Remarks.NONE,
                null,
                List.of());
    }

    public static EventOrigin blank(String id) {
        return of(Position.UNKNOWN, false, OriginErrors.NONE, null).withId(id, "");
    }

    public EventOrigin withId(String otherId, String otherPlace) {
        return new EventOrigin(
                otherId,
                otherPlace,
                position,
                errors,
                fixed,
                method,
                quality,
                remarks,
                creation,
                arrivals,
                statedPhases);
    }

    public EventOrigin withArrivals(List<EventArrival> others) {
        return new EventOrigin(
                id, place, position, errors, fixed, method, quality, remarks, creation, others, statedPhases);
    }

    public EventOrigin withPosition(Position other) {
        return new EventOrigin(
                id, place, other, errors, fixed, method, quality, remarks, creation, arrivals, statedPhases);
    }

    public EventOrigin solvedBy(Origin.Method by, Origin.Quality found) {
        return new EventOrigin(
                id, place, position, errors, fixed, by, found, remarks, creation, arrivals, statedPhases);
    }

    public EventOrigin withComments(List<Origin.Comment> comments) {
        Origin.Remarks others = new Origin.Remarks(remarks.type(), remarks.status(), comments);
        return new EventOrigin(
                id, place, position, errors, fixed, method, quality, others, creation, arrivals, statedPhases);
    }

    public EventOrigin withStatedPhases(@Nullable Number count) {
        return new EventOrigin(
                id,
                place,
                position,
                errors,
                fixed,
                method,
                quality,
                remarks,
                creation,
                arrivals,
                count == null ? null : count.intValue());
    }

    /** Null if it has no arrivals and states no number. */
    public @Nullable Integer usedPhases() {
        return arrivals.isEmpty()
                ? statedPhases
                : Integer.valueOf(
                        (int) arrivals.stream().filter(EventArrival::used).count());
    }

    /** Gives each arrival the pick of its ID, where {@code picks} has one. */
    public EventOrigin withPicks(Function<String, @Nullable EventPick> picks) {
        List<EventArrival> joined = new ArrayList<>(arrivals.size());
        for (EventArrival arrival : arrivals) {
            EventPick found = picks.apply(arrival.pick().id());
            joined.add(found == null ? arrival : arrival.withPick(found));
        }
        return withArrivals(joined);
    }

    /** It states nothing. */
    public boolean isBlank() {
        return position.equals(Position.UNKNOWN)
                && errors.equals(OriginErrors.NONE)
                && fixed.isEmpty()
                && quality == null;
    }

    /** The ID of the pick of the first P among its arrivals. Relocations of an origin keep that. */
    public Optional<String> firstPPickId() {
        return arrivals.stream()
                .filter(arrival -> Wave.firstArrivalOf(arrival.phase()) == Wave.P)
                .findFirst()
                .map(arrival -> arrival.pick().id());
    }

    public List<EventPick> picks() {
        return arrivals.stream().map(EventArrival::pick).toList();
    }

    /** What a locator may start from; absent if nothing is known of the position. */
    public @Nullable Prior prior() {
        return position.equals(Position.UNKNOWN)
                ? null
                : new Prior(
                        position.time(),
                        position.latitudeDeg(),
                        position.longitudeDeg(),
                        position.depthKm(),
                        errors.uncertainty(),
                        new Origin.Remarks(remarks.type(), remarks.status(), List.of()));
    }

    /** The depth was assigned, not solved for. As in SeisComP, an uncertainty of 0 says so too. */
    public boolean hasAssignedDepth() {
        return fixed.contains(Origin.Fixed.DEPTH)
                || requireNonNullElse(errors.depthKm().size(), 1.0) == 0;
    }

    public @Nullable Double rmsS() {
        return quality == null ? null : quality.rmsS();
    }

    public String methodId() {
        return method == null ? "" : method.methodId();
    }

    /** The origin that it was relocated from, if it says so. */
    public @Nullable String sourceId() {
        return remarks.comments().stream()
                .filter(comment -> comment.id().equals(SOURCE_COMMENT))
                .map(Origin.Comment::text)
                .reduce((first, last) -> last)
                .orElse(null);
    }
}
