package io.hypoloc.formats.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.Position;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the formats of other programs must do with each file of the folder samples, whose name starts with its format's. */
class ArchiveContractTest {
    private static final Path SAMPLES = TestData.project("adapter/formats/src/test/resources/samples");

    static List<String> samples() throws IOException {
        try (Stream<Path> files = Files.list(SAMPLES)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private static String text(String name) throws IOException {
        return Text.decode(Files.readAllBytes(SAMPLES.resolve(name)));
    }

    private static CatalogFormat formatOf(String name) {
        return Formats.named(name.split("[-.]")[0]).orElseThrow();
    }

    private static List<Position> positions(Sample sample) {
        return sample.origins().stream().map(EventOrigin::position).toList();
    }

    @Test
    void everyFormatThatIsOnlyReadHasASample() throws IOException {
        assertThat(samples())
                .map(ArchiveContractTest::formatOf)
                .containsAll(Formats.ALL.stream()
                        .filter(format -> !Formats.WRITTEN.contains(format))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void itIsKnownAsItsOwnFormatAndAsNoStations(String name) throws IOException {
        Sample sample = new Sample(text(name));

        assertThat(Formats.detect(sample.file())).isSameAs(formatOf(name));
        assertThat(StationFormat.isAllThatIsIn(new FileStart(sample.file()))).isFalse();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyWayOfSavingItGivesTheSamePicksAndOrigins(String name) throws IOException {
        String text = text(name);
        Sample clean = new Sample(text);
        List<Sample> savings = new ArrayList<>(Sample.savings(text));
        savings.add(new Sample(text.replaceAll(" +\n", "\n")));
        savings.add(new Sample("\n\n" + text));

        assertThat(positions(clean)).anyMatch(Position::isPlaced);
        assertThat(savings).map(Sample::picks).containsOnly(clean.picks());
        assertThat(savings).map(ArchiveContractTest::positions).containsOnly(positions(clean));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void itsPicksAndOriginsSurviveQuakeMl(String name) throws IOException {
        Sample first = new Sample(text(name));

        Sample back = new Sample(first.as("quakeml"));

        assertThat(back.picks()).containsExactlyElementsOf(first.picks());
        assertThat(positions(back))
                .filteredOn(Position::isPlaced)
                .isEqualTo(positions(first).stream().filter(Position::isPlaced).toList());
    }

    @Property(seed = "18", tries = 1500)
    void aDamagedFileIsReadOrRefusedWithItsName(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> names = samples();

        FormatContractTest.assertReadOrRefusedWhenDamaged(text(names.get(random.nextInt(names.size()))), random);
    }
}
