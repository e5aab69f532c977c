package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The classic program's print files, converted, against the decks and the punch files that go with them. */
class PrintConversionTest {
    @TempDir
    Path folder;

    private static Path file(String name, String extension) {
        return TestData.reference("engine/" + name + "/HYPO71." + extension);
    }

    private static Cli convert(Path file, String format) {
        return Cli.run("convert", file, "--format", format).succeeded();
    }

    private static List<String> picks(Path file) {
        return convert(file, "csv").rows().stream()
                .map(row -> Stream.of("station", "phase", "time", "weight_code", "polarity", "onset")
                        .map(row::get)
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "15-s-minus-p",
                "16-delays-and-clocks",
                "19-first-motions",
                "27-south-west",
                "29-data-sets",
                "31-card-handling"
            })
    void everyPickIsOneOfTheDecks(String name) {
        Path quakeMl = folder.resolve("result.qml");
        Cli.run("convert", file(name, "PRT"), "-o", quakeMl).succeeded();

        assertThat(picks(quakeMl)).isNotEmpty().isSubsetOf(picks(file(name, "INP")));
    }

    @Test
    void aSolutionThatWasRunAgainIsAFurtherOriginOfItsEvent() {
        List<Xml> events =
                Xml.parse(convert(file("14-run-again", "PRT"), "quakeml").out()).all("eventParameters/event");

        assertThat(events).anySatisfy(event -> assertThat(event.all("origin")).hasSizeGreaterThan(1));
        assertThat(events)
                .allSatisfy(event -> assertThat(event.all("origin"))
                        .allSatisfy(origin -> assertThat(origin.all("arrival")).hasSameSizeAs(event.all("pick"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"17-duration-magnitude", "18-amplitude-magnitude"})
    void thePreferredMagnitudeIsThePunchFiles(String name) throws IOException {
        List<String> punched = Files.readAllLines(file(name, "OUT")).stream()
                .filter(line -> line.matches("\\d{6} .*"))
                .map(line -> line.substring(44, 50).strip())
                .toList();

        assertThat(Xml.parse(convert(file(name, "PRT"), "quakeml").out()).all("eventParameters/event"))
                .zipSatisfy(
                        punched,
                        (event, magnitude) -> assertThat(event.all("magnitude"))
                                .filteredOn(found -> found.id().equals(event.text("preferredMagnitudeID")))
                                .filteredOn(found -> !magnitude.isEmpty())
                                .map(found -> found.number("mag/value"))
                                .isEqualTo(magnitude.isEmpty() ? List.of() : List.of(Double.valueOf(magnitude))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"scml", "quakeml"})
    @Tag(TestData.EXTERNAL)
    void theXmlIsValid(String format) throws Exception {
        Xml.validate(convert(file("18-amplitude-magnitude", "PRT"), format).out());
        Xml.validate(convert(file("14-run-again", "PRT"), format).out());
    }

    @Test
    void anEditorsSavingChangesNothing() throws IOException {
        Path clean = file("17-duration-magnitude", "PRT");
        Path saved = Files.writeString(
                folder.resolve("saved"),
                "\uFEFF" + Files.readString(clean).replaceAll(" *\n", "\r\n").stripTrailing());

        assertThat(convert(saved, "quakeml").out())
                .isEqualTo(convert(clean, "quakeml").out());
    }

    @Test
    void aDamagedFileIsReadOrRefusedWithItsName() throws IOException {
        byte[] clean = Files.readAllBytes(file("18-amplitude-magnitude", "PRT"));
        Random random = new Random(1);
        for (int i = 0; i < 16; i++) {
            byte[] damaged = Arrays.copyOf(clean, i % 4 == 0 ? 1 + random.nextInt(clean.length) : clean.length);
            for (int slips = 0; slips < 12; slips++) {
                damaged[random.nextInt(damaged.length)] = (byte) "09*-. x\n".charAt(random.nextInt(8));
            }
            Cli run = Cli.run("convert", Files.write(folder.resolve("damaged"), damaged), "--format=quakeml");

            assertThat(run.status()).as(run.err()).isIn(0, 2);
            assertThat(run.err())
                    .contains(run.status() == 0 ? "Wrote" : "damaged")
                    .doesNotContain("Exception");
        }
    }
}
