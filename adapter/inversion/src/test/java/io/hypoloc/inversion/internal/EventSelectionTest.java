package io.hypoloc.inversion.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EventSelectionTest {
    @Property(seed = "11", tries = 100)
    void aSampleKeepsItsSizeTheBestOfEachCellAndCellsWithinOneOfEachOther(@ForAll long seed) {
        Random random = new Random(seed);
        int most = random.nextInt(1, 60);
        EvenSample<int[]> sample = new EvenSample<>(most, Long.MAX_VALUE);
        List<int[]> offered = Stream.generate(() ->
                        new int[] {(int) (12 * Math.pow(random.nextDouble(), 4)), random.nextInt(1000)})
                .limit(300)
                .toList();
        offered.forEach(item -> sample.offer(item, item[0], item[1], 1));

        List<int[]> kept = sample.items();
        assertThat(kept).hasSize(most);
        Map<Integer, Long> counts =
                kept.stream().collect(Collectors.groupingBy(item -> item[0], Collectors.counting()));
        for (int[] dropped :
                offered.stream().filter(item -> !kept.contains(item)).toList()) {
            assertThat(counts.getOrDefault(dropped[0], 0L))
                    .isGreaterThanOrEqualTo(Collections.max(counts.values()) - 1);
        }
        counts.keySet()
                .forEach(cell -> assertThat(offered.stream()
                                .filter(item -> item[0] == cell)
                                .max(Comparator.comparingInt(item -> item[1]))
                                .orElseThrow()[1])
                        .isIn(kept.stream().map(item -> item[1]).toList()));
    }

    @Test
    void aSampleAlsoKeepsToItsNumberOfPicks() {
        EvenSample<Integer> sample = new EvenSample<>(1000, 100);
        IntStream.range(0, 50).forEach(i -> sample.offer(i, i % 3, i, 30));

        assertThat(sample.items()).containsExactly(47, 48, 49);
    }

    @Test
    void tenOriginsOfEachEventTakeOnePlaceInTheSample() {
        Network network = new Network(StationDelays.NONE);
        EventSelection selection = new EventSelection(network, PickRule.ALL, 0, 20);
        new Planted(Planted.TRUTH, 16, 0)
                .events(20)
                .forEach(event -> Collections.nCopies(10, event).forEach(selection::offer));
        Earth earth = Earth.of(Planted.TRUTH, Earth.Form.GENERAL, StationDelays.NONE, network);

        assertThat(selection.locate(earth, new Workers(1))).hasSize(20);
    }

    @Test
    void aSwarmOfNineTenthsOfTheEventsGetsUnderAFifthOfThoseChosen() {
        Planted planted = new Planted(Planted.TRUTH, 16, 0);
        Network network = new Network(StationDelays.NONE);
        EventSelection selection = new EventSelection(network, PickRule.ALL, 0, 120);
        planted.events(50).forEach(selection::offer);
        planted.withSourcesWithin(0.5).events(450).forEach(selection::offer);
        Earth earth = Earth.of(Planted.TRUTH, Earth.Form.GENERAL, StationDelays.NONE, network);

        List<EventFit> chosen = EventSelection.thin(selection.locate(earth, new Workers(1)), 40);

        assertThat(chosen).hasSize(40);
        assertThat(chosen.stream().filter(fit -> fit.epicentre().ellipsoidKm(SpherePoint.of(-17, 179.9)) < 1))
                .hasSizeBetween(1, 7);
    }
}
