package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The README's commands are on a user's own files, for which the examples stand in. ProductTest runs its scripts. */
@Timeout(300)
class ReadmeTest {
    private static final int EVENTS = 25;

    /** Words that each command must print, in the README's order. */
    private static final List<String> OUTCOMES = List.of(
            "Located 12 of 12",
            "Located 25 of 25",
            "Located 12 of 12",
            "Located 25 of 25",
            "Used 25 of 25",
            "12 identical",
            " 0 unmatched",
            "0 errors",
            "global.cfg");

    @TempDir
    Path folder;

    @TempDir
    Path scratch;

    private void convert(Path input, String output, Object... options) {
        Cli.run("convert", input, "-o", folder.resolve(output), options).succeeded();
    }

    /** A catalogue of SeisComP's with its deck and its former result, and the start of the tutorial's picks. */
    private void writeUsersFiles() throws IOException {
        Path catalog = Files.copy(Cli.EXAMPLES.resolve("events.xml"), folder.resolve("catalog.xml"));
        Path inventory = Files.copy(Cli.EXAMPLES.resolve("inventory.xml"), folder.resolve("inventory.xml"));
        convert(catalog, "HYPO71.INP", "--stations", inventory, "--profile", "tectonic");
        Cli.run("deck", folder.resolve("HYPO71.INP"), "-o", scratch.resolve("old"))
                .succeeded();
        Files.copy(scratch.resolve("old/HYPO71.PRT"), folder.resolve("old.PRT"));

        Path tutorial = Cli.EXAMPLES.resolve("tutorial");
        List<String[]> picks = Files.readAllLines(tutorial.resolve("picks.csv")).stream()
                .map(row -> row.split(",", -1))
                .filter(cells -> cells[0].equals("event_id") || Integer.parseInt(cells[0].substring(2)) <= EVENTS)
                .toList();
        Files.write(
                folder.resolve("picks.csv"),
                picks.stream().map(cells -> String.join(",", cells)).toList());
        Stream<String> automatic = picks.stream()
                .skip(1)
                .map(cells -> String.join(
                        ",", cells[1] + "." + cells[2] + "..HH", cells[4], "0.8", cells[3], cells[0].substring(2)));
        Files.write(
                folder.resolve("phasenet.csv"),
                Stream.concat(Stream.of("station_id,phase_time,phase_score,phase_type,event_index"), automatic)
                        .toList());
        Files.createDirectory(folder.resolve("stationxml"));
        convert(
                Files.copy(tutorial.resolve("stations.csv"), folder.resolve("stations.csv")),
                "stationxml/XX.xml",
                "--format",
                "stationxml");
        Files.copy(tutorial.resolve("rough.txt"), folder.resolve("rough.txt"));
        Files.copy(tutorial.resolve("true-model.txt"), folder.resolve("model.txt"));
    }

    @Test
    void theCommandsOfTheFirstScreenRunAsTheyStand() throws Exception {
        writeUsersFiles();
        SeisCompTree seisComp = SeisCompTree.create(scratch.resolve("seiscomp"));
        seisComp.write("etc/global.cfg", SeisCompTree.TECTONIC);
        Shell shell = new Shell(folder, scratch)
                .with(Map.of("ENGINE", TestData.engine().toString()));

        List<String> commands = ManualPage.read("README.md")
                .block("sh", "hypoloc relocate")
                .lines()
                .toList();

        assertThat(commands).hasSameSizeAs(OUTCOMES);
        for (int i = 0; i < commands.size(); i++) {
            String command = commands.get(i).replace("/path/to/your/Hypo71PC", "\"$ENGINE\"");
            if (command.startsWith("hypoloc check")) {
                shell.with(seisComp.environment());
                // SeisComP cannot call a path with blanks, which the checkout's may have.
                shell.install(scratch.resolve("hypoloc"));
            }
            // A deck has one trial depth, so its result differs a little, which compare tells by its status.
            assertThat(shell.run(command.startsWith("hypoloc compare") ? command + " || [ $? = 1 ]" : command))
                    .as(command)
                    .contains(OUTCOMES.get(i));
        }
        assertThat(Stream.of(
                        "relocated.xml", "located.html", "out.xml", "located.csv", "crust/model.txt", "crust.html"))
                .allSatisfy(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
        assertThat(seisComp.entriesOf("scolv")).hasSize(1);
    }

    @Test
    void itsTableListsEveryPageOfTheManualWithTheTutorialFirst() throws IOException {
        String readme = ManualPage.read("README.md").text();
        List<String> listed = Pattern.compile("\\]\\(docs/([^)#]+\\.md)")
                .matcher(readme.substring(readme.indexOf("## Manual")))
                .results()
                .map(link -> link.group(1))
                .toList();

        assertThat(listed)
                .startsWith("tutorial.md")
                .containsExactlyInAnyOrder(
                        TestData.project("docs").toFile().list((docs, name) -> name.endsWith(".md")));
    }
}
