package io.hypoloc.inversion.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.StationDelays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BoundsTest {
    /** Without data, the nearest crust without slow layers is the isotonic regression, which has a closed form. */
    @Property(seed = "7", tries = 200)
    void theNearestCrustWithoutSlowLayersIsTheIsotonicRegressionToAMillionth(@ForAll long seed) {
        Random random = new Random(seed);
        int layers = random.nextInt(1, 9);
        List<Double> vpKmS = random.doubles(layers, 3, 8).boxed().toList();
        Crust crust = Crust.of(IntStream.range(0, layers).mapToObj(i -> 2.0 * i).toList(), vpKmS, 1.75, -2);
        Earth earth = Earth.of(crust, Earth.Form.GENERAL, StationDelays.NONE, new Network(StationDelays.NONE));
        BitSet free = new BitSet();
        free.set(0, layers);

        Earth nearest = Bounds.of(earth, true).nearestTo(earth, new Unknowns(earth, free));

        for (int i = 0; i < layers; i++) {
            double expected = Double.NEGATIVE_INFINITY;
            for (int from = 0; from <= i; from++) {
                int first = from;
                expected = Math.max(
                        expected,
                        IntStream.range(i, layers)
                                .mapToDouble(last -> vpKmS.subList(first, last + 1).stream()
                                        .mapToDouble(Math::log)
                                        .average()
                                        .orElseThrow())
                                .min()
                                .orElseThrow());
            }
            assertThat(nearest.value(i)).isCloseTo(expected, within(1e-6));
        }
    }
}
