package io.hypoloc.model.internal;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.DepthSearch;
import io.hypoloc.model.Doubt;
import io.hypoloc.model.Origin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The parts of an origin for which SCML and QuakeML have no element, as comments. Each text starts with its own label,
 * because converters rewrite comment IDs. Stored results hold these labels, so they never change.
 */
public final class OriginComments {
    private static final String LEVEL = "confidence level of the ellipse (%): ";
    private static final String RMS = "unweighted RMS (s): ";
    private static final String WEIGHTS = "solver weights, in the order of the arrivals: ";
    private static final String OUTLIERS = "outlier probabilities, in the order of the arrivals: ";
    private static final String MARKS = "depth unresolved: ";
    private static final String DOUBTS = "doubts: ";

    private OriginComments() {}

    /**
     * What the comments of a stored origin say.
     *
     * @param solverWeights one per arrival, or none
     * @param regionConfidencePct only stated where the format had no element for it
     * @param outlierProbabilities one per arrival, or none
     */
    public record Content(
            DepthSearch depthSearch,
            @Nullable Double unweightedRmsS,
            List<@Nullable Double> solverWeights,
            @Nullable Double regionConfidencePct,
            List<Doubt> doubts,
            List<@Nullable Double> outlierProbabilities) {}

    /**
     * All comments to write: the origin's own, then those of this class.
     *
     * @param levelHasElement the format has an element for the confidence level of the ellipse
     */
    public static List<Origin.Comment> of(Origin origin, boolean levelHasElement) {
        List<Origin.Comment> comments = new ArrayList<>(origin.remarks().comments());
        if (!origin.doubts().isEmpty()) {
            comments.add(ofDoubts(DoubtText.write(origin.doubts())));
        }
        DepthSearch search = origin.depthSearch();
        if (search.isUnresolved()) {
            comments.add(new Origin.Comment("hypoloc::depthUnresolved", MARKS + search.markWords()));
        }
        if (!search.trials().isEmpty()) {
            comments.add(new Origin.Comment("hypoloc::trialDepths", TrialText.write(search.trials())));
        }
        Double levelPct = origin.uncertainty().regionConfidencePct();
        if (!levelHasElement && levelPct != null && origin.uncertainty().positionConfidencePct() == null) {
            comments.add(new Origin.Comment("hypoloc::confidenceLevel", LEVEL + Numbers.format(levelPct)));
        }
        Double rmsS = origin.quality().unweightedRmsS();
        if (rmsS != null) {
            comments.add(new Origin.Comment("hypoloc::unweightedRMS", RMS + Numbers.format(rmsS)));
            comments.add(new Origin.Comment(
                    "hypoloc::solverWeights", perArrival(WEIGHTS, origin.arrivals(), Arrival::solverWeight)));
        }
        if (origin.arrivals().stream().anyMatch(arrival -> arrival.outlierProbability() != null)) {
            comments.add(new Origin.Comment(
                    "hypoloc::outlierProbabilities",
                    perArrival(OUTLIERS, origin.arrivals(), Arrival::outlierProbability)));
        }
        return comments;
    }

    /** {@code text} is as {@link DoubtText} writes it. */
    public static Origin.Comment ofDoubts(String text) {
        return new Origin.Comment("hypoloc::doubts", DOUBTS + text);
    }

    /** Those among an origin's comments. */
    public static List<Doubt> doubts(List<Origin.Comment> comments) {
        return read(comments.stream().map(Origin.Comment::text).toList(), 0).doubts();
    }

    /** Other comments are passed over, and so are damaged ones and weights for another number of arrivals. */
    public static Content read(Collection<String> texts, int arrivals) {
        List<DepthSearch.Trial> trials = List.of();
        Set<DepthSearch.Mark> marks = Set.of();
        List<@Nullable Double> weights = List.of();
        List<@Nullable Double> outliers = List.of();
        List<Doubt> doubts = List.of();
        Double rmsS = null;
        Double levelPct = null;
        for (String stored : texts) {
            String text = stored.strip();
            if (text.startsWith(TrialText.LABEL)) {
                trials = TrialText.read(text);
            } else if (text.startsWith(MARKS)) {
                marks = marks(words(text, MARKS));
            } else if (text.startsWith(DOUBTS)) {
                doubts = DoubtText.read(text.substring(DOUBTS.length()));
            } else if (text.startsWith(WEIGHTS)) {
                weights = perArrival(words(text, WEIGHTS), arrivals);
            } else if (text.startsWith(OUTLIERS)) {
                outliers = perArrival(words(text, OUTLIERS), arrivals);
            } else if (text.startsWith(RMS)) {
                rmsS = Numbers.parse(text, RMS.length(), text.length());
            } else if (text.startsWith(LEVEL)) {
                levelPct = Numbers.parse(text, LEVEL.length(), text.length());
            }
        }
        return new Content(new DepthSearch(trials, marks), rmsS, weights, levelPct, doubts, outliers);
    }

    private static String perArrival(String label, List<Arrival> arrivals, Function<Arrival, @Nullable Double> value) {
        StringBuilder text = new StringBuilder(label.length() + 5 * arrivals.size()).append(label);
        for (Arrival arrival : arrivals) {
            text.append(TrialText.cell(value.apply(arrival))).append(' ');
        }
        return text.substring(0, text.length() - 1);
    }

    private static List<@Nullable Double> perArrival(List<String> words, int arrivals) {
        if (words.size() != arrivals) {
            return List.of();
        }
        List<@Nullable Double> weights = new ArrayList<>(arrivals);
        for (String word : words) {
            weights.add(Numbers.parse(word));
        }
        return Collections.unmodifiableList(weights);
    }

    private static Set<DepthSearch.Mark> marks(List<String> words) {
        Set<DepthSearch.Mark> marks = EnumSet.allOf(DepthSearch.Mark.class);
        marks.removeIf(mark -> !words.contains(mark.word()));
        return marks;
    }

    private static List<String> words(String text, String label) {
        return List.of(text.substring(label.length()).split(" ", -1));
    }
}
