package io.hypoloc.model.internal.event;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.OriginComments;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts a locator's origin into the form in which catalogues hold it, and takes it out again. */
public final class NewOrigins {
    private static final String UNUSED = "hypoloc::unused::";
    private static final Pattern PART_OF_THE_ORIGIN = Pattern.compile(
            EventOrigin.SOURCE_COMMENT
                    + "|hypoloc::(doubts|depthUnresolved|trialDepths|confidenceLevel|unweightedRMS|solverWeights|outlierProbabilities|unused::\\d+)");

    private NewOrigins() {}

    /** What catalogues have no element for goes into comments. {@code sourceId} is the origin that it was relocated from. */
    public static EventOrigin store(
            Origin origin, String id, @Nullable CreationInfo creation, @Nullable String sourceId) {
        List<Origin.Comment> comments = new ArrayList<>();
        if (sourceId != null) {
            comments.add(new Origin.Comment(EventOrigin.SOURCE_COMMENT, sourceId));
        }
        comments.addAll(OriginComments.of(origin, false));
        List<EventArrival> arrivals = new ArrayList<>(origin.arrivals().size());
        Map<String, StringJoiner> unusedByReason = new LinkedHashMap<>();
        for (Arrival arrival : origin.arrivals()) {
            arrivals.add(EventArrival.of(arrival));
            String reason = arrival.exclusion();
            if (reason != null) {
                unusedByReason
                        .computeIfAbsent(reason, key -> new StringJoiner(", ", key + ": ", ""))
                        .add(arrival.observation().pickId());
            }
        }
        // An arrival can hold no comment, so the origin has one per reason.
        int number = 0;
        for (StringJoiner picks : unusedByReason.values()) {
            comments.add(new Origin.Comment(UNUSED + ++number, picks.toString()));
        }
        Hypocenter at = origin.hypocenter();
        return new EventOrigin(
                id,
                "",
                new Position(at.time(), at.latitudeDeg(), at.longitudeDeg(), at.depthKm()),
                OriginErrors.of(origin.uncertainty()),
                origin.fixed(),
                origin.method(),
                origin.quality(),
                new Origin.Remarks(origin.remarks().type(), origin.remarks().status(), comments),
                creation,
                arrivals);
    }

    /**
     * The reverse of {@link #store}, for any origin that {@link Position#isPlaced is placed}. An {@link Origin} must have a
     * depth, so it gets 0 km where the catalogue has none; the caller must not show that.
     *
     * @param stations finds where a pick was made, which no catalogue says
     * @param plainId undoes what QuakeML does to an ID, since a comment may have been written there
     */
    public static Origin restore(
            EventOrigin stored, Function<Pick, @Nullable Station> stations, UnaryOperator<String> plainId) {
        List<Origin.Comment> comments = stored.remarks().comments();
        OriginComments.Content content = OriginComments.read(
                comments.stream().map(Origin.Comment::text).toList(),
                stored.arrivals().size());
        Map<String, String> exclusions = exclusions(comments, plainId);
        List<Arrival> arrivals = new ArrayList<>();
        for (EventArrival arrival : stored.arrivals()) {
            Double solverWeight = content.solverWeights().isEmpty()
                    ? arrival.weight()
                    : content.solverWeights().get(arrivals.size());
            String exclusion = arrival.used()
                    ? null
                    : exclusions.getOrDefault(arrival.pick().id(), requireNonNullElse(arrival.whyUnused(), "not used"));
            Double outlierProbability = content.outlierProbabilities().isEmpty()
                    ? null
                    : content.outlierProbabilities().get(arrivals.size());
            arrivals.add(restore(arrival, exclusion, solverWeight, outlierProbability, stations));
        }
        Position at = stored.position();
        Origin.Quality quality =
                requireNonNullElse(stored.quality(), new Origin.Quality(null, null, null, null, 0, 0, 0, null));
        return new Origin(
                new Hypocenter(
                        requireNonNull(at.time()),
                        requireNonNull(at.latitudeDeg()),
                        requireNonNull(at.longitudeDeg()),
                        requireNonNullElse(at.depthKm(), 0.0)),
                stored.errors().withRegionLevel(content.regionConfidencePct()).uncertainty(),
                stored.fixed(),
                requireNonNullElse(stored.method(), new Origin.Method("", "")),
                new Origin.Quality(
                        quality.rmsS(),
                        quality.gapDeg(),
                        quality.secondaryGapDeg(),
                        quality.distances(),
                        quality.associatedStations(),
                        quality.usedStations(),
                        quality.depthPhases(),
                        quality.grade(),
                        content.unweightedRmsS()),
                new Origin.Remarks(
                        stored.remarks().type(),
                        stored.remarks().status(),
                        comments.stream()
                                .filter(comment -> !PART_OF_THE_ORIGIN
                                        .matcher(comment.id())
                                        .matches())
                                .toList()),
                arrivals,
                content.depthSearch(),
                content.doubts());
    }

    /** Why each unused pick was not used, by its ID. */
    private static Map<String, String> exclusions(List<Origin.Comment> comments, UnaryOperator<String> plainId) {
        Map<String, String> reasons = new HashMap<>();
        for (Origin.Comment comment : comments) {
            int colon = comment.text().lastIndexOf(": ");
            if (colon > 0 && comment.id().startsWith(UNUSED)) {
                for (String pickId : comment.text().substring(colon + 2).split(", ")) {
                    reasons.put(plainId.apply(pickId), comment.text().substring(0, colon));
                }
            }
        }
        return reasons;
    }

    private static Arrival restore(
            EventArrival arrival,
            @Nullable String exclusion,
            @Nullable Double solverWeight,
            @Nullable Double outlierProbability,
            Function<Pick, @Nullable Station> stations) {
        Pick pick = arrival.pick().pick();
        Station station = pick == null ? null : stations.apply(pick);
        String unknown =
                pick == null ? arrival.whyUnusable() : station == null ? "the station's position is unknown" : null;
        EventArrival.Fit fit = requireNonNullElse(arrival.fit(), EventArrival.Fit.NONE);
        return new Arrival(
                new Observation(
                        arrival.pick().id(), arrival.phase(), pick, station, exclusion != null ? exclusion : unknown),
                exclusion,
                arrival.used() ? requireNonNullElse(arrival.weight(), 1.0) : 0,
                fit.distanceDeg(),
                fit.azimuthDeg(),
                fit.takeOffDeg(),
                fit.residualS(),
                solverWeight,
                fit.delayS(),
                null,
                outlierProbability);
    }
}
