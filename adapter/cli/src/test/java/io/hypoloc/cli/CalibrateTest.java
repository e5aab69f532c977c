package io.hypoloc.cli;

import static io.hypoloc.cli.ClusterRun.number;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables of {@code calibrate}: what it accepts, and what it refuses. */
class CalibrateTest {
    private static final String CLUSTER = """
            # dof = 400
            id,time,latitude,longitude,depth_km,minor_azimuth_deg,semi_minor_km,semi_major_km,depth_error_km,time_error_s,cov_nn,cov_ne,cov_ee,cov_zz,cov_tt,readings,misfit
            a,2020-01-13T10:00:00.25Z,41.5,20.5,8,30,1,2,1.5,0.2,,,,,,,
            b,2020-01-14T10:00:00.25Z,41.6,20.6,9,,,,,,0.4,0.1,0.3,0.5,0.01,20,18
            c,2020-01-15T10:00:00.25Z,41.7,20.7,7,10,1,1.5,,0.2,,,,,,,
            """;
    private static final String TRUTH = """
            id,kind,time,latitude,longitude,depth_km,minor_azimuth_deg,semi_minor_km,semi_major_km,depth_error_km,time_error_s
            a,h,2020-01-13T10:00:01Z,41.52,20.51,6,0,0.5,0.6,0,0.1
            b,f,2020-01-14T10:00:01Z,41.62,20.62,8,0,0.7,0.8,0.9,0.3
            """;

    @TempDir
    Path folder;

    private Cli calibrate(String cluster, String truth, Object... more) throws IOException {
        return Cli.run(
                "calibrate",
                "--cluster",
                Files.writeString(folder.resolve("c.csv"), cluster),
                "--ground-truth",
                Files.writeString(folder.resolve("g.csv"), truth),
                "-o",
                folder.resolve("out"),
                more);
    }

    private String result(String name) throws IOException {
        return Files.readString(folder.resolve("out").resolve(name));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c | c,2020-01-15   | a,2020-01-15  | c.csv:5 | "a" is repeated
            g | b,f            | a,f           | g.csv:3 | "a" is repeated
            g | b,f            | z,f           | g.csv:3 | "z" names no event
            c | 41.6           | 41.6x         | c.csv:4 | expected a number
            c | 1.5,0.2        | NaN,0.2       | c.csv:3 | expected a finite number
            g | 41.62          | 1e999         | g.csv:3 | expected a number
            c | 41.7           | 90.1          | c.csv:5 | latitude 90.1
            g | 41.52          | -91           | g.csv:2 | latitude -91
            g | a,h            | a,x           | g.csv:2 | the kind is "x"
            c | 30,1,2         | 30,0,2        | c.csv:3 | expected both above 0
            g | 0.7,0.8        | 0.8,0.7       | g.csv:3 | expected the minor axis to be the shorter
            c | 0.4,0.1,0.3    | 0.4,0.4,0.3   | c.csv:4 | not positive definite
            c | 0.5,0.01       | -0.5,0.01     | c.csv:4 | cov_zz is -0.5
            g | 0.9,0.3        | 0.9,-0.3      | g.csv:3 | the time error is -0.3
            c | 9,,,,,,0.4     | 9,0,1,1,,,0.4 | c.csv:4 | both forms
            c | 10,1,1.5,,0.2  | ,,,,          | c.csv:5 | neither form
            c | 20,18          | 20,           | c.csv:4 | only one of readings and misfit
            g | 0.9,0.3        | ,0.3          | g.csv:3 | the depth has no error
            g | 0.9,0.3        | 0.9,          | g.csv:3 | the time has no error
            c | 1.5,0.2        | 0,0.2         | c.csv:3 | would divide by zero
            c | dof = 400      | dof = 2       | c.csv:1 | need at least 3
            c | dof = 400      | dof = many    | c.csv:1 | expected a number above 0
            c | 20.5,8,        | 20.5,8000,    | c.csv:3 | expected km
            g | 13T10:00:01Z   | 13 10:00      | g.csv:2 | with seconds
            c | latitude       | north         | c.csv:2 | expected CSV with the columns
            """)
    void aFaultIsRefusedWithItsFileAndLine(String file, String good, String bad, String place, String cause)
            throws IOException {
        calibrate(
                        file.equals("c") ? CLUSTER.replace(good, bad) : CLUSTER,
                        file.equals("g") ? TRUTH.replace(good, bad) : TRUTH)
                .assertRefused(2, place, cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void groundTruthWithoutAnEventAndBadOptionsAreRefused() throws IOException {
        calibrate(CLUSTER, TRUTH.substring(0, TRUTH.indexOf('\n'))).assertRefused(2, "g.csv:1", "no calibration event");
        calibrate(CLUSTER, TRUTH, "--doubt-step", "0").assertRefused(2, "--doubt-step");
        calibrate(CLUSTER, TRUTH, "--variance-factor", "NaN").assertRefused(2, "--variance-factor");
        calibrate(CLUSTER, TRUTH, "--input-confidence", "0.9").assertRefused(2, "percentage");
        calibrate(CLUSTER, TRUTH, "--dof", "2").assertRefused(2, "--dof", "at least 3");
    }

    @Test
    void tablesFromASpreadsheetGiveTheSameResult() throws IOException {
        calibrate(CLUSTER, TRUTH).succeeded();
        String clean = result("events.csv") + result("quantities.csv");
        UnaryOperator<String> saved = text -> "\uFEFFSite survey;;\r\n# it's \"new; really\r\n"
                + text.replace(',', ';')
                        .replace('.', ',')
                        .replace("dof = 400", "dof = 400;;;")
                        .replace("latitude", "Lat")
                        .replace("T10", " 10")
                        .replace("\n", "\r\n;;;\r\n# a;b\r\n");
        calibrate(saved.apply(CLUSTER), saved.apply(TRUTH)).succeeded();
        assertThat(result("events.csv") + result("quantities.csv")).isEqualTo(clean);
    }

    @Test
    void optionsWinOverTheFilesOwnFigures() throws IOException {
        String commands =
                "ctyp 1\nmemb\ncalh 10 0 1 41.52 20.51 6 0 .5 .6 .1 .1\nmemb\ncalh 10 0 1 41.62 20.62 8 0 .5 .6 .1 .1\nmemb\n";
        calibrate("# variance-factor = 2\n" + CLUSTER, commands).succeeded();
        assertThat(result("events.csv")).contains("traditional").doesNotContain("systematic");
        // F(2, 398) at 90 % is 2.316, and chi-square is 4.605.
        assertThat(result("quantities.csv")).contains("test1_critical,,9.26");
        calibrate(
                        "# variance-factor = 2\n" + CLUSTER,
                        commands,
                        "--type",
                        "systematic",
                        "--variance-factor",
                        "1",
                        "--dof",
                        "infinite")
                .succeeded();
        assertThat(result("events.csv")).doesNotContain("traditional");
        assertThat(result("quantities.csv")).contains("test1_critical,,4.605");
    }

    @Test
    void aComponentWithoutGroundTruthIsNotShiftedAndHasNoUncertainty() throws IOException {
        calibrate(CLUSTER, "id,kind,latitude,longitude,semi_minor_km,semi_major_km\nc,e,41.8,20.7,1,1\n")
                .succeeded();
        assertThat(Cli.rows(result("events.csv")).get(0))
                .containsAllEntriesOf(Map.of(
                        "time",
                        "2020-01-13T10:00:00.250Z",
                        "latitude",
                        "41.600000",
                        "depth_km",
                        "8.0000",
                        "depth_error_km",
                        "",
                        "time_error_s",
                        "",
                        "code",
                        "CE03"));
        assertThat(result("calibration.cal"))
                .contains("   w3 =         -\n", "   OT shift uncertainty:          -\n")
                .doesNotContain("rdbt");
    }

    @Test
    void groundTruthFarFromItsEventIsQuestionedAndWidensTheReportsFields() throws IOException {
        assertThat(calibrate(CLUSTER, TRUTH.replace("01-13T", "03-13T"))
                        .succeeded()
                        .err())
                .contains("g.csv:2", "is it that event's?");
        assertThat(result("calibration.cal")).doesNotContainPattern("\\.\\d+-?\\d+\\.\\d");
        assertThat(number(Cli.rows(result("events.csv")).get(2), "time_error_s"))
                .isGreaterThan(1e6);
    }

    @Test
    void anIdStaysTextInASpreadsheet() throws IOException {
        calibrate(CLUSTER.replace("\na,", "\n=a(),"), TRUTH.replace("\na,", "\n=a(),"))
                .succeeded();
        assertThat(result("events.csv")).contains("\n'=a(),");
        assertThat(result("quantities.csv")).contains("w12,'=a(),");
    }
}
