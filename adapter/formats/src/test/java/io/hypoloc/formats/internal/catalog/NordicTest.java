package io.hypoloc.formats.internal.catalog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.EventPick;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** SEISAN's Nordic and Nordic2, as they are read. */
class NordicTest {
    static final String CLASSIC = text("nordic.txt");
    private static final String NORDIC2 = text("nordic2.txt");
    private static final String ORIGIN = typed(" 2024  3 1 1259 57.3 L  46.180   7.441  8.2", '1');

    static String text(String name) {
        try {
            return Files.readString(TestData.project("adapter/formats/src/test/resources/samples/" + name), ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String typed(String start, char type) {
        return start + " ".repeat(79 - start.length()) + type + "\n";
    }

    static List<Amplitude> measures(Event event) {
        return event.picks().stream()
                .flatMap(pick -> pick.amplitudes().stream())
                .toList();
    }

    @Test
    void theOriginIsThatOfTheHLineWithTheErrorsOfTheELine() {
        EventOrigin origin = new Sample(CLASSIC).origins().get(0);

        assertThat(origin.id()).isEqualTo("20240301235957");
        assertThat(origin.position())
                .isEqualTo(new Position(Instant.parse("2024-03-01T23:59:57.312Z"), 46.18021, 7.44102, 8.2));
        assertThat(origin.fixed()).containsExactly(Origin.Fixed.DEPTH);
        assertThat(origin.rmsS()).isEqualTo(0.064);
        assertThat(origin.quality().gapDeg()).isEqualTo(112);
        OriginErrors errors = origin.errors();
        assertThat(Stream.of(errors.timeS(), errors.latitudeKm(), errors.longitudeKm(), errors.depthKm()))
                .map(OriginErrors.Margin::size)
                .containsExactly(0.31, 1.2, 0.9, null);
        // The eigenvalues of ((0.81, 0.4), (0.4, 1.44)) are 1.125 ± 0.5091.
        assertThat(errors.region().majorKm()).isEqualTo(1.278);
        assertThat(errors.region().majorAzimuthDeg()).isCloseTo(25.9, within(0.05));
    }

    @Test
    void laterLinesOfType1AreFurtherMagnitudesOrOtherAgenciesOrigins() {
        Event event = new Sample(CLASSIC).events().get(0);

        assertThat(event.magnitudesOf(event.toLocate()))
                .extracting(Magnitude::type, Magnitude::value)
                .containsExactly(tuple("ML", 1.9), tuple("Md", 2.1), tuple("Mw", 1.7));
        assertThat(event.origins())
                .map(origin -> origin.position().latitudeDeg())
                .containsExactly(46.18021, 46.3);
        assertThat(event.magnitudesOf(event.origins().get(1)))
                .map(Magnitude::type)
                .containsExactly("mb");
    }

    @Test
    void timesPassMidnightByHour24ByHour0AndBySecondsOver60() {
        assertThat(new Sample(CLASSIC).picks())
                .startsWith(
                        "AAA P 2024-03-01T23:59:59.520Z",
                        "AAA Sg 2024-03-02T00:00:01.100Z",
                        "BBBBB P 2024-03-02T00:00:00.750Z",
                        "BBBBB PKiKP 2024-03-02T00:00:40.240Z",
                        "CCC P 2024-03-02T00:00:02.125Z unused",
                        "DDD P 2024-03-02T00:00:03Z");
    }

    @Test
    void aPickHasItsChannelOnsetPolarityWeightAndResidual() {
        Sample sample = new Sample(CLASSIC);

        assertThat(sample.onsets())
                .extracting(Pick::channel, Pick::polarity, Pick::weightCode)
                .startsWith(
                        tuple("H?Z", Pick.Polarity.POSITIVE, 0),
                        tuple("H?N", Pick.Polarity.UNKNOWN, 2),
                        tuple("S?Z", Pick.Polarity.NEGATIVE, 1),
                        tuple("S?Z", Pick.Polarity.UNKNOWN, 1),
                        tuple("", Pick.Polarity.UNKNOWN, 4));
        EventArrival second = sample.arrivals().get(1);
        assertThat(second.pick().onset()).isEqualTo(EventPick.Onset.EMERGENT);
        assertThat(second.fit()).isEqualTo(new EventArrival.Fit(0.094429, 304.0, 120.0, -0.11, null));
    }

    @Test
    void amplitudesAndCodasAreReadAndAreNoArrivals() {
        assertThat(measures(new Sample(CLASSIC).events().get(0)))
                .containsExactly(
                        new Amplitude(Amplitude.DURATION, "s", 47.0, null),
                        new Amplitude(Amplitude.LOCAL, "nm", 10.9, 0.232),
                        new Amplitude("IVmB_BB", "nm/s", 12_000.0, 1.5));
        Sample newer = new Sample(NORDIC2);
        assertThat(measures(newer.events().get(0)))
                .containsExactly(
                        new Amplitude(Amplitude.DURATION, "s", 47.0, null),
                        new Amplitude(Amplitude.LOCAL, "nm", 10.9, 0.23));
        assertThat(newer.picks())
                .containsExactly(
                        "XX.AAA.00 P 2024-03-01T12:59:59.520Z",
                        "XX.AAA.00 Sg 2024-03-01T13:00:01.100Z",
                        "Y1.BBBBB P 2024-03-01T13:00:00.750Z");
        assertThat(newer.onsets())
                .extracting(Pick::channel, Pick::polarity)
                .containsExactly(
                        tuple("HHZ", Pick.Polarity.POSITIVE),
                        tuple("HHN", Pick.Polarity.UNKNOWN),
                        tuple("S?Z", Pick.Polarity.NEGATIVE));
    }

    @Test
    void theWeightCode9LeavesOutBothPhasesOfItsStation() {
        Sample sample = new Sample(ORIGIN + """
                 AAA  HZ IP       13 0  1.00
                 AAA  HN ES   9   13 0  3.00
                 BBB  HZ IP       13 0  2.00
                 CCC  HZ IP   7   13 0  2.00
                """);

        assertThat(sample.arrivals()).map(EventArrival::used).containsExactly(false, false, true, false);
        assertThat(sample.warnings())
                .contains(
                        "f:3: the weight code 9 says that the clock of AAA is wrong", "f:5: the weight code is \"7\"");
    }

    static Stream<String> untidyFiles() {
        String both = CLASSIC + NORDIC2;
        return Stream.of(
                both.replaceAll(" STAT .*\n", ""),
                both.replaceAll("(?m)^ +\n", ""),
                both.replaceAll("(?m)^( 2024.*?) *1$", "$1"),
                both.replaceAll("(?m)^( AAA.*) $", "$14"),
                both.replace("\n", "    \n"),
                both.replace(" 2024 ", "   24 "),
                both.replace("Mörel ", "Mörel"),
                both.replace("\n BBBBB", "\n\n BBBBB"),
                both.substring(1),
                "Events of March\n\n" + both + "End of list\n");
    }

    @ParameterizedTest
    @MethodSource("untidyFiles")
    void anUntidyFileOfBothLayoutsGivesTheSameEvents(String text) {
        Sample clean = new Sample(CLASSIC + NORDIC2);
        Sample untidy = new Sample(text);

        assertThat(Formats.detect(untidy.file())).hasToString("Nordic2");
        assertThat(untidy.picks()).hasSize(11).isEqualTo(clean.picks());
        assertThat(untidy.origins()).hasSize(3).isEqualTo(clean.origins());
    }

    @Test
    void aCompactCatalogueHasAnEventPerLineHoweverCloseInTime() {
        String further = typed(" 2024  3 1 1259 57.3 L                                  1.7WABC", '1');
        Sample sample = new Sample(ORIGIN
                + further
                + ORIGIN.replace("57.3", "57.9")
                + ORIGIN.replace(" 3 1", "13 1")
                + ORIGIN.replace("1259", "1400"));

        assertThat(sample.events()).map(Event::magnitude).containsExactly(1.7, null, null);
        assertThat(sample.warnings())
                .contains("f:4: year 2024, month 13, day 1 is no date of the calendar; the event is left out");
    }

    @Test
    void aCatalogueWithStrayLinesStillHasAllItsEvents() {
        String later = ORIGIN.replace("1259", "1400");
        String comment = typed(" felt in the valley", '3');

        assertThat(new Sample(ORIGIN + ORIGIN.replace("57.3", "57.9") + "\n" + later + comment
                                + later.replace("1400", "1500"))
                        .events())
                .hasSize(4);
    }

    @Test
    void aLaterOriginWithANonsenseTimeDoesNotTakeThePicks() {
        Sample sample = new Sample(ORIGIN + ORIGIN.replace("2024", "1999") + " AAA  HZ IP       13 0  1.00\n");

        assertThat(sample.picks()).containsExactly("AAA P 2024-03-01T13:00:01Z");
        assertThat(sample.warnings()).startsWith("f:2: this origin lies minutes or more");
    }

    @Test
    void aBadLineCostsOnlyWhatItHolds() {
        Sample sample = new Sample(CLASSIC.replace("2359 59.52", "2359 5x.52")
                        .replace("46.18021", "46,18021")
                        .replace(" 2024  3 2", " 2024  3 x")
                + NORDIC2);

        List<Event> events = sample.events();
        assertThat(sample.picks())
                .hasSize(9)
                .first()
                .asString()
                .startsWith("f:10: the second in columns 23-29 is \"5x.52\"");
        assertThat(events.get(0).toLocate().position().latitudeDeg()).isEqualTo(46.18);
        assertThat(events.get(1).defect().explanation()).startsWith("f:19: the day in columns 9-10 is \"x\"");
        assertThat(sample.warnings()).contains("f:4: the latitude in columns 24-32");
    }

    @ParameterizedTest
    @ValueSource(strings = {"  BBBBBSZ EP   1 D  0 0", "BBBBBSZ EP   1 D  0 0", " BBBBBSZ\tEP   1 D  0 0"})
    void aLineThatHasSlippedIsNamedAndNotMisread(String start) {
        Sample sample = new Sample(CLASSIC.replace(" BBBBBSZ EP   1 D  0 0", start));

        assertThat(sample.as("picks")).doesNotContain("BBBB,P,", "BBB,EP", "00:00:00.75");
        assertThat(sample.warnings()).contains("f:13: ");
    }

    @Test
    void anEventWithoutItsFirstLineIsRefusedByThatName() {
        assertThatThrownBy(new Sample(NORDIC2.substring(81))::events)
                .hasMessageStartingWith("f:1: ")
                .hasMessageContaining("expected a line of type 1");
    }

    @Test
    @Tag(TestData.EXTERNAL)
    void realFilesHaveTheValuesThatAnIndependentReaderFinds() throws IOException {
        Sample alps = new Sample(Files.readAllBytes(TestData.external("public/nordic/select.out")));
        assertThat(alps.events()).hasSize(50).flatMap(Event::measurements).hasSize(265);
        assertThat(alps.arrivals().stream().collect(Collectors.groupingBy(EventArrival::phase, Collectors.counting())))
                .isEqualTo(Map.of("P", 230L, "S", 213L));
        assertThat(alps.origins().get(0).position())
                .isEqualTo(new Position(Instant.parse("2013-09-01T04:11:15.700Z"), -43.34, 170.376, 8.5));
        assertThat(alps.picks().get(0)).isEqualTo("GCSZ P 2013-09-01T04:11:17.240Z");
        assertThat(alps.origins()).map(EventOrigin::id).doesNotHaveDuplicates();

        Sample ridge = new Sample(Files.readAllBytes(TestData.external("public/nordic/high-accuracy.sfile")));
        assertThat(ridge.arrivals()).map(EventArrival::phase).containsExactly("Pg", "Sg", "Pg", "Pg", "Sg", "Pg", "Sg");
        assertThat(ridge.events()).flatMap(Event::measurements).hasSize(4);
        assertThat(ridge.origins().get(0).position())
                .isEqualTo(new Position(Instant.parse("2015-04-24T15:25:37.676Z"), 37.29242, -32.26983, 1.969));

        Sample bergen = new Sample(Files.readAllBytes(TestData.external("public/nordic2/03-0345-23L.S202101")));
        // Of its 53 picks, 18 are amplitudes and 2 have no phase.
        assertThat(bergen.events()).flatMap(Event::measurements).hasSize(18);
        assertThat(bergen.picks())
                .hasSize(33)
                .startsWith("NS.BAS17 P 2021-01-03T03:45:26.970Z")
                .filteredOn(pick -> pick.endsWith("unused"))
                .hasSize(1);
        assertThat(bergen.origins().get(0).position())
                .isEqualTo(new Position(Instant.parse("2021-01-03T03:45:23.900Z"), 60.109, 5.402, 13.9));
    }
}
