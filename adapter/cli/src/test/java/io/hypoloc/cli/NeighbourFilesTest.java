package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.api.Locators;
import io.hypoloc.api.Stations;
import io.hypoloc.formats.internal.catalog.Formats;
import io.hypoloc.formats.internal.event.Catalog;
import io.hypoloc.formats.internal.event.ReadOptions;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.Position;
import io.hypoloc.testkit.Crust;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stations, crusts and delays of SEISAN, HYPOINVERSE and VELEST, with picks whose truth is known. */
class NeighbourFilesTest {
    private static final Hypocenter TRUTH = new Hypocenter(Instant.parse("2024-03-01T12:00:00Z"), 46.1, 7.4, 7);
    private static final double VP_VS = 1.7;

    /** Its upper boundary lies above some stations and below others. */
    private static final Crust CRUST = new Crust(List.of(4.25, 5.1, 6.8), List.of(-1.5, -0.5, 12.0));

    /** Without the delays the source moves by over 0.8 km. Times are rounded to 0.01 s, which is 50 m of path. */
    private static final double NEAR_KM = 0.25;

    private static final List<Site> SITES = List.of(
            new Site("ST01", 46.12, 7.41, 1500, 0.4, 0.1),
            new Site("ST02", 46.25, 7.45, 200, -0.3, -0.2),
            new Site("ST03", 46.15, 7.65, 900, 0, 0),
            new Site("ST04", 45.95, 7.55, 0, 0.25, 0.6),
            new Site("ST05", 45.9, 7.3, 1200, 0, 0),
            new Site("ST06", 46.05, 7.15, 100, -0.2, -0.5),
            new Site("ST07", 46.3, 7.2, 700, 0, 0.3),
            new Site("ST08", 46.45, 7.7, 300, 0.1, 0));

    @TempDir
    private Path folder;

    private record Site(
            String code, double latitudeDeg, double longitudeDeg, int elevationM, double pDelayS, double sDelayS) {
        double pTimeS() {
            double km = Geodesy.course(TRUTH.latitudeDeg(), TRUTH.longitudeDeg(), latitudeDeg, longitudeDeg)
                    .distanceKm();
            return CRUST.travelTimeS(km, TRUTH.depthKm(), -elevationM / 1000.0);
        }

        /** Code, latitude in degrees and minutes, longitude likewise, elevation, P delay, S delay, latitude, longitude. */
        String as(String layout) {
            return String.format(
                    Locale.ROOT,
                    layout + "\n",
                    code,
                    (int) latitudeDeg,
                    latitudeDeg % 1 * 60,
                    (int) longitudeDeg,
                    longitudeDeg % 1 * 60,
                    elevationM,
                    pDelayS,
                    sDelayS,
                    latitudeDeg,
                    longitudeDeg);
        }
    }

    private static String lines(String layout) {
        return SITES.stream().map(site -> site.as(layout)).collect(Collectors.joining());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** {@code hasSDelays} is false for an Earth whose S delays are Vp/Vs times those of P. */
    private Path events(boolean hasSDelays, int count) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(String.format(Locale.ROOT, "24 3 1 12%2d  0.00 46.1200N   7.3800E   5.00\n", i));
            SITES.forEach(site -> text.append(String.format(
                    Locale.ROOT,
                    "%1$sP0%2$6.2f%1$sS0%3$6.2f\n",
                    site.code,
                    site.pTimeS() + site.pDelayS,
                    VP_VS * site.pTimeS() + (hasSDelays ? site.sDelayS : VP_VS * site.pDelayS))));
            text.append('\n');
        }
        return write(hasSDelays ? "events.cnv" : "ratio.cnv", text.toString());
    }

    /** Its tops count from ST01. */
    private Path seisan() throws IOException {
        return write(
                "STATION0.HYP",
                "RESET TEST(02)=500.0\nRESET TEST(40)=1.0\n\n"
                        + lines("  %s%2d%5.2fN%3d%5.2fE%4d%6.2f%5.2f")
                        + "\n  4.25      0.0\n  5.1       1.0\n  6.8      13.5\n\n 8.0  300. 400. 1.70\nTES\n");
    }

    private Path velestStations() throws IOException {
        return write(
                "stations.sta",
                "(a4,f7.4,a1,1x,f8.4,a1,1x,i4,1x,i1,1x,i3,1x,f5.2,2x,f5.2)\n"
                        + lines("%1$s%9$7.4fN %10$8.4fE %6$4d 1   1 %7$5.2f  %8$5.2f"));
    }

    /** S has a boundary of its own, across which its speed repeats. */
    private Path velestModel() throws IOException {
        return write(
                "model.mod",
                "Test\n 3\n 4.25 -1.5 1.0\n 5.10 -0.5 1.0\n 6.80 12.0 1.0\n"
                        + " 4\n 2.50 -1.5 1.0\n 3.00 -0.5 1.0\n 3.00 4.0 1.0\n 4.00 12.0 1.0\n");
    }

    private Cli relocate(Object... options) throws IOException {
        return Cli.run("relocate", new Cli.UsualEvents(events(true, 1)), options)
                .succeeded();
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static double epicentreMissKm(Map<String, String> row, double latitudeDeg, double longitudeDeg) {
        return Geodesy.course(number(row, "latitude"), number(row, "longitude"), latitudeDeg, longitudeDeg)
                .distanceKm();
    }

    private static double missKm(Cli run) {
        Map<String, String> row = run.rows().get(0);
        return Math.hypot(
                epicentreMissKm(row, TRUTH.latitudeDeg(), TRUTH.longitudeDeg()),
                number(row, "depth_km") - TRUTH.depthKm());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hypo71", "StdLoc", "Robust"})
    void station0AloneGivesEveryLocatorItsCrustAndDelays(String locator) throws IOException {
        Cli run = relocate("--stations", seisan(), "--locator", locator);

        assertThat(missKm(run)).isLessThan(NEAR_KM);
        assertThat(run.err())
                .contains(
                        "STATION0.HYP gives the crust" + (locator.equals("Hypo71") ? ", and" : "; not used:")
                                + " the trial depth, XNEAR and XFAR.",
                        "STATION0.HYP gives the delays of 6 stations.",
                        "ST01 at 1500 m",
                        "are not used: 2.")
                .doesNotContain("warning");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hypo71", "StdLoc"})
    void velestsFilesGiveTheTruthWithTheirCorrectionsAndNotWithout(String locator) throws IOException {
        Object[] files = {"--stations", velestStations(), "--model", velestModel(), "--locator", locator};
        Cli with = relocate(files);
        Cli without = relocate(files, "--delays=none");

        assertThat(missKm(with)).isLessThan(NEAR_KM);
        assertThat(with.err())
                .contains("stations.sta gives the delays of 6 stations.")
                .doesNotContain("warning");
        assertThat(missKm(without)).isGreaterThan(3 * NEAR_KM);
        assertThat(without.err()).contains("stations.sta are not used");
        assertThat(relocate(files, "--set=STATION_DELAYS=none").out()).isEqualTo(without.out());
    }

    @Test
    void hypoinversesDelaysApplyAndItsSwitchedOffStationIsNamed() throws IOException {
        Path stations = write(
                "all.sta",
                lines("%-5s XX  HHZ  %2d %7.4fN%3d %7.4fE%4d       %5.2f")
                        .replace("ST03  XX  HHZ  ", "ST03  XX  HHZ 0"));
        Cli run = relocate("--events", events(false, 1), "--stations", stations, "--model", velestModel());

        assertThat(missKm(run)).isLessThan(NEAR_KM);
        assertThat(run.rows().get(0)).containsEntry("used_phases", "14");
        assertThat(run.err()).contains("station ST03 is switched off", "all.sta gives the delays of 5 stations.");
    }

    @Test
    void station0ServesAsTheModelTheProfileOrInAFolder() throws IOException {
        Path plain = write("plain.dat", lines("%1$s %9$.4f %10$.4f %6$d"));
        Path dat = Files.createDirectory(folder.resolve("DAT"));
        Files.copy(seisan(), dat.resolve("STATION0.HYP"));

        assertThat(List.of(
                        relocate("--stations", plain, "--model", seisan()),
                        relocate("--stations", plain, "--profile", seisan()),
                        relocate("--stations", plain, "--model", seisan(), "--profile", "tectonic"),
                        relocate("--stations", plain, "--model", velestModel(), "--delays", velestStations()),
                        relocate("--stations", dat)))
                .allSatisfy(run -> assertThat(missKm(run)).as(run.err()).isLessThan(NEAR_KM));
    }

    @Test
    void aCrustThatIsNamedWinsAndTheSummarySaysWhatIsLeft() throws IOException {
        Cli run = relocate("--stations", seisan(), "--model", velestModel());

        assertThat(run.err())
                .contains(
                        "model.mod, 4 layers",
                        "STATION0.HYP gives the stations; its crust is not used, nor are the delays");
        assertThat(missKm(run)).isGreaterThan(3 * NEAR_KM);
        Cli.run("relocate", "--events", events(true, 1), "--stations", seisan(), "--model", velestStations())
                .assertRefused(2, "stations.sta: found stations without a crust");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hypo71", "StdLoc"})
    void aProfileThatIsGivenAsTheModelBringsItsCrust(String locator) throws IOException {
        Path profile = write(
                "own.conf",
                "CRUSTAL_VELOCITY_MODEL = 4.25, 5.1, 6.8\nCRUSTAL_DEPTH_MODEL = -1.5, -0.5, 12.\nPOS = 1.7\n");

        assertThat(missKm(relocate("--stations", velestStations(), "--model", profile, "--locator", locator)))
                .isLessThan(NEAR_KM);
    }

    @Test
    void aDeckMadeFromStation0HasItsControlValues() throws IOException {
        Cli run = Cli.run("convert", events(true, 1), "--stations", seisan(), "--format=deck")
                .succeeded();

        assertThat(run.out()).containsPattern("6\\.5 +300\\.? +400\\.? +1\\.7").doesNotContain("500.");
    }

    @Test
    void clusterAndInvertStartFromStation0() throws IOException {
        Object[] inputs = {"--events", events(true, 30), "--stations", seisan()};
        Cli cluster =
                Cli.run("cluster", inputs, "-o", folder.resolve("cluster.csv")).succeeded();
        Cli invert = Cli.run("invert", inputs, "--starts=1", "-o", folder.resolve("out"))
                .succeeded();

        assertThat(List.of(cluster.err(), invert.err()))
                .allSatisfy(summary ->
                        assertThat(summary).contains("STATION0.HYP gives the crust", "gives the delays of 6 stations"));
        assertThat(Files.readAllLines(folder.resolve("out/model.txt")))
                .filteredOn(line -> !line.startsWith("#") && new Words(line).isNumber(0))
                .map(line -> new Words(line).number(0, ""))
                .containsExactlyElementsOf(CRUST.topsKm());
    }

    @Test
    void theLibraryTakesTheSameFiles() throws IOException {
        List<String> warnings = new ArrayList<>();
        Stations stations = Stations.read(warnings::add, velestStations());

        try (io.hypoloc.api.Catalog catalog = io.hypoloc.api.Catalog.read(events(true, 1), warnings::add);
                Locator ofSeisan = Locators.hypo71(seisan(), TestData.engine(), Map.of());
                Locator ofVelest = Locators.stdLoc(
                        velestModel(), Map.of("STATION_DELAYS", velestStations().toString()))) {
            for (Locator locator : List.of(ofSeisan, ofVelest)) {
                Outcome outcome =
                        catalog.locate(stations, locator).entries().get(0).outcome();
                Hypocenter found = ((Outcome.Located) outcome).origin().hypocenter();
                assertThat(found.depthKm()).isCloseTo(TRUTH.depthKm(), within(NEAR_KM));
            }
        }
        assertThat(warnings).singleElement().asString().contains("only if its setting STATION_DELAYS names this file");
    }

    private static double medianMissKm(Cli run, Path events) {
        Map<String, Position> stated = new HashMap<>();
        try (InputFile file = InputFile.open(events);
                Catalog catalog = Formats.read(
                        file, new ReadOptions(ReadOptions.Purpose.LOCATE, Conventions.USUAL, Log.SILENT))) {
            catalog.events()
                    .forEach(event ->
                            stated.put(event.toLocate().id(), event.toLocate().position()));
        }
        return Statistics.median(located(run).stream()
                .mapToDouble(row -> epicentreMissKm(
                        row,
                        stated.get(row.get("id")).latitudeDeg(),
                        stated.get(row.get("id")).longitudeDeg())));
    }

    private static List<Map<String, String>> located(Cli run) {
        return run.rows().stream().filter(row -> !row.get("latitude").isEmpty()).toList();
    }

    /** Rewritten as CSV, the same picks give 12 km, 0.56 km and, for all of Calaveras, 0.9 km. */
    @ParameterizedTest
    @Tag(TestData.EXTERNAL)
    @CsvSource({
        "velest/data.cnv, velest/station.sta, velest/input.mod, 115, 12.5",
        "hypoinverse/laquila.arc, hypoinverse/laquila.sta, hypoinverse/italy.crh, 1, 0.6",
        "hypoinverse/calaveras-10.arc, calaveras/station.dat, calaveras/model.txt, 10, 0.95"
    })
    void aRealSetLocatesInOneCommandNearItsOwnEpicentres(
            String events, String stations, String model, int count, double medianKm) {
        Path data = TestData.external("public");
        Cli run = Cli.run(
                        "relocate",
                        "--events",
                        data.resolve(events),
                        "--stations",
                        data.resolve(stations),
                        "--model",
                        data.resolve(model))
                .succeeded();

        assertThat(located(run)).hasSizeGreaterThanOrEqualTo(count);
        assertThat(medianMissKm(run, data.resolve(events))).isLessThan(medianKm);
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void laquilaLiesWithin300MetresOfWhereHypoinversePutsIt() {
        Path data = TestData.external("public/hypoinverse");
        Cli run = Cli.run(
                        "relocate",
                        "--events",
                        data.resolve("laquila.arc"),
                        "--stations",
                        data.resolve("laquila.sta"),
                        "--model",
                        data.resolve("italy.crh"))
                .succeeded();
        Map<String, String> row = run.rows().get(0);

        assertThat(epicentreMissKm(row, 42 + 20.45 / 60, 13 + 22.27 / 60)).isLessThan(0.3);
        assertThat(number(row, "depth_km")).isCloseTo(9.23, within(0.3));
        assertThat(number(row, "rms_s")).isEqualTo(0.49);
        assertThat(run.err().lines().filter(line -> line.contains("its picks are not used")))
                .hasSize(4);
    }
}
