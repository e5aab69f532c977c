package io.hypoloc.cli;

import static io.hypoloc.cli.ClusterRun.number;
import static io.hypoloc.cli.MisleadingResultsTest.byId;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The way of doubts, weights and angles through the commands and their files. */
class DoubtsTest {
    private static final Object[] CLOCKS = MisleadingResultsTest.inputs("clock-error", "p.csv", "s.csv", "m.txt");
    private static final Path EXAMPLE = Cli.EXAMPLES.resolve("calibration");

    @TempDir
    Path folder;

    /** The example cluster, with the P of its first event at the first station late by so much. */
    private Object[] exampleWithLatePick(long lateS) throws IOException {
        String catalogue = Pattern.compile("(<pick publicID=\"Pick/1/ST01/P\"><time><value>)([^<]*)")
                .matcher(Files.readString(EXAMPLE.resolve("events.xml")))
                .replaceAll(pick -> "$1" + Instant.parse(pick.group(2)).plusSeconds(lateS));
        return new Object[] {
            "--events", Files.writeString(folder.resolve("events.xml"), catalogue),
            "--stations", EXAMPLE.resolve("inventory.xml"),
            "--model", EXAMPLE.resolve("model.txt")
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "scml", "quakeml"})
    void aReportOfAStoredResultHasItsDoubts(String format) throws IOException {
        Path result = folder.resolve("result");
        Path page = folder.resolve("report.html");
        Cli.run("relocate", CLOCKS, "--format", format, "-o", result).succeeded();
        Cli.run("report", result, "-o", page).succeeded();

        assertThat(Files.readString(page)).contains("poor fit: RMS 1.62 s; contradicting picks: A0 S not after its P");
    }

    @Test
    void anAbsurdSolutionIsNegativeOnlyUnderStrictAndCanBeDiscarded() {
        assertThat(Cli.run("relocate", CLOCKS).status()).isZero();
        assertThat(Cli.run("relocate", CLOCKS, "--strict").status()).isOne();
        assertThat(Cli.run("relocate", CLOCKS, "--strict", "--set", "doubts.rejectRMS=none")
                        .status())
                .isZero();
        assertThat(byId(Cli.run("relocate", CLOCKS, "--reloc.ignoreRejectedOrigins=true")
                                .rows())
                        .get("clock+60"))
                .containsEntry("status", "no_solution");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hypo71", "StdLoc"})
    void aLimitComesFromTheConfigurationAndThenFromSet(String locator) {
        Object[] strict = {"relocate", CLOCKS, "--locator", locator, "--doubts.maxRMS=0.001"};

        assertThat(Cli.run(strict).rows().get(0).get("doubts")).startsWith("poor fit: RMS 0.0");
        assertThat(Cli.run(strict, "--set", "doubts.maxRMS=auto").rows().get(0)).containsEntry("doubts", "");
        Cli.run(strict, "--set", "doubts.maxRMS=low").assertRefused(2, "doubts.maxRMS", "seconds above 0");
    }

    @Test
    void checkFindsAMisspeltLimit() {
        Cli cli = Cli.run("check", "--doubts.rms=1");

        assertThat(cli.status()).isOne();
        assertThat(cli.out()).contains("no setting doubts.rms", "doubts.maxRMS");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "scml", "quakeml"})
    void aDoubtfulFixedHypocenterIsNoGt1AndCalibrateWarnsOfIt(String format) throws IOException {
        Object[] inputs = exampleWithLatePick(8);
        Object[] fixed = {"relocate", inputs, "--locator", "FixedHypocenter", "--doubts.maxRMS=1", "-O", "Origin/1"};
        Path truth = folder.resolve("truth");
        Path cluster = folder.resolve("cluster.csv");
        Cli.run(fixed, "--format", format, "-o", truth).succeeded();
        Cli clustered = Cli.run("cluster", inputs, "-o", cluster).succeeded();

        assertThat(Files.readString(truth)).doesNotContain("GT1");
        assertThat(Cli.run("calibrate", "--cluster", cluster, "--ground-truth", truth, "-o", folder.resolve("out"))
                        .succeeded()
                        .err())
                .containsPattern("the ground truth of .* has doubts: poor fit.*XX.ST01 P");
        assertThat(Cli.run(fixed, "--set", "outlierLimit=3", "--format=csv")
                        .rows()
                        .get(0))
                .containsEntry("quality", "GT1")
                .containsEntry("doubts", "");
        assertThat(ClusterRun.rows(cluster).get(0).get("doubts"))
                .matches("contradicting picks: XX.ST01 P [78]\\.. s late");
        assertThat(clustered.err()).contains("1 event with doubts");
    }

    @Test
    void aPickThatTheSolverThrewOutHasWeightZeroInAHypoDdFile() throws IOException {
        Object[] inputs = exampleWithLatePick(20);
        Path result = folder.resolve("result.xml");
        Cli.run("relocate", inputs, "--set-preferred", "-o", result).succeeded();

        for (Cli cli : List.of(
                Cli.run("relocate", inputs, "--format=hypodd"), Cli.run("convert", result, "--format=hypodd"))) {
            assertThat(cli.succeeded().out().lines().filter(line -> line.matches(".* 0\\.0+ +[PS]")))
                    .singleElement()
                    .asString()
                    .contains("ST01");
            assertThat(cli.err()).contains("set aside has weight 0");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hypodd", "csv", "nlloc"})
    void aNegligibleWeightOfAPlainFileLeavesItsPickUnused(String format) throws IOException {
        String text = switch (format) {
            case "hypodd" -> "# 2021 3 4 5 6 10.0 45.0 10.0 8.0 0 0 0 0 1\nALFA 2.0 0.00005 P\nBRAV 2.5 1.0 P\n";
            case "csv" ->
                "event_id,station,phase,time,time_weight\n"
                        + "1,ALFA,P,2021-03-04T05:06:12.1,0.00005\n1,BRAV,P,2021-03-04T05:06:12.5,1\n";
            default ->
                "ALFA ? ? ? P ? 20210304 0506 12.1 GAU 0.1 -1 -1 -1 0.00005\n"
                        + "BRAV ? ? ? P ? 20210304 0506 12.5 GAU 0.1 -1 -1 -1 1\n";
        };

        assertThat(Cli.run("convert", Files.writeString(folder.resolve("picks"), text), "--format=csv")
                        .succeeded()
                        .rows())
                .extracting(row -> row.get("used"))
                .containsExactly("false", "true");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "relocate --locator=Hypo71",
                "relocate --locator=StdLoc",
                "relocate --locator=FixedHypocenter",
                "cluster"
            })
    void takeOffAnglesInAHalfSpaceAreWithinADegreeAndAHalfOfTheStraightLine(String command) throws IOException {
        Path files = TestData.reference("results/cluster-one-bad-event");
        Path result = folder.resolve("result.csv");
        Path arrivals = folder.resolve("arrivals.csv");
        Cli.run(command.split(" "), exampleWithLatePick(0), "-o", result, "--arrivals", arrivals)
                .succeeded();
        Map<String, Map<String, String>> origins = byId(ClusterRun.rows(result));
        Map<String, Double> heightsKm = new HashMap<>();
        Cli.rows(files.resolve("s.csv"))
                .forEach(row -> heightsKm.put(row.get("station"), number(row, "elevation_m") / 1000));

        assertThat(Cli.rows(arrivals)).hasSize(216).allSatisfy(row -> {
            double upKm = number(origins.get(row.get("id")), "depth_km") + heightsKm.get(row.get("station"));
            assertThat(number(row, "take_off_deg"))
                    .isCloseTo(Math.toDegrees(Math.atan2(111.2 * number(row, "distance_deg"), -upKm)), within(1.5));
        });
    }

    @Test
    void theArrivalsNameTheSettingThatSwitchedThemOff() {
        assertThat(Cli.run("relocate", CLOCKS, "--set", "KNST=0", "-o", folder.resolve("result.csv"), "--arrivals", "-")
                        .rows())
                .filteredOn(row -> row.get("phase").equals("S"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row)
                        .containsEntry("time_used", "true")
                        .containsEntry("reason", "KNST is 0, which gives S picks no weight"));
    }

    @Test
    void theFinalRunStartsUnroundedOnlyWithAModelAlone() {
        Pattern wholeStart = Pattern.compile("best; 8 [^;]* final<");

        assertThat(Cli.run("relocate", CLOCKS, "--format=scml").out()).containsPattern("best; 8\\.1\\d? [^;]* final<");
        for (String option : List.of("--profile=default", "--legacy", "--set=EXACT_START_DEPTH=false")) {
            assertThat(Cli.run("relocate", CLOCKS, "--format=scml", option).out())
                    .as(option)
                    .containsPattern(wholeStart);
        }
    }
}
