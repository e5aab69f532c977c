package io.hypoloc.cli;

import static io.hypoloc.cli.ClusterRun.across;
import static io.hypoloc.cli.ClusterRun.largest;
import static io.hypoloc.cli.ClusterRun.lessTheirMean;
import static io.hypoloc.cli.ClusterRun.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.internal.Statistics;
import io.hypoloc.testkit.SyntheticCluster;
import io.hypoloc.testkit.SyntheticCluster.Plan;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.hipparchus.distribution.continuous.FDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code cluster} against known hypocentres. */
class ClusterAccuracyTest {
    @TempDir
    Path folder;

    private ClusterRun run(Plan plan, int seed) throws IOException {
        return ClusterRun.of(new SyntheticCluster(plan, seed), folder);
    }

    @Test
    void exactPicksGiveTheTruthToAMetreAlsoAcrossTheDateLine() throws IOException {
        double worstKm = 0;
        for (int seed = 0; seed < 6; seed++) {
            worstKm = Math.max(
                    worstKm,
                    largest(run(seed < 5 ? Plan.usual(0, false) : new Plan(20, 16, 24, 0, false, -17, 180), seed)
                            .errors()));
        }
        System.out.println("MEASURED exact picks, worst km: " + worstKm);
        assertThat(worstKm).isLessThan(0.001);
    }

    @Test
    void pathErrorsMoveTheClusterButHardlyItsShapeAndCalibrationMovesItBack() throws IOException {
        DoubleSummaryStatistics relativeKm = new DoubleSummaryStatistics();
        DoubleSummaryStatistics absoluteKm = new DoubleSummaryStatistics();
        DoubleSummaryStatistics calibratedKm = new DoubleSummaryStatistics();
        for (int seed = 0; seed < 40; seed++) {
            ClusterRun run = run(Plan.usual(0.2, false), seed);
            relativeKm.accept(Math.sqrt(across(lessTheirMean(run.errors()))
                    .map(km -> km * km)
                    .average()
                    .orElseThrow()));
            across(run.errors()).forEach(absoluteKm);
            across(run.calibratedErrors()).forEach(calibratedKm);
        }
        System.out.println("MEASURED path errors: relative RMS " + relativeKm + "; absolute " + absoluteKm
                + "; calibrated " + calibratedKm);
        assertThat(absoluteKm.getAverage()).isGreaterThan(0.2);
        assertThat(relativeKm.getMax()).isLessThan(0.06);
        assertThat(calibratedKm.getMax()).isLessThan(0.15);
    }

    @Test
    void withNoiseTheVarianceFactorIsOneAndTheEllipsesCoverWhatTheyClaim() throws IOException {
        DoubleSummaryStatistics factor = new DoubleSummaryStatistics();
        DoubleSummaryStatistics gaussian = new DoubleSummaryStatistics();
        DoubleSummaryStatistics scaled = new DoubleSummaryStatistics();
        for (int seed = 0; seed < 80; seed++) {
            ClusterRun run = run(Plan.usual(0.2, true), seed);
            factor.accept(run.figure("variance-factor"));
            List<Map<String, String>> rows = run.rows();
            List<double[]> errors = lessTheirMean(run.errors());
            for (int i = 0; i < rows.size(); i++) {
                Map<String, String> row = rows.get(i);
                double[] e = errors.get(i);
                double nn = number(row, "cov_nn");
                double ne = number(row, "cov_ne");
                double ee = number(row, "cov_ee");
                double squared = (ee * e[0] * e[0] - 2 * ne * e[0] * e[1] + nn * e[1] * e[1]) / (nn * ee - ne * ne);
                double degrees = number(row, "readings") + 1;
                gaussian.accept(squared <= 4.605170 ? 1 : 0);
                scaled.accept(
                        new FDistribution(2, degrees)
                                                .cumulativeProbability(
                                                        squared * degrees / 2 / (3 + number(row, "misfit")))
                                        <= 0.9
                                ? 1
                                : 0);
            }
        }
        System.out.println("MEASURED noise: factor " + factor.getAverage() + ", coverage " + gaussian.getAverage()
                + " and " + scaled.getAverage());
        assertThat(factor.getAverage()).isBetween(0.95, 1.05);
        assertThat(gaussian.getAverage()).isBetween(0.87, 0.93);
        assertThat(scaled.getAverage()).isBetween(0.82, 0.90);
    }

    @Test
    void theOrderOfEventsDoesNotMatter() throws IOException {
        SyntheticCluster cluster = new SyntheticCluster(Plan.usual(0.2, true), 1);
        List<double[]> forward = ClusterRun.of(cluster, folder).errors();
        Collections.reverse(cluster.events());
        List<double[]> backward = ClusterRun.of(cluster, folder).errors();
        for (int i = 0; i < forward.size(); i++) {
            assertThat(backward.get(forward.size() - 1 - i)).containsExactly(forward.get(i), within(1e-5));
        }
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void calaverasAgreesWithThePublishedDoubleDifferenceResult() throws IOException {
        Path data = TestData.external("public/calaveras");
        Random random = new Random(1);
        Path events = Files.write(
                folder.resolve("perturbed.pha"),
                Files.readAllLines(data.resolve("Calaveras.pha")).stream()
                        .map(line -> perturbed(line, random))
                        .toList());
        Path result = folder.resolve("cluster.csv");

        Cli cli = Cli.run(
                        "cluster",
                        "--events",
                        events,
                        "--stations",
                        data.resolve("station.dat"),
                        "--model",
                        data.resolve("model.txt"),
                        "-o",
                        result)
                .succeeded();

        Map<String, SyntheticCluster.Point> published = Files.readAllLines(data.resolve("hypoDD.reloc")).stream()
                .map(line -> line.strip().split(" +"))
                .collect(Collectors.toMap(
                        words -> words[0],
                        words -> new SyntheticCluster.Point(
                                Double.parseDouble(words[1]),
                                Double.parseDouble(words[2]),
                                Double.parseDouble(words[3]))));
        List<double[]> differences = lessTheirMean(ClusterRun.rows(result).stream()
                .map(row -> ClusterRun.offset(published.get(row.get("id")), ClusterRun.point(row)))
                .toList());
        double acrossKm = Statistics.median(across(differences));
        double depthKm = Statistics.median(differences.stream().mapToDouble(difference -> Math.abs(difference[2])));
        System.out.println("MEASURED Calaveras: median " + acrossKm + " km across and " + depthKm + " km in depth");
        assertThat(cli.err()).contains("Located 308 of 308", "Converged");
        assertThat(acrossKm).isLessThan(0.10);
        assertThat(depthKm).isLessThan(0.25);
    }

    /** Moves the epicentre of an event line by 0.5 km per axis. */
    private static String perturbed(String line, Random random) {
        String[] words = line.split(" +");
        if (!words[0].equals("#")) {
            return line;
        }
        words[7] = Double.toString(Double.parseDouble(words[7]) + 0.5 / 111.2 * random.nextGaussian());
        words[8] = Double.toString(Double.parseDouble(words[8]) + 0.5 / 88.5 * random.nextGaussian());
        return String.join(" ", words);
    }
}
