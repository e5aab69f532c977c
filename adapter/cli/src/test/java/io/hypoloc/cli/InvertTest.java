package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.testkit.Scenario;
import io.hypoloc.testkit.Synthetic;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** hypoloc invert as users run it. */
class InvertTest {
    private static final String START = "0 5.0 2.85\n4 6.4 3.65\n18 6.9 3.95\n33 8.0 4.6\n";

    @TempDir
    private Path folder;

    private Path out() {
        return folder.resolve("out");
    }

    private Object[] inputs() {
        return new Object[] {
            new Cli.UsualEvents(folder.resolve("events.xml")), "--stations", folder.resolve("inventory.xml")
        };
    }

    private Path catalogue(int events) throws IOException {
        Synthetic.write(Scenario.LOCAL, folder, events, Map.of("ST01", 0.3, "ST02", -0.2, "ST05", 0.15, "ST09", -0.25));
        return Files.writeString(folder.resolve("start.txt"), START);
    }

    private Cli invert(Object... options) {
        return Cli.run("invert", inputs(), "-o", out(), options);
    }

    private double medianErrorKm(Object... options) throws IOException {
        List<Map<String, String>> truth = Cli.rows(folder.resolve("truth.csv"));
        Cli run = Cli.run("relocate", inputs(), "--format=csv", options).succeeded();
        List<Map<String, String>> found = run.rows();
        assertThat(run.err()).doesNotContain("warning");
        return Statistics.median(IntStream.range(0, truth.size())
                .mapToDouble(i -> Math.hypot(
                        Geodesy.course(
                                        number(truth.get(i), "latitude"), number(truth.get(i), "longitude"),
                                        number(found.get(i), "latitude"), number(found.get(i), "longitude"))
                                .distanceKm(),
                        number(truth.get(i), "depth_km") - number(found.get(i), "depth_km"))));
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @Test
    void theWrittenFilesBringBothKindsOfLocatorFromOverAKilometreToUnder300Metres() throws IOException {
        Path start = catalogue(100);
        Cli run = invert("--model", start, "--starts=2").succeeded();

        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("held out of the inversion is", "too few rays cross");
        assertThat(medianErrorKm("--model", start)).isGreaterThan(1);
        assertThat(medianErrorKm("--profile", out().resolve("profile.conf"))).isLessThan(0.3);
        assertThat(medianErrorKm(
                        "--locator=StdLoc",
                        "--profile=quick",
                        "--model",
                        out().resolve("model.txt"),
                        "--delays",
                        out().resolve("delays.csv")))
                .isLessThan(0.3);
        assertThat(Files.readString(out().resolve("model.txt")))
                .contains("33  8.0000  4.6000", "# Layer 4, from 33 km: unresolved");
        assertThat(Cli.rows(out().resolve("layers.csv")).get(3))
                .containsEntry("remark", "unresolved")
                .containsEntry("p_rays", "0");
        assertThat(Cli.run("check", "--profile", out().resolve("profile.conf"))
                        .succeeded()
                        .out())
                .contains("0 errors, 0 warnings");
    }

    @Test
    void aProfileAsTheStartKeepsItsSettingsAndTheDelaysOfStationsWithoutPicks() throws IOException {
        catalogue(20);
        Files.writeString(folder.resolve("old.csv"), "station,delay_s,s_delay_s\nST01,0.25,\nGONE,0.4,0.9\n");
        Path profile = Files.writeString(
                folder.resolve("my.conf"),
                Files.readString(folder.resolve("profile.conf")) + "TEST(15) = -3.5\nSTATION_DELAYS = old.csv\n");
        invert("--model", profile, "--fix-layers", "all").succeeded();

        assertThat(Files.readString(out().resolve("profile.conf")))
                .contains(
                        "ZTR = 5, 15, 30",
                        "XFAR = 300.",
                        "POS = 1.730",
                        "= 5.400, 6.100, 6.700, 8.050",
                        "= hypo71-delays.csv")
                .doesNotContain("old.csv");
        assertThat(Files.readString(out().resolve("model.txt"))).contains("-3.5  5.4000");
        assertThat(Files.readAllLines(out().resolve("delays.csv"))).hasSize(16).endsWith(",GONE,0.400,,,,0.900,");
        assertThat(Files.readAllLines(out().resolve("hypo71-delays.csv")))
                .hasSize(16)
                .endsWith(",GONE,0.400,,,");

        invert("--profile", profile, "--fix-delays", "--starts=1").succeeded();
        assertThat(Cli.rows(out().resolve("delays.csv")))
                .extracting(row -> row.get("delay_s"))
                .containsExactly("0.250", "0.400");
    }

    @Test
    @ExtendWith(Browser.Shared.class)
    void theReportDrawsEachLayerStationAndHeldOutPickAndKeepsNamesAsText(Browser browser) throws IOException {
        Path start = catalogue(30);
        Path events = Files.move(folder.resolve("events.xml"), folder.resolve("<b>.xml"));
        Path page = folder.resolve("report.html");
        invert("--events", events, "--model", start, "--starts=2", "--report", page)
                .succeeded();
        int picks = Files.readString(events).split("<pick ").length - 1;

        browser.open(page);
        assertThat(browser.texts("h1")).containsExactly("Inversion of <b>.xml");
        assertThat(browser.texts("#layers tbody tr"))
                .hasSize(4)
                .last()
                .asString()
                .endsWith("unresolved");
        assertThat(browser.texts("#speeds .result")).hasSize(2);
        assertThat(browser.texts("#rays .bar")).hasSize(8);
        assertThat(browser.texts("#delays-p .station"))
                .hasSize(14)
                .first()
                .asString()
                .isEqualTo("XX.ST01: "
                        + Cli.rows(out().resolve("delays.csv")).get(0).get("delay_s") + " s");
        for (String figure : List.of("#residuals-before", "#residuals-after")) {
            Matcher beyond =
                    Pattern.compile("(\\d+) picks? lies? beyond").matcher(browser.text(figure + " figcaption"));
            assertThat(browser.texts(figure + " .points path").size()
                            + (beyond.find() ? Integer.parseInt(beyond.group(1)) : 0))
                    .isEqualTo(picks);
        }
        assertThat(browser.texts("#warnings li")).anyMatch(text -> text.startsWith("Only 30 events"));
        browser.resize(Browser.PHONE);
        Pages.assertLegible(browser);
        browser.assertQuiet();
    }

    @ParameterizedTest
    @CsvSource({
        "--starts=1, 1, 8 of 8 events can be used",
        "--fix-layers=5, 2, from 1 at the top to 4",
        "--fix-layers=3-2, 2, ranges such as 1-4",
        "--fix-layers=all --fix-delays, 2, nothing to solve for",
        "--starts=0, 2, expected 1 to",
        "--max-events=3, 2, expected 12 to",
        "--min-count=0, 2, 1 or more",
        "--model=missing.txt, 2, missing.txt"
    })
    void aRunThatCannotSucceedSaysWhyAndLeavesNoFolder(String options, int status, String message) throws IOException {
        invert("--model", catalogue(8), options.split(" ")).assertRefused(status, message);

        assertThat(out()).doesNotExist();
    }

    @Test
    void aStartIsNeededAndIsNeverReplaced() throws IOException {
        Path start = Files.move(catalogue(20), folder.resolve("model.txt"));

        invert().assertRefused(2, "the start is missing");
        invert("--model", start, "-o", folder).assertRefused(2, "model.txt is an input");
        invert("--model", folder.resolve("profile.conf"), "-o", folder).assertRefused(2, "profile.conf is an input");
        invert("--model", start, "-o", start).assertRefused(2, "expected a folder");
        assertThat(start).hasContent(START);
    }

    private double heldOutShare(Object... options) {
        String err = Cli.run("invert", "-o", out(), options).succeeded().err();
        Matcher rms = Pattern.compile("inversion is (\\S+) s before and (\\S+) s after")
                .matcher(err);
        assertThat(rms.find()).isTrue();
        return Double.parseDouble(rms.group(2)) / Double.parseDouble(rms.group(1));
    }

    @Tag(TestData.EXTERNAL)
    @Test
    void centralItalysRmsFallsByThreeTenthsAndNoLayerEndsOverATenthSlower() throws IOException {
        Path data = TestData.external("public/central-italy");

        assertThat(heldOutShare(
                        "--events",
                        data.resolve("picks.csv"),
                        "--stations",
                        data.resolve("stations.csv"),
                        "--model",
                        data.resolve("model.txt"),
                        "--max-events=300",
                        "--starts=1"))
                .isLessThan(0.7);
        List<Map<String, String>> layers = Cli.rows(out().resolve("layers.csv"));
        for (int i = 1; i < layers.size(); i++) {
            for (String speed : List.of("vp_km_s", "vs_km_s")) {
                assertThat(number(layers.get(i), speed) / number(layers.get(i - 1), speed))
                        .isGreaterThan(0.899);
            }
        }
    }

    @Tag(TestData.EXTERNAL)
    @Test
    void northChilesRmsFallsByThreeTenths() throws IOException {
        Path data = TestData.external("public/north-chile");
        Path iasp91 = Files.writeString(
                folder.resolve("iasp91.txt"),
                "# Vp/Vs = 1.73\n0 5.8\n10 5.8\n20 6.5\n35 8.04\n77.5 8.045\n120 8.05\n165 8.175\n");

        assertThat(heldOutShare(
                        "--events",
                        data.resolve("catalog.xml"),
                        "--stations",
                        data.resolve("inventory.xml"),
                        "--model",
                        iasp91,
                        "--max-dist=300",
                        "--starts=1"))
                .isLessThan(0.7);
    }

    @Tag(TestData.EXTERNAL)
    @Test
    void apolloBaysRmsRisesByNoMoreThanThreePercent() {
        Path data = TestData.external("public/apollo-bay");

        assertThat(heldOutShare(
                        "--events",
                        data.resolve("seisbench_cat.xml"),
                        "--stations",
                        data.resolve("stations"),
                        "--model",
                        data.resolve("model.txt")))
                .isLessThanOrEqualTo(1.03);
    }
}
