package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.hypo71.internal.print.PrintFile;
import io.hypoloc.hypo71.internal.print.Printed;
import io.hypoloc.hypo71.internal.print.StationLine;
import io.hypoloc.testkit.TestData;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In a folder tree like SeisComP's. */
class SeisCompTest {
    private static final Object[] EXAMPLE = {
        "relocate",
        "--ep",
        Cli.EXAMPLES.resolve("events.xml"),
        "--inventory-db",
        Cli.EXAMPLES.resolve("inventory.xml"),
        "--format=csv"
    };

    @TempDir
    Path root;

    private Cli run(Object... args) {
        return Cli.run(
                Map.of(
                        "SEISCOMP_ROOT",
                        root.toString(),
                        "HOME",
                        root.resolve("home").toString()),
                new byte[0],
                args);
    }

    private void write(String path, String text) throws IOException {
        FileUtils.writeStringToFile(root.resolve(path).toFile(), text, UTF_8);
    }

    private void copy(String source, String path) throws IOException {
        File from = TestData.external("public/" + source).toFile();
        if (from.isDirectory()) {
            FileUtils.copyDirectory(from, root.resolve(path).toFile());
        } else {
            FileUtils.copyFile(from, root.resolve(path).toFile());
        }
    }

    private void configureFiles() throws IOException {
        write(
                "share/hypo71/profiles/default.hypo71.conf",
                Files.readString(Cli.EXAMPLES.resolve("profile.conf")) + "KSORT = 1\nIPRN = 1\n");
        write(
                "etc/global.cfg",
                "hypo71 {\n inputFile = @DATADIR@/hypo71/HYPO71.INP\n outputFile = @DATADIR@/hypo71/HYPO71.PRT\n logFile = @LOGDIR@/HYPO71.LOG\n}");
    }

    @Test
    void theLastEventsFinalRunAndTheLogAreLeftWhereTheKeysPoint() throws IOException {
        configureFiles();
        Cli run = run(EXAMPLE, "-v").succeeded();
        run(EXAMPLE).succeeded();
        Path left = root.resolve("share/hypo71");
        assertThat(left.toFile().list())
                .containsExactlyInAnyOrder("profiles", "input", "HYPO71.INP", "HYPO71.PRT", "HYPO71.OUT");
        assertThat(left.resolve("input")).hasContent("HYPO71.INP\nHYPO71.PRT\nHYPO71.OUT\n\n\n\n");
        String print = Files.readString(left.resolve("HYPO71.PRT"));
        Printed.Solved solved =
                (Printed.Solved) PrintFile.parse("left", print).events().get(0);
        assertThat(print).contains("ADJUSTMENTS TAKEN");
        assertThat(solved.summary().latitudeDeg())
                .isEqualTo(Double.parseDouble(run.rows().get(11).get("latitude")));
        assertThat(solved.table()).extracting(StationLine::distanceKm).isSorted();
        String log = Files.readString(root.resolve("home/.seiscomp/log/HYPO71.LOG"));
        assertThat(log.split("NEW LOCALIZATION")).hasSize(2 * 12 + 1);
        assertThat(log)
                .contains(
                        "[log] | ITERATION 2 with ZTR fixed at 12km",
                        "|      DEPTH: " + run.rows().get(0).get("depth_km") + "\n");
        assertThat(run.err()).containsPattern("(?m)^Hypo71PC: 240301 .* located at");
    }

    @Test
    void filesThatCannotBeLeftCostNoResult() throws IOException {
        configureFiles();
        write("home", "a file where the home folder should be");
        Cli run = run(EXAMPLE, "--hypo71.outputFile=@CONFIGDIR@/HYPO71.PRT").succeeded();
        assertThat(run.rows()).hasSize(12);
        assertThat(run.err()).containsOnlyOnce("cannot write the log").contains("cannot leave the last run");
    }

    @Test
    void theUsersScriptGivesTheSameAndNeverAnOldPrintFile() throws IOException {
        configureFiles();
        TestData.script(root.resolve("share/hypo71/run.sh"), "cd \"$(dirname \"$0\")\" && $ENGINE <input");
        assertThat(run(EXAMPLE, "--engine", "script", "--batch-size=3")
                        .succeeded()
                        .out())
                .isEqualTo(run(EXAMPLE).out());
        TestData.script(root.resolve("share/hypo71/run.sh"), "true");
        run(EXAMPLE, "--engine", "script").assertRefused(3, "run.sh does not work");
    }

    @Test
    void checkShowsEachValuesSourceAndEveryFaultAtOnce() throws IOException {
        write(
                "share/a.conf",
                "CRUSTAL_VELOCITY_MODEL = 5., 6., 7.\nCRUSTAL_DEPTH_MODEL = 0., 9., 4.\nXFRA = 1\nPOS = 1.7\nPOS = 2");
        write(
                "etc/global.cfg",
                "hypo71.profiles = a, b\nhypo71.profile.a.controlFile = @DATADIR@/a.conf\nhypo71.profile.b.controlFile = @DATADIR@/b.conf\nhypo71.logfile = x");
        Cli run = run("check", "--engine", root.resolve("none"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .containsPattern("POS = 2 +# .*a.conf:5")
                .containsPattern("XFAR = 200. +# bundled default.conf")
                .contains(
                        "a.conf:2: layer 3 starts at 4 km",
                        "unknown key \"XFRA\"",
                        "POS is repeated",
                        "read it as 0.02",
                        "global.cfg:3: hypo71.profile.b.controlFile names",
                        "unknown key hypo71.logfile",
                        "none does not exist",
                        "3 errors");
        assertThat(Cli.run("check").succeeded().out())
                .contains("runs, and locates a test event", "0 errors, 0 warnings");
    }

    @Tag(TestData.EXTERNAL)
    @Test
    void theShippedConfigurationLoadsAndItsProfilesLocateTheExamples() throws IOException {
        copy("legacy-profiles/hypo71.cfg", "etc/global.cfg");
        copy("legacy-profiles/hypo71", "share/hypo71");
        assertThat(run("check").succeeded().out())
                .contains(
                        "ModelA is listed but has no",
                        "Tectonic has keys but is not in",
                        "KAZ is empty",
                        "TEST(07) is accepted but has no effect",
                        "My Velocity Model A");
        for (File profile : root.resolve("share/hypo71/profiles").toFile().listFiles()) {
            Path result = root.resolve("result.csv");
            run(EXAMPLE, "--profile", profile, "--strict", "-o", result).succeeded();
            run(
                            "compare",
                            Cli.EXAMPLES.resolve("truth.csv"),
                            result,
                            "--epicentre-tolerance=1",
                            "--depth-tolerance=2",
                            "--time-tolerance=0.3")
                    .succeeded();
        }
        assertThat(run("check").out()).contains("TEST(10): 100 has no decimal point", "read it as 0.0001");
    }

    @Tag(TestData.EXTERNAL)
    @Test
    void aVolcanoTeamsConfigurationLoads() throws IOException {
        copy("volcsat/global.cfg", "home/.seiscomp/global.cfg");
        copy("volcsat/profiles", "home/.seiscomp/hypo71/profiles");
        assertThat(run("check").succeeded().out())
                .contains(
                        "default is listed but has no",
                        "TEST(08) is accepted",
                        "TEST(09) is accepted",
                        "TEST(32), TEST(34)");
        run(EXAMPLE, "--profile", "default", "--strict").succeeded();
        assertThat(root.resolve("home/.seiscomp/hypo71/HYPO71.INP")).content().contains(" 300.1500. 1.78");
    }

    @Tag(TestData.EXTERNAL)
    @Test
    void theNevadaConfigurationLoads() throws IOException {
        copy("nevada-profiles/global.cfg", "etc/global.cfg");
        copy("nevada-profiles/scolv.cfg", "etc/scolv.cfg");
        copy("nevada-profiles/profiles", "share/hypo71/profiles");
        assertThat(run("check", "--module", "scolv").succeeded().out())
                .contains(
                        "scolv.cfg",
                        "read it as 0.032",
                        "DISABLE_LAST_LOC is accepted",
                        "KAZ = 0, which means off",
                        "has no methodID",
                        "CRUSTAL_DEPTH_MODEL is repeated",
                        "which has 7 items",
                        "20 layers",
                        "repeated depths",
                        "020.0");
        assertThat(run(EXAMPLE, "--profile", "basin-range", "--strict")
                        .succeeded()
                        .rows())
                .allMatch(row -> row.get("earth_model").equals("BASINRANGE"));
    }
}
