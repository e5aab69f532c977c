package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The two promises to users of release 81528e0: their programs keep working, and their files keep opening. */
class ReleaseTest {
    private static final Path RELEASE = TestData.reference("release-81528e0");

    @TempDir
    Path folder;

    /** A command with the status and the output that the release gave. */
    record Run(String command, int status, List<String> output) {}

    @Test
    void everyPublicSignatureIsStillThere() throws IOException {
        assertThat(PublicSurface.signatures()).containsAll(Files.readAllLines(RELEASE.resolve("signatures.txt")));
    }

    @Test
    void noInterfaceOfTheReleaseHasGainedAMethodThatItsImplementationsLack() throws IOException {
        Set<String> released = Set.copyOf(Files.readAllLines(RELEASE.resolve("signatures.txt")));

        assertThat(PublicSurface.signatures())
                .filteredOn(line -> line.startsWith("public abstract ") && line.contains("("))
                .filteredOn(line -> released.contains(
                        "public abstract interface " + line.replaceFirst(".* (\\S+)\\.\\w+\\(.*", "$1")))
                .isNotEmpty()
                .isSubsetOf(released);
    }

    @Test
    void everyOptionIsStillThere() throws IOException {
        assertThat(PublicSurface.options()).containsAll(Files.readAllLines(RELEASE.resolve("options.txt")));
    }

    static Stream<Named<Run>> runs() throws IOException {
        List<Named<Run>> runs = new ArrayList<>();
        try (Stream<Path> transcripts = Files.list(RELEASE.resolve("transcripts"))) {
            for (Path transcript : transcripts.sorted().toList()) {
                for (String section : ("\n" + Files.readString(transcript)).split("\n\\$ hypoloc ")) {
                    List<String> lines = section.lines().toList();
                    if (!lines.isEmpty()) {
                        int status = Integer.parseInt(lines.get(1).substring("status ".length()));
                        runs.add(Named.of(lines.get(0), new Run(lines.get(0), status, lines.subList(2, lines.size()))));
                    }
                }
            }
        }
        return runs.stream();
    }

    /** A later release may add elements, lines, and columns at the end. It may not change or drop any. */
    @ParameterizedTest
    @MethodSource("runs")
    void aCommandStillWritesAllThatItWrote(Run run) throws IOException {
        String[] commandAndFile = withRoundedVpVs(run.command()).split(" ; cat ");
        Cli now = Cli.run(
                Stream.of(commandAndFile[0].split(" ")).map(this::expand).toArray());
        String output = commandAndFile.length == 1 ? now.out() : Files.readString(Path.of(expand(commandAndFile[1])));

        assertThat(now.status()).as(now.err()).isEqualTo(run.status());
        Iterator<String> rest = parts(withoutAdditions(run.command(), output).replace(RELEASE + "/stored/", "@/"))
                .iterator();
        for (String expected : parts(String.join("\n", run.output()))) {
            boolean found = false;
            while (!found && rest.hasNext()) {
                String part = rest.next();
                found = part.equals(expected) || part.startsWith(expected + ",");
            }
            assertThat(found).as("%s%nis in its place in%n%s", expected, output).isTrue();
        }
    }

    /** Corrected since: the release rounded a table's Vp/Vs to Hypo71's card for every locator. That ratio gives its digits. */
    private String withRoundedVpVs(String command) throws IOException {
        Files.writeString(folder.resolve("model.txt"), "# Vp/Vs = 1.714\n0 6.0\n");
        return command.replaceFirst("(--locator (StdLoc|FixedHypocenter) --model) @", "$1 %");
    }

    /**
     * Added since, within a line: the final run as the last of the stored trials, and the unweighted RMS of StdLoc and
     * FixedHypocenter, whose cell was empty.
     */
    private static String withoutAdditions(String command, String output) {
        if (command.matches(".*--locator (StdLoc|FixedHypocenter) .*--format csv")) {
            return output.replaceAll("(?m)^(Origin/(?:[^,]*,){38})[^,]+", "$1");
        }
        return command.startsWith("relocate") ? output.replaceAll("; [-\\d. ]+ final</text>", "</text>") : output;
    }

    /** In a transcript, @ is the folder of the stored files and % an empty one. */
    private String expand(String word) {
        return word.replace("@/", RELEASE + "/stored/").replace("%/", folder + "/");
    }

    /** Lines, or elements of XML, without the time of writing. An empty element may gain children. */
    private static List<String> parts(String output) {
        return output.replaceAll("<(creationTime|Created)>[^<]*", "<$1>")
                .replaceAll(">\\s*<(?!/)", ">\n<")
                .replaceAll("(</[\\w:]+>|/>)\\s*(?=</)", "$1\n")
                .replace("/>", ">")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
