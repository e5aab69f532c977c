package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** SEISAN's events through the commands. */
class SeisanTest {
    private static final Object[] EXAMPLE_NETWORK = {
        "--stations", Cli.EXAMPLES.resolve("inventory.xml"), "--profile", Cli.EXAMPLES.resolve("profile.conf")
    };

    @TempDir
    Path folder;

    /** The examples as the S-files of two databases, which take turns, beside what else SEISAN keeps. */
    private Path database() throws IOException {
        String all = Cli.run("convert", Cli.EXAMPLES.resolve("events.xml"), "--format=nordic2")
                .succeeded()
                .out();
        Path rea = folder.resolve("REA");
        int count = 0;
        for (String event : all.split("(?<=\n {80}\n)")) {
            String id = event.substring(event.indexOf("ID:") + 3);
            String name = id.substring(6, 8) + "-" + id.substring(8, 12) + "-" + id.substring(12, 14) + "L.S"
                    + id.substring(0, 6);
            String month = id.substring(0, 4) + "/" + id.substring(4, 6) + "/";
            write(rea.resolve((count++ % 2 == 0 ? "WEST_/" : "EAST_/") + month + name), event);
            write(rea.resolve("WEST_/" + month + name + "~"), event);
            write(rea.resolve("DELET/" + month + name), event);
        }
        write(rea.resolve("WEST_/CAT/202403.CAT"), all);
        write(rea.resolve("WEST_/LOG/202403.LOG"), "updated\n");
        return rea;
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private static List<String> hypocentres(Cli result) {
        return result.succeeded().rows().stream()
                .map(row -> row.get("time") + " " + row.get("latitude") + " " + row.get("longitude") + " "
                        + row.get("depth_km"))
                .toList();
    }

    @Test
    void aTreeOfSFilesGivesEachEventOnceInTheOrderOfTime() throws IOException {
        Path rea = database();

        Cli tree = Cli.run("relocate", "--events", rea, EXAMPLE_NETWORK, "--format=csv");

        assertThat(hypocentres(tree))
                .hasSize(12)
                .isSorted()
                .isEqualTo(hypocentres(Cli.run(
                        "relocate", "--events", rea.resolve("WEST_/CAT/202403.CAT"), EXAMPLE_NETWORK, "--format=csv")));
        assertThat(tree.err()).contains("in DELET are passed over (12)", "not 14 other files such as");
        assertThat(Cli.run("convert", rea).succeeded().out())
                .isEqualTo(Files.readString(rea.resolve("WEST_/CAT/202403.CAT")));
    }

    @Test
    void aBrokenSFileCostsNoOther() throws IOException {
        Path rea = database();
        String event = Files.readString(rea.resolve("WEST_/CAT/202403.CAT")).split("\n {80}\n")[0];
        write(rea.resolve("WEST_/2024/02/01-0000-00L.S202402"), event.replace(" 2024  3", " 2024 33"));
        write(rea.resolve("WEST_/2024/02/02-0000-00L.S202402"), "");

        Cli tree = Cli.run("relocate", "--events", rea, EXAMPLE_NETWORK).succeeded();

        assertThat(tree.err())
                .contains(
                        "01-0000-00L.S202402:1: year 2024, month 33",
                        "02-0000-00L.S202402 holds no events",
                        "Located 12 of 13");
    }

    @Test
    void aResultKeepsItsInputsLayoutAndNeverReplacesIt() throws IOException {
        Path catalog = database().resolve("WEST_/CAT/202403.CAT");
        Path result = folder.resolve("result.nor");

        Cli.run("relocate", "--events", catalog, EXAMPLE_NETWORK, "-o", result).succeeded();

        assertThat(Files.readString(result)).contains(" STAT COM NTLO", " GAP=");
        assertThat(Cli.run("relocate", "--events", result, EXAMPLE_NETWORK)
                        .succeeded()
                        .out()
                        .lines())
                .hasSameSizeAs(Files.readAllLines(result));
        assertThat(Cli.run("relocate", "--events", result, EXAMPLE_NETWORK, "-o", result)
                        .err())
                .contains("would replace the input");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hypo71", "StdLoc", "Robust"})
    void eventsThatWereNeverLocatedLocate(String locator) throws IOException {
        String located = Cli.run("convert", Cli.EXAMPLES.resolve("events.xml"), "--format=nordic")
                .succeeded()
                .out();
        // SEISAN gives a new event the start of its waveforms as its time.
        Path fresh = Files.writeString(
                folder.resolve("new.nor"),
                located.replaceAll("(?m)^.{79}H\n", "")
                        .replaceAll("(?m)^(.{16}).{63}1$", "$1 0.0 L" + " ".repeat(57) + "1"));
        Path model = Files.writeString(folder.resolve("crust.txt"), "0 3.5\n3 6\n15 7\n30 8\n");

        Cli result = Cli.run(
                "relocate",
                "--events",
                fresh,
                "--stations",
                Cli.EXAMPLES.resolve("inventory.xml"),
                "--model",
                model,
                "--locator",
                locator,
                "--format=csv");

        assertThat(result.succeeded().rows())
                .hasSize(12)
                .allSatisfy(
                        row -> assertThat(Double.parseDouble(row.get("rms_s"))).isLessThan(0.5));
    }

    /** Each event's distance from the file's epicentre, and its RMS. */
    private static List<double[]> relocated(String set, String events, String... settings) {
        Path file = TestData.external("public/" + set + "/" + events);
        List<String> stated = Cli.run("convert", file, "--format=hypodd")
                .succeeded()
                .out()
                .lines()
                .filter(line -> line.startsWith("#"))
                .toList();
        List<Map<String, String>> rows = Cli.run(
                        "relocate",
                        "--events",
                        file,
                        "--stations",
                        file.resolveSibling("STATION0.HYP"),
                        settings,
                        "--format=csv")
                .succeeded()
                .rows();
        assertThat(rows).hasSameSizeAs(stated);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> {
                    String[] words = stated.get(i).split(" +");
                    Map<String, String> row = rows.get(i);
                    double km = Geodesy.course(
                                    Double.parseDouble(words[7]),
                                    Double.parseDouble(words[8]),
                                    Double.parseDouble(row.get("latitude")),
                                    Double.parseDouble(row.get("longitude")))
                            .distanceKm();
                    return new double[] {km, Double.parseDouble(row.get("rms_s"))};
                })
                .toList();
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void realSetsLocateFromTheirOwnFilesAsCloselyAsTheirPicksDoAsCsv() {
        List<double[]> alps = relocated("nordic", "select.out");
        assertThat(alps).hasSize(50);
        assertThat(Statistics.median(alps.stream().mapToDouble(event -> event[0])))
                .isLessThan(0.535);
        assertThat(Statistics.median(alps.stream().mapToDouble(event -> event[1])))
                .isLessThan(0.105);

        double[] own = relocated("nordic2", "03-0345-23L.S202101").get(0);
        assertThat(own[0]).isLessThan(1.85);
        assertThat(own[1]).as("below the file's own RMS").isLessThan(0.6);
        // The reference RMS is that of the default profile, which weights distant stations down where STATION0.HYP does
        // not.
        double[] bergen = relocated("nordic2", "03-0345-23L.S202101", "--set=XNEAR=50", "--set=XFAR=200")
                .get(0);
        assertThat(bergen[0]).isLessThan(1.85);
        assertThat(bergen[1]).isLessThan(0.285);
    }

    @Tag("obspy")
    @Test
    void obsPyReadsFromBothLayoutsWhatItReadsFromQuakeMl() throws Exception {
        String python = System.getenv().getOrDefault("HYPOLOC_PYTHON", "");
        Assumptions.assumeFalse(python.isEmpty(), "HYPOLOC_PYTHON is not set");
        String events = Cli.run("convert", Cli.EXAMPLES.resolve("events.xml"), "--format=nordic")
                .succeeded()
                .out();
        // Every P gets a coda, and every S an amplitude on a line of its own.
        Path measured = Files.writeString(
                folder.resolve("measured.nor"),
                events.replaceAll("(?m)^( ST.{6}.P.{18}) {4}", "$1  35")
                        .replaceAll("(?m)^( ST.{6}).S {6}(.{11}).*$", "$0\n$1 IAML   $2       123.4 0.25"),
                ISO_8859_1);
        List<String> command = new ArrayList<>(List.of(
                python,
                TestData.project("adapter/cli/src/test/python/nordic.py").toString()));
        for (String format : List.of("quakeml", "nordic", "nordic2")) {
            Path result = folder.resolve(format);
            Cli.run(
                            "relocate",
                            "--events",
                            measured,
                            EXAMPLE_NETWORK,
                            "--magnitudes=ML,Md",
                            "--format",
                            format,
                            "-o",
                            result)
                    .succeeded();
            command.add(result.toString());
        }

        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();

        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        assertThat(printed).matches("(12 events, 199 arrivals, 24 magnitudes and \\d\\d amplitudes agree\n){2}");
    }
}
