package io.hypoloc.robust.internal;

import static io.hypoloc.robust.internal.Events.LAYERED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Station;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.traveltime.internal.curve.CurveModel;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class NumericsTest {
    private static final DepthRange DEPTHS = new DepthRange(-3, 800);
    private static final TimeTables TABLES = new TimeTables((CurveModel) LAYERED, TimeTables.USUAL_BYTES);
    private static final EventPicks PICKS =
            new EventPicks(new PickSelection(new LocationRequest("event", Events.picks()), phase -> true).used());

    @Property(seed = "1", tries = 300)
    void theMapGivesBackEachPlaceAndTheChordBetweenTwo(@ForAll long seed) {
        Random random = new Random(seed);
        LocalMap map = new LocalMap(
                SpherePoint.of(random.nextBoolean() ? 90 : random.nextDouble(-90, 90), random.nextDouble(360)));
        SpherePoint one =
                new SpherePoint().setOffset(map.centre(), random.nextDouble(-1e4, 1e4), random.nextDouble(-1e4, 1e4));
        SpherePoint other =
                new SpherePoint().setOffset(map.centre(), random.nextGaussian(), 100 * random.nextGaussian());
        double[] a = map.project(one);
        double[] b = map.project(other);

        assertThat(map.place(a[0], a[1], new SpherePoint()).distanceDeg(one)).isLessThan(1e-8);
        assertThat(LocalMap.arcKm(Math.hypot(a[0] - b[0], a[1] - b[1])
                        * LocalMap.shrink(a[0], a[1])
                        * LocalMap.shrink(b[0], b[1])))
                .isCloseTo(one.distanceDeg(other) * Geodesy.KM_PER_DEG, within(1e-5));
    }

    /** The largest errors are in the cells where one branch overtakes another. */
    @Property(seed = "1", tries = 200)
    void anchoredTablesAreWithin20MillisecondsOfTheRaysAKilometreAway(
            @ForAll @DoubleRange(min = -100, max = 100) double eastKm,
            @ForAll @DoubleRange(min = -100, max = 100) double northKm,
            @ForAll @DoubleRange(min = -3, max = 40) double depthKm) {
        TrialTimes tabulated = new TabulatedTimes(LAYERED, TABLES, PICKS);
        tabulated.anchorAt(eastKm, northKm, depthKm);
        Rays found = new Rays(PICKS.count);
        Rays exact = new Rays(PICKS.count);

        tabulated.rays(eastKm + 0.6, northKm - 0.6, depthKm + 0.5, found);
        new BackEndTimes(LAYERED, PICKS).rays(eastKm + 0.6, northKm - 0.6, depthKm + 0.5, exact);

        assertThat(found.timeS).containsExactly(exact.timeS, within(0.02));
    }

    /** A table's slope is that of a whole cell, and the step may end in the next. */
    @Property(seed = "1", tries = 50)
    void slopesOnTheMapMatchDifferencesOfTimes(
            @ForAll @DoubleRange(min = -3000, max = 3000) double eastKm,
            @ForAll @DoubleRange(min = -3000, max = 3000) double northKm) {
        for (TrialTimes times : List.of(new BackEndTimes(LAYERED, PICKS), new TabulatedTimes(LAYERED, TABLES, PICKS))) {
            Rays here = new Rays(PICKS.count);
            Rays moved = new Rays(PICKS.count);
            times.rays(eastKm, northKm, 50, here);
            times.rays(eastKm + 0.06, northKm - 0.08, 50, moved);
            for (int i = 0; i < PICKS.count; i++) {
                assertThat((moved.timeS[i] - here.timeS[i]) / 0.1)
                        .isCloseTo(0.6 * here.perEast[i] - 0.8 * here.perNorth[i], within(0.01));
            }
        }
    }

    @Test
    void theTablesStayWithinTheirMemoryHoweverManyElevationsThereAre() {
        TimeTables tables = new TimeTables((CurveModel) LAYERED, 500_000);
        long most = 0;
        for (Station station : Events.network(Events.CENTRE, 300, 30, i -> 37 * i - 6000)) {
            tables.of(station, true, TimeTable.Spacing.FINE);
            most = Math.max(most, tables.bytes());
        }

        assertThat(most).isBetween(500_000L, 550_000L);
    }

    @Property(seed = "1", tries = 100)
    void theClimbAndTheSamplerSeeTheSameDensity(@ForAll long seed, @ForAll @IntRange(max = 3) int tails) {
        Random random = new Random(seed);
        ErrorModel errors =
                Events.settings("degreesOfFreedom=" + ErrorModel.DEGREES_OF_FREEDOM.get(tails), "sStretch=0.02").errors;
        Posterior posterior = new Posterior(PICKS, new TabulatedTimes(LAYERED, TABLES, PICKS), DEPTHS, errors);
        Trials trials = new Trials(1);
        trials.set(0, random.doubles(Trials.UNKNOWNS, -3, 8).toArray());

        assertThat(new Ascent(posterior).at(trials.get(0)).logDensity())
                .isCloseTo(posterior.logDensities(trials)[0], within(1e-3));
    }

    @Property(seed = "1", tries = 100)
    void theDensityOfGoodPicksIsStudents(
            @ForAll @DoubleRange(min = -20, max = 20) double t, @ForAll @IntRange(max = 3) int tails) {
        int freedom = ErrorModel.DEGREES_OF_FREEDOM.get(tails);
        double density = ErrorModel.peakDensity(freedom) * ErrorModel.falloff(1 / (1 + t * t / freedom), freedom);

        assertThat(density / new TDistribution(freedom).density(t)).isCloseTo(1, within(1e-9));
    }

    @Property(seed = "1", tries = 50)
    void choleskyInvertsAsHipparchusDoes(@ForAll long seed) {
        Random random = new Random(seed);
        RealMatrix root = MatrixUtils.createRealMatrix(IntStream.range(0, 9)
                .mapToObj(i -> random.doubles(6, -1, 1).toArray())
                .toArray(double[][]::new));
        RealMatrix matrix = root.transposeMultiply(root);

        RealMatrix inverse =
                MatrixUtils.createRealMatrix(Cholesky.of(matrix.getData()).inverse());

        assertThat(inverse.subtract(MatrixUtils.inverse(matrix)).getNorm1()).isLessThan(1e-8);
        assertThat(Cholesky.of(matrix.scalarMultiply(-1).getData())).isNull();
    }

    @Property(seed = "1", tries = 300)
    void aWeightedQuantileIsTheOneThatSortingGives(@ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int count) {
        Random random = new Random(seed);
        Trials trials = new Trials(count);
        Samples.Builder builder = new Samples.Builder(count);
        for (int i = 0; i < count; i++) {
            trials.values[0][i] = random.nextInt(20);
            builder.add(trials, i, 0, random.nextDouble(0.05, 1));
        }
        Samples samples = builder.build();
        double share = random.nextDouble();
        List<Integer> sorted = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> trials.values[0][i]))
                .toList();
        int rank = 0;
        for (double summed = samples.weight[sorted.get(0)];
                summed < share;
                summed += samples.weight[sorted.get(rank)]) {
            rank++;
        }

        assertThat(samples.quantile(trials.values[0], share)).isEqualTo(trials.values[0][sorted.get(rank)]);
    }

    /** Standard errors of 2, 1 and 3 km east, north and down; the factors are those of the chi-square distribution. */
    @Test
    void weighedDrawsGiveTheRegionsOfAGaussianWithin5Percent() {
        double[] sigmas = {2, 1, 3, 0.5, 1, 1};
        double[][] precision = new double[6][6];
        IntStream.range(0, 6).forEach(i -> precision[i][i] = 1 / (sigmas[i] * sigmas[i]));
        precision[2][0] = 0.03;
        Proposal proposal = new Proposal(new double[6], Cholesky.of(precision), 1.1);
        Samples.Builder builder = new Samples.Builder(2048);
        for (int drawn = 0; drawn < 2048; drawn += 256) {
            Trials trials = proposal.draw(256, drawn / 256);
            double[] densities = new double[256];
            proposal.addDensities(trials, 1, densities);
            for (int trial = 0; trial < 256; trial++) {
                double[] x = trials.get(trial);
                double log = IntStream.range(0, 6)
                        .mapToDouble(i -> -0.5 * Math.pow(x[i] / sigmas[i], 2))
                        .sum();
                builder.add(trials, trial, log, Math.exp(log) / densities[trial]);
            }
        }

        Uncertainty found = new Regions(builder.build(), new double[6], PICKS.map, 0.9).uncertainty(false);

        assertThat(new double[] {
                    found.longitudeKm() / 2 / 1.645,
                    found.latitudeKm() / 1.645,
                    found.depthKm() / 3 / 1.645,
                    found.timeS() / 0.5 / 1.645,
                    found.region().majorKm() / 2 / 2.146,
                    found.region().minorKm() / 2.146,
                    found.region().ellipsoid().majorKm() / 3 / 2.5,
                    found.region().majorAzimuthDeg() / 90
                })
                .containsExactly(new double[] {1, 1, 1, 1, 1, 1, 1, 1}, within(0.05));
    }
}
