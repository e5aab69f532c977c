package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(TestData.EXTERNAL)
class RealFormatsTest {
    @TempDir
    Path folder;

    private static Cli apolloBay(Object... options) {
        Path data = TestData.external("public/apollo-bay");
        return Cli.run(
                        "relocate",
                        "--events",
                        data.resolve("seisbench_cat.xml"),
                        "--stations",
                        data.resolve("stations"),
                        "--model",
                        data.resolve("model.txt"),
                        options)
                .succeeded();
    }

    private static double median(Stream<Double> values) {
        return Statistics.median(values.mapToDouble(Double::doubleValue));
    }

    private static double medianRmsS(Cli run) {
        return median(run.rows().stream().map(row -> Double.parseDouble(row.get("rms_s"))));
    }

    @Test
    void apolloBayLocatesOnItsStationsAndWarnsOfTheMisplacedChannels() throws Exception {
        Cli run = apolloBay("--format=csv", "--strict");
        assertThat(run.rows()).hasSize(92);
        assertThat(run.err())
                .contains("VW.ABM4Y.00.CHE lies 11.3 km from its station; using the station's own position");
        assertThat(medianRmsS(run)).isLessThanOrEqualTo(0.07);
        assertThat(medianRmsS(apolloBay("--format=csv", "--station-position=channel")))
                .isGreaterThan(0.09);
        Xml.validate(apolloBay().out());
        Xml.validate(apolloBay("--format=scml", "--replace").out());
    }

    @Test
    void calaverasLocatesNearItsCatalogueWithAllLayers() throws IOException {
        Path data = TestData.external("public/calaveras");
        Map<String, String[]> catalogue = new HashMap<>();
        Files.readAllLines(data.resolve("Calaveras.pha")).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.split(" +"))
                .forEach(fields -> catalogue.put(fields[14], fields));
        List<Map<String, String>> rows = Cli.run(
                        "relocate",
                        "--events",
                        data.resolve("Calaveras.pha"),
                        "--stations",
                        data.resolve("station.dat"),
                        "--model",
                        data.resolve("model.txt"),
                        "--format=csv",
                        "--strict")
                .succeeded()
                .rows();
        assertThat(rows).hasSize(308);
        assertThat(median(rows.stream()
                        .map(row -> Geodesy.course(
                                        Double.parseDouble(row.get("latitude")),
                                                Double.parseDouble(row.get("longitude")),
                                        Double.parseDouble(catalogue.get(row.get("id"))[7]),
                                                Double.parseDouble(catalogue.get(row.get("id"))[8]))
                                .distanceKm())))
                .isLessThan(1.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"quakeml", "csv"})
    void aRealCatalogueComesBackValidAndWithTheSameHypocentres(String format) throws Exception {
        Path data = TestData.external("public/swiss-2020");
        Cli.run("convert", data.resolve("catalog.xml"), "--format", format, "-o", folder.resolve("other"))
                .succeeded();
        Cli.run("convert", folder.resolve("other"), "-o", folder.resolve("back.scml"))
                .succeeded();
        if (format.equals("quakeml")) {
            Xml.validate(Files.readString(folder.resolve("other")));
        }
        Xml.validate(Files.readString(folder.resolve("back.scml")));
        Function<Path, List<Map<String, String>>> located = events -> Cli.run(
                        "relocate",
                        "--events",
                        events,
                        "--stations",
                        data.resolve("inventory.xml"),
                        "--use-weight",
                        "--format=csv")
                .succeeded()
                .rows();
        assertThat(located.apply(folder.resolve("back.scml")))
                .hasSize(38)
                .isEqualTo(located.apply(data.resolve("catalog.xml")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"calaveras/Calaveras.pha", "ventimiglia/vinti.obs", "corinth-rift/HYPO71.INP"})
    void plainTextBecomesValidXml(String file) throws Exception {
        // A part of the largest file shows as much as all of it.
        Path part = Files.write(
                folder.resolve("part"),
                Files.readAllLines(TestData.external("public/" + file)).stream()
                        .limit(400)
                        .toList());
        Xml.validate(Cli.run("convert", part, "--format=quakeml").succeeded().out());
        Xml.validate(Cli.run("convert", part, "--format=scml").succeeded().out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"stationxml", "scml"})
    void stationsBecomeValidXml(String format) throws Exception {
        Xml.validate(Cli.run("convert", TestData.external("public/apollo-bay/stations"), "--format", format)
                .succeeded()
                .out());
    }

    @ParameterizedTest
    @CsvSource({
        "calaveras/HYPO71.INP,calaveras/classic.PRT,308",
        "campi-flegrei/east.INP,campi-flegrei/classic-east.PRT,1"
    })
    void aDeckThatIsReadAndWrittenAgainGivesTheClassicProgramsHypocentres(String deck, String print, int events) {
        Cli.run("convert", TestData.external("public/" + deck), "-o", folder.resolve("again.INP"))
                .succeeded();
        Cli.run("deck", folder.resolve("again.INP"), "-o", folder).succeeded();
        assertThat(Cli.run("compare", folder.resolve("HYPO71.PRT"), TestData.external("public/" + print))
                        .out())
                .contains(events + " identical, 0 differing");
    }

    @Test
    void aUsersOwnDeckGivesTheUsersOwnHypocentre() {
        Map<String, String> row = Cli.run("relocate", "--events", TestData.external("public/volcsat/HYPO71.INP"))
                .succeeded()
                .rows()
                .get(0);
        assertThat(Double.parseDouble(row.get("latitude"))).isCloseTo(14 + 45.26 / 60, within(1e-9));
        assertThat(Double.parseDouble(row.get("longitude"))).isCloseTo(-91 - 33.89 / 60, within(1e-9));
        assertThat(row).containsEntry("depth_km", "0.63");
    }
}
