package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's example, from picks to calibrated locations. */
class CalibrationManualTest {
    private static final Path EXAMPLE = Cli.EXAMPLES.resolve("calibration");

    @TempDir
    Path folder;

    @Test
    void theExampleGivesWhatTheManualShowsAndItsEllipsesHoldTheTruth() throws IOException {
        Path cluster = folder.resolve("cluster.csv");
        String said = Cli.run(
                                "cluster",
                                "--events",
                                EXAMPLE.resolve("events.xml"),
                                "--stations",
                                EXAMPLE.resolve("inventory.xml"),
                                "--model",
                                EXAMPLE.resolve("model.txt"),
                                "-o",
                                cluster)
                        .succeeded()
                        .err()
                + Cli.run(
                                "calibrate",
                                "--cluster",
                                cluster,
                                "--ground-truth",
                                EXAMPLE.resolve("ground-truth.csv"),
                                "-o",
                                folder)
                        .succeeded()
                        .err();

        List<String> shown = Pattern.compile("(?s)```text\n(.*?)```")
                .matcher(Files.readString(TestData.project("docs/calibration.md")))
                .results()
                .flatMap(block -> block.group(1).lines())
                .filter(line -> !line.equals("..."))
                .toList();
        assertThat((said + Files.readString(folder.resolve("calibration.cal")))
                        .lines()
                        .map(String::stripTrailing))
                .containsAll(shown);

        List<Map<String, String>> truths = Cli.rows(EXAMPLE.resolve("truth.csv"));
        List<Map<String, String>> events = Cli.rows(folder.resolve("events.csv"));
        assertThat(events).hasSize(12);
        for (int i = 0; i < events.size(); i++) {
            double[] errorKm = ClusterRun.offset(ClusterRun.point(truths.get(i)), ClusterRun.point(events.get(i)));
            assertThat(Math.hypot(errorKm[0], errorKm[1]))
                    .isLessThan(ClusterRun.number(events.get(i), "semi_minor_km"));
        }
    }
}
