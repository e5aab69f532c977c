package io.hypoloc.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.testkit.Scenario;
import io.hypoloc.testkit.Synthetic;
import io.hypoloc.testkit.TestData;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built product, as separate processes. */
@Timeout(180)
class ProductTest {
    @TempDir
    Path folder;

    private Process feed(Path input, Object... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Cli.flat(command))
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("errors").toFile()));
        builder.environment()
                .putAll(Map.of(
                        "TMPDIR",
                        Files.createDirectories(folder.resolve("tmp")).toString(),
                        "HOME",
                        folder.resolve("no home").toString()));
        builder.environment().keySet().removeIf(name -> name.startsWith("SEISCOMP"));
        return builder.redirectInput(input.toFile()).start();
    }

    private Process start(Object... command) throws IOException {
        return feed(Path.of("/dev/null"), command);
    }

    private String finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor())
                .as(Files.readString(folder.resolve("errors")))
                .isZero();
        return out;
    }

    private Process external(Path request, Path config, Object... options) throws IOException {
        return feed(
                request,
                TestData.launcher(),
                "external",
                "--config-file",
                config,
                "--inventory-db",
                config.resolveSibling("inventory.xml"),
                options);
    }

    @Test
    void theCapturedRequestGetsThePluginsOriginBack() throws Exception {
        Path single = TestData.reference("plugin/single");
        Xml reply = Xml.parse(finish(external(
                single.resolve("external-request.xml"),
                single.resolve("locator.cfg"),
                "--profile",
                "main",
                "--ignore-initial-location")));
        assertThat(reply.element().getNamespaceURI()).endsWith("/0.14");
        assertThat(reply.element().getElementsByTagName("EventParameters").getLength())
                .isZero();
        PluginReferenceTest.assertMatches(
                reply.all("Origin").get(0),
                Cli.rows(single.resolve("expected.csv")).get(0));
    }

    @Test
    void externalTakesTheAppendedArgumentsAndFailsWithAStatus() throws IOException {
        Path single = TestData.reference("plugin/single");
        Object[] command = {
            "external",
            "--config-file",
            single.resolve("locator.cfg"),
            "--profile=main",
            "--inventory-db",
            single.resolve("inventory.xml")
        };
        byte[] request = Files.readString(single.resolve("external-request.xml"))
                .replaceFirst("<timeUsed>true", "<timeUsed>false")
                .getBytes(UTF_8);
        Xml origin = Xml.parse(Cli.run(Map.of(), request, command, "--fixed-depth=12.5", "--max-dist=100")
                        .succeeded()
                        .out())
                .all("Origin")
                .get(0);
        assertThat(List.of(origin.text("depth/value"), origin.text("quality/usedPhaseCount")))
                .containsExactly("12.5", "21");
        Cli.run(Map.of(), request, command, "--max-dist=1").assertRefused(1, "not located", "XFAR (1 km)");
        Cli.run(Map.of(), Files.readAllBytes(Cli.EXAMPLES.resolve("events.xml")), command)
                .assertRefused(2, "found 12 origins");
    }

    @Test
    void aCallerThatWaitsFirstAndReadsAfterwardsGetsALargeReply() throws Exception {
        Synthetic.write(Scenario.EXAMPLE.withStations(600), folder, 1);
        // A named pipe, since Java closes its own pipes when a child ends, which SeisComP does not.
        Path caller = TestData.script(
                folder.resolve("caller"), "mkfifo pipe; \"$@\" >pipe <events.xml & exec 3<pipe; wait $! && cat <&3");
        String reply = finish(start(
                caller,
                TestData.launcher(),
                "external",
                "--config-file",
                "hypoloc.cfg",
                "--inventory-db",
                "inventory.xml"));
        assertThat(reply).hasSizeGreaterThan(3 * 65_536);
        assertThat(Xml.parse(reply).all("Origin/arrival"))
                .hasSize(Files.readString(folder.resolve("events.xml")).split("<arrival>").length - 1);
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--threads=2", "--engine=script"})
    void eightProcessesOnOneConfigurationDoNotDisturbEachOther(String option) throws Exception {
        Path script = TestData.script(
                Files.createDirectory(folder.resolve("left")).resolve("run.sh"),
                "cd \"$(dirname \"$0\")\" && $ENGINE <input");
        Object[] keys = {
            "--hypo71.inputFile=left/HYPO71.INP",
            "--hypo71.outputFile=left/HYPO71.PRT",
            "--hypo71.logFile=LOG",
            "--hypo71.hypo71ScriptFile=" + script
        };
        List<Process> processes = new ArrayList<>();
        for (int i = 1; i <= 8; i++) {
            processes.add(start(
                    TestData.launcher(),
                    Cli.synthetic(Cli.EXAMPLES),
                    keys,
                    option,
                    "--format=csv",
                    "-O",
                    "Origin/" + i));
        }
        List<Map<String, String>> alone =
                Cli.run(Cli.synthetic(Cli.EXAMPLES), "--format=csv").rows();
        for (int i = 0; i < 8; i++) {
            assertThat(Cli.rows(finish(processes.get(i)))).containsExactly(alone.get(i));
        }
        assertThat(Files.readAllLines(folder.resolve("LOG")))
                .filteredOn(line -> line.matches(".*(NEW LOCAL|FINAL RUN).*"))
                .extracting(line -> line.contains("NEW"))
                .isEqualTo(IntStream.range(0, 16).mapToObj(i -> i % 2 == 0).toList());
        Cli.run("deck", folder.resolve("left/HYPO71.INP"), "-o", folder.resolve("again"))
                .succeeded();
        assertThat(folder.resolve("left/HYPO71.PRT")).hasSameBinaryContentAs(folder.resolve("again/HYPO71.PRT"));
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    /** A process started in the background ignores SIGINT; Java treats SIGTERM the same way. */
    @Test
    void anInterruptLeavesNoProcessWorkFolderOrHalfResult() throws Exception {
        Path started = folder.resolve("started");
        Path engine = TestData.script(
                folder.resolve("slow"),
                "sleep 600 & echo $! >'" + started + ".new'; mv '" + started + ".new' '" + started + "'; wait");
        Path out = Files.createDirectory(folder.resolve("out"));
        Process process = start(
                TestData.launcher(), Cli.synthetic(Cli.EXAMPLES), "--engine", engine, "-o", out.resolve("result.xml"));
        while (!Files.exists(started) && process.isAlive()) {
            Thread.sleep(20);
        }
        ProcessHandle grandchild = ProcessHandle.of(
                        Long.parseLong(Files.readString(started).strip()))
                .orElseThrow();
        process.destroy();
        assertThat(process.waitFor()).isNotZero();
        assertThat(grandchild.info().command()).isEmpty();
        assertThat(out).isEmptyDirectory();
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    @Test
    void theArchiveWorksAnywhereThroughALink() throws Exception {
        Path place = Files.createDirectory(folder.resolve("a place with blanks"));
        File archive = TestData.project("target").toFile().listFiles((parent, name) -> name.endsWith(".tar.gz"))[0];
        finish(start("tar", "-xzf", archive, "-C", place));
        Path link =
                Files.createSymbolicLink(folder.resolve("link"), Path.of("a place with blanks/hypoloc/bin/hypoloc"));
        assertThat(finish(start(link, Cli.synthetic(place.resolve("hypoloc/share/examples")), "--format=csv")))
                .isEqualTo(Cli.run(Cli.synthetic(Cli.EXAMPLES), "--format=csv").out());
        String notices = Files.readString(place.resolve("hypoloc/share/doc/THIRD-PARTY-NOTICES.md"));
        assertThat(place.resolve("hypoloc/lib").toFile().list((parent, name) -> name.matches("(?!hypoloc).*jar")))
                .isNotEmpty()
                .allMatch(notices::contains);
        assertThat(Files.readString(place.resolve("hypoloc/bin/Hypo71PC"), ISO_8859_1)
                        .contains("libgfortran.so"))
                .isFalse();
    }

    @Test
    void installingTwiceWorksAndKeepsTheUsersOwnEngine() throws Exception {
        Path own = Files.writeString(
                Files.createDirectories(folder.resolve("my prefix/bin")).resolve("Hypo71PC"), "the user's");
        finish(start(TestData.project("scripts/install"), "--prefix", "my prefix"));
        finish(start(TestData.project("scripts/install"), "--prefix=my prefix"));
        assertThat(own).hasContent("the user's");
        assertThat(finish(start(folder.resolve("my prefix/bin/hypoloc"), "check")))
                .contains("my prefix/lib/hypoloc/bin/Hypo71PC runs");
        assertThat(folder.resolve("my prefix/share/man/man1/hypoloc.1"))
                .content()
                .contains(".TH HYPOLOC", "\\-\\-inventory\\-db");
        assertThat(finish(start(
                        "bash",
                        "-c",
                        "source 'my prefix/share/bash-completion/completions/hypoloc' && complete -p hypoloc")))
                .contains("_complete_hypoloc");
    }

    @Test
    void theDemoShowsTheDistancesFromTheTruth() throws Exception {
        assertThat(finish(start(TestData.project("scripts/demo"))))
                .contains("Located 12 of 12")
                .containsPattern("Origin/12 .* 0\\.\\d\\d +[+-]0\\.\\d\\d\n");
    }

    @Test
    void theLauncherCopesWithItsSurroundings() throws Exception {
        String script = """
                set -e
                name=$(printf 'estaci\\303\\263n.csv')
                printf 'sta,lat,lon,elev\\nA,46,7,500\\n' >"$name"
                env -u LC_ALL LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8 JAVA_TOOL_OPTIONS=-XX:+UseG1GC HYPOLOC_JAVA_OPTS=-Xmx100m \\
                  "$0" convert "$name" --format hypodd -o /dev/stdout >out.txt
                rm "$name"
                cat out.txt
                HYPOLOC_JAVA_OPTS=-Xnothing "$0" --version || echo "status $?"
                """;
        assertThat(finish(start("sh", "-c", script, TestData.launcher()))).contains("46.000000", "status 3");
    }
}
