package io.hypoloc.cli;

import static io.hypoloc.cli.ClusterRun.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.testkit.SyntheticCluster;
import io.hypoloc.testkit.SyntheticCluster.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code cluster} and {@code calibrate} between other commands. */
class ClusterChainTest {
    private final SyntheticCluster noisy = new SyntheticCluster(Plan.usual(0.1, true), 11);

    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        noisy.write(folder);
    }

    private Object[] inputs() {
        return new Object[] {
            "--events",
            folder.resolve("events.xml"),
            "--stations",
            folder.resolve("inventory.xml"),
            "--model",
            folder.resolve("model.txt")
        };
    }

    private void relocate(String result, Object... more) {
        Cli.run("relocate", inputs(), "-o", folder.resolve(result), more).succeeded();
    }

    private Cli calibrate(String cluster, String truth) {
        return Cli.run(
                "calibrate",
                "--cluster",
                folder.resolve(cluster),
                "--ground-truth",
                folder.resolve(truth),
                "-o",
                folder.resolve("out"));
    }

    /** Without the IDs, which are the events' in one form and the origins' in the other. */
    private String calibrated() throws IOException {
        return Files.readString(folder.resolve("out/events.csv")).replaceAll("(?m)^[^,]*", "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--locator Hypo71", "--locator StdLoc --profile quick --set confLevel=0.68", "--fixed-depth 10"})
    void aResultAsCsvIsCalibratedAsItsCatalogueIs(String options) throws IOException {
        relocate("located.xml", options.split(" "), "--set-preferred");
        relocate("located.csv", options.split(" "), "-q");
        calibrate("located.xml", "ground-truth.csv").succeeded();
        String ofCatalogue = calibrated();
        assertThat(calibrate("located.csv", "ground-truth.csv").succeeded().err())
                .contains("single-event locations", "calibrated.xml is left from an earlier run");
        assertThat(calibrated()).isEqualTo(ofCatalogue).hasLineCount(21);
    }

    @Test
    void fixedHypocentersCsvIsGroundTruthAsItsCatalogueIsAndNoOtherLocatorsIs() throws IOException {
        ClusterRun.of(noisy, folder).cli().succeeded();
        Object[] timing = {"--locator", "FixedHypocenter", "-O", "Origin/2", "--set", "confLevel=0.99"};
        relocate("timed.xml", timing, "-q");
        relocate("timed.csv", timing, "-q");
        calibrate("cluster.csv", "timed.xml").succeeded();
        String ofCatalogue = calibrated();
        calibrate("cluster.csv", "timed.csv").succeeded();
        assertThat(calibrated()).isEqualTo(ofCatalogue);

        relocate("bare.csv", "--locator", "StdLoc");
        calibrate("cluster.csv", "bare.csv").assertRefused(2, "bare.csv:2", "expected FixedHypocenter");
        calibrate("bare.csv", "ground-truth.csv").assertRefused(2, "bare.csv:2", "enableConfidenceEllipsoid");
    }

    @Test
    void groundTruthMayLeaveOutWhatACatalogueHasPutBeforeAnEventsId() throws IOException {
        ClusterRun.of(noisy, folder).cli().succeeded();
        calibrate("cluster.csv", "ground-truth.csv").succeeded();
        String byWholeIds = calibrated();
        Files.writeString(
                folder.resolve("short.csv"),
                Files.readString(folder.resolve("ground-truth.csv")).replace("Event/", ""));
        calibrate("cluster.csv", "short.csv").succeeded();
        assertThat(calibrated()).isEqualTo(byWholeIds);
    }

    @Test
    void aClusterThatDidNotConvergeIsCalibratedWithAWarning() throws IOException {
        ClusterRun.of(noisy, folder, "--max-rounds", "1");
        assertThat(calibrate("cluster.csv", "ground-truth.csv").succeeded().err())
                .contains("not_converged");
    }

    @Test
    void aCalibratedClusterIsCalibratedAgainWithAWarning() throws IOException {
        ClusterRun.of(noisy, folder).calibratedErrors();
        Files.writeString(
                folder.resolve("origins.csv"),
                Files.readString(folder.resolve("ground-truth.csv")).replace("Event/", "Origin/"));
        Files.copy(folder.resolve("out/events.csv"), folder.resolve("calibrated.csv"));
        assertThat(calibrate("calibrated.csv", "origins.csv").succeeded().err()).contains("counted twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"StdLoc", "FixedHypocenter"})
    void aResultNamesItsModelWithoutTheFolders(String locator) throws IOException {
        relocate("located.csv", "--locator", locator);
        assertThat(Cli.rows(folder.resolve("located.csv")).get(0).get("earth_model"))
                .matches("(layered:)?model.txt");
    }

    @Test
    void aDeckBringsItsCrust() throws IOException {
        Path deck = folder.resolve("HYPO71.INP");
        Cli.run(
                        "convert",
                        folder.resolve("events.xml"),
                        "--stations",
                        folder.resolve("inventory.xml"),
                        "--model",
                        folder.resolve("model.txt"),
                        "-o",
                        deck)
                .succeeded();
        ClusterRun run = new ClusterRun(
                folder, noisy, Cli.run("cluster", "--events", deck, "-o", folder.resolve("cluster.csv")));
        List<double[]> given = new ClusterRun(
                        folder,
                        noisy,
                        Cli.run(
                                        "cluster",
                                        "--events",
                                        deck,
                                        "--model",
                                        folder.resolve("model.txt"),
                                        "-o",
                                        folder.resolve("given.csv"))
                                .succeeded())
                .errors(ClusterRun.rows(folder.resolve("given.csv")));
        // The cards round the times and Vp/Vs.
        assertThat(ClusterRun.mean(run.errors())).containsExactly(ClusterRun.mean(given), within(0.2));
    }

    @Test
    void theNumberOfThreadsChangesNoDigit() {
        assertThat(Cli.run("cluster", inputs(), "--threads", 5).succeeded().out())
                .isEqualTo(Cli.run("cluster", inputs(), "--threads", 1).out());
        Cli.run("cluster", inputs(), "--threads", 0).assertRefused(2, "--threads");
    }

    @Test
    void theReportOfEitherResultHasItsEllipses() throws IOException {
        Files.writeString(folder.resolve("cluster.csv"), """
                id,time,latitude,longitude,depth_km,cov_nn,cov_ne,cov_ee,rms_s,reason
                Event/1,2024-01-01T00:00:00Z,10,20,5,1,0,4,0.125,
                Event/2,,,,,,,,,too few picks
                """);
        // 2.146 times the roots of the variances, with the long axis east.
        assertThat(Cli.run("report", folder.resolve("cluster.csv")).succeeded().out())
                .contains(",0.125,", ",4.2919,2.146,9E+1,", "too few picks");

        ClusterRun.of(noisy, folder).calibratedErrors();
        Map<String, String> first = Cli.rows(folder.resolve("out/events.csv")).get(0);
        assertThat(Cli.run("report", folder.resolve("out/events.csv"))
                        .succeeded()
                        .out())
                .contains("," + number(first, "semi_major_km") + "," + number(first, "semi_minor_km") + ",")
                .containsPattern("\"" + first.get("code") + "\",[^\\]\"]*\"ground truth\"");
    }
}
