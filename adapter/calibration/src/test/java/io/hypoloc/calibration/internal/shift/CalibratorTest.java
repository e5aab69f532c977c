package io.hypoloc.calibration.internal.shift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.internal.Log;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibratorTest {
    private static final Instant NOON = Instant.parse("2020-01-01T12:00:00Z");

    @Property(tries = 200, seed = "1")
    void anEllipseSurvivesItsMatrix(
            @ForAll @DoubleRange(min = -360, max = 360) double azimuthDeg,
            @ForAll @DoubleRange(min = 0.01, max = 50) double minorKm,
            @ForAll @DoubleRange(min = 1.01, max = 100) double ratio) {
        Ellipse found =
                new Ellipse(azimuthDeg, minorKm, minorKm * ratio).covariance().ellipse();

        assertThat(found.minorAzimuthDeg()).isGreaterThan(-90).isLessThanOrEqualTo(90);
        assertThat(Math.IEEEremainder(found.minorAzimuthDeg() - azimuthDeg, 180))
                .isCloseTo(0, within(1e-6));
        assertThat(found.semiMinorKm()).isCloseTo(minorKm, within(1e-8));
        assertThat(found.semiMajorKm()).isCloseTo(minorKm * ratio, within(1e-8));
    }

    /** Each ground truth is off by a draw from its event's ellipse, and by an undeclared bias. */
    private static Calibration simulated(Random random, int count, double biasKm, Choices.Rules rules) {
        List<Cluster.Row> rows = new ArrayList<>();
        List<GroundTruth> truths = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double minorKm = random.nextDouble(0.8, 1.6);
            Ellipse ellipse = new Ellipse(random.nextDouble(180), minorKm, minorKm * random.nextDouble(1.2, 2));
            double alongKm = ellipse.semiMinorKm() * random.nextGaussian() / Math.sqrt(4.605170);
            double acrossKm = ellipse.semiMajorKm() * random.nextGaussian() / Math.sqrt(4.605170);
            double azimuth = Math.toRadians(ellipse.minorAzimuthDeg());
            double northKm =
                    alongKm * Math.cos(azimuth) - acrossKm * Math.sin(azimuth) + biasKm * random.nextGaussian();
            double eastKm = alongKm * Math.sin(azimuth) + acrossKm * Math.cos(azimuth) + biasKm * random.nextGaussian();
            rows.add(new Member(
                    "e" + i, null, "here", new Hypocenter(NOON, 0, 0, 5), Variances.of(ellipse, null, null), null, ""));
            truths.add(new GroundTruth(
                    "e" + i,
                    "there",
                    GroundTruth.Kind.E,
                    null,
                    northKm / 111.19493,
                    eastKm / 111.19493,
                    null,
                    Variances.of(Ellipse.circle(0.001), null, null)));
        }
        return Calibrator.calibrate(
                new Cluster("c", rows, Cluster.Fit.UNSTATED),
                truths,
                new Choices(Choices.Type.SYSTEMATIC, Choices.Mode.WEIGHTED, rules, 0.2),
                Log.SILENT);
    }

    /** Of 1000 clusters; three standard errors of a share of 10 % are 2.8 points. */
    @ParameterizedTest
    @CsvSource({"CORRECTED,0,72,128", "MLOC,0,0,5", "CORRECTED,1,790,890", "MLOC,1,0,20"})
    void onlyTheCorrectedTestRejectsAsOftenAsItClaims(Choices.Rules rules, double biasKm, long least, long most) {
        Random random = new Random(5);
        long rejected = Stream.generate(() -> simulated(random, 5, biasKm, rules))
                .limit(1000)
                .filter(result -> !result.doubt().test1().get(0).passed())
                .count();
        System.out.println("MEASURED " + rules + " rejects " + rejected + " of 1000 with a bias of " + biasKm + " km");
        assertThat(rejected).isBetween(least, most);
    }

    @Property(tries = 40, seed = "3")
    void theQuickSearchForTheCorrectedRadiusAgreesWithTheFullOne(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int count) {
        Calibration result = simulated(new Random(seed), count, 2, Choices.Rules.CORRECTED);
        RadiusOfDoubtSearch search = new RadiusOfDoubtSearch(
                result.controls().stream().map(Calibration.Control::pair).toList(),
                result.controls().stream().map(Calibration.Control::residual).toList(),
                0.2);
        assertThat(search.correctedRadiusKm())
                .isEqualTo(result.doubt().lastOfTest1().radiusKm());
    }
}
