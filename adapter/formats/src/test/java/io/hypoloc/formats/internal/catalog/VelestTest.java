package io.hypoloc.formats.internal.catalog;

import static io.hypoloc.formats.internal.catalog.SeisanStationFileTest.positions;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.DateOrder;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.Position;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** VELEST's events and stations. */
class VelestTest {
    static final String STATIONS = """
            (a4,f7.4,a1,1x,f8.4,a1,1x,i4,1x,i1,1x,i3,1x,f5.2,2x,f5.2)
            ST0146.2103N   7.3982E 1250 1   1  0.20  -0.35   1
            AB  33.5000S 120.5000W  -40 1   2 -0.10   0.00

            """;

    static final String EVENTS = """
            24 3 1 1259 57.31 46.1802N   7.4410E   8.20   1.90
            ST04P0  3.92ST04S1  6.80AB  P2104.11

            9912 5 0003 -0.40 33.5000S  70.6000W  -0.75   0.00
            ST01p3   125ST02s7  2.25

            """;

    @TempDir
    private Path folder;

    private StationDelays delays(String text) throws IOException {
        return NetworkSetups.read(Files.writeString(folder.resolve("f"), text), Log.SILENT)
                .delays();
    }

    @Test
    void aPickIsItsTravelTimeAfterTheOrigin() {
        Sample sample = new Sample(EVENTS);

        assertThat(sample.picks())
                .containsExactly(
                        "ST04 P 2024-03-01T13:00:01.230Z",
                        "ST04 S 2024-03-01T13:00:04.110Z",
                        "AB P 2024-03-01T13:01:41.420Z",
                        "ST01 P 1999-12-05T00:03:00.850Z",
                        "ST02 S 1999-12-05T00:03:01.850Z unused");
        assertThat(sample.onsets()).map(Pick::weightCode).containsExactly(0, 1, 2, 3, 4);
        assertThat(sample.origins())
                .map(EventOrigin::position)
                .containsExactly(
                        new Position(Instant.parse("2024-03-01T12:59:57.310Z"), 46.1802, 7.441, 8.2),
                        new Position(Instant.parse("1999-12-05T00:02:59.600Z"), -33.5, -70.6, -0.75));
        assertThat(sample.events())
                .map(event -> event.magnitudes().stream().map(Magnitude::value).toList())
                .containsExactly(List.of(1.9), List.of());
    }

    @Test
    void twoDigitYearsFollowThePivot() {
        Conventions early = new Conventions(1900, Conventions.USUAL.codeUncertaintiesS(), DateOrder.UNKNOWN);

        assertThat(new Sample(EVENTS).with(early).picks().get(0)).contains("1924-03-01");
    }

    @Test
    void theWidthOfPicksIsFoundEvenIfACodeLooksLikeAPhase() {
        Sample sample = new Sample(
                EVENTS.replace("ST04P0  3.92ST04S1  6.80AB  P2104.11", "CAMPP1P0  3.92ST04  S1  6.80\nAB    P2104.11"));

        assertThat(sample.picks())
                .startsWith(
                        "CAMPP1 P 2024-03-01T13:00:01.230Z",
                        "ST04 S 2024-03-01T13:00:04.110Z",
                        "AB P 2024-03-01T13:01:41.420Z")
                .hasSize(5);
    }

    @Test
    void reflectionsDifferencesAndWhatFollowsTheEndAreLeftOutByName() {
        Sample sample = new Sample(EVENTS.replace("ST04S1", "ST04-1").replace("AB  P", "AB  M") + "9999\n" + EVENTS);

        assertThat(sample.picks()).hasSize(3);
        assertThat(sample.warnings())
                .contains(
                        "f:2: ST04 has an S-P time",
                        "f:2: AB has a reflection",
                        "f:8: this line and the rest are ignored");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ST04S1******", "ST04X1  6.80", "ST04S1      ", "ST04S1 68   ", "    S1  6.80"})
    void aBadPickCostsOnlyItself(String pick) {
        List<String> picks = new Sample(EVENTS.replace("ST04S1  6.80", pick)).picks();

        assertThat(picks.get(1)).startsWith("f:2: the ");
        assertThat(picks)
                .filteredOn(found -> !found.startsWith("f:"))
                .hasSize(4)
                .isSubsetOf(new Sample(EVENTS).picks());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\n\n9913 5 0003 -0.40 33.5000S  70.6000W  -0.75",
                "\n9912 5 0003 -0.40 33.5000X  70.6000W  -0.75",
                "\n\n9912 5 0003 -0.40 33.5000S  70.6000W",
                "\n"
            })
    void thePicksOfADamagedEventJoinNoOther(String eventLine) {
        List<Event> events = new Sample(EVENTS.replaceFirst("\n\n99.*", eventLine)).events();

        assertThat(events).map(event -> event.toLocate().arrivals().size()).containsExactly(3, 0);
        assertThat(events.get(1).defect().explanation()).matches("f:\\d: .*event line.*");
    }

    @Test
    void theFormatLineDecidesTheColumnsOfStations() throws IOException {
        String wider = """
                (A6, F8.5,A1,1X,F9.5,A1,1X,I5,2(1X,I4),2F6.2,3x,a1)
                ST01  46.21030N   7.39820E  1250    1    1  0.20   -35
                AB     3350000S 120.50000W   -40    1    2 -0.10  0.00
                """;

        for (String text : List.of(STATIONS, wider)) {
            StationDelays delays = delays(text);
            assertThat(positions(new Sample(text)))
                    .containsExactly("ST01 46.21030 7.39820 1250", "AB -33.50000 -120.50000 -40");
            assertThat(delays.entries())
                    .map(entry -> entry.codes() + " " + entry.wave() + " " + entry.delayS())
                    .containsExactly("ST01 P 0.2", "ST01 S -0.35", "AB P -0.1", "AB S 0.0");
        }
        assertThat(Sample.savings(STATIONS))
                .map(SeisanStationFileTest::positions)
                .containsOnly(positions(new Sample(STATIONS)));
    }

    @Test
    void whatTheFormatCutsOffOrAnEmptyLineHidesIsSaid() {
        Sample sample =
                new Sample(STATIONS.replace("W  -40", "W-1040") + "ST0246.2103N   7.3982E 1250 1   1  0.20  -0.35\n");

        assertThat(positions(sample)).hasSize(2);
        assertThat(sample.warnings())
                .contains("f:3: the elevation starts before column 24", "f:5: this line and the rest are ignored");
        assertThatThrownBy(new Sample(STATIONS.replace("i4", "z4"))::inventory)
                .hasMessageStartingWith("f:1: the format has the item \"z4\"");
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void southernMexicoHasVelestsOwnCounts() throws IOException {
        Sample events = new Sample(Files.readAllBytes(TestData.external("public/velest/data.cnv")));
        List<String> picks = events.picks();

        assertThat(events.origins()).hasSize(128);
        assertThat(events.origins().get(0).position())
                .isEqualTo(new Position(Instant.parse("2017-10-08T02:32:54.900Z"), 16.385, -95.175, 93.0));
        assertThat(events.origins().get(0).arrivals()).hasSize(9);
        assertThat(events.events().get(0).magnitudes()).isEmpty();
        assertThat(picks).hasSize(1204).startsWith("NILT S 2017-10-08T02:33:12.710Z");
        assertThat(Stream.of(" P ", " S ", "PCIG P ", "PCIG S "))
                .map(part -> picks.stream().filter(pick -> pick.contains(part)).count())
                .containsExactly(743L, 461L, 33L, 13L);
        assertThat(events.onsets().stream().map(Pick::sensor).distinct()).hasSize(27);
        assertThat(events.onsets().stream().collect(Collectors.groupingBy(Pick::weightCode, Collectors.counting())))
                .isEqualTo(Map.of(0, 27L, 1, 563L, 2, 382L, 3, 232L));
        assertThat(positions(new Sample(Files.readAllBytes(TestData.external("public/velest/station.sta")))))
                .hasSize(29)
                .contains("CCIG 16.28180 -92.13680 1616");
    }
}
