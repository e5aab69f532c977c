package io.hypoloc.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Observation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class LinearFitTest {
    private static final Arrival ANY =
            new Arrival(new Observation("pick", "P", null, null, "none"), null, 1, null, null, null, null, null);

    private static List<LinearFit.Row> readings(Random random, int count) {
        List<LinearFit.Row> readings = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double[] slopes = {random.nextGaussian() / 6, random.nextGaussian() / 6, random.nextGaussian() / 6, 1};
            readings.add(new LinearFit.Row(ANY, 0.2 + 2 * random.nextDouble(), random.nextGaussian() / 10, slopes));
        }
        return readings;
    }

    private static double[] weights(List<LinearFit.Row> readings) {
        return readings.stream().mapToDouble(LinearFit.Row::weight).toArray();
    }

    @Property(seed = "1", tries = 100)
    void withWeightsAsPrecisionsTheCovarianceIsTheTextbooks(
            @ForAll long seed, @ForAll @IntRange(min = 6, max = 40) int count) {
        List<LinearFit.Row> readings = readings(new Random(seed), count);
        RealMatrix g = MatrixUtils.createRealMatrix(
                readings.stream().map(LinearFit.Row::slopes).toArray(double[][]::new));
        double varianceS2 = readings.stream()
                        .mapToDouble(r -> r.weight() * r.residualS() * r.residualS())
                        .sum()
                / (count - 4);
        RealMatrix expected = MatrixUtils.inverse(
                        g.transposeMultiply(MatrixUtils.createRealDiagonalMatrix(weights(readings)))
                                .multiply(g))
                .scalarMultiply(varianceS2);

        double[][] found = new LinearFit(readings, false, 1000).covariance(weights(readings));

        assertThat(MatrixUtils.createRealMatrix(found).subtract(expected).getFrobeniusNorm())
                .isLessThan(1e-3 * expected.getFrobeniusNorm());
    }

    @Test
    void withOtherWeightsTheCovarianceIsThatOfRepeatedExperiments() {
        Random random = new Random(5);
        List<LinearFit.Row> layout = new ArrayList<>(readings(random, 12));
        layout.set(0, new LinearFit.Row(ANY, 9, 0, layout.get(0).slopes()));
        double[] equal = new double[layout.size()];
        Arrays.fill(equal, 1);
        double scatterKm2 = 0;
        double statedKm2 = 0;
        for (int run = 0; run < 4000; run++) {
            List<LinearFit.Row> noisy = layout.stream()
                    .map(r -> new LinearFit.Row(ANY, r.weight(), random.nextGaussian() / 10, r.slopes()))
                    .toList();
            double[] error = new LinearFit(noisy, false, 1000).remainingStep();
            List<LinearFit.Row> solved = noisy.stream()
                    .map(r -> new LinearFit.Row(
                            ANY, r.weight(), r.residualS() - LinearFit.dot(r.slopes(), error), r.slopes()))
                    .toList();
            scatterKm2 += error[0] * error[0];
            statedKm2 += new LinearFit(solved, false, 1000).covariance(equal)[0][0];
        }
        // A variance from 4,000 draws is good to 2.2 %.
        assertThat(statedKm2).isCloseTo(scatterKm2, withinPercentage(7));
    }

    @Test
    void aDepthThatNoRayFeelsIsAsUncertainAsTheNetworkIsWide() {
        List<LinearFit.Row> readings = readings(new Random(3), 30);
        readings.forEach(reading -> reading.slopes()[LinearFit.DOWN] = 0.1);

        assertThat(Math.sqrt(new LinearFit(readings, false, 40).covariance(weights(readings))[2][2]))
                .isCloseTo(40, withinPercentage(5));
    }
}
