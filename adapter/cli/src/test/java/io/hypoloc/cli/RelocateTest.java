package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.hypoloc.testkit.Synthetic;
import io.hypoloc.testkit.TestData;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RelocateTest {
    private static final Object[] EXAMPLE = Cli.synthetic(Cli.EXAMPLES);
    private static final Object[] NEW = {"--origin-id-suffix", "/new"};

    @TempDir
    Path folder;

    private static String example() throws IOException {
        return Files.readString(Cli.EXAMPLES.resolve("events.xml"));
    }

    private static Cli relocate(String catalogue, Object... options) {
        return Cli.run(Map.of(), catalogue.getBytes(UTF_8), EXAMPLE, "--ep", "-", options);
    }

    @Test
    void whatHypolocDoesNotUnderstandPassesThrough() throws IOException {
        String input = example()
                .replace(
                        "<EventParameters>",
                        "<!-- ours --><Config a='é'/><EventParameters xmlns:x='urn:x'><x:origin publicID='foreign'><x:n>1</x:n></x:origin>")
                .replace("<phaseHint>S</phaseHint>", "<phaseHint>S</phaseHint><x:snr x:db='3'>2 &lt; 3</x:snr>");
        Xml result = Xml.parse(relocate(input, NEW).succeeded().out());
        assertThat(result.relocated()).hasSize(12);
        assertThat(result.withoutAdditions()
                        .element()
                        .isEqualNode(Xml.parse(input).element()))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tectonic", "volcanic"})
    void resultsAreTheSameForAnyThreadsBatchSizeLocaleAndZone(String scenario) throws IOException {
        Synthetic.main(new String[] {scenario, folder.toString(), "60"});
        String expected = Cli.run(Cli.synthetic(folder), "--format=csv", "--threads=1", "--strict")
                .succeeded()
                .out();
        Locale locale = Locale.getDefault();
        java.util.TimeZone zone = java.util.TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            java.util.TimeZone.setDefault(java.util.TimeZone.getTimeZone("Asia/Kathmandu"));
            for (int batchSize : List.of(1, 7, 1000)) {
                assertThat(Cli.run(Cli.synthetic(folder), "--format=csv", "--threads=4", "--batch-size", batchSize)
                                .out())
                        .isEqualTo(expected);
            }
        } finally {
            Locale.setDefault(locale);
            java.util.TimeZone.setDefault(zone);
        }
    }

    @Test
    void relocatingAResultGivesTheSameResult() {
        Object[] unused = Cli.reference(TestData.reference("plugin/unused-arrivals"));
        String once = Cli.run(unused, "--replace").succeeded().out();
        assertThat(Cli.run(Map.of(), once.getBytes(UTF_8), unused, "--ep", "-", "--format", "csv")
                        .out()
                        .replace("/new,", ","))
                .isEqualTo(Cli.run(unused, "--format", "csv").out());
    }

    @Test
    void aBadEventCostsNoOtherAndHasARowWithItsReason() throws IOException {
        String input = example()
                .replaceAll("<pick publicID=\"Pick/2/.*\n", "")
                .replaceFirst("stationCode=\"ST07\"", "stationCode=\"GONE\"")
                .replace("</EventParameters>", "<event publicID='=empty'/></EventParameters>");
        Cli run = relocate(input, "--format=csv", "--arrivals", folder.resolve("arrivals.csv"))
                .succeeded();
        assertThat(run.out()).startsWith("id,time,latitude,longitude,depth_km,");
        assertThat(run.rows())
                .hasSize(13)
                .filteredOn(row -> !row.get("status").equals("located"))
                .extracting(row -> row.get("id"))
                .containsExactly("Origin/2", "'=empty");
        assertThat(run.err())
                .contains(
                        "Origin/2 not located: 0 of 15 arrivals",
                        "the pick is not in the file",
                        "XX.GONE.00 is not in the inventory",
                        "Located 11 of 13");
        assertThat(Cli.rows(folder.resolve("arrivals.csv")))
                .hasSize(input.split("<arrival>").length - 1)
                .allMatch(row ->
                        row.get("time_used").equals("true") == row.get("reason").isEmpty());
        assertThat(relocate(input, "--strict").status()).isEqualTo(1);
        assertThat(relocate(input, "-O", "Origin/2").status()).isEqualTo(1);
    }

    @Test
    void aScrelocCommandLineWorksUnchanged() {
        Cli run = Cli.run(
                        EXAMPLE,
                        "--inventory-db",
                        "file://" + Cli.EXAMPLES.resolve("inventory.xml"),
                        "--plugins",
                        "hypo71,dbmysql",
                        "--console",
                        "1",
                        "--verbosity",
                        "2",
                        "--locator",
                        "Hypo71",
                        "-O",
                        "Origin/3",
                        "--origin-id",
                        "Origin/5",
                        "--use-weight",
                        "1",
                        "--streams-set-unused",
                        "XX.*.*.HHN",
                        "--evaluation-mode",
                        "MANUAL",
                        "--agencyID=OBS",
                        "--author=@appname@@@x",
                        "--reloc.storeSourceOriginID=true",
                        "--hypo71.profile.synthetic.methodID=Mine",
                        "--hypo71.useHypo71PublicID=true",
                        "-f")
                .succeeded();
        List<Xml> origins = Xml.parse(run.out()).all("EventParameters/origin");
        assertThat(origins).hasSize(14);
        Xml origin = origins.get(13);
        assertThat(origin.id()).matches("Hypo71\\.\\d{14}\\.\\d{6}\\.2");
        assertThat(Stream.of(
                                "evaluationMode",
                                "creationInfo/agencyID",
                                "creationInfo/author",
                                "comment/text",
                                "methodID",
                                "earthModelID")
                        .map(origin::text))
                .containsExactly("manual", "OBS", "hypoloc@x", "Origin/5", "Mine", "synthetic");
        assertThat(origin.all("arrival"))
                .allMatch(arrival -> arrival.text("timeUsed")
                        .equals(String.valueOf(arrival.text("phase").equals("P"))));
        assertThat(run.out()).contains("\n      <time>\n        <value>");
    }

    @Test
    void withoutUseWeightEveryArrivalIsUsedAndTheInputsFlagsStay() throws IOException {
        Cli run = relocate(example().replaceFirst("<timeUsed>true</timeUsed><weight>1", "<weight>0"), NEW)
                .succeeded();
        assertThat(run.err()).contains("1 arrival flagged as unused switched back on");
        assertThat(run.out()).containsOnlyOnce("<weight>0");
    }

    @Test
    void preferredOnlyLeavesTheOtherOrigins() throws IOException {
        String input = example().replace("<preferredOriginID>Origin/2</preferredOriginID>", "");
        assertThat(Xml.parse(relocate(input, NEW, "--preferred-only").out()).relocated())
                .hasSize(11)
                .doesNotContainKey("Origin/2");
    }

    @Test
    void aSecondRunWithOneSuffixStillGivesUniqueIds() {
        String twice = relocate(Cli.run(EXAMPLE, NEW).out(), NEW).succeeded().out();
        assertThat(Xml.parse(twice).all("EventParameters/origin"))
                .extracting(Xml::id)
                .hasSize(48)
                .doesNotHaveDuplicates();
    }

    @Test
    void theOutputMayBeTheInputAndEitherMayBeGzip() throws IOException {
        Path packed = folder.resolve("events.xml.gz");
        Cli.run(EXAMPLE, "--replace", NEW, "-o", packed).succeeded();
        Cli.run(EXAMPLE, "--replace", NEW, "--ep", packed, "-o", packed).succeeded();
        assertThat(new GZIPInputStream(new ByteArrayInputStream(Files.readAllBytes(packed))))
                .asString(UTF_8)
                .contains("Origin/12/new/new");
        assertThat(folder.toFile().list()).containsExactly("events.xml.gz");
    }

    @Test
    void overridesAndFixedDepthsApplyToOneRun() throws IOException {
        assertThat(Cli.run(EXAMPLE, "--format=csv", "--fixed-depth", "input").rows())
                .hasSize(12)
                .allMatch(row -> row.get("depth_km").equals("10")
                        && row.get("depth_fixed").equals("true"));
        Path edited = Files.writeString(
                folder.resolve("synthetic.conf"),
                Files.readString(Cli.EXAMPLES.resolve("profile.conf")) + "POS = 2.\nTEST(10) = 100.");
        assertThat(Cli.run(EXAMPLE, "--format=csv", "--set", "POS=2", "--set", "TEST(10)=100")
                        .succeeded()
                        .out())
                .isEqualTo(Cli.run(EXAMPLE, "--format=csv", "--profile", edited).out())
                .isNotEqualTo(Cli.run(EXAMPLE, "--format=csv").out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--ep=missing.xml|missing.xml: cannot read",
                "--profile=nope|unknown profile \"nope\"",
                "--locator=LOCSAT|expected Hypo71",
                "--inventory-db=postgres://sysop:secret@127.0.0.1:1/seiscomp|postgresql://",
                "--origin-id=Origin/99|Origin/99",
                "--set=COLOUR=red|no such profile key",
                "--set=CRUSTAL_DEPTH_MODEL=0,3|has 2 depths",
                "--fixed-depth=deep|expected km",
                "--max-dist=-1|above 0",
                "--threads=0|--threads",
                "--use-weight=maybe|true or false",
                "--output=no/such/folder.xml|cannot write",
                "--replce|--replace",
                "--hypo71.profile.other.controlfile=x|case-sensitive",
                "--config-file=missing.cfg|missing.cfg",
                "--hypo71.profile.synthetic.controlFile=gone.conf|does not exist"
            })
    void badUsageIsOneLineAndStatusTwo(String option, String message) {
        Cli run = Cli.run(EXAMPLE, option);
        run.assertRefused(2, message);
        assertThat(run.err()).doesNotContain("secret");
    }

    @Test
    void aCatalogueThatIsCutShortLeavesTheOldOutput() throws IOException {
        Path output = Files.writeString(folder.resolve("out.xml"), "old");
        relocate(example().substring(0, 30_000), "-o", output).assertRefused(2, "standard input:", "malformed XML");
        assertThat(output).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void aFullDiskOrAMissingEngineIsStatusThree() {
        Cli.run(EXAMPLE, "--engine", folder.resolve("none")).assertRefused(3, "does not exist");
        assumeTrue(Files.exists(Path.of("/dev/full")));
        Cli.run(EXAMPLE, "-o", "/dev/full").assertRefused(3, "No space left");
        Cli.run("convert", "-q", Cli.EXAMPLES.resolve("tutorial/picks.csv"), "--format", "picks", "-o", "/dev/full")
                .assertRefused(3, "cannot write /dev/full: No space left");
    }

    @Test
    void againstComparesTwoEnginesInOneCommand() throws IOException {
        Cli same = Cli.run(EXAMPLE, "--against", TestData.engine(), "-o", folder.resolve("out.xml"))
                .succeeded();
        assertThat(same.out()).contains("12 identical, 0 differing, 0 unmatched");
        Path slower = TestData.script(
                folder.resolve("slower"), "sed 's/^     6\\./    5.9/' HYPO71.INP >x; mv x HYPO71.INP; exec $ENGINE");
        Cli different = Cli.run(EXAMPLE, "--against", slower);
        assertThat(different.status()).isEqualTo(1);
        assertThat(different.err()).contains("0 identical, 12 differing", "The events that differ most");
        assertThat(different.out()).endsWith("</seiscomp>\n");
    }

    @Test
    void theProgressBarShowsRateAndTimeLeft() {
        assertThat(Console.bar("Locating", 0.25, 2500, 25))
                .isEqualTo("Locating [######------------------]  25%, 100 events/s, 1:15 left");
    }
}
