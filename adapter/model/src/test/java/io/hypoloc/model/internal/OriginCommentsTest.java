package io.hypoloc.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.DepthSearch;
import io.hypoloc.model.Doubt;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Uncertainty;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class OriginCommentsTest {
    private static final DepthSearch SEARCH = new DepthSearch(
            List.of(
                    new DepthSearch.Trial(5, new DepthSearch.End(-21.25, 55.70001, 5, 0.04, 0.3, null), true, null),
                    new DepthSearch.Trial(15.5, new DepthSearch.End(-21.2, 55.7, -1.25, null, null, 9.1), false, null),
                    new DepthSearch.Trial(220, null, false, "fewer than 4 readings (of 7) had weight")),
            Set.of(DepthSearch.Mark.RIVAL, DepthSearch.Mark.STUCK));

    /** As the first release wrote them. Every later one must read these. */
    private static final List<String> STORED = List.of(
            "depth unresolved: stuck rival",
            "trial depths (start_km depth_km rms_s erh_km erz_km latitude longitude outcome): "
                    + "5 5 0.04 0.3 - -21.25000 55.70001 best; 15.5 -1.25 - - 9.1 -21.20000 55.70000 ok; "
                    + "220 - - - - - - failed: fewer than 4 readings (of 7) had weight",
            "confidence level of the ellipse (%): 90",
            "unweighted RMS (s): 0.052",
            "solver weights, in the order of the arrivals: 1.38 0 -");

    private static List<String> texts(boolean levelHasElement, Doubt... doubts) {
        Observation observation = new Observation("pick", "P", null, null, "missing");
        Origin origin = new Origin(
                new Hypocenter(Instant.EPOCH, 0, 0, 5),
                new Uncertainty(
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        new Uncertainty.Region(null, 1.0, 2.0, 0.0, null, null, 90.0)),
                Set.of(),
                new Origin.Method("", ""),
                new Origin.Quality(null, null, null, null, 0, 0, 0, null, 0.052),
                Origin.Remarks.NONE,
                Stream.of(1.38, 0.0, null)
                        .map(weight -> new Arrival(observation, null, 1, null, null, null, null, weight))
                        .toList(),
                SEARCH,
                List.of(doubts));
        return OriginComments.of(origin, levelHasElement).stream()
                .map(Origin.Comment::text)
                .toList();
    }

    @Test
    void whatIsWrittenReadsBack() {
        assertThat(texts(false)).isEqualTo(STORED);
        assertThat(texts(true)).hasSize(4).noneMatch(text -> text.startsWith("confidence"));
        assertThat(OriginComments.read(STORED, 3))
                .isEqualTo(new OriginComments.Content(
                        SEARCH, 0.052, Stream.of(1.38, 0.0, null).toList(), 90.0, List.of(), List.of()));
    }

    @Test
    void theFinalRunAndASecondSearchAreRowsOfTheTrials() {
        DepthSearch.End end = new DepthSearch.End(1, 2, 3, 0.1, null, null);
        List<DepthSearch.Trial> runs = List.of(
                new DepthSearch.Trial(5, end, false, null, DepthSearch.Stage.FINAL),
                new DepthSearch.Trial(5, null, false, "diverged", DepthSearch.Stage.FINAL),
                new DepthSearch.Trial(5, end, false, null, DepthSearch.Stage.SECOND_SEARCH));
        String text = TrialText.write(runs);

        assertThat(text).contains(" final; ", " final, failed: diverged; ").endsWith(" second search");
        assertThat(TrialText.read(text)).isEqualTo(runs);
    }

    @Test
    void doubtsAreOneCommentInPlainWords() {
        assertThat(texts(false, new Doubt(Doubt.POOR_FIT, "RMS 2.04 s"), new Doubt(Doubt.RIVAL_SOLUTION, "")))
                .containsAll(STORED)
                .contains("doubts: poor fit: RMS 2.04 s; rival solution");
    }

    @Property(seed = "1", tries = 300)
    void aDoubtReadsBackWhateverItsWords(
            @ForAll @Chars({':', ';', ' ', '\n', 'a', '.'}) String kind,
            @ForAll @Chars({':', ';', ' ', '\n', 'a', '.'}) String detail) {
        Doubt doubt = new Doubt("k" + kind, detail);

        assertThat(OriginComments.read(texts(true, doubt, doubt), 3).doubts()).containsExactly(doubt, doubt);
    }

    @Test
    void weightsForAnotherNumberOfArrivalsAreNotGivenToThese() {
        assertThat(OriginComments.read(STORED, 4).solverWeights()).isEmpty();
    }

    @Property(seed = "1", tries = 300)
    void aCommentCutShortInventsNoTrial(@ForAll @IntRange(max = 170) int length) {
        assertThat(OriginComments.read(List.of(STORED.get(1).substring(0, length)), 3)
                        .depthSearch()
                        .trials())
                .extracting(DepthSearch.Trial::end)
                .isSubsetOf(SEARCH.trials().get(0).end(), SEARCH.trials().get(1).end());
    }
}
