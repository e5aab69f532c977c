package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import io.hypoloc.model.internal.Geodesy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
    @TempDir
    private Path folder;

    /** The JSON in one of the page's script elements. */
    private static String part(String page, String id) {
        int start = page.indexOf('>', page.indexOf("id=\"" + id + "\"")) + 1;
        return page.substring(start, page.indexOf("</script>", start));
    }

    private static List<JsonElement> stations(String page) {
        return JsonParser.parseString(part(page, "data"))
                .getAsJsonObject()
                .getAsJsonArray("stations")
                .asList();
    }

    private String relocate(String result) throws IOException {
        Cli.run(Cli.synthetic(Cli.EXAMPLES), "-o", folder.resolve(result), "--report", folder.resolve("direct.html"))
                .succeeded();
        return Files.readString(folder.resolve("direct.html"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.xml", "out.quakeml"})
    void aStoredResultGivesTheReportOfItsRun(String result) throws IOException {
        String direct = relocate(result);
        String later = Cli.run("report", folder.resolve(result), "--stations", Cli.EXAMPLES.resolve("inventory.xml"))
                .succeeded()
                .out();
        assertThat(part(later, "rows").replaceAll("\"smi:[^\"]*?Origin", "\"Origin"))
                .isEqualTo(part(direct, "rows"))
                .hasLineCount(12);
        assertThat(part(later, "data")).isEqualTo(part(direct, "data"));
        assertThat(later.lines().filter(line -> line.contains("class=\"parcel\"")))
                .hasSize(1)
                .allMatch(direct::contains);
    }

    @Test
    void withoutAnInventoryStationsArePlacedByTheirArrivals() throws IOException {
        List<JsonElement> surveyed = stations(relocate("out.xml"));
        List<JsonElement> guessed = stations(
                Cli.run("report", folder.resolve("out.xml")).succeeded().out());
        assertThat(guessed).hasSize(12);
        for (int i = 0; i < guessed.size(); i++) {
            JsonArray guess = guessed.get(i).getAsJsonArray();
            JsonArray truth = surveyed.get(i).getAsJsonArray();
            // Hypo71 prints whole degrees, and one is 260 m at 15 km.
            assertThat(Geodesy.course(
                                    guess.get(1).getAsDouble(),
                                    guess.get(2).getAsDouble(),
                                    truth.get(1).getAsDouble(),
                                    truth.get(2).getAsDouble())
                            .distanceKm())
                    .isLessThan(0.26);
            assertThat(guess.get(3).isJsonNull()).isTrue();
        }
    }

    @Test
    void csvAndPrintFilesAreReportedWithWhatTheyHave() throws IOException {
        Cli.run(
                        Cli.synthetic(Cli.EXAMPLES),
                        "-o",
                        folder.resolve("out.csv"),
                        "--hypo71.outputFile=" + folder.resolve("last.PRT"))
                .succeeded();
        assertThat(part(Cli.run("report", folder.resolve("out.csv")).succeeded().out(), "rows"))
                .hasLineCount(12);
        assertThat(part(
                        Cli.run("report", folder.resolve("last.PRT"))
                                .succeeded()
                                .out(),
                        "rows"))
                .hasLineCount(1)
                .contains("\"2024-03-01 ", ",-61.");
    }

    @Test
    void aCalibrationShowsItsGroundTruth() throws IOException {
        Path cluster = Files.writeString(folder.resolve("cluster.csv"), """
                id,time,latitude,longitude,depth_km,semi_major_km,semi_minor_km,minor_azimuth_deg
                a,2024-01-01T00:00:00Z,10.0,20.0,5,1,1,0
                b,2024-01-02T00:00:00Z,10.1,20.0,5,1,1,0
                """);
        Path truth = Files.writeString(
                folder.resolve("truth.csv"),
                "id,kind,latitude,longitude,semi_major_km,semi_minor_km,minor_azimuth_deg\na,e,10.02,20.0,1,1,0\n");
        Cli.run(
                        "calibrate",
                        "--cluster",
                        cluster,
                        "--ground-truth",
                        truth,
                        "-o",
                        folder,
                        "--report",
                        folder.resolve("c.html"))
                .succeeded();
        String page = Files.readString(folder.resolve("c.html"));
        assertThat(part(page, "data")).contains("\"truths\":[[0,10.02,");
        assertThat(part(page, "rows").lines())
                .satisfiesExactly(
                        a -> assertThat(a).contains("\"ground truth\"", ",10.02,"),
                        b -> assertThat(b).contains(",10.12,").doesNotContain("truth"));
    }

    @Test
    void aReportNeverReplacesData() throws IOException {
        relocate("out.xml");
        Path result = folder.resolve("out.xml");
        String before = Files.readString(result);
        Cli.run("report", result, "-o", result).assertRefused(2, "out.xml", "not HTML");
        Cli.run(Cli.synthetic(Cli.EXAMPLES), "-o", folder.resolve("new.xml"), "--report", folder.resolve("new.xml"))
                .assertRefused(2, "--report", "same place");
        Cli.run(Cli.synthetic(Cli.EXAMPLES), "--report", "-").assertRefused(2, "--report", "same place");
        assertThat(result).hasContent(before);
    }

    @Test
    void aFileWithoutEventsIsRefused() {
        Cli.run("report", Cli.EXAMPLES.resolve("inventory.xml")).assertRefused(2, "inventory.xml");
        Cli.run("report", Cli.EXAMPLES.resolve("profile.conf")).assertRefused(2, "profile.conf", "expected");
    }
}
