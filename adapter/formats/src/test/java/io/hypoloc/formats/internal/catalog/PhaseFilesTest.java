package io.hypoloc.formats.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.hypoloc.formats.internal.cards.DeckSetup;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.event.Conventions;
import io.hypoloc.model.internal.event.DateOrder;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseFilesTest {
    static final String HYPODD = """
            # 2023 12 31 23 59 57.31  -46.1802 7.4410 8.20  1.9  0.2 0.5 0.06  1017
            AAA  3.924  0.500  P
            AAA  6.5   -0.2    S
            BBB  4      0      P
            """;
    static final String NLLOC = """
            # picked by hand
            PUBLIC_ID quake one
            XX_AAA_--  ?  HHZ  i  P  c  20240301 59  61.2340  GAU  2.00e-02  -1.00e+00  -1.00e+00  -1.00e+00  1 > 1.2 0.01
            BBB ? ? ? S ? 20240301 0100 2.5 GAU 0.0 12 3.5 0.2 0


            CCC ? ? e Pn - 20240302 1200 2.5 GAU 0.1 -1 -1 -1
            """;
    static final String CARDS = """
            AAA IPU0 591231235959.50       62.25ES 2
             BB epd3 59123123600125                                            .50  12.
            CCC EP 4 591231235900.00        0.00
                             10
            DDD EP 4 60 1 2 3 4            10.00ES 1
            EEE EP 9 60 1 2 3 4 5.00        7.00ES 1

            """;
    static final String DECK = """
            HEAD
            RESET TEST(03)=0.5
            RESET TEST(20)=10.

              AAA 4530.00S  730.00E  25  0.12                                                 0.50
             *BBB 4506.00N 1000.00  410  0.00

              5.500  0.000
               6300   8000

               5.  50. 100. 1.75    2    0    0    1    0    0    0  1
            AAA IPU0 200101120010.95       11.67ES 1
            BBB IPD0 200101120012.25
                             11 7.50
            AAA IPU0 200101130010.95       11.67ES 1
                 **          00
                             10
             ###
               9.  50. 100. 1.75    2    0    0    1    0    0    0  1
            AAA IPU0 200101140010.95
                             11
            """;

    @Test
    void hypoDdTimesCountFromTheOriginAndWeightsAreCodes() {
        Sample sample = new Sample(HYPODD);
        assertThat(sample.picks())
                .containsExactly(
                        "AAA P 2024-01-01T00:00:01.234Z",
                        "AAA S 2024-01-01T00:00:03.810Z",
                        "BBB P 2024-01-01T00:00:01.310Z unused");
        assertThat(sample.onsets())
                .extracting(
                        pick -> pick.weightCode(), pick -> pick.uncertainty().symmetricS())
                .containsExactly(tuple(1, 0.04), tuple(2, 0.2), tuple(4, null));
        EventOrigin entry = sample.origins().get(0);
        assertThat(List.of(
                        entry.id(), entry.prior().latitudeDeg(), entry.prior().depthKm()))
                .isEqualTo(List.of("1017", -46.1802, 8.2));
        assertThat(sample.as("hypodd")).contains("6.500  -0.200", "1.90  0.20  0.50  0.06       1017");
    }

    @Test
    void theUserSaysWhatACodeStandsFor() {
        Conventions own = new Conventions(1960, List.of(0.1, 0.3, 0.5, 1.0), DateOrder.UNKNOWN);
        assertThat(new Sample(HYPODD).with(own).onsets())
                .extracting(pick -> pick.uncertainty().symmetricS())
                .containsExactly(0.3, 1.0, null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# 2024 13 1 0 0 0 1 1 1 0 0 0 0 5",
                "# 2O24 1 1 0 0 0 1 1 1 0 0 0 0 5",
                "2024 1 1 0 0 0 1 1 1 0 0 0 0 5",
                "# 2024 1 1 0"
            })
    void aBadEventLineCostsItsEventAndGivesItsPicksToNoOther(String line) {
        List<Event> entries = new Sample(HYPODD + line + "\nAAA 1 1 P\n" + HYPODD).events();
        assertThat(entries).extracting(entry -> entry.picks().size()).containsExactly(3, 0, 3);
        assertThat(entries.get(1).defect().explanation()).startsWith("f:5: ");
        assertThat(entries.get(2).id()).isEqualTo("1017.2");
    }

    @Test
    void nllocEventsEndAtEmptyLinesAndLabelsKeepTheirCodes() {
        Sample sample = new Sample(NLLOC);
        assertThat(sample.origins()).extracting(EventOrigin::id).containsExactly("quake one", "2");
        assertThat(sample.picks())
                .containsExactly(
                        "XX.AAA P 2024-03-01T01:00:01.234Z",
                        "BBB S 2024-03-01T01:00:02.500Z unused",
                        "CCC Pn 2024-03-02T12:00:02.500Z");
        assertThat(sample.onsets())
                .extracting(pick -> pick.polarity(), pick -> pick.uncertainty().symmetricS())
                .containsExactly(
                        tuple(Pick.Polarity.POSITIVE, 0.02),
                        tuple(Pick.Polarity.UNKNOWN, null),
                        tuple(Pick.Polarity.NEGATIVE, 0.1));
        assertThat(new Sample(sample.as("quakeml")).as("nlloc"))
                .isEqualTo(sample.as("nlloc"))
                .contains(" 12 ", " 3.5 ");
    }

    @Test
    void cardsAreReadByColumnWithImpliedDecimalsAndCorrections() {
        Sample sample = new Sample(CARDS);
        assertThat(sample.picks())
                .containsExactly(
                        "AAA P 2059-12-31T23:59:59.500Z",
                        "AAA S 2060-01-01T00:00:02.250Z",
                        "BB P 2060-01-01T00:00:01.750Z",
                        "CCC P 2059-12-31T23:59:00Z unused",
                        "DDD S 1960-01-02T03:04:10Z",
                        "EEE P 1960-01-02T03:04:05Z unused",
                        "EEE S 1960-01-02T03:04:07Z unused");
        assertThat(sample.onsets()).extracting(pick -> pick.weightCode()).containsExactly(0, 2, 3, 4, 1, 4, 4);
        assertThat(sample.warnings()).contains("f:6: ", "only S-P");
        assertThat(new Sample(CARDS)
                        .with(new Conventions(1950, List.of(), DateOrder.UNKNOWN))
                        .picks())
                .startsWith("AAA P 1959-12-31T23:59:59.500Z");
    }

    @Test
    void aDeckBringsItsStationsAndItsProfileWithTheEnginesDefaults() {
        Sample sample = new Sample(DECK);
        assertThat(sample.picks())
                .containsExactly(
                        "AAA P 2020-01-01T12:00:11.450Z",
                        "AAA S 2020-01-01T12:00:12.170Z",
                        "BBB P 2020-01-01T12:00:12.250Z unused",
                        "AAA P 2020-01-01T13:00:11.450Z",
                        "AAA S 2020-01-01T13:00:12.170Z unused",
                        "AAA P 2020-01-01T14:00:11.450Z");
        assertThat(sample.origins())
                .extracting(entry -> entry.hasAssignedDepth() ? entry.prior().depthKm() : null)
                .containsExactly(7.5, null, 9.0);
        assertThat(sample.inventory().epochs())
                .extracting(
                        epoch -> epoch.station().latitudeDeg(),
                        epoch -> epoch.station().longitudeDeg(),
                        epoch -> epoch.station().elevationM())
                .containsExactly(tuple(-45.5, 7.5, 250.0), tuple(45.1, -10.0, 4100.0));
        assertThat(sample.warnings()).contains("run-again card", "another ZTR", "BBB has no E or W");
        DeckSetup deck = sample.catalog().companion(DeckSetup.class).orElseThrow();
        assertThat(deck.profile())
                .containsAllEntriesOf(Map.of(
                        "TEST(03)",
                        "0.5",
                        "TEST(11)",
                        "8",
                        "CRUSTAL_VELOCITY_MODEL",
                        "5.5,6.3",
                        "ZTR",
                        "5",
                        "POS",
                        "1.75",
                        "KAZ",
                        "1"));
        assertThat(deck.delays().delayS(new SensorId("", "AAA", ""))).isEqualTo(0.12);
    }

    static Stream<String> files() {
        return Stream.of(HYPODD, NLLOC, CARDS, DECK);
    }

    @ParameterizedTest
    @MethodSource("files")
    void aFileGivesTheSameEventsHoweverItIsSaved(String text) {
        Sample.savings(text).forEach(sample -> assertThat(sample.events()).isEqualTo(new Sample(text).events()));
    }

    @Test
    void freeFormatsTakeTitlesTabsAndDecimalCommas() {
        for (String text : List.of(
                "Our picks, checked\n\n" + HYPODD,
                HYPODD.replaceAll(" +", "\t"),
                HYPODD.replace('.', ',').replace("# ", "#"),
                HYPODD.replace("\n", "\n\n").replace(" P", " p"))) {
            assertThat(new Sample(text).events()).isEqualTo(new Sample(HYPODD).events());
        }
        assertThat(new Sample("Our picks\n" + NLLOC.replace("  ", "\t")).picks())
                .isEqualTo(new Sample(NLLOC).picks());
        assertThat(new Sample("Our picks\n" + CARDS.replace("                 10", "10")).picks())
                .isEqualTo(new Sample(CARDS).picks());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'FFF IPU0 591231235959.5x'|the P seconds in columns 20-24 is \"59.5x\"",
                "'FFF IPU0 591331235959.50'|month 13",
                "'FFF\tIPU0 591231235959.50'|a tab",
                "'    FFF IPU0 591231235959.50'|indented"
            })
    void aBadCardIsNamedAndDoesNotEndItsEvent(String card, String cause) {
        List<Event> entries = new Sample(CARDS.replace("CCC EP", card + "\nCCC EP")).events();
        assertThat(entries).hasSize(2);
        assertThat(entries.get(0).picks().get(3).defect()).startsWith("f:3: ").contains(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|the file is empty",
                "Dear colleague,|f:1: the format is unknown",
                "AAA 46.1 7.2 100|found a hypoDD station file",
                "<html/>|root element <html>",
                "HEAD|the deck ends here"
            })
    void anotherKindOfFileIsNamed(String text, String message) {
        assertThatThrownBy(new Sample(text)::events)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
