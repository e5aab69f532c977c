package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.testkit.Scenario;
import io.hypoloc.testkit.Synthetic;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The robust locator in the commands, on a table of picks as a machine makes it: one in eleven is 3 s late and scored low. */
class RobustTest {
    private static final int EVENTS = 30;

    @TempDir
    private static Path folder;

    private static Path picks;
    private static Path model;
    private static Cli whole;

    @TempDir
    private Path scratch;

    @BeforeAll
    static void generate() throws IOException {
        Synthetic.write(Scenario.LOCAL, folder, EVENTS);
        List<String> lines = new ArrayList<>(List.of("event_id,station,phase,time,phase_score"));
        for (Map<String, String> row :
                Cli.run("convert", folder.resolve("events.xml"), "--format=csv").rows()) {
            boolean wrong = lines.size() % 11 == 0;
            lines.add(row.get("origin_id") + ",XX." + row.get("station") + "," + row.get("phase") + ","
                    + Instant.parse(row.get("time")).plusSeconds(wrong ? 3 : 0) + (wrong ? ",0.35" : ",0.9"));
        }
        picks = Files.write(folder.resolve("picks.csv"), lines);
        model = Files.writeString(
                folder.resolve("my \"crust\", $1.txt"), "# Vp/Vs = 1.73\n0 5.4\n4 6.1\n18 6.7\n33 8.05\n");
        whole = robust(
                        picks,
                        "--arrivals",
                        folder.resolve("arrivals.csv"),
                        "--save-profile",
                        folder.resolve("fitted.cfg"))
                .succeeded();
    }

    private static Cli relocate(Path events, Object... more) {
        return Cli.run("relocate", "--events", events, "--stations", folder.resolve("inventory.xml"), more);
    }

    private static Cli robust(Path events, Object... more) {
        return relocate(events, "--locator=Robust", "--model", model, "--format=csv", more);
    }

    private static double apartKm(Map<String, String> one, Map<String, String> other) {
        Geodesy.Course course = Geodesy.course(
                number(one, "latitude"),
                number(one, "longitude"),
                number(other, "latitude"),
                number(other, "longitude"));
        return Math.hypot(course.distanceKm(), number(one, "depth_km") - number(other, "depth_km"));
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private Path firstEvent() throws IOException {
        return Files.write(
                scratch.resolve("first.csv"),
                Files.readAllLines(picks).stream()
                        .filter(line -> line.matches("(event_id|Origin/1),.*"))
                        .toList());
    }

    @Test
    void everyEventIsWithin2KmAndEveryBlunderIsNamed() throws IOException {
        List<Map<String, String>> truth = Cli.rows(folder.resolve("truth.csv"));
        List<Map<String, String>> arrivals = Cli.rows(folder.resolve("arrivals.csv"));

        assertThat(IntStream.range(0, EVENTS)
                        .mapToDouble(i -> apartKm(whole.rows().get(i), truth.get(i))))
                .allMatch(km -> km < 2);
        for (int i = 0; i < arrivals.size(); i++) {
            assertThat(number(arrivals.get(i), "outlier_probability") > 0.5).isEqualTo(i % 11 == 10);
        }
        assertThat(whole.err())
                .containsPattern("Error model, fitted to 30 events:\\s+Good picks scatter by 0.0\\d+ s for P")
                .doesNotContain("ignores", "try --locator");
    }

    @Test
    void neitherASelectionNorThreadsNorBatchesChangeTheFit() {
        assertThat(robust(picks, "-O", "Origin/7", "--threads=1", "--batch-size=7")
                        .rows())
                .containsExactly(whole.rows().get(6));
    }

    @Test
    void theSavedProfileLocatesOneEventAsTheWholeCatalogueDid() throws IOException {
        Cli alone = robust(firstEvent());
        Cli saved =
                relocate(firstEvent(), "--locator=Robust", "--profile", folder.resolve("fitted.cfg"), "--format=csv");

        assertThat(alone.err()).contains("Error model, not fitted, since that needs 20 events");
        assertThat(alone.rows()).doesNotContain(whole.rows().get(0));
        assertThat(saved.err()).contains("Error model, from the settings");
        assertThat(saved.rows()).containsExactly(whole.rows().get(0));
    }

    @Test
    void externalTakesTheSavedProfile() throws IOException {
        Path request = scratch.resolve("request.xml");
        relocate(firstEvent(), "--locator=Robust", "--model", model, "-o", request, "--format=scml")
                .succeeded();

        Cli reply = Cli.run(
                Map.of(),
                Files.readAllBytes(request),
                "external",
                "--stations",
                folder.resolve("inventory.xml"),
                "--locator=Robust",
                "--profile",
                folder.resolve("fitted.cfg"));

        Xml origin = Xml.parse(reply.succeeded().out()).all("Origin").get(0);
        assertThat(origin.text("latitude/value"))
                .startsWith(whole.rows().get(0).get("latitude").substring(0, 7));
        assertThat(reply.out()).contains("outlier probabilities, in the order of the arrivals: 0 ");
    }

    @Test
    void aSavedProfileKeepsTheDelaysAndTheLimits() throws IOException {
        Path delays =
                Files.writeString(scratch.resolve("delays.csv"), "station,delay_s\nST01,0.3\nST02,-0.2\nST03,0.1\n");
        Path profile = scratch.resolve("saved.cfg");
        Cli first = robust(
                firstEvent(),
                "--delays",
                delays,
                "--set=fitErrorModel=false",
                "--set=confLevel=0.68",
                "--set=maxDepth=9",
                "--save-profile",
                profile);

        assertThat(relocate(firstEvent(), "--locator=Robust", "--profile", profile, "--format=csv")
                        .rows())
                .isEqualTo(first.succeeded().rows());
        assertThat(Cli.run("check", "--locator=Robust", "--profile", profile)
                        .succeeded()
                        .out())
                .containsPattern("STATION_DELAYS .*delays.csv")
                .containsPattern("outlierShare .*0.05 .*saved.cfg:");
    }

    @Test
    void aProfileIsSavedOnlyIfThereIsOne() throws IOException {
        Path profile = scratch.resolve("saved.cfg");

        robust(firstEvent(), "--save-profile", profile).assertRefused(2, "nothing to save", "20 events");
        relocate(picks, "--model", model, "--save-profile", profile).assertRefused(2, "--locator Robust");
        robust(picks, "-o", profile, "--save-profile", profile).assertRefused(2, "same place");
        assertThat(profile).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hypo71", "StdLoc"})
    void anotherLocatorSaysThatItIgnoresProbabilitiesAndNamesRobust(String locator) {
        assertThat(relocate(picks, "--locator", locator, "--model", model)
                        .succeeded()
                        .err())
                .contains("30 events with a picker's probabilities, which this locator ignores")
                .contains("try --locator Robust");
        assertThat(relocate(folder.resolve("events.xml"), "--locator", locator, "--model", model)
                        .succeeded()
                        .err())
                .doesNotContain("Robust");
    }

    @ParameterizedTest
    @ValueSource(strings = {"scml", "quakeml", "csv"})
    void probabilitiesSurviveAConversionAndBack(String format) throws IOException {
        Path converted = scratch.resolve("converted");
        Cli.run("convert", firstEvent(), "-o", converted, "--format", format).succeeded();

        Cli back = Cli.run("convert", converted, "--format=csv");

        assertThat(back.rows())
                .extracting(row -> row.get("probability"))
                .isEqualTo(Cli.rows(firstEvent()).stream()
                        .map(row -> row.get("phase_score"))
                        .toList());
        assertThat(back.err()).doesNotContain("comment", "probabilit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hypodd", "nlloc", "cards"})
    void aFormatWithoutProbabilitiesSaysThatTheyAreLeftOut(String format) throws IOException {
        Path located = scratch.resolve("located.xml");
        relocate(firstEvent(), "--locator=Robust", "--model", model, "-o", located)
                .succeeded();

        assertThat(Cli.run("convert", located, "--format", format).succeeded().err())
                .containsPattern("left out:(\\n    .*)*\\n    the picker's probabilities");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "station;phase;time;Phase Score | A;P;2024-03-01 12:00:01.5;0,75 | 0.75 | false",
                "station,p_time,s_time,p_probability,s_probability | A,2024-03-01 12:00:01.5,2024-03-01 12:00:02.5,0.9,0.4 | 0.9 0.4 | false",
                "station,phase,time,probability | A,P,2024-03-01 12:00:01.5,-1 | '' | false",
                "station,phase,time,probability | A,P,2024-03-01 12:00:01.5,85 | '' | true",
                "station,phase,time,prob | A,P,2024-03-01 12:00:01.5,high | '' | true"
            })
    void aProbabilityIsReadAsPickersWriteItAndABadOneCostsOnlyItself(
            String header, String row, String expected, boolean warns) throws IOException {
        Cli run = Cli.run(
                "convert", Files.writeString(scratch.resolve("in.csv"), header + "\n" + row + "\n"), "--format=csv");

        assertThat(run.rows()).extracting(pick -> pick.get("probability")).containsExactly(expected.split(" "));
        assertThat(run.err().contains("expected 0 to 1")).isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource({
        "--locator=robust, reloc.locator = Hypo71, 4",
        "--quiet, 'reloc.locator = \"Robust\" # for machine picks', 4",
        "--reloc.locator=StdLoc, '', 4",
        "--locator=Hypo71, reloc.locator = Robust, 1",
        "--quiet, '# reloc.locator = Robust', 1"
    })
    void theLauncherOptimisesForTheLocatorWhereverItIsChosen(String option, String line, int tier) throws Exception {
        TestData.script(Files.createDirectories(scratch.resolve("bin")).resolve("java"), "echo \"$@\"");
        Files.writeString(scratch.resolve("screloc.cfg"), line + "\n");
        for (String last : List.of("--strict", "--config-file=" + scratch.resolve("screloc.cfg"))) {
            ProcessBuilder launcher = new ProcessBuilder(TestData.launcher().toString(), "relocate", option, last);
            launcher.environment().put("JAVA_HOME", scratch.toString());
            launcher.environment()
                    .put("SEISCOMP_LOCAL_CONFIG", last.equals("--strict") ? scratch.toString() : "/nowhere");

            assertThat(launcher.start().inputReader().readLine()).contains("-XX:TieredStopAtLevel=" + tier);
        }
    }

    /** Each event keeps 8 to 20 of its picks within 40 km, and is located with and without blunders of 1 to 10 s in a tenth. */
    @Test
    @Tag(TestData.EXTERNAL)
    void blundersMoveAtMost3PercentOfTheCalaverasEventsByOver5Km() throws IOException {
        Path data = TestData.external("public/calaveras");
        Map<String, String[]> stations = new HashMap<>();
        Files.readAllLines(data.resolve("station.dat")).forEach(line -> stations.put(words(line)[0], words(line)));
        Random random = new Random(1);
        List<String> sound = new ArrayList<>();
        List<String> spoilt = new ArrayList<>();
        for (String event : Files.readString(data.resolve("Calaveras.pha")).split("(?=#)")) {
            String header = event.lines().findFirst().orElseThrow();
            List<String[]> near = new ArrayList<>(event.lines()
                    .skip(1)
                    .map(RobustTest::words)
                    .filter(pick ->
                            stations.containsKey(pick[0]) && distanceKm(words(header), stations.get(pick[0])) < 40)
                    .toList());
            Collections.shuffle(near, random);
            sound.add(header);
            spoilt.add(header);
            for (String[] pick : near.subList(0, Math.min(near.size(), random.nextInt(8, 21)))) {
                double offS = random.nextInt(10) > 0 ? 0 : random.nextDouble(1, 10) * (random.nextBoolean() ? 1 : -1);
                sound.add(String.join(" ", pick));
                spoilt.add(String.format(
                        Locale.ROOT, "%s %.3f %s %s", pick[0], Double.parseDouble(pick[1]) + offS, pick[2], pick[3]));
            }
        }
        Object[] options = {
            "--stations",
            data.resolve("station.dat"),
            "--model",
            data.resolve("model.txt"),
            "--locator=Robust",
            "--format=csv"
        };

        List<Map<String, String>> before = Cli.run(
                        "relocate", "--events", Files.write(scratch.resolve("sound.pha"), sound), options)
                .rows();
        List<Map<String, String>> after = Cli.run(
                        "relocate", "--events", Files.write(scratch.resolve("spoilt.pha"), spoilt), options)
                .rows();

        assertThat(after).hasSize(308);
        assertThat(IntStream.range(0, 308).filter(i -> apartKm(before.get(i), after.get(i)) > 5))
                .hasSizeLessThanOrEqualTo(9);
    }

    private static String[] words(String line) {
        return line.strip().split("\\s+");
    }

    private static double distanceKm(String[] event, String[] station) {
        return Geodesy.course(
                        Double.parseDouble(event[7]),
                        Double.parseDouble(event[8]),
                        Double.parseDouble(station[1]),
                        Double.parseDouble(station[2]))
                .distanceKm();
    }
}
