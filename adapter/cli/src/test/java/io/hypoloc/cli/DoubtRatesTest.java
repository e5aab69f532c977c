package io.hypoloc.cli;

import static io.hypoloc.cli.ClusterRun.number;
import static io.hypoloc.cli.MisleadingResultsTest.apartKm;
import static io.hypoloc.cli.MisleadingResultsTest.byId;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.testkit.Scenario;
import io.hypoloc.testkit.Synthetic;
import io.hypoloc.testkit.SyntheticCluster.Point;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How many origins get a doubt, on synthetic and on real catalogues. */
class DoubtRatesTest {
    private static final Pattern PICK_TIME = Pattern.compile("(<pick [^>]*><time><value>)([^<]*)");

    private static boolean isDoubtful(Map<String, String> row) {
        return !row.get("doubts").isEmpty();
    }

    private static double doubtfulPct(String name, List<Map<String, String>> rows) {
        double pct = 100.0 * rows.stream().filter(DoubtRatesTest::isDoubtful).count() / rows.size();
        System.out.println("MEASURED doubts, " + name + ": " + pct + " % of " + rows.size());
        return pct;
    }

    @Test
    void nineInTenWrongOriginsHaveADoubtAndAtMostOneInFiftyOfCleanPicks(@TempDir Path folder) throws IOException {
        Synthetic.write(Scenario.LOCAL, folder, 1000);
        Map<String, Map<String, String>> truth = byId(Cli.rows(folder.resolve("truth.csv")));
        List<Map<String, String>> clean =
                Cli.run(Cli.synthetic(folder), "--format=csv").rows();
        Random random = new Random(13);
        Path events = folder.resolve("events.xml");
        Files.writeString(events, PICK_TIME.matcher(Files.readString(events)).replaceAll(pick -> {
            long offMs = random.nextInt(10) > 0 ? 0 : (random.nextBoolean() ? 1 : -1) * random.nextLong(1000, 10_000);
            return "$1" + Instant.parse(pick.group(2)).plusMillis(offMs);
        }));
        List<Map<String, String>> wrong = Cli.run(Cli.synthetic(folder), "--format=csv").rows().stream()
                .filter(row -> !row.get("time").isEmpty())
                .filter(row -> apartKm(ClusterRun.point(truth.get(row.get("id"))), row) > 5)
                .toList();

        assertThat(doubtfulPct("clean picks", clean)).isLessThanOrEqualTo(2);
        assertThat(wrong).hasSizeGreaterThan(50);
        assertThat(doubtfulPct("over 5 km off", wrong)).isGreaterThanOrEqualTo(90);
    }

    private static List<Map<String, String>> real(
            String name, String events, String stations, String option, Object crust) {
        Path data = TestData.external("public/" + name);
        return Cli.run(
                        "relocate",
                        "--events",
                        data.resolve(events),
                        "--stations",
                        data.resolve(stations),
                        option,
                        option.equals("--model") ? data.resolve(crust.toString()) : crust,
                        "--format=csv")
                .succeeded()
                .rows();
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void inNorthChileAFinalRunNoLongerEndsFarFromFiveTrialsThatAgree() {
        List<Map<String, String>> rows = real("north-chile", "catalog.xml", "inventory.xml", "--profile", "tectonic");
        Map<String, String> mended = byId(rows).get("de.gempa.tb1.Origin/20250413063153.789974.103272");

        assertThat(number(mended, "rms_s")).isLessThanOrEqualTo(0.14);
        assertThat(mended.get("notes")).contains("L6");
        assertThat(doubtfulPct("North Chile", rows)).isLessThan(30);
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void atCalaverasOneEarlyPickOfNinetySixIsNamedAndCostsUnderHalfAKilometre() throws IOException {
        List<Map<String, String>> rows = real("calaveras", "Calaveras.pha", "station.dat", "--model", "model.txt");
        Map<String, String> mended = byId(rows).get("18608");
        String[] line = Files.readAllLines(TestData.external("public/calaveras/Calaveras.pha")).stream()
                .filter(text -> text.strip().endsWith(" 18608"))
                .findFirst()
                .orElseThrow()
                .split(" +");
        Point catalogue =
                new Point(Double.parseDouble(line[7]), Double.parseDouble(line[8]), number(mended, "depth_km"));

        assertThat(apartKm(catalogue, mended)).isLessThan(0.5);
        assertThat(number(mended, "rms_s")).isLessThanOrEqualTo(0.39);
        assertThat(mended.get("doubts")).startsWith("contradicting picks: NCADW P");
        assertThat(doubtfulPct("Calaveras", rows)).isLessThan(12);
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void underOneInTwentyOfCentralItalysAutomaticEventsHasADoubt() {
        assertThat(doubtfulPct(
                        "Central Italy", real("central-italy", "picks.csv", "stations.csv", "--model", "model.txt")))
                .isLessThan(5);
    }
}
