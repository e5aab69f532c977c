package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run uses the crust and the settings that were asked for, says which, and leaves its inputs alone. */
class NoSurpriseTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        Cli.run("convert", Cli.EXAMPLES.resolve("events.xml"), "-o", folder.resolve("picks.csv"))
                .succeeded();
        Files.createDirectory(folder.resolve("net"));
        Cli.run("convert", Cli.EXAMPLES.resolve("inventory.xml"), "-o", folder.resolve("net/stations.csv"))
                .succeeded();
        Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("picks.csv"));
        Files.writeString(folder.resolve("model.txt"), "0 6.1 3.5\n");
        Files.writeString(folder.resolve("delays.csv"), "station,delay_s\n");
        Files.writeString(folder.resolve("own.conf"), "CRUSTAL_VELOCITY_MODEL = 6.1\nCRUSTAL_DEPTH_MODEL = 0.\n");
        Files.writeString(
                folder.resolve("a.cfg"), "hypo71.profiles = alps\nhypo71.profile.Alps.controlFile = own.conf\n");
    }

    /** In a command, % is the folder. */
    private Cli run(String command) {
        return Cli.run(Stream.of(command.split(" "))
                .map(word -> word.replace("%", folder + "/"))
                .toArray());
    }

    private Cli relocate(String options) {
        return run("relocate --events %picks.csv --stations %net " + options);
    }

    @ParameterizedTest
    @CsvSource({
        "relocate --model %model.txt -o,picks.csv",
        "relocate --model %model.txt -o,link.csv",
        "relocate --model %model.txt --arrivals,net/stations.csv",
        "relocate --model %model.txt --locator StdLoc -o,model.txt",
        "relocate --profile %own.conf -o,own.conf",
        "relocate --config-file %a.cfg -o,a.cfg",
        "relocate --model %model.txt --delays %delays.csv -o,delays.csv",
        "delays --model %model.txt -o,picks.csv",
        "cluster --model %model.txt -o,net/stations.csv"
    })
    void noOutputReplacesAnInput(String command, String input) throws IOException {
        String before = Files.readString(folder.resolve(input));
        Cli run = run(command + " %" + input + " --events %picks.csv --stations %net");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("would replace the input");
        assertThat(folder.resolve(input)).hasContent(before);
    }

    @Test
    void neitherDoesAConversionAComparisonOrACatalogueThatLosesOrigins() throws IOException {
        Files.copy(Cli.EXAMPLES.resolve("events.xml"), folder.resolve("e.xml"));
        for (String command : List.of(
                "convert %net -o %net/stations.csv",
                "convert %e.xml --format hypodd -o %e.xml",
                "compare %e.xml %e.xml -o %e.xml",
                "relocate --ep %e.xml --stations %net --model %model.txt --replace --drop-failure -o %e.xml")) {
            run(command).assertRefused(2, "would replace the input");
        }
    }

    @Test
    void aRunNamesItsCrustAndWarnsOfOneThatNobodyChose() {
        assertThat(relocate("--model %model.txt").err())
                .contains("model.txt, 1 layer, Vp/Vs 1.74")
                .doesNotContain("Antilles");
        assertThat(relocate("-v").err()).contains("Lesser Antilles", "Crust: bundled default.conf");
        assertThat(relocate("--profile default").err()).doesNotContain("Antilles");
        assertThat(relocate("--config-file %a.cfg --profile alps").err())
                .contains("has no hypo71.profile.alps.controlFile", "a.cfg:2 has hypo71.profile.Alps.controlFile");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hypo71", "StdLoc"})
    void aDeckBringsItsCrustAsStationsAndAsProfile(String locator) {
        run("convert %picks.csv --stations %net --model %model.txt -o %my.INP").succeeded();
        String command = "relocate --locator " + locator + " --events %picks.csv --stations %my.INP";
        Cli asStations = run(command).succeeded();
        assertThat(asStations.err()).containsPattern("Crust: .*my.INP");
        assertThat(run(command + " --profile %my.INP").out()).isEqualTo(asStations.out());
        assertThat(run(command + " --model %model.txt").err()).containsPattern("Crust: .*model.txt");
    }

    @Test
    void settingsWithoutEffectAreNamed() throws IOException {
        assertThat(relocate("--profile %own.conf --reloc.useweight=true --relco.locator=x --reloc.allowAnyStatus=true"
                                + " --set TEST(08)=3 --set KNST=0 --arrivals %arrivals.csv")
                        .err())
                .contains(
                        "did you mean reloc.useWeight?",
                        "did you mean reloc.locator?",
                        "TEST(08) is accepted but has no effect")
                .contains("74 arrivals given no weight: KNST is 0")
                .doesNotContain("allowAnyStatus");
        assertThat(Cli.rows(folder.resolve("arrivals.csv")))
                .filteredOn(row -> row.get("phase").equals("S"))
                .isNotEmpty()
                .allMatch(row -> row.get("reason").contains("KNST")
                        && !row.get("station_elevation_m").isEmpty());
        relocate("--reloc.profile=mine").assertRefused(2, "reloc.profile: unknown profile");
    }

    @Test
    void anEngineMayHaveABackslashInItsPath() throws IOException {
        Files.createSymbolicLink(folder.resolve("a\\b"), TestData.engine().toAbsolutePath());
        relocate("--model %model.txt --engine %a\\b").succeeded();
    }
}
