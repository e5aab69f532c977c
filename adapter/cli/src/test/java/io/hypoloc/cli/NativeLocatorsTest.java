package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeLocatorsTest {
    private static Cli relocate(String locator, String profile, Object... more) {
        return Cli.run(
                Cli.synthetic(Cli.EXAMPLES), "--format", "csv", "--locator", locator, "--profile", profile, more);
    }

    @ParameterizedTest
    @CsvSource({
        "StdLoc,quick",
        "StdLoc,local",
        "StdLoc,regional",
        "FixedHypocenter,blast",
        "FixedHypocenter,teleseismic"
    })
    void everyBundledProfileLocatesTheExamples(String locator, String profile) {
        assertThat(relocate(locator, profile, "--strict").succeeded().rows())
                .hasSize(12)
                .allSatisfy(row -> assertThat(row.get("time_uncertainty_s")).isNotEmpty());
    }

    @Test
    void aBadSettingIsRefusedWithItsOption() {
        relocate("StdLoc", "local", "--set", "method=Simplex").assertRefused(2, "--set: method", "Simplex");
        relocate("FixedHypocenter", "blast", "--set", "time=yesterday").assertRefused(2, "--set: time", "yesterday");
    }

    @Test
    void theHelpListsTheLocators() {
        assertThat(List.of(Cli.run("relocate", "--help").out(), Manuals.manPage()))
                .allMatch(text -> text.contains("The method: Hypo71, StdLoc, FixedHypocenter"));
    }

    @Test
    void anUnknownProfileOrModelIsRefusedWithWhatThereIs() {
        relocate("StdLoc", "lokal").assertRefused(2, "lokal", "local");
        relocate("StdLoc", "quick", "--set", "tttModel=prem").assertRefused(2, "prem", "ak135");
        relocate("FixedHypocenter", "layered/").assertRefused(2, "BACKEND/MODEL");
        relocate("FixedHypocenter", "iasp91").assertRefused(2, "BACKEND/MODEL");
        relocate("FixedHypocenter", "homogeneous/granite").assertRefused(2, "ttt.homogeneous.granite");
    }

    @Test
    void bothSpellingsOfNamesAndBooleansMeanTheSame() {
        String inFiles = relocate("StdLoc", "quick", "--set", "tableModel=ak135", "--set", "usePickUncertainties=false")
                .succeeded()
                .out();
        assertThat(relocate("StdLoc", "quick", "--set", "tttModel=ak135", "--set", "usePickUncertainties=n")
                        .out())
                .isEqualTo(inFiles)
                .isNotEqualTo(relocate("StdLoc", "quick").out());
        assertThat(relocate("FixedHypocenter", "blast", "--set", "NUM_DEG_FREEDOM=0")
                        .succeeded()
                        .out())
                .isEqualTo(relocate("FixedHypocenter", "blast", "--set", "degreesOfFreedom=0")
                        .out())
                .isNotEqualTo(relocate("FixedHypocenter", "blast").out());
    }

    @Tag(TestData.EXTERNAL)
    @Test
    void anOctTreeInHypo71sOwnCrustFindsTheEventsOfAVolcano() throws IOException {
        Path volcano = TestData.external("reference/plugin/volcanic");
        List<Map<String, String>> found = Cli.run(
                        "relocate",
                        "--config-file",
                        volcano.resolve("locator.cfg"),
                        "--locator",
                        "StdLoc",
                        "--profile",
                        "local",
                        "--set",
                        "tableModel=main",
                        "--ep",
                        volcano.resolve("events.xml"),
                        "--inventory-db",
                        volcano.resolve("inventory.xml"),
                        "--format",
                        "csv",
                        "--strict")
                .succeeded()
                .rows();
        List<Map<String, String>> truth = Cli.rows(volcano.resolve("truth.csv"));
        double[] epicentreKm = new double[200];
        double[] depthKm = new double[200];
        for (int i = 0; i < 200; i++) {
            Map<String, String> is = found.get(i);
            Map<String, String> was = truth.get(i);
            epicentreKm[i] = Geodesy.course(
                            Double.parseDouble(is.get("latitude")),
                            Double.parseDouble(is.get("longitude")),
                            Double.parseDouble(was.get("latitude")),
                            Double.parseDouble(was.get("longitude")))
                    .distanceKm();
            depthKm[i] = Math.abs(Double.parseDouble(is.get("depth_km")) - Double.parseDouble(was.get("depth_km")));
        }
        Arrays.sort(epicentreKm);
        Arrays.sort(depthKm);
        assertThat(epicentreKm[100]).isLessThan(0.15);
        assertThat(depthKm[100]).isLessThan(0.3);
    }

    @Test
    void checkShowsTheConfiguredProfilesOfBothLocators() {
        assertThat(Cli.run(
                                "check",
                                "--StdLoc.profiles=near",
                                "--StdLoc.profile.near.tableType=libtau",
                                "--StdLoc.profile.naer.confLevel=0.95",
                                "--FixedHypocenter.profiles=libtau/ak135")
                        .succeeded()
                        .out())
                .contains("StdLoc profile near:", "FixedHypocenter profile libtau/ak135:")
                .contains("StdLoc.profile.naer.confLevel is ignored");
    }

    @ParameterizedTest
    @CsvSource({
        "--FixedHypocenter.confLevel=3,confLevel",
        "--locator FixedHypocenter,needs --profile",
        "--locator StdLoc --set method=GridSearch,numPoints",
        "--reloc.locator=StdLoc --reloc.profile=local --set confLevel=7,confLevel"
    })
    void checkFindsWhatWouldStopARun(String options, String cause) {
        Cli cli = Cli.run("check", options.split(" "));
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.out()).contains(cause, "1 error,");
    }

    @Test
    void checkCountsTheLackOfLocsatTablesAmongItsWarnings() {
        assertThat(Cli.run("check", "--locator", "StdLoc").succeeded().out())
                .contains("no LOCSAT tables", "1 warning,");
    }

    @Test
    void anOriginThatDampingHasKeptFromItsMinimumSaysSo() {
        assertThat(relocate("StdLoc", "quick", "--set", "LeastSquares.dampingFactor=100")
                        .succeeded()
                        .rows())
                .allSatisfy(row -> assertThat(row.get("notes")).contains("unfinished"));
    }
}
