package io.hypoloc.formats.internal.scml;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.xml.Node;
import io.hypoloc.model.Arrival;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Prior;
import io.hypoloc.model.Station;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Coverage;
import io.hypoloc.model.internal.OriginComments;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads back all that {@link OriginWriter} writes. */
public final class OriginReader {
    private static final Pattern UNUSED = Pattern.compile("hypoloc::unused::\\d+");

    private OriginReader() {}

    /** The stations are not in a catalogue, so the arrivals come as {@code locate} places them. Null without a hypocentre. */
    public static @Nullable Origin read(
            Node origin, CatalogEntry entry, Function<Pick, @Nullable Station> locate, UnaryOperator<String> pickIds) {
        Prior prior = entry.prior();
        if (prior == null || prior.time() == null || prior.latitudeDeg() == null || prior.longitudeDeg() == null) {
            return null;
        }
        List<Origin.Comment> comments = new ArrayList<>();
        Map<String, String> exclusions = new HashMap<>();
        for (Node comment : origin.all("comment")) {
            String text = comment.text("text");
            int colon = text.lastIndexOf(": ");
            if (colon > 0 && UNUSED.matcher(comment.text("id")).matches()) {
                Stream.of(text.substring(colon + 2).split(", "))
                        .forEach(id -> exclusions.put(pickIds.apply(id), text.substring(0, colon)));
            } else {
                comments.add(new Origin.Comment(comment.text("id"), text));
            }
        }
        OriginComments.Content stored = OriginComments.read(
                comments.stream().map(Origin.Comment::text).toList(),
                entry.phases().size());
        Hypocenter at = new Hypocenter(
                prior.time(), prior.latitudeDeg(), prior.longitudeDeg(), requireNonNullElse(prior.depthKm(), 0.0));
        List<Arrival> arrivals = new ArrayList<>();
        List<Node> nodes = origin.all("arrival");
        for (int i = 0; i < entry.phases().size(); i++) {
            Double solverWeight = stored.solverWeights().isEmpty()
                    ? nodes.get(i).number("weight")
                    : stored.solverWeights().get(i);
            arrivals.add(arrival(nodes.get(i), entry.phases().get(i), exclusions, solverWeight, locate));
        }
        return new Origin(
                at,
                uncertainty(origin, prior.uncertainty(), stored),
                fixed(origin),
                new Origin.Method(origin.text("methodID"), origin.text("earthModelID")),
                quality(
                        requireNonNullElse(origin.first("quality"), new Node("quality")),
                        new Coverage(arrivals, true),
                        stored),
                new Origin.Remarks(
                        prior.remarks().type(),
                        prior.remarks().status(),
                        comments.stream().filter(OriginReader::isOwn).toList()),
                arrivals,
                stored.depthSearch());
    }

    /** The others hold parts of the origin that have been put back in their places. */
    private static boolean isOwn(Origin.Comment comment) {
        return !comment.id().equals(OriginElement.SOURCE_COMMENT)
                && !comment.id()
                        .matches("hypoloc::(depthUnresolved|trialDepths|confidenceLevel|unweightedRMS|solverWeights)");
    }

    private static Arrival arrival(
            Node node,
            CatalogEntry.Phase phase,
            Map<String, String> exclusions,
            @Nullable Double solverWeight,
            Function<Pick, @Nullable Station> locate) {
        Pick pick = phase.pick();
        Double distanceDeg = node.number("distance");
        Double azimuthDeg = node.number("azimuth");
        Station station = pick == null ? null : locate.apply(pick);
        String exclusion = phase.used() ? null : exclusions.getOrDefault(phase.pickId(), "not used");
        String unknown = pick == null ? phase.defect() : station == null ? "the station's position is unknown" : null;
        return new Arrival(
                new Observation(phase.pickId(), phase.name(), pick, station, exclusion != null ? exclusion : unknown),
                exclusion,
                phase.used() ? requireNonNullElse(node.number("weight"), 1.0) : 0,
                distanceDeg,
                azimuthDeg,
                node.number("takeOffAngle"),
                node.number("timeResidual"),
                solverWeight,
                node.number("timeCorrection"));
    }

    private static Uncertainty uncertainty(Node origin, Uncertainty position, OriginComments.Content stored) {
        Uncertainty.Region region = position.region();
        if (region != null && region.confidencePct() == null && stored.regionConfidencePct() != null) {
            region = new Uncertainty.Region(
                    region.horizontalKm(),
                    region.minorKm(),
                    region.majorKm(),
                    region.majorAzimuthDeg(),
                    region.ellipsoid(),
                    region.preferred(),
                    stored.regionConfidencePct());
        }
        return new Uncertainty(
                origin.number("time", "uncertainty"),
                position.latitudeKm(),
                position.longitudeKm(),
                position.depthKm(),
                origin.number("time", "confidenceLevel"),
                position.positionConfidencePct(),
                region);
    }

    private static Set<Origin.Fixed> fixed(Node origin) {
        Set<Origin.Fixed> fixed = EnumSet.allOf(Origin.Fixed.class);
        fixed.removeIf(part -> !switch (part) {
            case TIME -> origin.text("timeFixed").matches("true|1");
            case EPICENTER -> origin.text("epicenterFixed").matches("true|1");
            case DEPTH -> origin.text("depthType").equals("operator assigned");
        });
        return fixed;
    }

    private static Origin.Quality quality(Node quality, Coverage coverage, OriginComments.Content stored) {
        Double nearest = quality.number("minimumDistance");
        Double median = quality.number("medianDistance");
        Double farthest = quality.number("maximumDistance");
        ToIntBiFunction<String, Integer> count = (name, fallback) ->
                requireNonNullElse(quality.number(name), (double) fallback).intValue();
        return new Origin.Quality(
                quality.number("standardError"),
                quality.number("azimuthalGap"),
                quality.number("secondaryAzimuthalGap"),
                nearest == null || median == null || farthest == null
                        ? null
                        : new Origin.Distances(nearest, median, farthest),
                count.applyAsInt("associatedStationCount", coverage.stations(false)),
                count.applyAsInt("usedStationCount", coverage.stations(true)),
                count.applyAsInt("depthPhaseCount", 0),
                quality.text("groundTruthLevel").isEmpty() ? null : quality.text("groundTruthLevel"),
                stored.unweightedRmsS());
    }
}
