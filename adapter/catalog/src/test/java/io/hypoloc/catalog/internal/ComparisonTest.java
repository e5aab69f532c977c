package io.hypoloc.catalog.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.internal.Solution;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static Solution event(String id, double timeS, double latitudeDeg, double depthKm) {
        return new Solution(
                id, Instant.EPOCH.plusMillis(Math.round(1000 * timeS)), latitudeDeg, 10, depthKm, 0.1, false);
    }

    private static Comparison compare(List<Solution> first, List<Solution> second) {
        return Comparison.of(first, second, Comparison.Tolerances.DEFAULT, true, 5);
    }

    @Test
    void idsPairFirstAndTimePairsTheRest() {
        Comparison comparison = compare(
                List.of(event("a", 0, 0, 5), event("b", 100, 0, 5), event("c", 200, 0, 5)),
                List.of(event("x", 300, 0, 5), event("y", 101, 0, 5), event("a", 50, 0, 5)));
        assertThat(comparison.rows())
                .extracting(row -> row.status() + " " + row.id())
                .containsExactly("DIFFERS a", "DIFFERS b", "ONLY_FIRST c", "ONLY_SECOND x");
        assertThat(comparison.sizes(Difference::timeS)).containsExactly(1, 50);
    }

    @Test
    void runningNumbersDoNotPairEventsThatTheirTimesTellApart() {
        Comparison comparison = compare(
                List.of(event("1", 0, 0, 5), event("2", 30, 0, 5), event("3", 60, 0, 5), event("4", 90, 0, 5)),
                List.of(event("1", 1, 0, 5), event("2", 61, 0, 5), event("3", 91, 0, 5), event("4", 500, 0, 5)));

        assertThat(comparison.rows())
                .extracting(row -> row.status() + " " + row.id())
                .containsExactly("DIFFERS 1", "ONLY_FIRST 2", "DIFFERS 3", "DIFFERS 4", "ONLY_SECOND 4");
        assertThat(comparison.sizes(Difference::timeS)).containsExactly(1, 1, 1);
    }

    @Test
    void numbersThatAgreeElsewherePairAnEventWhoseTimeHasMovedFar() {
        Comparison comparison = compare(
                List.of(event("1", 0, 0, 5), event("2", 30, 0, 5)), List.of(event("1", 1, 0, 5), event("2", 70, 0, 5)));

        assertThat(comparison.sizes(Difference::timeS)).containsExactly(1, 40);
    }

    @Property(seed = "10", tries = 200)
    void aResultAgreesWithItselfInAnyOrderEvenInASwarm(@ForAll long seed) {
        Random random = new Random(seed);
        List<Solution> events = IntStream.range(0, 80)
                .mapToObj(i -> event(null, random.nextInt(3), random.nextInt(3), random.nextInt(9)))
                .toList();
        List<Solution> shuffled = new ArrayList<>(events);
        Collections.shuffle(shuffled, random);
        assertThat(compare(events, shuffled).agrees()).isTrue();
    }

    @Test
    void aDifferenceOfExactlyTheToleranceIsIdentical() {
        List<Solution> first = List.of(event("a", 0, 0, 8.94));
        Comparison.Tolerances tolerances = new Comparison.Tolerances(0, 0.01, 0, 0);
        assertThat(Comparison.of(first, List.of(event("a", 0, 0, 8.95)), tolerances, true, 5)
                        .agrees())
                .isTrue();
        assertThat(Comparison.of(first, List.of(event("a", 0, 0, 8.96)), tolerances, true, 5)
                        .agrees())
                .isFalse();
    }

    @Test
    void twoEmptyResultsProveNothing() {
        assertThat(compare(List.of(), List.of()).agrees()).isFalse();
    }

    @Test
    void theReportHasCountsQuantilesAndTheWorstEventFirst() {
        List<Solution> first = IntStream.range(0, 21)
                .mapToObj(i -> event("e" + i, 100 * i, 0, 5))
                .toList();
        List<Solution> second = IntStream.range(0, 21)
                .mapToObj(i -> event("e" + i, 100 * i, 0, 5 + i))
                .toList();
        String report = String.join("\n", ComparisonReport.lines(compare(first, second), "A", "B", 2));
        assertThat(report)
                .contains("1 identical, 20 differing, 0 unmatched")
                .containsPattern("depth, km +10.000 +19.000 +20.000")
                .containsSubsequence(" e20", " e19")
                .doesNotContain(" e18");
    }
}
