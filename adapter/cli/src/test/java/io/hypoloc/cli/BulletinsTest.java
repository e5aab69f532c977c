package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other programs' bulletins and results, through the commands. */
class BulletinsTest {
    private static final Path SAMPLES = TestData.project("adapter/formats/src/test/resources/samples");
    private static final String ADVICE = "--set PSTableOnly=false";

    @TempDir
    Path folder;

    private static Path data(String name) {
        return TestData.external("public/" + name);
    }

    private static Cli locate(String events, Object... more) {
        return Cli.run(
                        "relocate",
                        "--events",
                        data(events),
                        "--stations",
                        data(events).resolveSibling("stations.csv"),
                        "--locator=StdLoc",
                        "--profile=quick",
                        more)
                .succeeded();
    }

    private static double offKm(Map<String, String> row, double latitudeDeg, double longitudeDeg) {
        return Geodesy.course(
                        Double.parseDouble(row.get("latitude")),
                        Double.parseDouble(row.get("longitude")),
                        latitudeDeg,
                        longitudeDeg)
                .distanceKm();
    }

    @ParameterizedTest
    @ValueSource(strings = {"isf", "mnf", "hyp", "reloc", "hypoinverse"})
    void compareAndReportTakeEachEventOnce(String format) {
        Path file = SAMPLES.resolve(format + ".txt");
        Path converted = folder.resolve("events.xml");
        Cli.run("convert", file, "-o", converted).succeeded();

        assertThat(Cli.run("compare", file, converted).succeeded().out())
                .contains("2 identical, 0 differing, 0 unmatched");
        assertThat(Cli.run("report", file, "-o", folder.resolve("page.html"))
                        .succeeded()
                        .err())
                .contains("Reported on 2 events");
    }

    @Test
    void compareNamesTheEventThatItCannotReadAndTheOneThatWasRejected() throws IOException {
        Path file = SAMPLES.resolve("reloc.txt");
        Path damaged = Files.writeString(
                folder.resolve("hypoDD.reloc"), Files.readString(file).replace("7.900", "NaN"));

        Cli run = Cli.run("compare", damaged, SAMPLES.resolve("hyp.txt"));

        assertThat(run.err())
                .contains(
                        "hypoDD.reloc:2",
                        "the event is left out",
                        "origin 2 is compared, although its locator rejected it");
        assertThat(run.out()).contains("0 only in A, 1 only in B");
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void spitakLocatesWithinAKilometreOfItsPrimeOrigin() {
        Cli run = locate("isf/spitak-1967.isf");

        assertThat(run.rows()).hasSize(1);
        assertThat(offKm(run.rows().get(0), 41.09, 44.31)).isLessThan(1.05);
        assertThat(run.err()).contains("70 arrivals not used: the bulletin did not use its time");
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void theGulfOfAlaskaLocatesWithinNineKilometres() {
        assertThat(offKm(locate("mnf/alaska-20180501.1032.52.mnf").rows().get(0), 56.3488, -149.9669))
                .isLessThan(8.85);
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void wellsIsRejectedWithAdviceThatBringsItWithinFiveKilometres() {
        Cli plain = locate("mnf/wells-20080221.1420.52.mnf");
        Cli advised = locate("mnf/wells-20080221.1420.52.mnf", (Object[]) ADVICE.split(" "));
        Map<String, String> row = advised.rows().get(0);

        assertThat(plain.err()).contains("rejected", "WRA PKPdf", ADVICE);
        assertThat(advised.err()).doesNotContain("rejected", ADVICE);
        assertThat(offKm(row, 41.1125, -114.9246))
                .isLessThan(Double.parseDouble(row.get("ellipse_minor_km")))
                .isLessThan(5);
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void theArrivalsThatSeveralAgenciesRepeatAreCountedInOneLine() {
        Cli run = Cli.run(
                "relocate",
                "--events",
                data("mnf/wells-20080221.1420.52.mnf"),
                "--stations",
                data("mnf/stations.csv"),
                "--locator",
                "Robust");

        assertThat(run.succeeded().err()).contains("4 arrivals not used: it repeats another pick");
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void anchorageLocatesWithinAKilometreOfNonLinLocsOrigin() {
        Map<String, String> row = Cli.run(
                        "relocate",
                        "--events",
                        data("nlloc-hyp/alaska.hyp"),
                        "--stations",
                        data("nlloc-hyp/station_coordinates.txt"),
                        "--model",
                        data("nlloc-hyp/model.txt"))
                .succeeded()
                .rows()
                .get(0);

        assertThat(offKm(row, 61.335856, -149.948920)).isLessThan(1);
        // Where Hypo71 puts it from the same picks in NLLOC_OBS.
        assertThat(offKm(row, 61.3375, -149.9593)).isLessThan(0.1);
        assertThat(Double.parseDouble(row.get("depth_km"))).isCloseTo(44, within(0.5));
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void everyCalaverasEventPairsWithItsRelocation() {
        assertThat(Cli.run("compare", data("calaveras/Calaveras.pha"), data("calaveras/hypoDD.reloc"))
                        .out())
                .contains("308 differing, 0 unmatched");
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void aFolderOfMnfFilesMakesACluster() throws IOException {
        String[] events = Files.readString(data("mnf/tunisia.mnf")).split("(?m)^(?=E )");
        for (int i = 1; i < events.length; i++) {
            Files.writeString(folder.resolve(i + ".mnf"), "F   MNF v1.3.3\n" + events[i] + "EOF\n");
        }

        Cli run = Cli.run(
                        "cluster",
                        "--events",
                        folder,
                        "--stations",
                        data("mnf/stations.csv"),
                        "--travel-times=libtau/ak135",
                        "--pick-errors=1,2",
                        "--model-error=2",
                        "--fixed-depth=10",
                        "--drop-weak")
                .succeeded();

        // The first event has no picks.
        assertThat(run.err()).contains("Located 15 of 16 events");
    }
}
