package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code compare} and {@code report} make of results in which few events were located, and of ordinary catalogues. */
class StoredResultsTest {
    private static final Path STORED = TestData.reference("release-81528e0/stored");
    private static final Path EVENTS = Cli.EXAMPLES.resolve("events.xml");

    @TempDir
    Path folder;

    private Path relocated(Path events, String name, Object... options) {
        Path result = folder.resolve(name);
        Cli.run(
                        "relocate",
                        "--ep",
                        events,
                        "--stations",
                        STORED.resolve("stations.csv"),
                        "--profile",
                        STORED.resolve("profile.conf"),
                        "-o",
                        result,
                        options)
                .succeeded();
        return result;
    }

    /** The data of a report's page. */
    private static JsonObject data(String page) {
        String start = page.substring(page.indexOf("{\"columns\""));
        return JsonParser.parseReader(new JsonReader(new StringReader(start))).getAsJsonObject();
    }

    private static void assertCounts(Path result, int located, int failed, String reason) {
        Cli report = Cli.run("report", result).succeeded();
        assertThat(report.err()).contains("Reported on " + (located + failed) + " events");
        assertThat(data(report.out()).getAsJsonArray("failures"))
                .hasSize(failed)
                .allMatch(failure -> failure.toString().contains(reason));
        assertThat(Cli.run("compare", result, result).succeeded().out())
                .contains("\n" + located + " identical, 0 differing");
    }

    @ParameterizedTest
    @CsvSource({
        "events.scml,out.scml",
        "events.scml,out.qml",
        "events.qml,out.qml",
        "events.qml,out.scml",
        "events.pha,out.scml",
        "events.obs,out.qml",
        "events.phs,out.scml",
        "events.scml,out.csv"
    })
    void theReasonForAFailureSurvives(String input, String output) {
        assertCounts(relocated(STORED.resolve(input), output), 2, 1, "3 of 3 arrivals can be used");
    }

    @ParameterizedTest
    @CsvSource({"scml,out.scml", "quakeml,out.qml"})
    void anEventOfPicksAloneKeepsItsReasonToo(String format, String output) {
        Path events = folder.resolve("events");
        Cli.run("convert", STORED.resolve("events.obs"), "--format", format, "-o", events)
                .succeeded();
        assertCounts(relocated(events, output), 2, 1, "3 of 3 arrivals can be used");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.scml", "out.qml"})
    void afterOneOriginWasChosenOnlyItsSuccessorCounts(String output) {
        Path result = relocated(EVENTS, output, "-O", "Origin/2");
        assertCounts(result, 1, 11, "no new origin");
        Cli comparison = Cli.run("compare", result, relocated(EVENTS, "all.csv"));
        assertThat(comparison.out()).contains("1 identical, 0 differing, 11 unmatched");
        assertThat(comparison.err()).contains("gave 11 events no new origin", "--origins preferred");
    }

    @ParameterizedTest
    @CsvSource({
        "result.scml,2",
        "result.qml,2",
        "result-of-one.scml,1",
        "result-replaced.scml,2",
        "result-stdloc.scml,2"
    })
    void theReleasesResultsAreKnownWithoutAComment(String name, int located) {
        assertCounts(STORED.resolve(name), located, 3 - located, "no new origin");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anEventWithOneOriginAmongEventsWithTwoIsCompared(boolean prefersLater) throws IOException {
        String catalogue = Files.readString(EVENTS);
        for (int number = 1; number <= 8; number++) {
            Matcher origin = Pattern.compile("(?s)<origin publicID=\"Origin/" + number + "\">.*?</origin>")
                    .matcher(catalogue);
            assertThat(origin.find()).isTrue();
            String later = origin.group()
                    .replace("Origin/" + number, "Manual/" + number)
                    .replaceFirst("(?s)<creationInfo>.*?</creationInfo>", "")
                    .replaceFirst(
                            "<arrival>",
                            "<creationInfo><creationTime>2025-01-01T00:00:00Z</creationTime></creationInfo><arrival>");
            String reference = "<originReference>Origin/" + number + "</originReference>";
            catalogue = catalogue
                    .replace(origin.group(), origin.group() + later)
                    .replace(reference, reference + reference.replace(">Origin", ">Manual"))
                    .replace(
                            "ID>Origin/" + number + "<",
                            prefersLater ? "ID>Manual/" + number + "<" : "ID>Origin/" + number + "<");
        }
        String moved =
                catalogue.replaceAll("(?s)(<origin publicID=\"Origin/(9|1[012])\">.*?<latitude>\\s*<value>)14", "$116");

        Cli comparison = Cli.run(
                "compare",
                Files.writeString(folder.resolve("a.xml"), catalogue),
                Files.writeString(folder.resolve("b.xml"), moved));

        assertThat(comparison.out()).contains("8 identical, 4 differing, 0 unmatched");
        assertThat(comparison.status()).isEqualTo(1);
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void aResultInWhichMostEventsFailedIsAResult() {
        Path chile = TestData.external("public/north-chile");
        Object[] relocate = {
            "relocate",
            "--ep",
            chile.resolve("catalog.xml"),
            "--stations",
            chile.resolve("inventory.xml"),
            "--profile",
            "volcanic",
            "-o"
        };
        Path result = folder.resolve("result.xml");
        Path table = folder.resolve("result.csv");
        Cli.run(relocate, result).succeeded();
        Cli.run(relocate, table).succeeded();

        assertCounts(result, 42, 585, "");
        assertThat(Cli.run("compare", result, table).succeeded().out()).contains("42 identical");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,time,latitude,longitude,depth_km\ne,2024-03-01T00:00:00Z,1,2,\n",
                "<seiscomp xmlns='http://geofon.gfz-potsdam.de/ns/seiscomp3-schema/0.11'><EventParameters><origin publicID='e'><time><value>2024-03-01T00:00:00Z"
                        + "</value></time><latitude><value>1</value></latitude><longitude><value>2</value></longitude></origin></EventParameters></seiscomp>"
            })
    void anAbsentDepthStaysAbsent(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("in"), text);
        assertThat(Cli.run("report", file).succeeded().out())
                .containsPattern("\"e\",\"2024-03-01 00:00:00.000\",1(\\.0)?,2(\\.0)?(,null|])");
        assertThat(Cli.run("compare", file, file, "--format", "csv").rows().get(0))
                .containsEntry("depth_km", "");
    }

    @Test
    void everyOutputWhoseNameEndsInGzIsPacked() throws IOException {
        Path arrivals = folder.resolve("arrivals.csv.gz");
        Path differences = folder.resolve("differences.csv.gz");
        Path result = relocated(EVENTS, "out.csv.gz", "--arrivals", arrivals);
        Cli.run("compare", result, result, "-o", differences).succeeded();
        for (Path file : List.of(result, arrivals, differences)) {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
                assertThat(Cli.rows(new String(in.readAllBytes(), UTF_8)).get(0))
                        .containsEntry("id", "Origin/1");
            }
        }
    }

    @Test
    void relocateNamesTheSourceUnlessToldNotToAndExternalNever() throws IOException {
        String comment = "relocation::sourceOrigin";
        assertThat(relocated(EVENTS, "a.xml")).content().contains(comment);
        assertThat(relocated(EVENTS, "b.xml", "--reloc.storeSourceOriginID=false"))
                .content()
                .doesNotContain(comment);

        byte[] request = Files.readString(STORED.resolve("events.scml"))
                .replaceAll("(?s)<origin publicID=\"Origin/[23].*?</origin>|<event .*?</event>", "")
                .getBytes(UTF_8);
        assertThat(Cli.run(
                                Map.of(),
                                request,
                                "external",
                                "--stations",
                                STORED.resolve("stations.csv"),
                                "--reloc.storeSourceOriginID=true")
                        .succeeded()
                        .out())
                .contains("<Origin ")
                .doesNotContain(comment);
    }
}
